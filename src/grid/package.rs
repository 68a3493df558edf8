//! A zipped workbook: its parts, and the little XML that both reading and filling need.

use std::borrow::Cow;
use std::io::{self, BufRead, BufReader, Read};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::limits::{LONGEST_RUN_BYTES, MOST_UNPACKED_BYTES};
use super::refusal::Trouble;

#[derive(Clone)]
pub struct Package<'a> {
    pub archive: ZipArchive<io::Cursor<&'a [u8]>>,
}

/// What `workbook.xml` says.
pub struct Contents {
    /// The name of the workbook's own part.
    pub part: String,
    /// Each sheet's name and part.
    pub sheets: Vec<(String, String)>,
    /// Whether Excel is told to calculate everything on opening, other than by us.
    pub recalculates: bool,
    /// Each defined name, with what it stands for.
    pub names: Vec<(String, String)>,
}

/// The start of the names with which `fill` marks what it wrote.
pub const MARK: &str = "linesize_";
/// The rest of the mark that says who asked for recalculation.
pub const WE_ASKED: &str = "recalculation";

/// The sheet and the range of `'Line list'!$A$1`.
pub fn sheet_and_range(reference: &str) -> Option<(String, String)> {
    let (sheet, range) = reference.rsplit_once('!')?;
    let bare = sheet.strip_prefix('\'').and_then(|sheet| sheet.strip_suffix('\'')).unwrap_or(sheet);
    Some((bare.replace("''", "'"), range.replace('$', "")))
}

/// Adds to `text` what an event holds of an element's text.
pub fn gather_text(event: &Event, text: &mut String) -> Result<(), Trouble> {
    match event {
        Event::Text(piece) => text.push_str(&piece.xml10_content()),
        Event::GeneralRef(entity) => {
            text.push_str(&quick_xml::escape::unescape(&format!("&{};", entity.xml10_content()))?)
        }
        _ => {}
    }
    Ok(())
}

/// An attribute by its name without a prefix, with its entities resolved.
pub fn attribute<'a>(element: &'a BytesStart, name: &str) -> Option<Cow<'a, str>> {
    let found = element
        .attributes()
        .with_checks(false)
        .flatten()
        .find(|attribute| attribute.key.local_name().as_ref() == name)?;
    found.normalized_value(quick_xml::XmlVersion::Implicit1_0).ok()
}

pub fn is_true(value: Option<Cow<str>>) -> bool {
    matches!(value.as_deref(), Some("1" | "true"))
}

/// Gives `visit` every event, with an empty element as a start and an end.
pub fn walk(
    xml: impl BufRead,
    mut visit: impl FnMut(&Event) -> Result<(), Trouble>,
) -> Result<(), Trouble> {
    let mut reader = quick_xml::Reader::from_reader(xml);
    reader.config_mut().expand_empty_elements = true;
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer)? {
            Event::Eof => return Ok(()),
            event => visit(&event)?,
        }
        buffer.clear();
    }
}

/// The row and column of `C5`, from 0.
pub fn cell_position(name: &str) -> Option<(u32, u32)> {
    let (letters, digits) = name.split_at(name.find(|letter: char| !letter.is_ascii_alphabetic())?);
    let column = letters.bytes().try_fold(0u32, |sum, letter| {
        sum.checked_mul(26)?.checked_add(u32::from(letter.to_ascii_uppercase() - b'A') + 1)
    })?;
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}

/// The corners of `A1:C5`, or of one cell.
pub fn range_corners(name: &str) -> Option<((u32, u32), (u32, u32))> {
    let (first, last) = name.split_once(':').unwrap_or((name, name));
    cell_position(first).zip(cell_position(last))
}

/// Follows a worksheet's rows and cells, which need not say where they are.
#[derive(Default)]
pub struct Cursor {
    next_row: u32,
    next_cell: (u32, u32),
}

impl Cursor {
    pub fn enter_row(&mut self, element: &BytesStart) -> u32 {
        let row = attribute(element, "r")
            .and_then(|number| number.parse::<u32>().ok()?.checked_sub(1))
            .unwrap_or(self.next_row);
        (self.next_row, self.next_cell) = (row.saturating_add(1), (row, 0));
        row
    }

    /// The cell's row and column.
    pub fn enter_cell(&mut self, element: &BytesStart) -> (u32, u32) {
        let position =
            attribute(element, "r").and_then(|name| cell_position(&name)).unwrap_or(self.next_cell);
        self.next_cell.1 = position.1.saturating_add(1);
        position
    }
}

/// The part that lists the relationships of `part`.
pub fn relationships_part(part: &str) -> String {
    let (folder, file) = part.split_at(part.rfind('/').map_or(0, |slash| slash + 1));
    format!("{folder}_rels/{file}.rels")
}

/// The part that `target` leads to from `folder`.
fn reached(folder: &str, target: &str) -> String {
    let target = target.replace('\\', "/");
    let start = if target.starts_with('/') { "" } else { folder };
    let mut steps = Vec::new();
    for step in start.split('/').chain(target.split('/')) {
        match step {
            "" | "." => {}
            ".." => _ = steps.pop(),
            _ => steps.push(step),
        }
    }
    steps.join("/")
}

/// Unpacks a part without keeping it, and refuses a run that no reader could hold.
fn unpacked_size(part: impl Read) -> Result<u64, Trouble> {
    let (mut part, mut size, mut run) = (BufReader::with_capacity(1 << 16, part), 0, 0);
    loop {
        let block = part.fill_buf()?;
        let length = block.len();
        if length == 0 {
            return Ok(size);
        }
        size += length as u64;
        run = if block.contains(&b'<') { 0 } else { run + length as u64 };
        if run > LONGEST_RUN_BYTES {
            return Err(Trouble::Other(format!(
                "has more than the limit of {} MB between two tags of its XML; open it in Excel and save it again",
                LONGEST_RUN_BYTES / 1_000_000
            )));
        }
        part.consume(length);
    }
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Package<'a>, Trouble> {
        Ok(Package { archive: ZipArchive::new(io::Cursor::new(bytes))? })
    }

    /// Refuses a package that unpacks beyond the limit, whatever its directory claims.
    pub fn check_unpacked_size(&mut self) -> Result<(), Trouble> {
        let too_large = || {
            Trouble::Other(format!(
                "unpacks to more than the limit of {} MB; split the list",
                MOST_UNPACKED_BYTES / 1_000_000
            ))
        };
        let mut total = 0u64;
        for index in 0..self.archive.len() {
            let part = self.archive.by_index_raw(index)?;
            if part.encrypted() {
                return Err(Trouble::Password);
            }
            total = total.saturating_add(part.size());
        }
        if total > MOST_UNPACKED_BYTES {
            return Err(too_large());
        }
        for index in 0..self.archive.len() {
            let part = self.archive.by_index(index)?;
            let claimed = part.size();
            if unpacked_size(part.take(claimed + 1))? > claimed {
                return Err(Trouble::Damaged("a part is larger than it claims".into()));
            }
        }
        Ok(())
    }

    /// Excel takes a part's name in any letter case, and with backslashes.
    pub fn index_of(&self, part: &str) -> Option<usize> {
        let plain = |name: &str| name.replace('\\', "/").trim_start_matches('/').to_lowercase();
        self.archive.index_for_name(part).or_else(|| {
            let wanted = plain(part);
            self.archive.file_names().position(|name| name.is_ok_and(|name| plain(&name) == wanted))
        })
    }

    pub fn has(&self, part: &str) -> bool {
        self.index_of(part).is_some()
    }

    pub fn reader(&mut self, part: &str) -> Result<impl BufRead + '_, Trouble> {
        let index =
            self.index_of(part).ok_or_else(|| Trouble::Damaged(format!("{part} is missing")))?;
        Ok(BufReader::with_capacity(1 << 16, self.archive.by_index(index)?))
    }

    /// Gives `visit` the start of each element of a part that has this name.
    pub fn each(
        &mut self,
        part: &str,
        name: &str,
        mut visit: impl FnMut(&BytesStart),
    ) -> Result<(), Trouble> {
        walk(self.reader(part)?, |event| {
            if let Event::Start(element) = event
                && element.local_name().as_ref() == name
            {
                visit(element);
            }
            Ok(())
        })
    }

    /// The id, type and target part of each relationship of `part`; `""` stands for the package.
    pub fn relationships(&mut self, part: &str) -> Result<Vec<[String; 3]>, Trouble> {
        let (folder, listing) =
            (&part[..part.rfind('/').map_or(0, |slash| slash + 1)], relationships_part(part));
        let mut found = Vec::new();
        if self.has(&listing) {
            self.each(&listing, "Relationship", |element| {
                let [id, kind, target] = ["Id", "Type", "Target"]
                    .map(|name| attribute(element, name).unwrap_or_default().into_owned());
                found.push([id, kind, reached(folder, &target)]);
            })?;
        }
        Ok(found)
    }

    /// The part that `from` refers to with a relationship whose type ends in `kind`.
    pub fn related(&mut self, from: &str, kind: &str) -> Result<Option<String>, Trouble> {
        let found =
            self.relationships(from)?.into_iter().find(|[_, own_kind, _]| own_kind.ends_with(kind));
        Ok(found.map(|[.., target]| target).filter(|target| self.has(target)))
    }

    pub fn contents(&mut self) -> Result<Contents, Trouble> {
        let part = self
            .related("", "/officeDocument")?
            .ok_or_else(|| Trouble::Damaged("it holds no workbook".into()))?;
        let relationships = self.relationships(&part)?;
        let (mut sheets, mut recalculates) = (Vec::new(), false);
        self.each(&part, "sheet", |element| {
            let target = relationships
                .iter()
                .find(|[id, ..]| attribute(element, "id").is_some_and(|own| own == *id));
            sheets.extend(
                attribute(element, "name")
                    .zip(target)
                    .map(|(name, [.., target])| (name.into_owned(), target.clone())),
            );
        })?;
        self.each(&part, "calcPr", |element| {
            recalculates = is_true(attribute(element, "fullCalcOnLoad"))
        })?;
        let (mut names, mut open) = (Vec::new(), None::<(String, String)>);
        walk(self.reader(&part)?, |event| {
            match (event, &mut open) {
                (Event::Start(element), _) if element.local_name().as_ref() == "definedName" => {
                    open = attribute(element, "name").map(|name| (name.into(), String::new()));
                }
                (Event::End(_), _) => names.extend(open.take()),
                (_, Some((_, text))) => gather_text(event, text)?,
                _ => {}
            }
            Ok(())
        })?;
        recalculates &= !names.iter().any(|(name, _)| name.strip_prefix(MARK) == Some(WE_ASKED));
        Ok(Contents { part, sheets, recalculates, names })
    }
}
