//! Fittings as people type them: `4 LR elbow, 1 gate valve, K=0.5`.

use std::fmt;

use super::fittings::{Fittings, TABLE, diameters, heads, key};
use crate::base::units::{Quantity, Unit};

/// Why a list of fittings could not be read, with the cure.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FittingsError(String);

impl fmt::Display for FittingsError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for FittingsError {}

impl Fittings {
    /// Reads a list such as `4 LR elbow, 1 gate valve, K=0.5, L/D=12, Le=3 m`.
    pub fn parse(text: &str) -> Result<Fittings, FittingsError> {
        let mut sum = Fittings::default();
        for item in items(&text.to_lowercase()) {
            sum = sum + parse_item(&item).map_err(FittingsError)?;
        }
        if sum.is_valid() {
            Ok(sum)
        } else {
            Err(FittingsError("the fittings add up to no finite length".into()))
        }
    }
}

/// Splits a list into items, keeping a decimal comma (`K=0,5`) inside its item.
fn items(text: &str) -> Vec<String> {
    let mut items: Vec<String> = Vec::new();
    for group in text.split([';', '+', '\n']) {
        for (index, part) in group.split(',').enumerate() {
            let rest = part.trim_start_matches(|letter: char| letter.is_ascii_digit());
            let is_decimals = rest.len() < part.len()
                && (rest.trim().is_empty() || Unit::parse(rest, Quantity::Length).is_some());
            match items.last_mut() {
                Some(last) if index > 0 && is_decimals && last.contains('=') => {
                    *last += &format!(",{part}")
                }
                _ => items.push(part.into()),
            }
        }
    }
    items
        .iter()
        .map(|item| item.trim().to_string())
        .filter(|item| !["", "-", "none"].contains(&item.as_str()))
        .collect()
}

/// A leading number and what follows it.
fn leading_number(text: &str) -> (Option<f64>, &str) {
    let rest = text.trim_start_matches(|letter: char| letter.is_ascii_digit() || letter == '.');
    (text[..text.len() - rest.len()].parse().ok(), rest.trim_start())
}

fn parse_item(item: &str) -> Result<Fittings, String> {
    let unrated = without_rating(item);
    check_for_a_size(&unrated)?;
    let (count, name) = split_count(&unrated)?;
    if let Some((symbol, value)) = name.split_once('=') {
        return Ok(parse_free(symbol.trim(), value.trim(), item)?.times(count));
    }
    if let Some((_, one)) = Fittings::named(name) {
        return Ok(one.times(count));
    }
    if name.is_empty() {
        return Err(format!(
            "\"{item}\" is a count of nothing; add the fitting's name, as in {item} elbow"
        ));
    }
    let typed: String = name.chars().take(60).collect();
    let nearest = nearest_names(&typed);
    let hint = match nearest.is_empty() {
        true => String::new(),
        false => format!(", or if you mean \"{}\", write that", nearest.join("\" or \"")),
    };
    Err(format!("\"{typed}\" is not a known fitting; give its K= or L/D={hint}"))
}

/// The names that add least to the typed words, or else one that is spelt much like them.
/// A name that is merely the least unlike would invite the loss of another fitting.
fn nearest_names(typed: &str) -> Vec<&'static str> {
    let wanted = key(typed);
    let has_every_word = |known: &&str| {
        let known = key(known);
        wanted.split(' ').all(|word| known.split(' ').any(|own| own == word))
    };
    let mut fuller: Vec<_> =
        TABLE.iter().map(|(names, _)| names[0]).filter(has_every_word).collect();
    if !fuller.is_empty() {
        fuller.sort_by_key(|name| key(name).split(' ').count());
        fuller.truncate(3);
        return fuller;
    }
    let likeness = |known: &str| {
        let as_typed = strsim::normalized_damerau_levenshtein(&known.to_lowercase(), typed);
        as_typed.max(strsim::normalized_damerau_levenshtein(&key(known), &wanted))
    };
    let names = TABLE.iter().flat_map(|(names, _)| names.iter().copied());
    let nearest = names.max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
    nearest.filter(|name| likeness(name) >= 0.6).into_iter().collect()
}

/// ASME's pressure classes, which say nothing of a fitting's loss.
const RATINGS: [&str; 9] = ["150", "300", "600", "800", "900", "1500", "2500", "3000", "6000"];

/// The item without a class such as `150#`, `300 lb` or `class 600`.
fn without_rating(item: &str) -> String {
    let mut text = format!(" {} ", item.replace(['(', ')'], " "));
    for rating in RATINGS.iter().filter(|rating| item.contains(**rating)) {
        let after = ["#", " #", "lb", " lb", "lbs", " lbs"].map(|mark| format!(" {rating}{mark} "));
        let before = ["#", "class ", "cl ", "cl", "cl.", "cl. ", "ansi "]
            .map(|mark| format!(" {mark}{rating} "));
        text = after.iter().chain(&before).fold(text, |text, marked| text.replace(marked, " "));
    }
    text.trim().into()
}

/// A fitting has its pipe's size, so a size is neither read nor mistaken for a count.
fn check_for_a_size(item: &str) -> Result<(), String> {
    let words: Vec<&str> = item.split(|letter: char| !letter.is_alphabetic()).collect();
    let is_sized = item.contains(['"', '”', '“', '″', '\'', '’', '½', '¼', '¾', 'ø'])
        || ["inch", "inches", "nps", "dn", "nb", "mm"].iter().any(|word| words.contains(word))
        || (words.contains(&"in") && !words.contains(&"line"));
    if is_sized && !item.contains('=') {
        return Err(format!(
            "\"{item}\" has a size, and a fitting is taken to be its pipe's; leave the size out if it is, or else give the fitting a segment of its own"
        ));
    }
    Ok(())
}

/// Parts `4 LR elbow`, `4 x LR elbow` or `LR elbow x 4` into a count and a name.
fn split_count(item: &str) -> Result<(f64, &str), String> {
    let trailing = item.rsplit_once(['x', '×', '*', ':']).filter(|(name, _)| !name.contains('='));
    let (number, name) = match (
        trailing.map(|(name, count)| (leading_number(count.trim()), name)),
        leading_number(item),
    ) {
        (Some(((Some(count), ""), name)), _) if !item.contains(':') => {
            return Ok((count, name.trim()));
        }
        (Some(((Some(number), ""), name)), _) => (number, name.trim()),
        (_, (None, _)) => return Ok((1.0, item)),
        (_, (Some(number), rest)) => match rest.strip_prefix(['x', '×', '*']) {
            Some(name) => return Ok((number, name.trim())),
            None if rest.starts_with(['°', 'º']) || rest.starts_with("deg") => {
                return Ok((1.0, item));
            }
            None => (number, rest),
        },
    };
    if [45.0, 90.0, 180.0].contains(&number) {
        return Err(format!(
            "in \"{item}\", {number} could be a count or an angle; write \"{number} deg {name}\" or \"{number} x {name}\""
        ));
    }
    let is_rating = RATINGS.contains(&number.to_string().as_str()) || name.starts_with('#');
    if is_rating || [0.75, 1.25, 1.5, 2.5].contains(&number) {
        return Err(format!(
            "in \"{item}\", {number} could be a count, a size or a pressure class; leave it out, or write \"{number} x {name}\""
        ));
    }
    Ok((number, name))
}

/// `K=0.5`, `L/D=30` or `Le=3 m`.
fn parse_free(symbol: &str, value: &str, item: &str) -> Result<Fittings, String> {
    if value.split_once(',').is_some_and(|(whole, rest)| {
        whole != "0" && rest.bytes().take_while(u8::is_ascii_digit).count() == 3
    }) {
        return Err(format!(
            "the comma in \"{item}\" could mark thousands or decimals; write the number with a point or without it"
        ));
    }
    let value = value.replace(',', ".");
    match (symbol, leading_number(&value)) {
        ("k", (Some(k), "")) => Ok(heads(k)),
        ("l/d" | "le/d", (Some(ratio), "")) => Ok(diameters(ratio)),
        ("le" | "l" | "leq", (Some(length), unit)) => match Unit::parse(unit, Quantity::Length) {
            Some(unit) => Ok(Fittings { length: unit.to_si(length), ..Fittings::default() }),
            None => Err(format!("\"{item}\" needs a unit of length, as in Le=3 m")),
        },
        _ => Err(format!(
            "\"{item}\" cannot be read; write K=0.5, L/D=30 or Le=3 m, with a number of zero or more"
        )),
    }
}
