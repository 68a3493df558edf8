//! Which lines are joined into a network, and the pressure at its outlet.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::origin::Origin;
use crate::base::finding::{Code, Finding, Read, listed};
use crate::grid::sheet::Row;
use crate::list::find::lines::LineRows;
use crate::list::find::table::Table;
use crate::list::settings::{Settings, loosely};
use crate::list::vocabulary::field::{Field, Topic};
use crate::network::tree::{Flaw, Tree};

/// Two pressures this close are one, rounded.
const SAME_PRESSURE: f64 = 0.001;

pub struct Network {
    pub name: String,
    /// Its pipes, as positions among the list's lines, in an order that does not depend on the rows'.
    pub lines: Vec<usize>,
    /// The nodes that each runs from and to, as they were typed.
    pub ends: Vec<[String; 2]>,
    pub is_thermosiphon: bool,
    /// For a pipe, what is to be said of how it is joined.
    pub findings: HashMap<usize, Vec<Finding>>,
    pub(crate) layout: Read<Layout>,
}

pub(crate) struct Layout {
    pub tree: Tree,
    /// Pa absolute, by the key of the case that gives it; the key is empty for a row without a Case.
    pressures: BTreeMap<String, f64>,
}

impl Layout {
    /// At the outlet, unless the rows give several and none is for this scenario.
    pub fn pressure(&self, scenario: &str) -> Option<f64> {
        let own = self.pressures.get(&loosely(scenario)).or(self.pressures.get(""));
        own.copied().or(Some(self.least_pressure())
            .filter(|least| self.pressures.values().all(|other| is_same(*least, *other))))
    }

    pub fn pressures(&self) -> impl Iterator<Item = f64> {
        self.pressures.values().copied()
    }

    pub fn least_pressure(&self) -> f64 {
        self.pressures().fold(f64::INFINITY, f64::min)
    }
}

fn is_same(a: f64, b: f64) -> bool {
    (a / b - 1.0).abs() <= SAME_PRESSURE
}

/// A line, as far as joining it goes.
#[derive(Clone, Copy)]
struct Pipe<'a> {
    table: &'a Table,
    line: &'a LineRows,
    index: usize,
}

impl<'a> Pipe<'a> {
    fn rows(self) -> impl Iterator<Item = &'a Row> {
        self.line.cases.iter().flat_map(|case| &case.rows).map(move |&at| &self.table.rows()[at])
    }

    fn cells(self, field: Field) -> impl Iterator<Item = Origin<'a>> {
        self.rows().filter_map(move |row| Origin::of(self.table, row, field))
    }

    fn has(self, field: Field) -> bool {
        self.cells(field).next().is_some()
    }

    fn text(self, field: Field) -> String {
        self.cells(field).next().map(|origin| origin.cell.text().into()).unwrap_or_default()
    }

    fn key(self, field: Field) -> String {
        loosely(&self.text(field))
    }

    fn has_flows(self) -> bool {
        let mut fields = self
            .rows()
            .flat_map(|row| self.table.filled(row))
            .filter_map(|(column, _)| column.meaning.field());
        fields.any(|field| field.topic() == Topic::Flow || field == Field::Stream)
    }

    /// Such as `P-1 (row 4)`.
    fn named(self) -> String {
        format!("{} (row {})", self.line.name, self.rows().next().map_or(0, |row| row.index + 1))
    }

    fn fault(self, field: Field, finding: Finding) -> Finding {
        let row = self.rows().next().expect("a line has a row");
        finding.at(self
            .cells(field)
            .next()
            .map_or_else(|| self.table.row_place(row, field), |origin| origin.place()))
    }

    /// Its rows must give one value between them.
    fn check(self, field: Field) -> Read<()> {
        let lacking = || {
            self.fault(
                field,
                Finding::new(
                    Code::Missing,
                    format!("{} is in a network, and needs a {}", self.named(), field.header()),
                    "fill it in",
                ),
            )
        };
        let first = self.cells(field).next().ok_or_else(lacking)?;
        let key = loosely(&first.text()?);
        match self.cells(field).find(|other| loosely(&other.cell.text()) != key) {
            Some(other) => Err(other.finding(
                Code::Contradiction,
                format!("this differs from {}, on another row of the line", first.place().cell),
                "give each pipe between two nodes its own line name",
            )),
            None => Ok(()),
        }
    }
}

/// Company lists name networks and ends for their own purposes, and each row then stands alone.
fn asks_to_be_joined(pipes: &[Pipe]) -> bool {
    let [starts, ends] = [Field::From, Field::To].map(|field| {
        pipes
            .iter()
            .map(|pipe| pipe.key(field))
            .filter(|key| !key.is_empty())
            .collect::<HashSet<_>>()
    });
    let has_pressure =
        |pipe: &Pipe| pipe.has(Field::OutletPressure) || pipe.has(Field::InletPressure);
    let mut carriers = pipes.iter().filter(|pipe| !pipe.has_flows());
    let lacks_pressure = pipes.iter().any(|pipe| pipe.has_flows() && !has_pressure(pipe));
    let is_at_the_end =
        |pipe: &Pipe| pipe.has(Field::OutletPressure) && !starts.contains(&pipe.key(Field::To));
    let has_one_pressure = pipes.iter().any(has_pressure)
        && pipes.iter().all(|pipe| is_at_the_end(pipe) || !has_pressure(pipe));
    let meet = !starts.is_disjoint(&ends) || ends.len() == 1;
    pipes.len() > 1
        && (carriers.any(|pipe| {
            pipe.has(Field::OutletPressure)
                || (lacks_pressure && ends.contains(&pipe.key(Field::From)))
        }) || (lacks_pressure && has_one_pressure && meet))
}

impl Network {
    /// The networks of a list. Each of their lines is marked with its place.
    pub fn find_all(
        table: &Table,
        lines: &mut [LineRows],
        settings: &Settings,
        findings: &mut Vec<Finding>,
    ) -> Vec<Network> {
        if !table.has(Field::Network) {
            return Vec::new();
        }
        let mut groups: BTreeMap<String, Vec<Pipe>> = BTreeMap::new();
        for pipe in lines.iter().enumerate().map(|(index, line)| Pipe { table, line, index }) {
            groups.entry(pipe.key(Field::Network)).or_default().push(pipe);
        }
        let is_thermosiphon = |pipes: &[Pipe]| {
            pipes.iter().any(|pipe| pipe.has(Field::LiquidLevel) && !pipe.has_flows())
        };
        let (joined, apart): (Vec<_>, Vec<_>) = groups.into_iter().partition(|(key, pipes)| {
            !key.is_empty() && (is_thermosiphon(pipes) || asks_to_be_joined(pipes))
        });
        let names: Vec<String> = apart
            .iter()
            .filter(|group| !group.0.is_empty())
            .map(|group| group.1[0].text(Field::Network))
            .collect();
        if !names.is_empty() {
            let text = format!(
                "The rows of {} were calculated as separate lines, and their Network, From and To were passed over",
                listed(&names, 10)
            );
            findings.push(Finding::new(Code::Reading, text, "to join them, give flows only at the sources, and an Outlet pressure only at the outlet"));
        }
        let mut strays: HashMap<String, Vec<Pipe>> = HashMap::new();
        // By the name of the line that each may have been meant for.
        let mut split_off: HashMap<String, Pipe> = HashMap::new();
        for pipe in apart.into_iter().flat_map(|group| group.1) {
            strays.entry(pipe.key(Field::To)).or_default().push(pipe);
            if !pipe.has(Field::Network) {
                let is_nameless = pipe.line.name.is_empty();
                let named = &lines[pipe.index.saturating_sub(usize::from(is_nameless))];
                split_off.entry(loosely(&named.name)).or_insert(pipe);
            }
        }
        let networks: Vec<Network> = joined
            .into_iter()
            .map(|(_, pipes)| {
                let lost = pipes
                    .iter()
                    .find_map(|pipe| Some((*pipe, *split_off.get(&loosely(&pipe.line.name))?)));
                let network = Network::new(is_thermosiphon(&pipes), pipes, &strays, settings);
                match lost {
                    Some((pipe, apart)) => {
                        Network { layout: Err(lost_row(pipe, apart)), ..network }
                    }
                    None => network,
                }
            })
            .collect();
        for (at, network) in networks.iter().enumerate() {
            network
                .lines
                .iter()
                .enumerate()
                .for_each(|(pipe, &line)| lines[line].joined = Some((at, pipe)));
        }
        networks
    }

    fn new(
        is_thermosiphon: bool,
        mut pipes: Vec<Pipe>,
        strays: &HashMap<String, Vec<Pipe>>,
        settings: &Settings,
    ) -> Network {
        pipes.sort_by_cached_key(|pipe| (pipe.key(Field::From), loosely(&pipe.line.name)));
        let layout = lay_out(&pipes, is_thermosiphon, settings);
        let remarks = |(at, pipe): (usize, &Pipe)| {
            let left_out = strays.get(&pipe.key(Field::From)).map(|strays| {
                let text = format!("the flow of {} ends at this node, but is not in the network, and was not added", listed(&strays.iter().take(6).map(|one| one.named()).collect::<Vec<_>>(), 5));
                pipe.fault(Field::From, Finding::new(Code::Rows, text, "give that row the same Network if it belongs"))
            });
            let adds = layout
                .as_ref()
                .is_ok_and(|layout| {
                    layout.tree.is_source[at] && !layout.tree.feeders[at].is_empty()
                })
                .then(|| {
                    pipe.fault(
                        Field::Line,
                        Finding::new(
                            Code::Assumed,
                            "the row's own flows were added to what arrives",
                            "leave them empty if they are the total",
                        ),
                    )
                });
            (at, left_out.into_iter().chain(adds).collect())
        };
        Network {
            name: pipes.iter().map(|pipe| pipe.text(Field::Network)).min().unwrap_or_default(),
            lines: pipes.iter().map(|pipe| pipe.index).collect(),
            ends: pipes.iter().map(|pipe| [pipe.text(Field::From), pipe.text(Field::To)]).collect(),
            is_thermosiphon,
            findings: pipes.iter().enumerate().map(remarks).collect(),
            layout,
        }
    }

    /// The core's refusal, with the rows that it is about.
    pub(crate) fn refusal(&self, flaw: &Flaw, table: &Table, lines: &[LineRows]) -> Finding {
        let pipes: Vec<Pipe> =
            self.lines.iter().map(|&index| Pipe { table, line: &lines[index], index }).collect();
        refusal(flaw, &pipes, Field::Line)
    }
}

/// Without that row's flow the network would look right and be too small.
fn lost_row(pipe: Pipe, apart: Pipe) -> Finding {
    let text = format!(
        "this row repeats a case of {}, which is in a network, so its flow cannot be placed",
        pipe.named()
    );
    apart.fault(
        Field::Case,
        Finding::new(Code::Network, text, "give it a Case or a Line of its own, or remove it"),
    )
}

fn refusal(flaw: &Flaw, pipes: &[Pipe], field: Field) -> Finding {
    let mut at_fault: Vec<Pipe> = flaw.pipes.iter().map(|&at| pipes[at]).collect();
    at_fault.sort_by_key(|pipe| pipe.index);
    let first = at_fault.first().unwrap_or(&pipes[0]);
    let whose = match &at_fault[..] {
        [] => format!("Network {}", first.text(Field::Network)),
        some => listed(&some.iter().map(|pipe| pipe.named()).collect::<Vec<_>>(), 12),
    };
    first.fault(field, Finding::worded(Code::Network, &format!("{whose}: {}", flaw.error)))
}

fn lay_out(pipes: &[Pipe], is_thermosiphon: bool, settings: &Settings) -> Read<Layout> {
    pipes.iter().try_for_each(|pipe| {
        [Field::Network, Field::From, Field::To].into_iter().try_for_each(|field| pipe.check(field))
    })?;
    let is_source =
        |pipe: &Pipe| if is_thermosiphon { pipe.has(Field::LiquidLevel) } else { pipe.has_flows() };
    if is_thermosiphon
        && let [_, second, ..] = pipes.iter().filter(|pipe| is_source(pipe)).collect::<Vec<_>>()[..]
    {
        let finding = Finding::new(
            Code::Network,
            "a thermosiphon is one chain of pipes, with one level",
            "give it only on the row that leaves the column",
        );
        return Err(second.fault(Field::LiquidLevel, finding));
    }
    // A thermosiphon's loop is cut at the column.
    let ends = |pipe: &Pipe| {
        [(pipe.key(Field::From), is_thermosiphon && is_source(pipe)), (pipe.key(Field::To), false)]
    };
    let tree = Tree::new(
        &pipes.iter().map(ends).collect::<Vec<_>>(),
        pipes.iter().map(is_source).collect(),
    )
    .map_err(|flaw| {
        refusal(
            &flaw,
            pipes,
            if flaw.error == crate::Error::Outlets { Field::To } else { Field::From },
        )
    })?;
    let pressures = outlet_pressures(pipes, &tree, settings)?;
    Ok(Layout { tree, pressures })
}

/// A pressure that was copied onto every row does no harm, but any other away from the outlet is a second outlet.
fn outlet_pressures(
    pipes: &[Pipe],
    tree: &Tree,
    settings: &Settings,
) -> Read<BTreeMap<String, f64>> {
    let mut found: BTreeMap<String, (f64, Origin)> = BTreeMap::new();
    let (last, others): (Vec<usize>, Vec<usize>) =
        (0..pipes.len()).partition(|&at| tree.next[at].is_none());
    for &at in last.iter().chain(&others) {
        let Pipe { table, line, .. } = pipes[at];
        for case in &line.cases {
            let key = case.given_name(table).map(loosely).unwrap_or_default();
            for origin in case
                .rows
                .iter()
                .filter_map(|&row| Origin::of(table, &table.rows()[row], Field::OutletPressure))
            {
                let pressure = origin.amount(Field::OutletPressure.quantities(), settings)?.value;
                if pressure <= 0.0 {
                    return Err(origin.finding(
                        Code::Invalid,
                        "the value must be above a full vacuum",
                        "correct it",
                    ));
                } else if tree.next[at].is_some()
                    && !found.values().any(|known| is_same(known.0, pressure))
                {
                    let text = format!(
                        "{} does not end at the network's outlet, and only that has a pressure",
                        pipes[at].named()
                    );
                    return Err(origin.finding(Code::Network, text, "leave it empty, or give it as the Inlet pressure that the row's properties hold at"));
                } else if tree.next[at].is_none() {
                    let (known, first) = *found.entry(key.clone()).or_insert((pressure, origin));
                    if !is_same(known, pressure) {
                        return Err(origin.finding(
                            Code::Contradiction,
                            format!(
                                "this differs from {}, for the same outlet and case",
                                first.place().cell
                            ),
                            "make them agree",
                        ));
                    }
                }
            }
        }
    }
    if found.is_empty() {
        let finding = Finding::new(
            Code::Missing,
            format!("{} ends the network, and needs an Outlet pressure", pipes[last[0]].named()),
            "fill it in",
        );
        return Err(pipes[last[0]].fault(Field::OutletPressure, finding));
    }
    Ok(found.into_iter().map(|(key, (pressure, _))| (key, pressure)).collect())
}
