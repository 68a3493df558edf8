//! The segments of a line, in the order of flow.

use std::collections::HashSet;

use super::origin::Origin;
use crate::base::finding::{Code, Read};
use crate::list::settings::loosely;

/// A segment's label as it is compared.
pub(super) fn label(origin: &Origin) -> String {
    let text = loosely(&origin.cell.text());
    text.parse::<f64>().map_or(text, |number| number.to_string())
}

/// What comes before a label's number or last letter, and its place in the count.
fn counted(label: &str) -> Option<(&str, f64)> {
    let stem = label.trim_end_matches(|letter: char| letter.is_ascii_digit());
    match (label.parse::<f64>(), label.as_bytes()) {
        (Ok(number), _) => Some(("", number)),
        (_, &[letter @ b'a'..=b'z']) => Some(("letters", f64::from(letter - b'a' + 1))),
        _ => Some((stem, label[stem.len()..].parse().ok()?)),
    }
}

/// Each label once, sorted if they are numbered. A forgotten segment would change the drop unseen.
pub(super) fn in_order(cells: &[Origin]) -> Read<Vec<String>> {
    let mut seen = HashSet::new();
    let labels: Vec<(String, &Origin)> = cells
        .iter()
        .map(|cell| (label(cell), cell))
        .filter(|(label, _)| seen.insert(label.clone()))
        .collect();
    let numbers: Option<Vec<(&str, f64)>> =
        labels.iter().map(|(label, _)| counted(label)).collect();
    let Some(numbers) = numbers
        .filter(|numbers| numbers.len() > 1 && numbers.iter().all(|one| one.0 == numbers[0].0))
    else {
        return Ok(labels.into_iter().map(|(label, _)| label).collect());
    };
    let mut order: Vec<(f64, usize)> = numbers.iter().map(|one| one.1).zip(0..).collect();
    order.sort_by(|a, b| a.0.total_cmp(&b.0));
    // Numbers in fives or tens leave room for more between them.
    let steps = || order.windows(2).map(|pair| pair[1].0 - pair[0].0);
    let is_spaced =
        order.iter().filter(|one| one.0 > 0.0 && one.0 % 5.0 == 0.0).count() * 2 > order.len();
    let step = if is_spaced {
        10f64.powf(steps().fold(f64::INFINITY, f64::min).log10().ceil().max(1.0))
    } else {
        1.0
    };
    let starts_late = (2.0..10.0).contains(&order[0].0) && !is_spaced;
    let after_gap =
        if starts_late { Some(0) } else { steps().position(|own| own > step).map(|at| at + 1) };
    match after_gap.map(|at| labels[order[at].1].1) {
        Some(cell) => Err(cell.finding(
            Code::Segments,
            format!("the line has no segment just before \"{}\"", cell.cell.excerpt()),
            "add it, check the line's name on its row, or renumber the segments",
        )),
        None => Ok(order.iter().map(|&(_, at)| labels[at].0.clone()).collect()),
    }
}

/// Whether a line's only segment has a number that implies others.
pub(super) fn is_a_later_one(origin: &Origin) -> bool {
    counted(&label(origin)).is_some_and(|(stem, number)| stem.is_empty() && number >= 2.0)
}
