//! What the rows of a line offer to those that leave a cell empty.

use super::values::{Entry, Rank};
use crate::base::finding::{Code, Finding};
use crate::list::settings::Settings;
use crate::list::vocabulary::field::{Field, Topic};

/// The cells of the first row that fills a slot, and the first cell to disagree with them.
struct Offer<'a> {
    entries: Vec<Entry<'a>>,
    dissent: Option<Entry<'a>>,
}

#[derive(Default)]
pub(super) struct Offers<'a>(Vec<Offer<'a>>);

/// Whether a row that fills `own` has already answered what another row's `offered` would.
///
/// A row's flows go together: one that gives any has said what flows in its case.
fn answers(own: Field, offered: Field) -> bool {
    use Field::*;
    let is_density = matches!(own, LiquidDensity | GasDensity | Density);
    // Z is given only to work a density out.
    let is_density = is_density || (own == Compressibility && offered != Stream);
    match (offered, offered.topic()) {
        (Case | Segment | Line | CaseFactors | MeasuredDrop, _) => true,
        (_, Topic::Flow | Topic::Second) => own.topic() == Topic::Flow || own == Stream,
        (_, Topic::Share) => {
            (own.topic() == Topic::Flow && own != TotalFlow)
                || own.topic() == Topic::Share
                || own == Stream
        }
        (SolveFor, _) => own.topic() == Topic::Flow,
        (Stream | PropertyModel | FlashTable, _) => {
            is_density
                || (own != offered
                    && [own, offered].iter().all(|one| matches!(one, PropertyModel | FlashTable)))
        }
        (HeatTransfer | InsulationConductivity | HeatLoss | HeatGain, _) => {
            matches!(own, HeatTransfer | InsulationConductivity | HeatLoss | HeatGain)
        }
        (TrapPressure | TrapTemperature, _) => {
            is_density || matches!(own, GasFlow | VapourFraction)
        }
        _ => false,
    }
}

impl<'a> Offers<'a> {
    /// Takes in the entries of one case or segment.
    pub fn add(&mut self, entries: &[Entry<'a>], settings: &Settings) {
        let known = self.0.len();
        for &entry in
            entries.iter().filter(|entry| entry.field == Field::Material || entry.competes())
        {
            match self.0.iter().position(|offer| offer.entries[0].slot() == entry.slot()) {
                None => self.0.push(Offer { entries: vec![entry], dissent: None }),
                Some(at) if at >= known => self.0[at].entries.push(entry),
                Some(at) => {
                    let Offer { entries, dissent } = &mut self.0[at];
                    let agrees = |one: &Entry| {
                        one.field == entry.field
                            && one.origin.agrees_with(&entry.origin, entry.field, 0.0, settings)
                    };
                    if dissent.is_none() && !entries.iter().any(agrees) {
                        *dissent = Some(entry);
                    }
                }
            }
        }
    }

    /// The entries that fill the gaps in `own`, at the rank that `rank_of` gives each.
    pub fn to(
        &self,
        own: &[Entry],
        rank_of: impl Fn(Field) -> Rank,
        findings: &mut Vec<Finding>,
    ) -> Vec<Entry<'a>> {
        let mut taken = Vec::new();
        for Offer { entries, dissent } in &self.0 {
            let (first, rank) = (&entries[0], rank_of(entries[0].field));
            if own.iter().any(|entry| entry.slot() == first.slot()) {
                continue;
            }
            let is_answered = first.field.topic() == Topic::Name
                && first.field != Field::Service
                && first.field != Field::Stream
                || own.iter().any(|entry| answers(entry.field, first.field));
            let is_optional = first.field.topic() == Topic::Choice || rank == Rank::OtherSegment;
            match dissent {
                _ if is_answered && first.field == Field::SecondPressure => findings.push(first.origin.finding(
                    Code::NotUsed,
                    "this makes another case of the line flash, but not this one, which has flows of its own",
                    "give this case its own state at a second pressure, if it flashes",
                )),
                _ if is_answered => {}
                Some(other) if is_optional => findings.push(first.origin.finding(
                    Code::Assumed,
                    format!("this differs from {}, so a row of the line that leaves it empty takes neither", other.origin.place().cell),
                    "fill it in on every row",
                )),
                _ => taken.extend(entries.iter().chain(dissent).map(|entry| Entry { rank, ..*entry })),
            }
        }
        taken
    }
}
