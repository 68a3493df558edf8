//! The sheet of a network: its tree with pressures and failures, and its sources against its scenarios.

use rust_xlsxwriter::Worksheet;

use super::page::{COLUMNS, Look, Page, Span, plain};
use super::{charts, drawing};
use crate::base::finding::{Code, Severity};
use crate::list::LineList;
use crate::list::resolve::networks::Network;
use crate::network::thermosiphon::Circulation;
use crate::network::tree::Tree;
use crate::report::style::Drawn;
use crate::report::table::{Value, size_of};
use crate::study::placed::InScenario;
use crate::study::results::{CaseResult, LineResult, Status};
use crate::{Quantity, UnitSystem};

/// So many scenarios fit across the page.
const ACROSS: usize = 5;
const MOST_MESSAGES: usize = 60;

const OF_TREES: &str = "Streams are added towards the outlet, by enthalpy where the fluid has one, and otherwise phase by phase. Pressures are \
    marched back from the outlet, with a sonic exit wherever it arises. A junction has one static pressure, and loses only the fittings that are \
    listed. A pipe without flow stands at its outlet's pressure.";
const OF_THERMOSIPHONS: &str = "The circulation is the flow at which the head of liquid, less the weight of what rises, equals friction and \
    acceleration. The liquid leaves the column saturated, and the duty is spread evenly along the tubes. Left out: heat transfer, and so whether \
    the duty is reached; dry-out; a mixture's boiling range; uneven flow between tubes; and oscillations. A balance does not show that the loop is stable.";

struct Subject<'a> {
    list: &'a LineList,
    network: &'a Network,
    /// By pipe.
    lines: Vec<&'a LineResult>,
}

impl Subject<'_> {
    fn number(&self, si: Option<f64>, quantity: Quantity) -> Value<'static> {
        si.map(|si| self.list.units.express(si, quantity)).into()
    }

    fn titled(&self, title: &str, quantity: Quantity) -> String {
        format!("{title}\n{}", self.list.units.label(quantity))
    }

    fn scenarios(&self, pipe: usize) -> &[InScenario] {
        self.lines[pipe].placed.as_ref().map_or(&[], |placed| &placed.scenarios)
    }
}

pub(in crate::report) fn draw(
    list: &LineList,
    results: &[LineResult],
    network: &Network,
    name: &str,
) -> Drawn<Worksheet> {
    let subject = Subject {
        list,
        network,
        lines: network.lines.iter().map(|&line| &results[line]).collect(),
    };
    let status = subject.lines.iter().map(|line| line.status()).max().unwrap_or(Status::Error);
    let mut page = Page::new(name)?;
    page.title_block(
        list,
        &format!(
            "{}: {}",
            if network.is_thermosiphon { "Thermosiphon" } else { "Network" },
            network.name
        ),
        status,
    )?;
    if let Some(layout) = network.layout.as_ref().ok().filter(|_| status != Status::Error) {
        tree(&mut page, &subject, &layout.tree)?;
        match network.is_thermosiphon {
            true => circulations(&mut page, &subject, name)?,
            false => sources(&mut page, &subject, &layout.tree)?,
        }
    }
    messages(&mut page, &subject)?;
    page.block()?;
    page.headings([(COLUMNS, "Method")])?;
    page.paragraph(if network.is_thermosiphon { OF_THERMOSIPHONS } else { OF_TREES })?;
    page.finish(list.units.system == UnitSystem::Us)
}

fn tree(page: &mut Page, subject: &Subject, tree: &Tree) -> Drawn {
    let (strokes, drawn) = drawing::strokes(tree);
    let mut widths = [4, 4, 4, 3, 3, 3, 2];
    for at in [0, 1, 2, 3, 4, 0, 1, 2, 5, 3, 4].into_iter().take(usize::from(drawn) - 3) {
        widths[at] -= 1;
    }
    let (pressure, flow) = (
        subject.titled("Highest at inlet", Quantity::Pressure),
        subject.titled("Greatest flow", Quantity::MassFlow),
    );
    let titles = ["Line", "From, to", "Size", &pressure, &flow, "Governing scenario", "Verdict"];
    page.block()?;
    page.headings([(drawn, "Tree")].into_iter().chain(widths.into_iter().zip(titles)))?;
    let spans = |cells: [(Value<'static>, Look); 7]| {
        widths.into_iter().zip(cells).map(|(width, (value, look))| (width, value, look))
    };
    let highest = |pipe: usize, of: fn(&CaseResult) -> Option<f64>| {
        subject.lines[pipe].cases.iter().filter_map(of).reduce(f64::max)
    };
    let (text, root) = (|text: &str| (text.to_string().into(), Look::Plain), tree.order[0]);
    let at_outlet =
        (subject.number(highest(root, |case| case.outlet), Quantity::Pressure), Look::Close);
    drawing::outlet(
        page,
        drawn,
        spans([
            text("Outlet"),
            text(&subject.network.ends[root][1]),
            text(""),
            at_outlet,
            text(""),
            text(""),
            text(""),
        ]),
    )?;
    for strokes in &strokes {
        let (line, [from, to]) = (subject.lines[strokes.pipe], &subject.network.ends[strokes.pipe]);
        let sized = line.cases.iter().find(|case| !case.segments.is_empty());
        let chosen = if sized.is_some_and(|case| case.segments.iter().any(|leg| leg.chosen)) {
            " (chosen)"
        } else {
            ""
        };
        let cells = [
            (
                line.name.clone().into(),
                if tree.is_source[strokes.pipe] { Look::Plain } else { Look::Bold },
            ),
            text(&format!("{from} to {to}")),
            text(
                &(sized.map(|case| size_of(case, &subject.list.units)).unwrap_or_default()
                    + chosen),
            ),
            (
                subject.number(highest(strokes.pipe, |case| case.inlet), Quantity::Pressure),
                Look::Close,
            ),
            (
                subject.number(
                    highest(strokes.pipe, |case| {
                        case.flow.as_ref().map(|flow| flow.liquid + flow.gas)
                    }),
                    Quantity::MassFlow,
                ),
                Look::Plain,
            ),
            text(line.governing.map_or("", |at| &line.cases[at].name)),
            (line.status().name().into(), Look::Verdict(line.status())),
        ];
        drawing::pipe(page, strokes, drawn, line.status() != Status::Pass, spans(cells))?;
    }
    page.paragraph("A name in bold carries what arrives, along the upright line beside it. Sources join from the right. A pipe that fails is drawn thick.")
}

fn sources(page: &mut Page, subject: &Subject, tree: &Tree) -> Drawn {
    let names: Vec<&str> =
        subject.scenarios(0).iter().map(|scenario| scenario.name.as_str()).collect();
    for (block, names) in names.chunks(ACROSS).enumerate() {
        let width = (3 * ACROSS / names.len()).min(5) as u16;
        let first = COLUMNS - 6 - width * names.len() as u16;
        let titles = [
            (first, subject.titled("Back pressure, by source", Quantity::Pressure)),
            (2, "Limit".into()),
            (4, "Nearest to it in".into()),
        ];
        page.block()?;
        page.headings(
            titles
                .iter()
                .map(|(width, title)| (*width, title.as_str()))
                .chain(names.iter().map(|name| (width, *name))),
        )?;
        for &pipe in tree.order.iter().filter(|&&pipe| tree.is_source[pipe]) {
            let each = || subject.lines[pipe].cases.iter().zip(subject.scenarios(pipe));
            let used = |(case, scenario): (&CaseResult, &InScenario)| {
                case.inlet.map_or(f64::INFINITY, |inlet| inlet / scenario.limit.unwrap_or(f64::MAX))
            };
            let nearest = each()
                .reduce(|most, next| if used(next) > used(most) { next } else { most })
                .map(|most| most.1);
            let cell = |(case, scenario): (&CaseResult, &InScenario)| -> Span {
                let look = if used((case, scenario)) > 1.0 {
                    Look::Verdict(Status::Fail)
                } else if scenario.is_open {
                    Look::Close
                } else {
                    Look::Shut
                };
                (
                    width,
                    case.inlet.map_or("not known".into(), |inlet| {
                        subject.number(Some(inlet), Quantity::Pressure)
                    }),
                    look,
                )
            };
            let limit = nearest.and_then(|scenario| scenario.limit);
            let own = [
                plain(first, subject.lines[pipe].name.as_str()),
                (
                    2,
                    limit.map_or("none".into(), |_| subject.number(limit, Quantity::Pressure)),
                    Look::Close,
                ),
                plain(4, nearest.filter(|_| limit.is_some()).map_or("", |scenario| &scenario.name)),
            ];
            page.row(own.into_iter().chain(each().skip(block * ACROSS).take(ACROSS).map(cell)))?;
        }
    }
    page.paragraph("A pressure in brackets is what a source sees while it is shut.")
}

fn circulations(page: &mut Page, subject: &Subject, name: &str) -> Drawn {
    let quantities = [
        ("Duty", Quantity::Power),
        ("Circulation", Quantity::MassFlow),
        ("Vapour mass fraction", Quantity::Number),
        ("Head", Quantity::PressureDrop),
        ("Losses", Quantity::PressureDrop),
    ];
    let titles = quantities.map(|(title, quantity)| subject.titled(title, quantity));
    page.block()?;
    page.headings(
        [(6, "Scenario")].into_iter().chain(titles.iter().map(|title| (4, title.as_str()))),
    )?;
    let mut found: Vec<(&str, &Circulation)> = Vec::new();
    for scenario in subject.scenarios(0) {
        let own = scenario.circulation.as_deref();
        let figures = own.map_or([None; 5], |own| {
            [own.duty, own.balance.flow, own.vapour_fraction, own.balance.head, own.balance.losses]
                .map(Some)
        });
        let cells = figures
            .into_iter()
            .zip(quantities)
            .map(|(si, (_, quantity))| plain(4, subject.number(si, quantity)));
        page.row([plain(6, scenario.name.as_str())].into_iter().chain(cells))?;
        found.extend(own.map(|own| (scenario.name.as_str(), own)));
    }
    charts::balances(page, &subject.list.units, &found, name)
}

/// What went wrong, and what is to be checked about the network as a whole. Each line's sheet has the rest.
fn messages(page: &mut Page, subject: &Subject) -> Drawn {
    let mut all: Vec<(Severity, String)> = Vec::new();
    for (pipe, line) in subject.lines.iter().enumerate() {
        let of_network = |finding| {
            line.placed
                .iter()
                .flat_map(|placed| &placed.findings)
                .chain(subject.scenarios(pipe).iter().flat_map(|one| &one.findings))
                .any(|own| own == finding)
        };
        for shared in
            line.findings().into_iter().filter(|shared| shared.finding.severity() < Severity::Note)
        {
            let finding = shared.finding;
            if finding.severity() == Severity::Error {
                all.push((Severity::Error, finding.to_string()));
            } else if finding.severity() == Severity::Failure
                || finding.code == Code::Sonic
                || of_network(finding)
            {
                all.push((
                    finding.severity(),
                    format!("{} [{}]: {finding}", line.name, shared.case_names().join(", ")),
                ));
            }
        }
    }
    all.sort();
    all.dedup();
    page.block()?;
    page.headings([(
        COLUMNS,
        if all.is_empty() {
            "No failures. The Findings sheet has each line's warnings."
        } else {
            "Messages. The Findings sheet has each line's other warnings."
        },
    )])?;
    all.iter().take(MOST_MESSAGES).try_for_each(|(_, text)| page.paragraph(text))?;
    if all.len() > MOST_MESSAGES {
        page.paragraph(&format!(
            "There are {} more on the Findings sheet.",
            all.len() - MOST_MESSAGES
        ))?;
    }
    Ok(())
}
