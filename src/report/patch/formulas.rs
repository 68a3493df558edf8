//! Which formulas of a workbook read the cells that we change.
//!
//! Their stored values are dropped. Excel recalculates on opening anyway, but LibreOffice and
//! Protected View would go on showing the old numbers. Dependence is followed by whole columns.

use std::collections::{HashMap, HashSet};

use quick_xml::events::Event;

use super::table_xml::ExcelTable;
use crate::grid::package::{
    Contents, Cursor, Package, attribute, cell_position, gather_text, sheet_and_range, walk,
};
use crate::grid::refusal::Trouble;

/// A sheet's position, or `None` for any sheet, with a first and last column.
type Span = (Option<usize>, u32, u32);
const EVERYTHING: Span = (None, 0, u32::MAX);

/// What a formula's words may stand for.
struct Scope<'a> {
    contents: &'a Contents,
    tables: &'a [ExcelTable],
}

pub struct Formulas {
    /// For each sheet, its formulas' cells and what each reads.
    sheets: Vec<HashMap<(u32, u32), Vec<Span>>>,
}

/// A formula's references, names and functions, each with any part in square brackets.
fn tokens(formula: &str) -> Vec<&str> {
    let (mut tokens, mut start, mut quote, mut depth) = (Vec::new(), 0, None, 0u32);
    let mut letters = formula.char_indices();
    while let Some((at, letter)) = letters.next() {
        match (quote, letter) {
            (Some(open), _) => quote = Some(open).filter(|open| *open != letter),
            (None, '\'') if depth > 0 => _ = letters.next(),
            (None, '[') => depth += 1,
            (None, ']') => depth = depth.saturating_sub(1),
            _ if depth > 0 || letter.is_alphanumeric() || "!:_.$\\".contains(letter) => {}
            (None, '"' | '\'') => quote = Some(letter),
            _ => {
                tokens.push(&formula[start..at + usize::from(letter == '(')]);
                start = at + letter.len_utf8();
            }
        }
    }
    tokens.push(&formula[start..]);
    tokens.retain(|token| !token.is_empty() && !token.starts_with('"'));
    tokens
}

impl Scope<'_> {
    fn spans(&self, formula: &str, sheet: Option<usize>, depth: u8) -> Vec<Span> {
        tokens(formula).into_iter().flat_map(|token| self.read_by(token, sheet, depth)).collect()
    }

    fn read_by(&self, token: &str, home: Option<usize>, depth: u8) -> Vec<Span> {
        if token.ends_with('(') || depth > 8 {
            let may_read_anything =
                depth > 8 || ["INDIRECT(", "OFFSET("].iter().any(|name| token.ends_with(name));
            return may_read_anything.then_some(EVERYTHING).into_iter().collect();
        }
        let (name, columns) = token.split_once('[').unwrap_or((token, ""));
        let is_named = |table: &&ExcelTable| {
            table.name.eq_ignore_ascii_case(name) || (name.is_empty() && Some(table.sheet) == home)
        };
        if let Some(table) = self.tables.iter().find(is_named) {
            let (first, last) = table.columns_in(columns);
            return vec![(Some(table.sheet), first, last)];
        }
        let (sheet, range) = match sheet_and_range(token) {
            Some((sheet, range)) => (
                self.contents
                    .sheets
                    .iter()
                    .position(|(known, _)| known.eq_ignore_ascii_case(&sheet)),
                range,
            ),
            None => (home, token.replace('$', "")),
        };
        let column = |name: &str| {
            cell_position(name)
                .or_else(|| cell_position(&format!("{name}1")))
                .map(|(_, column)| column)
        };
        let named =
            self.contents.names.iter().filter(|(name, _)| name.eq_ignore_ascii_case(&range));
        let direct = match range.split_once(':') {
            Some((first, last)) => Some(column(first).zip(column(last)).unwrap_or((0, u32::MAX))),
            None => cell_position(&range).map(|(_, column)| (column, column)),
        };
        named
            .flat_map(|(_, formula)| self.spans(formula, home, depth + 1))
            .chain(direct.map(|(first, last)| (sheet, first, last)))
            .collect()
    }
}

impl Formulas {
    pub fn read(
        package: &mut Package,
        contents: &Contents,
        tables: &[ExcelTable],
    ) -> Result<Formulas, Trouble> {
        let (scope, mut sheets) = (Scope { contents, tables }, Vec::new());
        for (sheet, (_, part)) in contents.sheets.iter().enumerate() {
            let mut reads: HashMap<(u32, u32), Vec<Span>> = HashMap::new();
            let (mut cursor, mut cell, mut shared) = (Cursor::default(), None, HashMap::new());
            // The text and shared index of the formula that is being read.
            let mut open: Option<(String, Option<String>)> = None;
            let mut visit = |event: &Event| {
                match (event, &mut open) {
                    (Event::Start(element), _) => match element.local_name().as_ref() {
                        "row" => _ = cursor.enter_row(element),
                        "c" => cell = Some(cursor.enter_cell(element)),
                        "f" if cell.is_some() => {
                            open = Some((String::new(), attribute(element, "si").map(Into::into)))
                        }
                        _ => {}
                    },
                    (Event::End(_), _) => {
                        let Some(((text, index), cell)) = open.take().zip(cell.take()) else {
                            return Ok(());
                        };
                        // A cell that shares an earlier formula has no text. Each reference is either
                        // fixed or moves with the cell, so this covers both.
                        let first = index
                            .map(|index| *shared.entry(index).or_insert(cell))
                            .filter(|_| text.is_empty());
                        let moved = first.and_then(|first: (u32, u32)| {
                            let shifted = |span: &Span| {
                                (
                                    span.0,
                                    span.1,
                                    span.2.saturating_add(cell.1.saturating_sub(first.1)),
                                )
                            };
                            Some(reads.get(&first)?.iter().map(shifted).collect())
                        });
                        reads.insert(
                            cell,
                            moved.unwrap_or_else(|| scope.spans(&text, Some(sheet), 0)),
                        );
                    }
                    (_, Some((text, _))) => gather_text(event, text)?,
                    _ => {}
                }
                Ok(())
            };
            if package.has(part) {
                walk(package.reader(part)?, &mut visit)?;
            }
            sheets.push(reads);
        }
        Ok(Formulas { sheets })
    }

    pub fn is_empty(&self) -> bool {
        self.sheets.iter().all(HashMap::is_empty)
    }

    pub fn is_at(&self, sheet: usize, cell: (u32, u32)) -> bool {
        self.sheets[sheet].contains_key(&cell)
    }

    /// For each sheet, the formulas that read any of `changed` sheets' columns, directly or through others.
    /// Those that `is_input` keep their values, which the next run has to read.
    pub fn depending_on(
        &self,
        mut changed: HashSet<(usize, u32)>,
        is_input: impl Fn(usize, u32) -> bool,
    ) -> Vec<HashSet<(u32, u32)>> {
        loop {
            let reads_one = |span: &Span| {
                changed.iter().any(|(sheet, column)| {
                    span.0.is_none_or(|own| own == *sheet) && (span.1..=span.2).contains(column)
                })
            };
            let of_sheet =
                |(sheet, reads): (usize, &HashMap<(u32, u32), Vec<Span>>)| -> HashSet<(u32, u32)> {
                    reads
                        .iter()
                        .filter(|(cell, spans)| {
                            !is_input(sheet, cell.1) && spans.iter().any(reads_one)
                        })
                        .map(|(cell, _)| *cell)
                        .collect()
                };
            let (stale, known): (Vec<_>, _) =
                (self.sheets.iter().enumerate().map(of_sheet).collect(), changed.len());
            changed.extend(
                stale
                    .iter()
                    .enumerate()
                    .flat_map(|(sheet, cells)| cells.iter().map(move |cell| (sheet, cell.1))),
            );
            if changed.len() == known {
                return stale;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn references_are_found_by_sheet_and_name_but_not_in_functions_or_text() {
        let sheets = ["Lines", "a, b"].map(|name| (name.to_string(), String::new())).to_vec();
        let names = vec![("dp".into(), "Lines!$K$2:$K$3".into())];
        let contents = Contents { part: String::new(), sheets, recalculates: false, names };
        let spans = Scope { contents: &contents, tables: &[] }.spans(
            "LOG10($N2)+SUM(B:D,DP)&\"G7\"&'a, b'!J3",
            Some(0),
            0,
        );
        assert_eq!(spans, [(Some(0), 13, 13), (Some(0), 1, 3), (Some(0), 10, 10), (Some(1), 9, 9)]);
    }
}
