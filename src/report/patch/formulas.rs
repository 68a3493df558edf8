//! Which formulas of the list's sheet read the results.
//!
//! Their stored values are dropped. Excel recalculates on opening anyway, but LibreOffice and
//! Protected View would go on showing the old numbers.

use std::collections::{HashMap, HashSet};

use crate::grid::package::cell_position;

/// First and last column.
type Span = (u32, u32);

#[derive(Default)]
pub struct Formulas {
    /// The columns that each formula refers to, by its row and column.
    reads: HashMap<(u32, u32), Vec<Span>>,
    /// The first cell of each shared formula, by its index.
    shared: HashMap<String, (u32, u32)>,
}

/// The columns of this sheet that a formula's text names.
fn spans(formula: &str) -> Vec<Span> {
    let column = |name: &str| {
        cell_position(name).or_else(|| cell_position(&format!("{name}1"))).map(|(_, column)| column)
    };
    let unquoted = formula.split('"').step_by(2).collect::<Vec<_>>().join(" ").replace('$', "");
    let words = unquoted
        .split_inclusive(|letter: char| !(letter.is_alphanumeric() || "!:_.".contains(letter)));
    let names = words
        .filter(|word| !word.ends_with('(') && !word.contains('!'))
        .map(|word| word.trim_end_matches(|letter: char| !letter.is_alphanumeric()));
    let span = |name: &str| match name.split_once(':') {
        Some((first, last)) => column(first).zip(column(last)),
        None => cell_position(name).map(|(_, column)| (column, column)),
    };
    names.filter_map(span).collect()
}

impl Formulas {
    /// A cell that shares an earlier formula has no text of its own.
    pub fn add(&mut self, cell: (u32, u32), text: &str, shared_index: Option<String>) {
        let first = shared_index
            .map(|index| *self.shared.entry(index).or_insert(cell))
            .filter(|_| text.is_empty());
        let reads = match first
            .and_then(|first| Some((cell.1.saturating_sub(first.1), self.reads.get(&first)?)))
        {
            // Each reference is either fixed or moves with the cell, so this covers both.
            Some((shift, spans)) => {
                spans.iter().map(|span| (span.0, span.1.saturating_add(shift))).collect()
            }
            None => spans(text),
        };
        self.reads.insert(cell, reads);
    }

    pub fn is_empty(&self) -> bool {
        self.reads.is_empty()
    }

    pub fn is_at(&self, cell: (u32, u32)) -> bool {
        self.reads.contains_key(&cell)
    }

    /// The formulas that read any of `columns`, directly or through a few others.
    /// Those in `inputs` keep their values, which the next run has to read.
    pub fn depending_on(
        &self,
        mut columns: HashSet<u32>,
        inputs: &HashSet<u32>,
    ) -> HashSet<(u32, u32)> {
        let mut stale = HashSet::new();
        for _depth in 0..10 {
            let is_stale = |spans: &[Span]| {
                spans
                    .iter()
                    .any(|span| columns.iter().any(|column| (span.0..=span.1).contains(column)))
            };
            stale = self
                .reads
                .iter()
                .filter(|(cell, spans)| !inputs.contains(&cell.1) && is_stale(spans))
                .map(|(cell, _)| *cell)
                .collect();
            let known = columns.len();
            columns.extend(stale.iter().map(|cell: &(u32, u32)| cell.1));
            if columns.len() == known {
                break;
            }
        }
        stale
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn references_are_found_but_not_functions_text_or_other_sheets() {
        assert_eq!(
            spans("LOG10($N2)+SUM(B:D,E1:F9)&\"G7\"&Other!H1:I2&'a b'!J3"),
            [(13, 13), (1, 3), (4, 5)]
        );
    }

    #[test]
    fn dependence_follows_shared_formulas_and_chains() {
        let mut formulas = Formulas::default();
        formulas.add((1, 5), "2*E2", Some("0".into()));
        formulas.add((2, 5), "", Some("0".into()));
        formulas.add((9, 6), "SUM(F2:F3)", None);
        formulas.add((9, 7), "A1", None);
        formulas.add((1, 1), "E2", None);
        assert_eq!(formulas.depending_on([4].into(), &[1].into()), [(1, 5), (2, 5), (9, 6)].into());
    }
}
