//! The text of a form's cell, parted into words and `{Name [unit] @ case}`.

#[derive(Clone, Debug, PartialEq)]
pub struct Placeholder {
    /// All that stands between the braces.
    pub whole: String,
    /// The same, less the case.
    pub title: String,
    pub name: String,
    pub unit: Option<String>,
    pub case: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Piece {
    Words(String),
    Value(Placeholder),
}

fn parted(title: &str) -> (&str, Option<&str>) {
    match title.strip_suffix(']').and_then(|rest| rest.rsplit_once('[')) {
        Some((name, unit)) => (name.trim(), Some(unit.trim())),
        None => (title, None),
    }
}

impl Placeholder {
    fn new(whole: &str) -> Placeholder {
        let (title, case) = whole
            .rsplit_once('@')
            .map_or((whole, None), |(title, case)| (title, Some(case.trim())));
        // The unit may stand after the name or after the case.
        let ((name, unit), case) = (parted(title.trim()), case.map(parted));
        Placeholder {
            whole: whole.into(),
            title: title.trim().into(),
            name: name.into(),
            unit: unit.or(case.and_then(|case| case.1)).map(Into::into),
            case: case.map(|case| case.0.into()),
        }
    }
}

/// A doubled brace stands for itself. There are no pieces if a brace is left open.
pub fn pieces(mut text: &str) -> Option<Vec<Piece>> {
    let mut pieces = Vec::new();
    let words = |text: &str| (!text.is_empty()).then(|| Piece::Words(text.replace("}}", "}")));
    while let Some((before, rest)) = text.split_once('{') {
        pieces.extend(words(before));
        let (piece, rest) = match rest.strip_prefix('{') {
            Some(rest) => (Piece::Words("{".into()), rest),
            None => rest
                .split_once('}')
                .map(|(inside, rest)| (Piece::Value(Placeholder::new(inside)), rest))?,
        };
        pieces.push(piece);
        text = rest;
    }
    pieces.extend(words(text));
    Some(pieces)
}
