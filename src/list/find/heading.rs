//! Where a sheet's header is, and which of its tiers belong to each column.

use std::collections::HashMap;

use super::table::Column;
use crate::grid::number::looks_numeric;
use crate::grid::sheet::{Cell, Merge, Row, Sheet};
use crate::list::settings::Settings;
use crate::list::vocabulary::field::{Field, Topic};
use crate::list::vocabulary::header::{Meaning, OTHER_THINGS, Role, understand};
use crate::list::vocabulary::words::{OTHER_CONDITIONS, Words};

/// The header is looked for in this many rows that hold something.
const ROWS_SEARCHED: usize = 200;
/// A group label, a name and a unit.
const TIERS: usize = 3;
/// A label of these words alone only groups the columns under it.
const GROUPING: &str = "process data condition conditions fluid property properties pipe line input inputs normal \
    stream general service physical case hydraulic hydraulics geometry dimensions size sizing limit flow \
    parameters information details identification mechanical material spec fittings valves given actual working \
    pressure temperature list";
/// Over a pressure or a size, these say whose it is.
const PLACES: &str = "destination source origin from to start end suction discharge supply delivery back vessel \
    drum tank pump valve trap header equipment battery saturation inlet outlet";
/// Over a drop or a velocity, these say that it is not the line's.
const IN_THE_LINE: &str = "valve cv psv orifice equipment exchanger filter strainer meter pump";
/// A row with one of these words is a title block.
const TITLES: &str = "project client customer job date rev revision by sheet page doc document title plant checked approved";

/// A header that was found in a sheet.
pub struct Header {
    pub columns: Vec<Column>,
    /// The position in `sheet.rows` of its last row.
    pub last: usize,
    score: usize,
}

/// How a label comes to stand over a column.
#[derive(Clone, Copy, PartialEq)]
enum Reach {
    Own,
    Merged,
    /// Without merged cells to go by, a group label reaches as far as the next one.
    Spread,
}

#[derive(PartialEq)]
struct Label {
    row: u32,
    text: String,
    reach: Reach,
    is_in_title: bool,
}

/// One row of a header.
struct Tier<'a> {
    row: &'a Row,
    /// From left to right.
    merges: Vec<Merge>,
    is_title: bool,
}

struct Search<'a> {
    sheet: &'a Sheet,
    settings: &'a Settings,
    /// Each row is tried in several headers.
    meanings: HashMap<String, Meaning>,
}

impl Header {
    pub fn has(&self, field: Field) -> bool {
        self.columns.iter().any(|column| column.meaning.field() == Some(field))
    }

    pub fn has_any(&self, test: impl Fn(Field) -> bool) -> bool {
        self.columns.iter().filter_map(|column| column.meaning.field()).any(test)
    }

    /// The header that names the most fields and units, among those that `is_wanted` accepts.
    pub fn find(
        sheet: &Sheet,
        settings: &Settings,
        is_wanted: impl Fn(&Header) -> bool,
    ) -> Option<Header> {
        let mut search = Search { sheet, settings, meanings: HashMap::new() };
        let mut best: Option<Header> = None;
        for (last, row) in sheet.rows.iter().enumerate().take(ROWS_SEARCHED) {
            if best.as_ref().is_some_and(|best| best.score >= 10 && last > best.last + TIERS) {
                break;
            }
            if 2 * row.cells.iter().filter(|(_, cell)| is_figure(cell)).count() > row.cells.len() {
                continue;
            }
            let header = search.ending_at(last);
            if is_wanted(&header) && best.as_ref().is_none_or(|best| header.score > best.score) {
                best = Some(header);
            }
        }
        best.map(|best| search.with_qualifiers_below(best))
    }
}

fn is_figure(cell: &Cell) -> bool {
    !matches!(cell, Cell::Text(text) if !looks_numeric(text))
}

/// Whether a column holds something that has a design value as well as an operating one.
fn is_condition(meaning: &Meaning) -> bool {
    meaning
        .field()
        .is_some_and(|field| !field.quantities().is_empty() && field.topic() != Topic::Pipe)
}

/// Whether a label is short, as a title is not, and has one of these words.
fn qualifies(label: &str, words: &str) -> bool {
    label.split(' ').count() <= 3 && Words::of(label).has_any(words)
}

impl<'a> Search<'a> {
    /// `Design` under `Pressure` lowers a header's score, but belongs to it all the same.
    fn with_qualifiers_below(&mut self, header: Header) -> Header {
        let rows = &self.sheet.rows;
        let Some(next) =
            rows.get(header.last + 1).filter(|next| next.index == rows[header.last].index + 1)
        else {
            return header;
        };
        let is_qualified = |column: &Column| {
            let label = next.get(column.index).filter(|_| is_condition(&column.meaning));
            label.is_some_and(|label| {
                [OTHER_CONDITIONS, PLACES].iter().any(|words| qualifies(&label.text(), words))
            })
        };
        let has_numbers = next.cells.iter().any(|(_, cell)| looks_numeric(&cell.text()));
        // `Normal` and `Max` under one `Flow`: the second has no header of its own.
        let is_grouped = |(index, label): &(u32, Cell)| {
            let is_merged = |merge: &Merge| {
                merge.rows.1 + 1 == next.index
                    && (merge.columns.0 + 1..=merge.columns.1).contains(index)
            };
            header.columns.iter().all(|column| column.index != *index)
                && (self.sheet.merges.iter().any(is_merged)
                    || qualifies(&label.text(), OTHER_CONDITIONS))
        };
        if !has_numbers
            && (header.columns.iter().any(is_qualified) || next.cells.iter().any(is_grouped))
        {
            self.ending_at(header.last + 1)
        } else {
            header
        }
    }

    fn tier(&self, row: &'a Row) -> Tier<'a> {
        let across =
            |merge: &&Merge| merge.rows.0 == row.index && merge.columns.0 < merge.columns.1;
        let mut merges: Vec<Merge> = self.sheet.merges.iter().filter(across).copied().collect();
        merges.sort_by_key(|merge| merge.columns);
        let is_caption =
            |cell: &Cell| cell.text().ends_with(':') || qualifies(&cell.excerpt(), TITLES);
        let starts_alone = matches!(row.cells[..], [(0 | 1, _)]);
        let is_title = starts_alone
            || row.cells.first().is_some_and(|(_, cell)| is_caption(cell))
            || row.cells.iter().any(|(_, cell)| !matches!(cell, Cell::Text(_)));
        Tier { row, merges, is_title }
    }

    fn ending_at(&mut self, last: usize) -> Header {
        let rows = &self.sheet.rows;
        let is_adjacent = |&at: &usize| rows[at].index + (last - at) as u32 == rows[last].index;
        let tiers: Vec<Tier> = (last.saturating_sub(TIERS - 1)..=last)
            .filter(is_adjacent)
            .map(|at| self.tier(&rows[at]))
            .collect();
        let mut indices: Vec<u32> =
            tiers.iter().flat_map(|tier| tier.row.cells.iter().map(|cell| cell.0)).collect();
        indices.sort_unstable();
        indices.dedup();
        let mut labels = tiers.iter().flat_map(|tier| &tier.row.cells);
        let has_network =
            labels.any(|(_, cell)| self.meaning(&cell.text()).field() == Some(Field::Network));
        let columns: Vec<Column> =
            indices.into_iter().map(|index| self.column(&tiers, index, has_network)).collect();

        let mut points = vec![0; Field::ALL.len()];
        for (field, column) in
            columns.iter().filter_map(|column| Some((column.meaning.field()?, column)))
        {
            points[field as usize] =
                points[field as usize].max(2 + usize::from(column.meaning.unit.is_understood()));
        }
        Header { columns, last, score: points.iter().sum() }
    }

    fn meaning(&mut self, header: &str) -> Meaning {
        if !self.meanings.contains_key(header) {
            self.meanings.insert(header.into(), understand(header, self.settings));
        }
        self.meanings[header].clone()
    }

    /// Reads a column's header with as many of the tiers above as make sense with it.
    fn column(&mut self, tiers: &[Tier], index: u32, has_network: bool) -> Column {
        let mut labels: Vec<Label> =
            (0..tiers.len()).filter_map(|at| label(&tiers[at..], index)).collect();
        while labels.pop_if(|label| label.reach == Reach::Spread).is_some() {}
        // A column that has begun in a tier above is no part of its neighbour's group.
        let begins =
            labels.iter().position(|label| label.reach == Reach::Own).map(|at| labels[at].row);
        labels.retain(|label| {
            label.reach != Reach::Spread || begins.is_none_or(|row| label.row < row)
        });
        labels.dedup_by(|lower, upper| lower.text == upper.text);
        let all: Vec<&Label> = labels.iter().collect();
        let own: Vec<&Label> = labels.iter().filter(|label| label.reach != Reach::Spread).collect();
        let mut readings: Vec<&[&Label]> = [&all, &own]
            .iter()
            .flat_map(|labels| (0..labels.len()).map(|from| &labels[from..]))
            .collect();
        readings.sort_by_key(|reading| std::cmp::Reverse(reading.len()));
        readings.dedup();

        let named = |labels: &[&Label], meaning| Column {
            index,
            header: labels.iter().map(|label| label.text.as_str()).collect::<Vec<_>>().join(" "),
            header_row: labels.first().map_or(0, |label| label.row),
            meaning,
            left_out: None,
            earlier: None,
        };
        for reading in readings {
            let mut column = named(reading, Meaning::bare(Role::Unknown));
            let meaning = self.meaning(&column.header);
            if meaning.role == Role::Unknown
                || (!has_network && meaning.field().is_some_and(Field::needs_network))
            {
                continue;
            }
            let is_mapped = self.settings.mapping(&column.header).is_some();
            // A label spreads only over columns that do not start in the top tier themselves.
            let reaches =
                |label: &&Label| label.reach != Reach::Spread || labels[0].reach == Reach::Spread;
            let mut dropped =
                labels.iter().filter(|label| !reading.contains(label)).filter(reaches);
            if let Some(label) =
                dropped.clone().find(|label| changes(label, &column.header, &meaning, is_mapped))
            {
                column.header = format!("{} {}", label.text, column.header);
                return column;
            }
            let is_doubtful = |label: &&Label| {
                meaning.field().is_some_and(|field| is_doubtful(label, field)) && !is_mapped
            };
            column.left_out = dropped.find(is_doubtful).map(|label| label.text.clone());
            column.meaning = if column.left_out.is_some() { meaning.loosened() } else { meaning };
            return column;
        }
        let is_tiered =
            matches!(tiers, [.., above, _] if above.row.cells.len() > 2 || !above.is_title);
        named(
            &own[own.len().saturating_sub(if is_tiered { TIERS } else { 1 })..],
            Meaning::bare(Role::Unknown),
        )
    }
}

/// Whether a label is its column's alone, and says more than how the columns are grouped.
fn is_strange(label: &Label) -> bool {
    label.reach == Reach::Own && !label.is_in_title && !Words::of(&label.text).are_among(GROUPING)
}

/// Whether a label that was left out of a header might have mattered.
fn is_doubtful(label: &Label, field: Field) -> bool {
    let is_grouping = || Words::of(&label.text).are_among(&format!("{GROUPING} gas liquid"));
    match label.reach {
        _ if label.is_in_title => false,
        Reach::Own => is_strange(label),
        Reach::Merged => field.topic() == Topic::Pressure && !is_grouping(),
        Reach::Spread => field == Field::Length && qualifies(&label.text, OTHER_THINGS),
    }
}

/// Whether a label over a header makes it another one, as `Design` does over `Pressure`.
fn changes(label: &Label, header: &str, meaning: &Meaning, is_mapped: bool) -> bool {
    let says = |words: &str| qualifies(&label.text, words) && !label.is_in_title && !is_mapped;
    let field = match meaning.role {
        Role::TheirResult(_) => return says(IN_THE_LINE) || says("limit maximum minimum"),
        Role::Input(Field::MaxDrop | Field::MaxVelocity, _) if says(IN_THE_LINE) => return true,
        Role::Input(field, _) => field,
        _ => return false,
    };
    let is_other = |text: &str| qualifies(text, OTHER_CONDITIONS);
    if is_condition(meaning)
        && is_other(&label.text)
        && !Words::of(header).has_any(OTHER_CONDITIONS)
    {
        return true;
    }
    if matches!(field, Field::From | Field::To)
        && Words::of(&label.text).has_any("pressure size temperature elevation")
    {
        return true;
    }
    let is_pressure = field.topic() == Topic::Pressure;
    let is_placed = (is_pressure || field == Field::Size) && qualifies(&label.text, PLACES);
    // A lone `K` or `Z` is as likely the unit of whatever stands over it.
    let is_strange = is_strange(label) && (is_pressure || header.len() == 1);
    let is_another = match label.reach {
        Reach::Spread => is_pressure && is_placed,
        _ => is_placed || is_strange || qualifies(&label.text, OTHER_THINGS),
    };
    is_another && !label.is_in_title && !is_mapped
}

/// The label over a column in the first of these tiers.
fn label(tiers: &[Tier], column: u32) -> Option<Label> {
    let Tier { row, merges, is_title } = &tiers[0];
    let over = merges[..merges.partition_point(|merge| merge.columns.0 <= column)]
        .last()
        .filter(|merge| column <= merge.columns.1);
    let (cell, reach) = match (row.get(column), over) {
        (Some(cell), None) => (cell, Reach::Own),
        (cell, Some(over)) => (cell.or(row.get(over.columns.0))?, Reach::Merged),
        (None, None) if merges.is_empty() => {
            let (left, cell) =
                row.cells[..row.cells.partition_point(|cell| cell.0 < column)].last()?;
            // With nothing under it, it is a column's own name.
            tiers[1..].iter().find_map(|below| below.row.get(*left))?;
            (cell, Reach::Spread)
        }
        (None, None) => return None,
    };
    let text = cell.text().split_whitespace().collect::<Vec<_>>().join(" ");
    let is_in_title = *is_title || text.split(' ').count() > 4;
    Some(Label { row: row.index, text, reach, is_in_title })
}
