//! Nominal sizes as people type them: `1.5`, `1-1/2"`, `1½`, `DN40`, `40A`.

use super::unit_text::UnitReading;
use crate::base::units::{INCH, Quantity, Unit};
use crate::piping::schedule::NominalSize;

/// Which series a bare number belongs to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Series {
    Nps,
    Dn,
}

/// The unit of a column of sizes: inches for NPS, or millimetres for DN.
pub fn unit_of_column(text: &str) -> UnitReading {
    let symbol = match text.to_lowercase().as_str() {
        "-" => return UnitReading::Missing,
        "nps" | "b" => "in",
        "dn" | "a" | "mm nb" => "mm",
        _ => text,
    };
    let unit = Unit::parse(symbol, Quantity::Diameter)
        .filter(|unit| [INCH, 1e-3].contains(&unit.to_si(1.0)));
    unit.map_or(UnitReading::Unknown, |unit| UnitReading::Known(Quantity::Diameter, unit))
}

impl Series {
    pub fn of_column(unit: UnitReading) -> Option<Series> {
        let UnitReading::Known(_, unit) = unit else { return None };
        Some(if unit.to_si(1.0) == INCH { Series::Nps } else { Series::Dn })
    }
}

/// Reads a size. `column` is the series that the header gives to bare numbers.
pub fn parse_size(typed: &str, column: Option<Series>) -> Result<NominalSize, String> {
    let mut text = typed.to_lowercase().replace(['\u{a0}', '–', '‑'], " ").replace('⁄', "/");
    for (glyph, fraction) in
        [('½', " 1/2"), ('¼', " 1/4"), ('¾', " 3/4"), ('⅛', " 1/8"), ('⅜', " 3/8")]
    {
        text = text.replace(glyph, fraction);
    }
    let number = text.trim_matches(|letter: char| !letter.is_ascii_digit());
    let unreadable = || {
        format!(
            "\"{typed}\" is not a pipe size; write it as 1.5, 1-1/2\" or DN40, or leave it empty to have it chosen"
        )
    };
    let (before, after) =
        text.split_once(number).filter(|_| !number.is_empty()).ok_or_else(unreadable)?;
    // `.75` has lost its point to the trimming.
    let (before, number) = match before.strip_suffix('.') {
        Some(before) if !before.ends_with(char::is_alphabetic) => (before, format!("0.{number}")),
        _ => (before, number.into()),
    };
    let marks: String = format!("{before}{after}")
        .chars()
        .filter(|letter| !letter.is_whitespace() && *letter != '.')
        .collect();
    let series = match marks
        .replace("nb", "")
        .replace(['”', '“', '″'], "\"")
        .replace(['’', '′'], "'")
        .as_str()
    {
        "" | "'" if after.trim() != "'" => column,
        "\"" | "''" | "in" | "inch" | "inches" | "nps" | "nps\"" | "b" => Some(Series::Nps),
        "dn" | "dn-" | "mm" | "a" => Some(Series::Dn),
        _ => return Err(unreadable()),
    };
    let value = value_of(&number).ok_or_else(unreadable)?;
    let (as_nps, as_dn) = (NominalSize::from_nps(value).ok(), NominalSize::from_dn(value).ok());
    let size = match series {
        Some(Series::Nps) => as_nps,
        Some(Series::Dn) => as_dn,
        // DN 6 to 10 are instrument sizes, which a line list would mark as such.
        None if as_nps.is_some() && as_dn.is_some() && value > 10.0 => {
            return Err(format!(
                "{value} could be NPS {value} or DN{value}; write {value}\" or DN{value}, or put [in] or [mm] in the header"
            ));
        }
        None => as_nps.or(as_dn),
    };
    let name = if series == Some(Series::Dn) { "DN" } else { "NPS" };
    size.ok_or_else(|| format!("\"{typed}\" is not a standard {name} (NPS 1/8 to 48, DN6 to DN1200); correct it, or give the Bore"))
}

/// One size, two with `to` or a dash between them, or one with `and above` or `up to`.
pub fn parse_range(
    typed: &str,
    column: Option<Series>,
) -> Result<(NominalSize, NominalSize), String> {
    let text = typed.to_lowercase().replace('&', "and");
    let ends = NominalSize::all().next().zip(NominalSize::all().last());
    let (least, greatest) = ends.expect("there are sizes");
    let size = |text: &str| parse_size(text.trim(), column).ok();
    // A class may go on beyond the sizes that we have.
    let top = |text: &str| size(text).or_else(|| is_beyond(text, column).then_some(greatest));
    let marked = |marks: &[&str]| {
        marks.iter().find_map(|mark| text.strip_prefix(mark).or(text.strip_suffix(mark)))
    };
    let between = || {
        let marks = ["to", "thru", "~", "–", "-"]
            .into_iter()
            .flat_map(|mark| text.match_indices(mark).take(4));
        let mut ranges =
            marks.filter_map(|(at, mark)| size(&text[..at]).zip(top(&text[at + mark.len()..])));
        ranges.find(|(from, to)| from < to)
    };
    parse_size(typed, column).map(|size| (size, size)).or_else(|fault| {
        let upward = marked(&["and above", "and larger", "and over", "and up", ">=", "≥", "+"]);
        let downward = marked(&["and below", "and smaller", "and under", "up to", "<=", "≤"]);
        let open = upward.and_then(size).map(|from| (from, greatest));
        open.or(downward.and_then(top).map(|to| (least, to))).or_else(between).ok_or(fault)
    })
}

/// The size that a line's name carries with an inch mark or as a DN, as `6"-P-1001` does.
pub fn in_line_name(name: &str) -> Option<NominalSize> {
    let Some(mark) = name.find(['"', '”', '″']) else {
        return name
            .split(['-', ' ', '_'])
            .filter(|part| part.starts_with("DN"))
            .find_map(|part| parse_size(part, None).ok());
    };
    let before = &name[..mark];
    let figure = &before[before
        .trim_end_matches(|letter: char| letter.is_ascii_digit() || "./- ".contains(letter))
        .len()..];
    let starts = std::iter::once(0).chain(figure.match_indices(['-', ' ']).map(|(at, _)| at + 1));
    starts.take(8).find_map(|start| parse_size(&figure[start..], Some(Series::Nps)).ok())
}

/// Whether the text is a size above NPS 48.
pub fn is_beyond(text: &str, column: Option<Series>) -> bool {
    let inches = if column == Some(Series::Dn) { 0.04 } else { 1.0 };
    text.trim()
        .trim_end_matches('"')
        .parse::<f64>()
        .is_ok_and(|size| (49.0..=120.0).contains(&(size * inches)))
}

/// `1.5`, `1,5`, `3/4`, `1-1/2`, `1 1/2` or `1.1/2`.
fn value_of(number: &str) -> Option<f64> {
    let digits = |text: &str| text.trim().parse::<u16>().ok().map(f64::from);
    let Some((above, below)) = number.split_once('/') else {
        return number
            .replace(',', ".")
            .parse()
            .ok()
            .filter(|_| !number.contains(char::is_alphabetic));
    };
    let (whole, numerator) = match above.trim().rsplit_once([' ', '-', '.']) {
        Some((whole, numerator)) => {
            (digits(whole.trim_end_matches([' ', '-']))?, digits(numerator)?)
        }
        None => (0.0, digits(above)?),
    };
    let denominator = digits(below)
        .filter(|denominator| [2.0, 4.0, 8.0].contains(denominator) && numerator < *denominator)?;
    Some(whole + numerator / denominator)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_of_typing_an_inch_and_a_half_is_read() {
        let typed = [
            "1.5",
            "1,5",
            "1-1/2\"",
            "1 1/2",
            "1½",
            "1 ½”",
            "1.1/2''",
            "NPS 1-1/2",
            "1.5 in.",
            "DN40",
            "dn 40",
            "40A",
            "40 mm",
            "1-1/2B",
        ];
        for text in typed {
            assert_eq!(parse_size(text, None).map(NominalSize::nps), Ok(1.5), "{text}");
        }
        assert_eq!(parse_size(".75\"", None).map(NominalSize::nps), Ok(0.75));
    }

    #[test]
    fn a_bare_number_takes_its_series_from_the_header() {
        assert_eq!(parse_size("40", Some(Series::Nps)).map(NominalSize::nps), Ok(40.0));
        assert_eq!(parse_size("40", Some(Series::Dn)).map(NominalSize::nps), Ok(1.5));
        assert_eq!(parse_size("100", None).map(NominalSize::nps), Ok(4.0));
        assert!(parse_size("40", None).unwrap_err().contains("could be"));
    }

    #[test]
    fn anything_else_is_refused() {
        for text in
            ["HOLD", "11/2", "6/4", "4x3", "-4", "7", "1-Jan", "1/2/2024", "4'", "1e1", "100"]
        {
            assert!(parse_size(text, Some(Series::Nps)).is_err(), "{text}");
        }
    }
}
