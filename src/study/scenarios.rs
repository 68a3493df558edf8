//! The scenarios of a network, and which case of each line stands for each.

use std::collections::BTreeMap;

use crate::base::finding::{Code, Finding};
use crate::list::LineList;
use crate::list::find::lines::NORMAL;
use crate::list::plan::planned::Planned;
use crate::list::settings::loosely;
use crate::list::vocabulary::words::Words;

/// Which of the cases that a row stands for.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
enum Variant {
    /// The row's own flows.
    Own,
    /// One of its `Case factors`, by its key.
    Factor(String),
    /// Its greatest flow, with any margin.
    Margin,
}

/// A name under Case, with the factor or the margin that some of its sources add.
pub(super) struct Scenario {
    pub name: String,
    /// The name under Case.
    pub typed: String,
    /// What sets it apart: its factor's name, or else that under Case.
    label: String,
    key: String,
    variant: Variant,
}

/// A line's cases, by the key of the row that each comes from. That of a row without a Case is empty.
pub(super) struct Cases(BTreeMap<String, Row>);

#[derive(Default)]
struct Row {
    name: String,
    variants: BTreeMap<Variant, usize>,
    greatest: usize,
}

impl Cases {
    pub fn of(list: &LineList, line: usize, planned: &[Planned]) -> Cases {
        let (mut rows, typed) = (BTreeMap::<String, Row>::new(), &list.lines[line].cases);
        let unnamed = typed.iter().position(|case| case.given_name(&list.table).is_none());
        for (at, case) in planned.iter().enumerate() {
            let name = if unnamed == Some(case.typed) { "" } else { &typed[case.typed].name };
            let row = rows.entry(loosely(name)).or_default();
            // A row's cases come in the order of their flows.
            (row.name, row.greatest) = (name.into(), at);
            if case.ready.as_ref().is_ok_and(|ready| ready.factor == 1.0) {
                row.variants.entry(Variant::Own).or_insert(at);
            } else if case.is_margin {
                row.variants.insert(Variant::Margin, at);
            } else {
                row.variants.insert(Variant::Factor(loosely(&case.name)), at);
            }
        }
        Cases(rows)
    }

    /// A row without a Case holds in every scenario that its line does not name, and a row
    /// without a scenario's factor keeps its own flows there.
    pub fn for_scenario(&self, scenario: &Scenario) -> Option<usize> {
        let by_factor = || {
            let factor = Variant::Factor(scenario.key.clone());
            self.0.values().find_map(|row| Some((row, *row.variants.get(&factor)?)))
        };
        let plain = |key: &str| self.0.get(key).map(|row| (row, row.variants[&Variant::Own]));
        let (row, own) = plain(&scenario.key).or_else(by_factor).or_else(|| plain(""))?;
        Some(match &scenario.variant {
            Variant::Own => own,
            Variant::Margin => row.greatest,
            factor => row.variants.get(factor).copied().unwrap_or(own),
        })
    }

    /// In an order that does not depend on the rows'.
    pub fn all(&self) -> impl Iterator<Item = usize> {
        self.0.values().flat_map(|row| row.variants.values().copied())
    }
}

/// Each name under Case, followed by what its sources' factors and margins make of it.
/// A row without a Case is a scenario of its own only beside its line's other rows, or alone.
pub(super) fn scenarios(cases: &[Cases], planned: &[Vec<Planned>]) -> Vec<Scenario> {
    let mut names = BTreeMap::new();
    for (key, row) in cases.iter().flat_map(|own| &own.0).filter(|(key, _)| !key.is_empty()) {
        names.entry(key.as_str()).or_insert(row.name.as_str());
    }
    if names.is_empty() || cases.iter().any(|own| own.0.len() > 1 && own.0.contains_key("")) {
        names.entry(NORMAL).or_insert(NORMAL);
    }
    let mut all = Vec::new();
    for (&key, &typed) in &names {
        let mut variants = BTreeMap::from([(Variant::Own, (typed.to_string(), typed))]);
        let rows = cases
            .iter()
            .zip(planned)
            .filter_map(|(own, planned)| Some((own.0.get(key).or(own.0.get(""))?, planned)));
        for (row, planned) in rows {
            for (variant, &at) in &row.variants {
                let name = match variant {
                    Variant::Own => continue,
                    Variant::Factor(factor) if names.contains_key(factor.as_str()) => continue,
                    Variant::Factor(_) if key == NORMAL => planned[at].name.clone(),
                    Variant::Factor(_) => format!("{typed}, {}", planned[at].name),
                    Variant::Margin => format!("{typed} + margin"),
                };
                let label = if *variant == Variant::Margin { typed } else { &planned[at].name };
                variants.entry(variant.clone()).or_insert((name, label));
            }
        }
        let scenario = |(variant, (name, label)): (_, (_, &str))| Scenario {
            name,
            label: label.into(),
            typed: typed.into(),
            key: key.into(),
            variant,
        };
        all.extend(variants.into_iter().map(scenario));
    }
    all
}

/// One scenario typed in two ways would be calculated as two, each with only some of its sources.
pub(super) fn alike(scenarios: &[Scenario], at: usize) -> Option<Finding> {
    let own = &scenarios[at].label;
    let mut others = scenarios.iter().map(|other| &other.label);
    let other = others.find(|other| loosely(other) != loosely(own) && are_alike(own, other))?;
    let text = format!("\"{own}\" and \"{other}\" were calculated as two scenarios");
    Some(Finding::new(
        Code::Assumed,
        text,
        "if they are one, spell them alike; a source needs a row for each of its scenarios",
    ))
}

fn are_alike(a: &str, b: &str) -> bool {
    let (a, b) = (&a.to_lowercase(), &b.to_lowercase());
    let letters =
        |name: &str| name.matches(char::is_alphanumeric).collect::<String>().replace("case", "");
    let digits = |name: &str| name.matches(char::is_numeric).collect::<String>();
    // `fire 1` and `fire 2`, or `unit A` and `unit B`, are meant to differ.
    let marks = |name: &str| {
        name.split(|letter: char| !letter.is_alphanumeric())
            .filter(|word| word.len() < 4 || word.contains(char::is_numeric))
            .collect::<String>()
    };
    let lists = |list: &str, one: &str| {
        list.replace(" and ", ",")
            .split([',', ';', '/', '+', '&'])
            .any(|part| letters(part) == letters(one))
    };
    let is_abbreviated = Words::of(a).len() > 0
        && Words::of(a).key() == Words::of(b).key()
        && digits(a) == digits(b);
    let is_misspelt = a.len() > 3
        && marks(a) == marks(b)
        && strsim::damerau_levenshtein(&letters(a), &letters(b)) == 1;
    lists(a, b) || lists(b, a) || letters(a) == letters(b) || is_abbreviated || is_misspelt
}
