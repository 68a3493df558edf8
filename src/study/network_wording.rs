//! What a network's solution has to say, as findings.

use super::scenarios::Scenario;
use super::wording::of_warning;
use crate::base::finding::{Code, Finding};
use crate::list::LineList;
use crate::list::display::{DisplayUnits, rounded};
use crate::list::plan::planned::Ready;
use crate::list::resolve::networks::Network;
use crate::list::vocabulary::field::Field;
use crate::network::scenario::Reached;
use crate::network::sizing::Reason;
use crate::network::thermosiphon::Circulation;
use crate::network::tree::Flaw;
use crate::{NominalSize, Quantity, Working};

/// A network, for the names of its pipes.
#[derive(Clone, Copy)]
pub(super) struct Names<'a> {
    pub list: &'a LineList,
    pub rows: &'a Network,
}

impl Names<'_> {
    fn of(&self, pipe: usize) -> &str {
        &self.list.lines[self.rows.lines[pipe]].name
    }

    pub fn refusal(&self, flaw: &Flaw) -> Finding {
        self.rows.refusal(flaw, &self.list.table, &self.list.lines)
    }

    pub fn of_bad_row(&self, pipe: usize, fault: &Finding) -> Finding {
        let cell =
            fault.place.as_ref().map_or(String::new(), |place| format!(" in {}", place.cell));
        let text = format!(
            "Network {} was not calculated, because {} has an error{cell}",
            self.rows.name,
            self.of(pipe)
        );
        Finding::new(Code::Network, text, "mend that row")
    }

    pub fn of_unlisted(&self, pipe: usize, scenario: &str, what: &str) -> Finding {
        let (table, line) = (&self.list.table, &self.list.lines[self.rows.lines[pipe]]);
        let text = format!(
            "{what} differs from case to case of {}, and none is for \"{scenario}\"",
            line.name
        );
        Finding::new(Code::Missing, text, "give it a row for that case, or one without a Case")
            .at(table.row_place(&table.rows()[line.cases[0].rows[0]], Field::Case))
    }

    pub fn of_blocked(&self, pipe: usize) -> Finding {
        let text = format!(
            "Its pressure is not known, because {}, downstream of it, cannot carry its flow",
            self.of(pipe)
        );
        Finding::new(Code::CannotCarry, text, "see that line")
    }

    pub fn of_chosen(
        &self,
        size: NominalSize,
        own: usize,
        reason: Reason,
        scenarios: &[Scenario],
    ) -> Finding {
        let why = match reason {
            Reason::NoSmaller => "It is the smallest of the sizes to try".into(),
            Reason::Narrows(feeder) => {
                format!("One size smaller, it would be narrower than {}", self.of(feeder))
            }
            Reason::Breaks { pipe, scenario, criterion } => {
                let whose = if pipe == own { "it" } else { self.of(pipe) };
                format!(
                    "One size smaller, {whose} would fail {} in {}",
                    criterion.describe().0,
                    scenarios[scenario].name
                )
            }
        };
        Finding::new(
            Code::SizeChosen,
            format!("NPS {size} was chosen with the rest of the network. {why}"),
            "",
        )
    }

    pub fn of_unmet(&self, source: usize) -> Finding {
        let text = format!(
            "Its size does not allow for the back pressure on {}, which no sizes were found to meet",
            self.of(source)
        );
        Finding::new(Code::Caution, text, "mend that line, and size the network again")
    }

    pub fn of_narrowing(&self, next: usize) -> Finding {
        Finding::new(
            Code::Caution,
            format!("It leads into {}, which is smaller", self.of(next)),
            "check both sizes",
        )
    }
}

pub(super) fn in_scenario(fault: Finding, scenario: &str) -> Finding {
    let text = format!("in {scenario}, {}", fault.text());
    let told = Finding::new(fault.code, text, fault.cure().trim_end_matches('.').to_string());
    fault.place.map_or(told.clone(), |place| told.at(*place))
}

pub(super) fn of_reached(reached: &Reached, ready: &Ready, units: &DisplayUnits) -> Vec<Finding> {
    let mut findings = Vec::new();
    if reached.method_decides {
        let text = "With the whole network at the upper end of its error band, the back pressure would be above its limit";
        findings.push(Finding::new(
            Code::MethodDecides,
            text,
            "Type cautious under Design basis to size on that end",
        ));
    }
    if reached.is_saturated {
        let text = "At the inlet's pressure, the temperature given is a little on the wrong side of boiling for that phase, so it was taken as saturated";
        findings.push(Finding::new(Code::Caution, text, ""));
    }
    let own = ready
        .member
        .as_ref()
        .and_then(|member| member.pressure)
        .filter(|own| Some(*own) != ready.criteria.max_inlet_pressure);
    if let Some(own) = own.filter(|own| reached.inlet > Some(*own)) {
        let text = format!(
            "The properties are given at {}, and were carried to the higher pressure that the line needs",
            units.show(own, Quantity::Pressure)
        );
        findings.push(Finding::new(
            Code::Carried,
            text,
            "if the source has no more pressure than that, give it as the Maximum inlet pressure",
        ));
    }
    findings
}

pub(super) fn of_circulation(
    circulation: &Circulation,
    tubes: f64,
    working: &Working,
    units: &DisplayUnits,
) -> Vec<Finding> {
    let Circulation { balance, vapour_fraction, .. } = circulation;
    let text = format!(
        "The loop circulates {} on a head of {}, and returns with a vapour mass fraction of {}{}",
        units.show(balance.flow, Quantity::MassFlow),
        units.show(balance.head, Quantity::PressureDrop),
        rounded(*vapour_fraction, 3),
        if tubes > 1.0 {
            format!(". This line's heat and inventory are those of one of its {tubes} tubes")
        } else {
            String::new()
        }
    );
    let warnings = working.notes().iter().filter_map(|note| of_warning(note, units));
    warnings.chain([Finding::new(Code::FlowFound, text, "")]).collect()
}
