//! What a row says of how its flow parts into phases.

use super::record::Record;
use crate::base::finding::{Code, Read};
use crate::fluid::gas;
use crate::list::find::table::Purpose;
use crate::list::resolve::values::{Entry, Rank};
use crate::list::vocabulary::field::Field;
use crate::list::vocabulary::part::Part;
use crate::list::vocabulary::words::Words;

/// Flows that should add up may differ by this share.
pub(super) const BALANCE: f64 = 0.01;

/// The word under Phase, if it is one that we know.
pub(super) fn stated_phase<'a>(record: &Record<'a>) -> Option<(Part, &'a Entry<'a>)> {
    record
        .find(Field::Phase)
        .and_then(|entry| Some((Part::named(&entry.origin.cell.text())?, entry)))
}

fn peek(record: &Record, field: Field) -> Option<f64> {
    record.peek(field).map(|taken| taken.amount.value)
}

/// Whether anything but the flows says that there are two phases.
pub(super) fn says_two_phases(record: &Record) -> bool {
    let is_between = |field| peek(record, field).is_some_and(|share| share > 0.0 && share < 1.0);
    is_between(Field::LiquidFraction)
        || is_between(Field::VapourFraction)
        || is_between(Field::UnclearFraction)
        || (record.find(Field::Phase).is_some()
            && stated_phase(record).is_none_or(|(part, _)| part == Part::Mixture))
}

/// The gas's share of the mass, from a fraction.
pub(super) fn by_fraction(record: &Record) -> Read<Option<f64>> {
    let water = if record.states(Field::WaterDensity) {
        peek(record, Field::WaterFraction).unwrap_or(0.0)
    } else {
        0.0
    };
    let same_rank =
        record.find(Field::VapourFraction).map_or(*record, |entry| record.at(entry.rank));
    match (record.fraction(Field::VapourFraction)?, same_rank.fraction(Field::LiquidFraction)?) {
        (Some(gas), Some(liquid))
            if [0.0, water].iter().all(|water| (gas + liquid + water - 1.0).abs() > BALANCE) =>
        {
            let text = format!(
                "the vapour and the liquid are {:.1} % of the mass",
                100.0 * (gas + liquid)
            );
            return Err(record.fault(
                Field::LiquidFraction,
                Code::MassBalance,
                text,
                "give the flow of each phase, with any second liquid as Water flow",
            ));
        }
        (Some(gas), _) => return Ok(Some(gas)),
        (None, Some(liquid)) if water == 0.0 => return Ok(Some(1.0 - liquid)),
        _ => {}
    }
    let Some(moles) = record.fraction(Field::UnclearFraction)? else { return Ok(None) };
    let is_by_moles = record.find(Field::UnclearFraction).is_some_and(|entry| {
        let words = Words::of(&entry.origin.column.header);
        words.has("mole")
            || (entry.origin.table.purpose == Purpose::Streams && !words.has_any("volume v"))
    });
    // All liquid or all vapour is the same by mass as by moles.
    if [0.0, 1.0].contains(&moles) {
        return Ok(Some(moles));
    } else if !(is_by_moles
        && record.states(Field::MolarMass)
        && record.states(Field::MixtureMolarMass))
    {
        return Ok(None);
    }
    let share = gas::mass_fraction(
        moles,
        record.required(Field::MolarMass)?,
        record.required(Field::MixtureMolarMass)?,
    );
    match share <= 1.0 {
        true => Ok(Some(share)),
        false => Err(record.fault(
            Field::UnclearFraction,
            Code::MassBalance,
            "with these molecular weights, the vapour weighs more than the stream",
            "give a Vapour mass fraction",
        )),
    }
}

/// The gas's share of the mass, from a fraction or else the word under Phase.
pub(super) fn gas_share(record: &Record) -> Read<Option<f64>> {
    match by_fraction(record)? {
        // A word cannot overrule a fraction that shows two phases.
        None if !says_two_phases(record) => {
            let part = record.parsed(Field::Phase, |text| Ok(Part::named(text)))?.flatten();
            Ok(part
                .filter(|part| !part.is_whole())
                .map(|part| if part == Part::Gas { 1.0 } else { 0.0 }))
        }
        share => Ok(share),
    }
}

/// Checks the gas's share of the flows, which came from `rank`, against what else is said there.
pub(super) fn check(record: &Record, rank: Rank, share: f64) -> Read<()> {
    let (beside, is_single) = (record.at(rank), [0.0, 1.0].contains(&share));
    let text =
        || format!("the flows are {:.1} % vapour by mass, which does not fit this", 100.0 * share);
    if let Some(taken) = beside.peek(Field::VapourFraction) {
        // A fraction beside the flows is often rounded.
        match (taken.amount.value - share).abs() {
            off if off > 5.0 * BALANCE => {
                return Err(taken.entry.origin.finding(
                    Code::MassBalance,
                    text(),
                    "correct the flows or the fraction",
                ));
            }
            off if off > BALANCE => record.tell(taken.entry.origin.finding(
                Code::Inconsistent,
                text(),
                "check which is right",
            )),
            _ => {}
        }
    }
    if let Some(taken) = beside.peek(Field::UnclearFraction) {
        let moles = taken.amount.value;
        if ([0.0, 1.0].contains(&moles) && (moles - share).abs() > 0.1)
            || (is_single && (moles - share).abs() > BALANCE)
        {
            return Err(taken.entry.origin.finding(
                Code::MassBalance,
                text(),
                "check that each phase's flow is given and understood",
            ));
        }
    }
    let nearer = record
        .peek(Field::UnclearFraction)
        .filter(|taken| taken.entry.rank < rank && (taken.amount.value - share).abs() > BALANCE);
    if let Some(taken) = nearer {
        record.settle(taken.entry);
        record.tell(taken.entry.origin.finding(
            Code::Inconsistent,
            text(),
            "if it is by mass, call the column Vapour mass fraction",
        ));
    }
    let fits = |part: Part| match part {
        Part::Whole => true,
        Part::Mixture => !is_single,
        Part::Gas => share > 1.0 - BALANCE,
        _ => share == 0.0,
    };
    if let Some((_, entry)) =
        stated_phase(record).filter(|(part, entry)| entry.rank <= rank && !fits(*part))
    {
        record.settle(entry);
        record.tell(entry.origin.finding(
            Code::Inconsistent,
            text(),
            "check the flows, or that the stream is the one in this line",
        ));
    }
    Ok(())
}
