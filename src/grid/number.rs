//! Numbers typed as text, with either decimal mark and perhaps a unit after them.

/// What a table's own unambiguous numbers say about its decimal mark.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Marks {
    pub point: bool,
    pub comma: bool,
}

/// Why a text is not a number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NotANumber {
    Unreadable,
    /// Such as `1,234`, where nothing shows what the mark means.
    Ambiguous,
}

/// One text's reading under each decimal mark, and the text after the number.
struct Readings<'a> {
    by_point: Option<f64>,
    by_comma: Option<f64>,
    rest: &'a str,
}

fn is_group_space(letter: char) -> bool {
    [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'].contains(&letter)
}

fn readings(text: &str) -> Readings<'_> {
    let text = text.strip_prefix('\'').unwrap_or(text).trim();
    let (sign, body) = match text.strip_prefix(['-', '−', '–']) {
        Some(body) => (-1.0, body),
        None => (1.0, text.strip_prefix('+').unwrap_or(text)),
    };
    let is_part = |letter: char| {
        letter.is_ascii_digit() || letter == '.' || letter == ',' || is_group_space(letter)
    };
    let digits = body[..body.find(|letter| !is_part(letter)).unwrap_or(body.len())]
        .trim_end_matches(is_group_space);
    let after = &body[digits.len()..];
    let exponent = after.strip_prefix(['e', 'E']).map_or("", |power| {
        let unsigned = power.strip_prefix(['+', '-']).unwrap_or(power);
        let rest = unsigned.trim_start_matches(|letter: char| letter.is_ascii_digit());
        if rest.len() < unsigned.len() { &after[..after.len() - rest.len()] } else { "" }
    });
    let read = |decimal, group| Some(sign * read_with(digits, exponent, decimal, group)?);
    Readings {
        by_point: read('.', ','),
        by_comma: read(',', '.'),
        rest: after[exponent.len()..].trim(),
    }
}

fn read_with(digits: &str, exponent: &str, decimal: char, group: char) -> Option<f64> {
    let (whole, decimals) = digits.split_once(decimal).unwrap_or((digits, ""));
    let groups: Vec<&str> =
        whole.split(|letter| letter == group || is_group_space(letter)).collect();
    let in_thousands = (1..=3).contains(&groups[0].len())
        && !whole.starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3);
    if (groups.len() > 1 && !in_thousands) || whole.len() + decimals.len() == 0 {
        return None;
    }
    format!("0{}.{decimals}{exponent}", groups.concat())
        .parse()
        .ok()
        .filter(|number: &f64| number.is_finite())
}

/// Digits with at most a sign, a point and an exponent: what nearly every cell of a CSV file holds.
fn plain(text: &str) -> Option<f64> {
    text.parse().ok().filter(|number: &f64| number.is_finite())
}

impl Marks {
    /// Takes note of a text that can be read with only one of the marks.
    pub fn observe(&mut self, text: &str) {
        if !text.contains(',') && (self.point || !text.contains('.')) {
            return;
        }
        let Readings { by_point, by_comma, .. } = readings(text);
        self.point |= by_point.is_some() && by_comma.is_none();
        self.comma |= by_comma.is_some() && by_point.is_none();
    }

    /// The number that `text` starts with, and the rest of the text.
    ///
    /// `1,234` needs evidence. `1.234` is a decimal unless the table uses decimal commas,
    /// or is `continental` and shows nothing either way.
    pub fn parse(self, text: &str, continental: bool) -> Result<(f64, &str), NotANumber> {
        if self.point
            && !self.comma
            && let Some(number) = plain(text)
        {
            return Ok((number, ""));
        }
        let Readings { by_point, by_comma, rest } = readings(text);
        let number = match (by_point, by_comma) {
            (None, None) => return Err(NotANumber::Unreadable),
            (Some(only), None) | (None, Some(only)) => only,
            (Some(a), Some(b)) if a == b => a,
            (Some(by_point), Some(by_comma)) => match (self.point, self.comma) {
                (true, false) => by_point,
                (false, true) => by_comma,
                (false, false) if !continental && !text.contains(',') => by_point,
                _ => return Err(NotANumber::Ambiguous),
            },
        };
        Ok((number, rest))
    }
}

/// Whether the text is a number, perhaps with a short unit after it.
pub fn looks_numeric(text: &str) -> bool {
    plain(text).is_some() || {
        let Readings { by_point, by_comma, rest } = readings(text);
        by_point.or(by_comma).is_some() && rest.len() <= 12 && rest.split_whitespace().count() <= 2
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const NO_EVIDENCE: Marks = Marks { point: false, comma: false };

    #[test]
    fn unambiguous_numbers_need_no_evidence() {
        let cases = [
            ("0,5", 0.5, ""),
            ("1.234,5", 1234.5, ""),
            ("1,234.5 kg/h", 1234.5, "kg/h"),
            ("26\u{a0}800", 26800.0, ""),
            ("1'234'567", 1_234_567.0, ""),
            ("−1,8E-05 Pa s", -1.8e-5, "Pa s"),
            ("0,125", 0.125, ""),
            (".5barg", 0.5, "barg"),
            ("30'", 30.0, "'"),
        ];
        for (text, number, rest) in cases {
            assert_eq!(NO_EVIDENCE.parse(text, true), Ok((number, rest)), "{text}");
        }
    }

    #[test]
    fn a_mark_before_three_digits_is_settled_by_the_table_or_refused() {
        let (points, commas) =
            (Marks { point: true, comma: false }, Marks { point: false, comma: true });
        assert_eq!(points.parse("1,234", false), Ok((1234.0, "")));
        assert_eq!(commas.parse("1,234", true), Ok((1.234, "")));
        assert_eq!(commas.parse("1.234", true), Ok((1234.0, "")));
        assert_eq!(NO_EVIDENCE.parse("1.234", false), Ok((1.234, "")));
        assert_eq!(NO_EVIDENCE.parse("1.234", true), Err(NotANumber::Ambiguous));
        assert_eq!(NO_EVIDENCE.parse("1,234", false), Err(NotANumber::Ambiguous));
    }

    #[test]
    fn other_text_is_never_a_number() {
        for text in ["HOLD", "nan", "inf", "1e999", "10 20", "1,23,4", "1.2.3", ".", "-", "<5"] {
            assert_eq!(
                Marks { point: true, comma: false }.parse(text, false),
                Err(NotANumber::Unreadable),
                "{text}"
            );
        }
    }
}
