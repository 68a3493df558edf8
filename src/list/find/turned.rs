//! Streams in columns, as simulators export them, turned into tables with a row for each.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::table::{Column, Purpose, Table};
use crate::grid::number::looks_numeric;
use crate::grid::sheet::{Cell, Merge, Row, Sheet};
use crate::list::settings::{Settings, loosely};
use crate::list::vocabulary::field::{Field, Topic};
use crate::list::vocabulary::header::{Meaning, Role, understand};
use crate::list::vocabulary::part::Part;
use crate::list::vocabulary::unit_text::read_unit;
use crate::list::vocabulary::words::Words;

/// The labels are looked for in this many rows, and this many columns from the left.
const SEARCHED: (usize, usize) = (400, 4);
const CORNERS: &str = "name property parameter object variable";
const PHASES: &str = "gas liquid oil water solid";

/// Which columns of the sheet hold what.
struct Layout {
    labels: u32,
    units: Option<u32>,
    /// The position in the sheet's rows of the first streams' names.
    names: usize,
}

fn is_figure(cell: &Cell) -> bool {
    cell.number().is_some() || looks_numeric(&cell.text())
}

fn property(row: &Row, labels: u32, settings: &Settings) -> Option<Field> {
    let field = understand(&row.get(labels)?.text(), settings).field()?;
    let is_valued = row.cells.iter().any(|(index, cell)| *index > labels && is_figure(cell));
    (is_valued
        && [Topic::Flow, Topic::Share, Topic::Property, Topic::Pressure].contains(&field.topic()))
    .then_some(field)
}

fn layout(sheet: &Sheet, settings: &Settings) -> Option<Layout> {
    let rows = &sheet.rows[..sheet.rows.len().min(SEARCHED.0)];
    let used: BTreeSet<u32> =
        rows.iter().flat_map(|row| row.cells.iter().take(SEARCHED.1).map(|cell| cell.0)).collect();
    let properties_in = |labels: u32| -> Vec<(usize, Field)> {
        rows.iter()
            .enumerate()
            .filter_map(|(at, row)| Some((at, property(row, labels, settings)?)))
            .collect()
    };
    let candidates: Vec<_> =
        used.into_iter().take(SEARCHED.1).map(|labels| (labels, properties_in(labels))).collect();
    let (labels, properties) =
        candidates.into_iter().rev().max_by_key(|(_, properties)| properties.len())?;
    let first = properties.first()?.0;

    let (mut unit_counts, mut valued) = (BTreeMap::<u32, usize>::new(), BTreeSet::new());
    for &(at, field) in &properties {
        for (index, cell) in
            rows[at].cells.iter().filter(|(index, cell)| *index != labels && !cell.is_blank_mark())
        {
            if is_figure(cell) {
                valued.extend((*index > labels).then_some(*index));
            } else if read_unit(cell.text().trim_matches(['[', ']']), field.quantities(), settings)
                .is_understood()
            {
                *unit_counts.entry(*index).or_default() += 1;
            }
        }
    }
    let units = unit_counts.into_iter().max_by_key(|&(_, count)| count).map(|(index, _)| index);
    valued.retain(|index| Some(*index) != units);
    let covered =
        |at: &usize| valued.iter().filter(|index| rows[*at].get(**index).is_some()).count();
    let is_corner = |at: &usize| {
        let label = rows[*at].get(labels).map(Cell::text).unwrap_or_default();
        let words = Words::of(&label);
        understand(&label, settings).field() == Some(Field::Stream)
            || (words.len() == 1 && words.has_any(CORNERS))
    };
    let above = (0..first).filter(|at| covered(at) > 0);
    let names = above
        .clone()
        .find(is_corner)
        .or_else(|| above.rev().max_by_key(covered).filter(|_| properties.len() > 2))?;
    Some(Layout { labels, units, names })
}

/// One table for each block of streams. A printed workbook repeats its labels every few streams.
pub(super) fn tables(sheet: &Sheet, settings: &Settings) -> Vec<Table> {
    let Some(layout) = layout(sheet, settings) else { return Vec::new() };
    let rows = &sheet.rows[layout.names..];
    let corner = |row: &Row| row.get(layout.labels).map(|cell| loosely(&cell.text()));
    let starts_block = |above: &Row, row: &Row| {
        let is_apart =
            corner(row).is_some() || row.index > above.index + 1 || above.cells.len() == 1;
        corner(row) == corner(&rows[0])
            && row.cells.iter().any(|cell| cell.0 > layout.labels)
            && is_apart
    };
    let blocks = rows.chunk_by(|above, row| !starts_block(above, row));
    let has_streams = |table: &Table| {
        table.measured_columns().any(|column| {
            column
                .meaning
                .field()
                .is_some_and(|field| [Topic::Flow, Topic::Property].contains(&field.topic()))
        })
    };
    blocks.map(|block| turn(sheet, block, &layout, settings)).filter(has_streams).collect()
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
        let is_component = self.components_of.is_some()
            && ["water", "steam", "oil"].contains(&loosely(label).as_str());
        match Part::named(label) {
            _ if is_component => return,
            Some(part) if part.is_whole() => self.section.clear(),
            Some(_) if label.len() > 2 => {
                self.section = label.to_lowercase().replace("properties", "").trim().into()
            }
            _ if words.has_any("solid cisolid") && words.len() <= 2 && !words.has("fraction") => {
                self.section = "solid".into()
            }
            _ if words.len() > 0
                && words.are_among("general stream conditions mixture total properties") =>
            {
                self.section.clear()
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
            .has_any("flow density viscosity tension pressure temperature enthalpy properties mw")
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
        let values = row
            .cells
            .iter()
            .filter(|(index, _)| *index > layout.labels && Some(*index) != layout.units);
        let is_names = row.index == block[0].index;
        let beside = row.cells.iter().filter(|(index, _)| !is_names && *index < layout.labels);
        beside.for_each(|(_, cell)| context.heading(&cell.text()));

        let is_phase =
            || Part::named(&label).is_some() && !Words::of(&label).has("flow") && unit.is_none();
        let (header, meaning) = if is_names {
            ("Stream".into(), Meaning::bare(Role::Input(Field::Stream, 0)))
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
        });
    }
    cells.sort_by_key(|cell| (cell.0, cell.1));
    let mut turned =
        Sheet { transposed: true, continental: sheet.continental, ..Sheet::named(&sheet.name) };
    let within = sheet
        .merges
        .iter()
        .filter(|merge| (block[0].index..=block[block.len() - 1].index).contains(&merge.rows.0));
    turned.merges =
        within.map(|merge| Merge { rows: merge.columns, columns: merge.rows }).collect();
    cells.into_iter().for_each(|(row, column, cell)| turned.set(row, column, cell));
    Table::new(Purpose::Streams, turned, columns, 1)
}
