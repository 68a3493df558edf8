//! A copy of a workbook without the oddities that Excel accepts and calamine does not: module
//! sheets, which have no part, and part names with backslashes or in another letter case.

use std::io::{Cursor, Write};

use quick_xml::escape::escape;
use quick_xml::events::Event;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::package::{Contents, Package, attribute, relationships_part, walk};
use super::refusal::Trouble;

pub(super) fn plainly(package: &mut Package, contents: &Contents) -> Result<Vec<u8>, Trouble> {
    let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
    let mut write = |name: &str, bytes: &[u8]| -> Result<(), Trouble> {
        copy.start_file(name, SimpleFileOptions::default())?;
        Ok(copy.write_all(bytes)?)
    };
    let (of_package, of_book) =
        (package.relationships("")?, package.relationships(&contents.part)?);
    write(&relationships_part(""), listing(&of_package, "").as_bytes())?;
    write(&relationships_part(&contents.part), listing(&of_book, "/").as_bytes())?;
    write(&contents.part, &without_modules(package, contents)?)?;
    let mut parts: Vec<&String> =
        of_book.iter().map(|[.., part]| part).filter(|part| **part != contents.part).collect();
    parts.sort_unstable();
    parts.dedup();
    for part in parts {
        if let Some(index) = package.index_of(part) {
            copy.raw_copy_file_rename(package.archive.by_index_raw(index)?, part)?;
        }
    }
    Ok(copy.finish()?.into_inner())
}

fn listing(relationships: &[[String; 3]], root: &str) -> String {
    let element = |relationship: &[String; 3]| {
        let [id, kind, part] = relationship.each_ref().map(escape);
        format!(r#"<Relationship Id="{id}" Type="{kind}" Target="{root}{part}"/>"#)
    };
    format!(
        "<Relationships>{}</Relationships>",
        relationships.iter().map(element).collect::<String>()
    )
}

fn without_modules(package: &mut Package, contents: &Contents) -> Result<Vec<u8>, Trouble> {
    let (mut writer, mut in_module) = (quick_xml::Writer::new(Vec::new()), false);
    walk(package.reader(&contents.part)?, |event| {
        match event {
            Event::Start(element) if element.local_name().as_ref() == "sheet" => {
                let name = attribute(element, "name").unwrap_or_default();
                in_module = contents.sheets.iter().all(|(known, _)| *known != name);
            }
            Event::End(_) if std::mem::take(&mut in_module) => return Ok(()),
            _ => {}
        }
        if !in_module {
            writer.write_event(event.borrow())?;
        }
        Ok(())
    })?;
    Ok(writer.into_inner())
}
