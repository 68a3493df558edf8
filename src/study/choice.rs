//! Choosing one size for all the cases of a line.

use std::cell::RefCell;

use super::size_wording as wording;
use crate::base::finding::{Code, Finding};
use crate::line::sizing::{Trial, select_among};
use crate::list::plan::pipe::Size;
use crate::list::plan::planned::{Planned, Ready};
use crate::list::vocabulary::size::in_line_name;
use crate::{Criteria, NominalSize, Selection};

pub(super) enum Choice {
    NotNeeded,
    /// An error, or the failure that no size passes.
    None(Finding),
    Made {
        size: NominalSize,
        governing: Option<usize>,
        findings: Vec<Finding>,
    },
}

pub(super) fn choose(line_name: &str, planned: &[Planned]) -> Choice {
    let ready: Vec<&Ready> = planned.iter().filter_map(|case| case.ready.as_ref().ok()).collect();
    let Some(first) = ready.first().filter(|first| !first.sizes.is_empty()) else {
        return Choice::NotNeeded;
    };
    // A size that was chosen without one of the cases would look right and be wrong.
    if let Some(unread) = planned.iter().find(|case| case.ready.is_err()) {
        let text = format!(
            "No size was chosen, because case \"{}\" of this line has an error",
            unread.name
        );
        return Choice::None(Finding::new(Code::NoSolution, text, "mend that row"));
    }
    // A class's row that cannot be read matters only if the search comes to it.
    let unreadable: RefCell<Option<(NominalSize, Finding)>> = RefCell::default();
    let in_every_case =
        first.sizes.iter().filter(|size| ready.iter().all(|case| case.sizes.contains(size)));
    let trials = in_every_case.filter_map(|&size| {
        let lines = ready.iter().map(|case| {
            Ok(case
                .at(size)
                .expect("the size was checked")?
                .into_iter()
                .map(|leg| leg.segment)
                .collect())
        });
        let lines = lines
            .collect::<Result<_, Finding>>()
            .map_err(|fault| _ = unreadable.borrow_mut().get_or_insert((size, fault)))
            .ok()?;
        Some(Trial { size, bore: 0.0, lines })
    });
    let criteria: Vec<Criteria> = ready.iter().map(|case| case.criteria_of_a_choice()).collect();
    let cases: Vec<_> = ready.iter().map(|case| &case.case).zip(&criteria).collect();
    let selection = select_among(&cases, trials);
    let names: Vec<&str> = planned.iter().map(|case| case.name.as_str()).collect();
    match (selection, unreadable.into_inner()) {
        (Ok(Selection { chosen: Some((size, _)), rejected, governing, as_built }), skipped) => {
            let open = first
                .runs
                .iter()
                .find(|run| run.size == Size::ToChoose)
                .and_then(|run| run.at(size)?.ok());
            let mut findings = vec![wording::of_chosen(
                open.map(|(pipe, _)| pipe).and_then(Size::text).unwrap_or_default(),
                &rejected,
            )];
            findings.extend(as_built.map(wording::of_size_as_built));
            findings.extend(skipped.filter(|skipped| skipped.0 < size).and_then(
                |(size, fault)| {
                    let text = format!("this cannot be read, so NPS {size} was not tried");
                    Some(
                        Finding::new(Code::NotUsed, text, "give a schedule or a wall thickness")
                            .at(*fault.place?),
                    )
                },
            ));
            findings.extend(in_line_name(line_name).filter(|named| *named != size).map(|named| {
                let text = format!("The line's name says NPS {named}, but the row gives no size, so another was chosen");
                Finding::new(Code::PossibleInput, text, "give the size under NPS to check it instead")
            }));
            Choice::Made { size, governing, findings }
        }
        (_, Some((_, fault))) => Choice::None(fault),
        (Ok(selection), None) => Choice::None(wording::of_no_size(
            &selection,
            &names,
            first.criteria.source_pressure(&first.case).is_some(),
            first.runs.iter().any(|run| run.size != Size::ToChoose),
        )),
        (Err(error), None) => Choice::None(Finding::worded(
            Code::NoSolution,
            &format!("No size could be chosen. {error}"),
        )),
    }
}
