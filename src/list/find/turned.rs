//! Streams in columns, as simulators export them, turned into tables with a row for each.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::ops::Range;

use super::table::{Column, Purpose, Table};
use crate::grid::number::looks_numeric;
use crate::grid::sheet::{Cell, Merge, Row, Sheet};
use crate::list::settings::{Settings, loosely};
use crate::list::vocabulary::field::{Field, Topic};
use crate::list::vocabulary::header::{Meaning, Role, understand};
use crate::list::vocabulary::part::Part;
use crate::list::vocabulary::unit_text::read_unit;
use crate::list::vocabulary::words::Words;

/// The labels are looked for in this many rows.
const ROWS_SEARCHED: usize = 400;
const CORNERS: &str = "name property parameter object variable";
const PHASES: &str = "gas liquid oil water solid";

/// Which columns of the sheet hold what.
struct Layout {
    labels: u32,
    units: Option<u32>,
    /// The columns of values that those labels and units are for.
    values: Range<u32>,
    /// The position in the sheet's rows of the first streams' names.
    names: usize,
}

fn is_figure(cell: &Cell) -> bool {
    cell.number().is_some() || looks_numeric(&cell.text())
}

/// For each column, the rows in which it names a stream's property and has a value to its right.
fn properties(rows: &[Row], settings: &Settings) -> BTreeMap<u32, Vec<(usize, Field)>> {
    let mut found = BTreeMap::<_, Vec<_>>::new();
    for (at, row) in rows.iter().enumerate() {
        let valued = row.cells.iter().rposition(|(_, cell)| is_figure(cell)).unwrap_or(0);
        for (index, cell) in row.cells[..valued]
            .iter()
            .filter(|(_, cell)| !is_figure(cell) && !cell.is_blank_mark())
            .take(20)
        {
            let is_of_streams = |field: &Field| {
                [Topic::Flow, Topic::Share, Topic::Property, Topic::Pressure]
                    .contains(&field.topic())
            };
            if let Some(field) = understand(&cell.text(), settings).field().filter(is_of_streams) {
                found.entry(*index).or_default().push((at, field));
            }
        }
    }
    found
}

/// Blocks of streams may stand side by side, each with its own labels or units.
fn layouts(sheet: &Sheet, settings: &Settings) -> Vec<Layout> {
    let rows = &sheet.rows[..sheet.rows.len().min(ROWS_SEARCHED)];
    let mut labelled = properties(rows, settings);
    let most = labelled.values().map(Vec::len).max().unwrap_or(0);
    labelled.retain(|_, properties| 2 * properties.len() > most);
    let ends = labelled.keys().skip(1).copied().chain([u32::MAX]);
    labelled
        .iter()
        .zip(ends)
        .flat_map(|((&labels, properties), end)| beside(rows, labels..end, properties, settings))
        .collect()
}

/// The layouts among some columns, the first of which holds the labels.
fn beside(
    rows: &[Row],
    columns: Range<u32>,
    properties: &[(usize, Field)],
    settings: &Settings,
) -> Vec<Layout> {
    let (labels, mut units, mut valued) = (columns.start, BTreeSet::new(), BTreeSet::new());
    for &(at, field) in properties {
        let filled = rows[at].cells.iter().filter(|(index, cell)| {
            (labels + 1..columns.end).contains(index) && !cell.is_blank_mark()
        });
        for (index, cell) in filled {
            let is_unit = || {
                read_unit(cell.text().trim_matches(['[', ']']), field.quantities(), settings)
                    .is_understood()
            };
            _ = if is_figure(cell) {
                valued.insert(*index)
            } else {
                is_unit() && units.insert(*index)
            };
        }
    }
    units.retain(|index| !valued.contains(index));
    // Of two columns of units side by side, the first is the one in use.
    let units: Vec<u32> =
        units.iter().copied().filter(|index| !units.contains(&(index - 1))).collect();
    let covered =
        |at: &usize| valued.iter().filter(|index| rows[*at].get(**index).is_some()).count();
    let is_corner = |at: &usize| {
        let label = rows[*at].get(labels).map(Cell::text).unwrap_or_default();
        let words = Words::of(&label);
        understand(&label, settings).field() == Some(Field::Stream)
            || (words.len() == 1 && words.has_any(CORNERS))
    };
    let above = (0..properties[0].0).filter(|at| covered(at) > 0);
    let names = above
        .clone()
        .find(is_corner)
        .or_else(|| above.rev().max_by_key(covered).filter(|_| properties.len() > 2));
    let Some(names) = names else { return Vec::new() };
    let bounds: Vec<u32> = [&[labels], &units[..], &[columns.end]].concat();
    let units_lead = units.first() < valued.first();
    let layout = |(at, pair): (usize, &[u32])| {
        let own = if units_lead { at.checked_sub(1) } else { Some(at) };
        Layout {
            labels,
            units: own.and_then(|own| units.get(own).copied()),
            values: pair[0] + 1..pair[1],
            names,
        }
    };
    bounds
        .windows(2)
        .enumerate()
        .map(layout)
        .filter(|layout| valued.range(layout.values.clone()).next().is_some())
        .collect()
}

/// One table for each block of streams. A printed workbook repeats its labels every few streams.
pub(super) fn tables(sheet: &Sheet, settings: &Settings) -> Vec<Table> {
    let of_layout = |layout: Layout| -> Vec<Table> {
        let rows = &sheet.rows[layout.names..];
        let corner = |row: &Row| row.get(layout.labels).map(|cell| loosely(&cell.text()));
        let has_values = |row: &Row| row.cells.iter().any(|cell| layout.values.contains(&cell.0));
        let starts_block = |above: &Row, row: &Row| {
            let is_apart = corner(row).is_some()
                || row.index > above.index + 1
                || (corner(above).is_some() && !has_values(above));
            corner(row) == corner(&rows[0]) && has_values(row) && is_apart
        };
        rows.chunk_by(|above, row| !starts_block(above, row))
            .map(|block| turn(sheet, block, &layout, settings))
            .collect()
    };
    let is_of_streams = |column: &Column| {
        column
            .meaning
            .field()
            .is_some_and(|field| [Topic::Flow, Topic::Property].contains(&field.topic()))
    };
    layouts(sheet, settings)
        .into_iter()
        .flat_map(of_layout)
        .filter(|table| table.columns.iter().any(is_of_streams))
        .collect()
}

/// What the headings above a row say of it.
#[derive(Default)]
struct Context {
    /// The phase, as it was typed; empty for the whole stream.
    section: String,
    /// The heading of a list of components.
    components_of: Option<String>,
    /// The labels met so far.
    seen: HashSet<String>,
}

impl Context {
    /// Takes in a row without values. Any heading but a phase's or the whole stream's changes nothing.
    fn heading(&mut self, label: &str) {
        let words = Words::of(label);
        let is_component = self
            .components_of
            .as_ref()
            .is_some_and(|heading| !loosely(heading).contains("composition"))
            && ["water", "steam", "oil"].contains(&loosely(label).as_str());
        let name = label.split('(').next().unwrap_or(label).trim();
        match Part::named(name) {
            _ if is_component => return,
            Some(part) if part.is_whole() => self.section.clear(),
            Some(_) if label.len() > 2 => {
                self.section = name
                    .to_lowercase()
                    .replace("properties", "")
                    .replace("condensate", "oil")
                    .trim()
                    .into()
            }
            _ if words.has_any("solid cisolid") && words.len() <= 2 && !words.has("fraction") => {
                self.section = "solid".into()
            }
            _ if words.len() > 0 && words.are_among("general stream mixture total") => {
                self.section.clear()
            }
            // Aspen's older summaries head their components with `Mole Flow`, which has no values.
            _ if words.has_any("mass mole") && words.has_any("flow fraction") => {
                return self.components_of = Some(label.into());
            }
            _ => return self.follow(label, &words),
        }
        self.components_of = None;
    }

    fn follow(&mut self, label: &str, words: &Words) {
        let is_plural =
            ["flows", "fractions"].iter().any(|word| label.to_lowercase().contains(word));
        if words.has_any("component components composition compositions")
            || (is_plural && words.has_any("mass mole volume"))
        {
            self.components_of = Some(label.into());
        } else if words
            .has_any("flow fraction density viscosity tension pressure temperature enthalpy mw")
        {
            self.components_of = None;
        }
    }

    /// The header of a row of values, without its unit, and whether it is one component's.
    fn name(&mut self, label: &str, settings: &Settings) -> (String, bool) {
        let (words, field) = (Words::of(label), understand(label, settings).field());
        let is_repeated = !self.seen.insert(loosely(label));
        self.follow(label, &words);
        let is_bare = field.is_none()
            || Part::named(label.split(['[', '(', ',']).next().unwrap_or(label)).is_some()
                && !words.has("flow");
        if let Some(heading) =
            self.components_of.as_ref().filter(|heading| *heading != label && is_bare)
        {
            return (format!("{} {heading} / {label}", self.section).trim().into(), true);
        }
        // The first such label is about the whole stream, or names its own phase, wherever it stands.
        let stands_alone = words.has_any(PHASES)
            || field.is_some_and(|field| {
                field == Field::Temperature
                    || ![Topic::Flow, Topic::Property, Topic::Share].contains(&field.topic())
            });
        let is_same_phase = Words::of(&self.section).has_any(&words.key());
        let section =
            if stands_alone && !is_repeated && !is_same_phase { "" } else { &self.section };
        (format!("{section} {label}").trim().into(), false)
    }
}

fn turn(sheet: &Sheet, block: &[Row], layout: &Layout, settings: &Settings) -> Table {
    let (mut context, mut columns, mut cells) = (Context::default(), Vec::new(), Vec::new());
    for row in block {
        let text_at = |index: Option<u32>| {
            let cell = row.get(index?).filter(|cell| !cell.is_blank_mark())?;
            Some(cell.text().split_whitespace().collect::<Vec<_>>().join(" "))
        };
        let (label, unit) =
            (text_at(Some(layout.labels)).unwrap_or_default(), text_at(layout.units));
        let values = row.cells.iter().filter(|(index, _)| layout.values.contains(index));
        let is_names = row.index == block[0].index;
        let beside = row
            .cells
            .iter()
            .filter(|(index, cell)| !is_names && *index < layout.labels && !is_figure(cell))
            .take(usize::from(layout.labels < 4));
        beside.for_each(|(_, cell)| context.heading(&cell.text()));

        let is_phase =
            || Part::named(&label).is_some() && !Words::of(&label).has("flow") && unit.is_none();
        let (header, meaning) = if is_names {
            ("Stream".into(), Meaning::bare(Role::Input(Field::Stream, 0)))
        } else if row.index == block[0].index + 1
            && label.is_empty()
            && values.clone().count() > 1
            && values.clone().all(|(_, cell)| Part::named(&cell.text()).is_some())
        {
            ("Phase".into(), Meaning::bare(Role::Input(Field::Phase, 0)))
        } else if values.clone().next().is_none()
            || (is_phase() && !values.clone().any(|(_, cell)| cell.number().is_some()))
        {
            context.heading(&label);
            continue;
        } else {
            let (name, is_component) = context.name(&label, settings);
            let header = unit.as_ref().map_or(name.clone(), |unit| format!("{name} {unit}"));
            let bracketed = unit
                .map_or(name.clone(), |unit| format!("{name} [{}]", unit.trim_matches(['[', ']'])));
            let meaning = match settings.mapping(&header) {
                None if is_component => Meaning::bare(Role::Irrelevant),
                None => understand(&bracketed, settings),
                Some(_) => understand(&header, settings),
            };
            (header, meaning)
        };
        cells.extend(Cell::from_text(&header).map(|cell| (layout.labels, row.index, cell)));
        cells.extend(values.map(|(index, cell)| (*index, row.index, cell.clone())));
        columns.push(Column {
            index: row.index,
            header,
            header_row: layout.labels,
            meaning,
            left_out: None,
            earlier: None,
        });
    }
    cells.sort_by_key(|cell| (cell.0, cell.1));
    let mut turned = Sheet {
        transposed: true,
        hidden: sheet.hidden,
        continental: sheet.continental,
        ..Sheet::named(&sheet.name)
    };
    let within = sheet
        .merges
        .iter()
        .filter(|merge| (block[0].index..=block[block.len() - 1].index).contains(&merge.rows.0));
    turned.merges =
        within.map(|merge| Merge { rows: merge.columns, columns: merge.rows }).collect();
    cells.into_iter().for_each(|(row, column, cell)| turned.set(row, column, cell));
    Table::new(Purpose::Streams, turned, columns, 1)
}
