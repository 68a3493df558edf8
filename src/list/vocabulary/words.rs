//! A header's text as the words that carry meaning, each in one spelling.

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use super::field::Field;

/// Each word that the fields' names use, then what else people write for it.
const SYNONYMS: &[&str] = &[
    "liquid liq liquids",
    "gas vapour vapor vap",
    "flow flowrate flows throughput",
    "density dens rho ρ",
    "viscosity visc mu μ µ",
    "pressure press pres",
    "temperature temp",
    "inlet upstream",
    "outlet downstream",
    "number no nr num",
    "schedule sch sched",
    "diameter dia diam",
    "inside internal inner",
    "nominal nom",
    "length len",
    "elevation elev",
    "mass weight wt",
    "volume vol volumetric",
    "actual act",
    "mole molar molecular mol",
    "fraction frac",
    "surface surf",
    "tension tens ten",
    "sigma σ",
    "maximum max allowable allowed allow",
    "minimum min",
    "drop dp δp loss",
    "pipe piping",
    "spec specification",
    "fittings fitting",
    "equivalent equiv eq",
    "mixture mixed overall",
    "erosion erosional",
    "rhov2 ρv2",
    "calculated calc",
    "change delta",
    "water aqueous",
    "outside outer external",
    "thickness thk thick",
    "standard std",
    "inclination incline",
    "velocity vel",
    "average avg",
    "limit limits criteria criterion",
    "normal norm",
];
#[rustfmt::skip]
const FILLERS: [&str; 14] = [
    "of", "at", "the", "and", "operating", "oper", "op", "rate", "phase", "unit", "units", "basis", "conditions", "properties",
];
/// A pressure or flow with one of these words is never the operating one.
pub const OTHER_CONDITIONS: &str =
    "design des test hydrotest maximum minimum relief set standard mawp";

static CANONICAL: LazyLock<HashMap<&str, &str>> = LazyLock::new(|| {
    let of_line = |line: &&'static str| {
        let first = line.split(' ').next().unwrap_or_default();
        line.split(' ').map(move |word| (word, first))
    };
    SYNONYMS.iter().flat_map(of_line).collect()
});

/// Every word of every field's names, in every spelling.
static KNOWN: LazyLock<HashSet<&str>> = LazyLock::new(|| {
    let named = Field::ALL.iter().flat_map(|field| field.names().split([' ', '|', '?', '!']));
    named.chain(CANONICAL.keys().copied()).chain(FILLERS).filter(|word| word.len() > 1).collect()
});

/// Sorted, and each once.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Words(Vec<String>);

fn tokens(text: &str) -> Vec<String> {
    let text = text.to_lowercase().replace('²', "2").replace("^2", "2").replace('#', " number ");
    // Signs that are units must count as words, or the header would match with its unit dropped.
    let text = text.replace('%', " percent ").replace(['"', '”', '″', '\''], " mark ");
    let mut tokens = Vec::new();
    for word in text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty())
    {
        match word.strip_suffix(['1', '2']).filter(|name| ["liq", "liquid"].contains(name)) {
            Some(name) => tokens.extend([name.to_string(), word[name.len()..].into()]),
            None => tokens.push(word.into()),
        }
    }
    tokens
}

/// Simulators' names for their liquids become `first liquid`, `water` and `all liquid`.
fn name_the_liquids(words: &mut [&str]) {
    let canonical = |word: &str| CANONICAL.get(word).copied();
    let has_pressure = words.iter().any(|word| canonical(word) == Some("pressure"));
    for at in 0..words.len() {
        if canonical(words[at]) != Some("liquid") {
            continue;
        }
        if let Some(before) = at.checked_sub(1) {
            words[before] = match words[before] {
                "1st" | "light" | "hydrocarbon" | "hc" | "organic" => "first",
                "2nd" | "second" | "heavy" if !has_pressure => "water",
                "overall" | "total" | "combined" | "mixed" => "all",
                other => other,
            };
        }
        if let Some(after) = words.get_mut(at + 1) {
            *after = match *after {
                "1" | "i" => "first",
                "2" | "ii" => "water",
                other => other,
            };
        }
    }
}

impl Words {
    pub fn of(text: &str) -> Words {
        Words::from_tokens(&tokens(text))
    }

    /// As [`Words::of`], for `SizeNPS`, `LINESIZE` or `N.P.S.`
    pub fn unglued(text: &str) -> Words {
        let tokens = tokens(text);
        let runs = tokens.chunk_by(|a, b| a.len() == 1 && b.len() == 1).map(<[String]>::concat);
        Words::from_tokens(
            &runs.flat_map(|word| parted(&word, 3).unwrap_or(vec![word])).collect::<Vec<_>>(),
        )
    }

    /// As [`Words::unglued`], with each slip of spelling mended.
    pub fn respelt(text: &str) -> Words {
        let mended = |word: String| {
            let slips = if word.len() > 7 { 2 } else { usize::from(word.len() > 3) };
            let near = KNOWN
                .iter()
                .filter(|known| known.len() > 3 && known.len().abs_diff(word.len()) <= slips);
            let nearest =
                near.map(|known| (strsim::damerau_levenshtein(known, &word), *known)).min();
            nearest
                .filter(|(distance, _)| *distance <= slips)
                .map_or(word, |(_, known)| known.into())
        };
        Words::from_tokens(&Words::unglued(text).0.into_iter().map(mended).collect::<Vec<_>>())
    }

    fn from_tokens(all: &[String]) -> Words {
        let said = |word: &str| all.iter().any(|given| given == word);
        let mut kept: Vec<&str> =
            all.iter().map(String::as_str).filter(|word| !FILLERS.contains(word)).collect();
        name_the_liquids(&mut kept);
        kept.iter_mut().for_each(|word| *word = CANONICAL.get(word).copied().unwrap_or(word));
        if said("phase") && kept.iter().all(|word| *word == "fluid") {
            kept.push("phase");
        }
        // A bare `Design` is more often a flow or a pressure.
        if said("basis")
            && kept.contains(&"design")
            && kept.iter().all(|word| ["design", "sizing"].contains(word))
        {
            kept.push("basis");
        }
        if said("rate")
            && matches!(kept[..], ["liquid" | "gas" | "oil" | "water" | "mass" | "mole"])
        {
            kept.push("flow");
        }
        if kept.contains(&"water") {
            kept.retain(|word| !["liquid", "free", "produced"].contains(word));
        }
        // Aspen's `Viscosity, mixture` and `Total Flow` are those of all the components in one phase.
        if kept.iter().any(|word| ["gas", "liquid", "water"].contains(word)) {
            kept.retain(|word| !["mixture", "total"].contains(word));
        }
        kept.sort_unstable();
        kept.dedup();
        Words(kept.into_iter().map(String::from).collect())
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn has(&self, word: &str) -> bool {
        self.0.iter().any(|own| own == word)
    }

    /// `words` are parted by spaces, here and in [`Words::are_among`].
    pub fn has_any(&self, words: &str) -> bool {
        words.split_whitespace().any(|word| self.has(word))
    }

    pub fn are_among(&self, words: &str) -> bool {
        self.0.iter().all(|own| words.split_whitespace().any(|word| word == own))
    }

    /// Removes a word, and says whether it was there.
    pub fn take(&mut self, word: &str) -> bool {
        let before = self.0.len();
        self.0.retain(|own| own != word);
        self.0.len() < before
    }

    /// What a set of words is looked up by.
    pub fn key(&self) -> String {
        self.0.join(" ")
    }
}

/// A word as at most `most` known words.
fn parted(word: &str, most: usize) -> Option<Vec<String>> {
    if KNOWN.contains(word) {
        return Some(vec![word.into()]);
    }
    let starts = (2..word.len().min(16))
        .rev()
        .filter(|&at| most > 1 && word.is_char_boundary(at) && KNOWN.contains(&word[..at]));
    starts
        .into_iter()
        .find_map(|at| Some([vec![word[..at].into()], parted(&word[at..], most - 1)?].concat()))
}

/// Splits at spaces, underscores and commas, keeping anything in brackets as one piece.
pub fn pieces(text: &str) -> Vec<&str> {
    let (mut pieces, mut start, mut depth) = (Vec::new(), 0, 0u32);
    for (at, letter) in text.char_indices() {
        let next = at + letter.len_utf8();
        match letter {
            '[' | '(' | '{' | '（' => {
                depth += 1;
                if depth == 1 {
                    pieces.push(&text[start..at]);
                    start = at;
                }
            }
            ']' | ')' | '}' | '）' => {
                depth = depth.saturating_sub(1);
                if depth == 0 {
                    pieces.push(&text[start..next]);
                    start = next;
                }
            }
            _ if depth == 0 && (letter.is_whitespace() || letter == '_' || letter == ',') => {
                pieces.push(&text[start..at]);
                start = next;
            }
            _ => {}
        }
    }
    pieces.push(&text[start..]);
    pieces.retain(|piece| !piece.is_empty());
    pieces
}

pub fn is_bracketed(piece: &str) -> bool {
    piece.starts_with(['[', '(', '{', '（'])
}

pub fn unbracketed(pieces: &[&str]) -> String {
    match pieces {
        [only] if is_bracketed(only) => {
            let mut letters = only.chars();
            letters.next();
            letters
                .as_str()
                .strip_suffix([']', ')', '}', '）'])
                .unwrap_or(letters.as_str())
                .trim()
                .into()
        }
        _ => pieces.join(" "),
    }
}
