//! Valves and fittings: Crane's equivalent lengths, as in Kern's table 2, and how they are typed.
//! The ball valve is from Crane's later editions, as in `fluids` 1.3.1.

use std::fmt;
use std::ops::Add;

use crate::base::units::{Quantity, Unit};

/// The sum of a segment's fittings, in the three ways that they can be given.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Fittings {
    /// Equivalent length in pipe diameters, L/D.
    pub diameters: f64,
    /// Velocity heads of the mixture without slip.
    pub k: f64,
    /// Equivalent length, m.
    pub length: f64,
}

const fn diameters(diameters: f64) -> Fittings {
    Fittings { diameters, k: 0.0, length: 0.0 }
}

const fn heads(k: f64) -> Fittings {
    Fittings { diameters: 0.0, k, length: 0.0 }
}

/// Names, the first being the documented one. Word order, plurals and `90` do not matter.
pub(crate) const TABLE: &[(&[&str], Fittings)] = &[
    (&["elbow", "standard elbow", "bend"], diameters(30.0)),
    (&["LR elbow", "long radius elbow", "LR bend"], diameters(20.0)),
    (&["45 deg elbow", "45 standard elbow", "45 bend"], diameters(16.0)),
    (&["street elbow"], diameters(50.0)),
    (&["45 deg street elbow"], diameters(25.0)),
    (&["square elbow", "square corner elbow"], diameters(57.0)),
    (&["tee run", "tee through", "tee straight", "tee through run"], diameters(20.0)),
    (&["tee branch", "tee through branch"], diameters(60.0)),
    (
        &["return bend", "close return bend", "close pattern return bend", "180 bend"],
        diameters(50.0),
    ),
    (&["gate valve"], diameters(13.0)),
    (&["gate valve 3/4 open"], diameters(35.0)),
    (&["gate valve 1/2 open", "gate valve half open"], diameters(160.0)),
    (&["gate valve 1/4 open"], diameters(900.0)),
    (&["pulp gate valve", "pulp stock gate valve"], diameters(17.0)),
    (&["pulp gate valve 3/4 open"], diameters(50.0)),
    (&["pulp gate valve 1/2 open"], diameters(260.0)),
    (&["pulp gate valve 1/4 open"], diameters(1200.0)),
    (&["conduit gate valve", "conduit valve"], diameters(3.0)),
    (&["globe valve", "globe check valve", "globe lift check valve"], diameters(340.0)),
    (&["guided globe valve", "guided globe check valve"], diameters(450.0)),
    (&["Y globe valve 60 deg", "Y check valve 60 deg"], diameters(175.0)),
    (&["Y globe valve 45 deg", "Y check valve 45 deg"], diameters(145.0)),
    (&["angle valve", "angle check valve", "angle lift check valve"], diameters(145.0)),
    (&["guided angle valve", "guided angle check valve"], diameters(200.0)),
    (&["swing check valve", "check valve"], diameters(135.0)),
    (&["clearway check valve", "clearway swing check valve"], diameters(50.0)),
    (&["ball check valve", "in-line ball check valve"], diameters(150.0)),
    (&["poppet foot valve"], diameters(420.0)),
    (&["hinged foot valve"], diameters(75.0)),
    (&["butterfly valve"], diameters(40.0)),
    (&["full-bore ball valve", "full-port ball valve"], diameters(3.0)),
    (&["cock", "plug valve", "straight cock"], diameters(18.0)),
    (&["three-way cock run", "three-way cock straight"], diameters(44.0)),
    (&["three-way cock branch"], diameters(140.0)),
    (&["entrance", "pipe entrance"], heads(0.5)),
    (&["exit", "pipe exit"], heads(1.0)),
];

/// Why a list of fittings could not be read, with the cure.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FittingsError(String);

impl fmt::Display for FittingsError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for FittingsError {}

impl Add for Fittings {
    type Output = Fittings;

    fn add(self, other: Fittings) -> Fittings {
        Fittings {
            diameters: self.diameters + other.diameters,
            k: self.k + other.k,
            length: self.length + other.length,
        }
    }
}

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

    /// The equivalent length of the L/D and length parts in a pipe of this bore, m.
    pub fn equivalent_length(&self, bore: f64) -> f64 {
        self.diameters * bore + self.length
    }

    pub(crate) fn is_valid(&self) -> bool {
        [self.diameters, self.k, self.length].iter().all(|part| (0.0..f64::INFINITY).contains(part))
    }

    pub(crate) fn times(self, count: f64) -> Fittings {
        Fittings {
            diameters: self.diameters * count,
            k: self.k * count,
            length: self.length * count,
        }
    }

    /// One fitting by name, with its documented name.
    pub(crate) fn named(name: &str) -> Option<(&'static str, Fittings)> {
        // An index would outlive an unloaded DLL. One word rules out most names as quickly.
        let wanted = key(name);
        let word = wanted.rsplit(' ').next().filter(|word| !word.is_empty())?.as_bytes();
        let matches = |known: &&str| {
            known.as_bytes().windows(word.len()).any(|part| part.eq_ignore_ascii_case(word))
                && key(known) == wanted
        };
        TABLE
            .iter()
            .find(|(names, _)| names.iter().any(matches))
            .map(|&(names, one)| (names[0], one))
    }
}

/// The words of a name that tell fittings apart, in a fixed order.
fn key(name: &str) -> String {
    let name = name.to_lowercase();
    let words = name.split(|letter: char| !(letter.is_ascii_alphanumeric() || letter == '/'));
    let mut words: Vec<&str> = words
        .map(|word| word.strip_suffix('s').unwrap_or(word))
        .map(|word| word.strip_suffix("deg").unwrap_or(word))
        .filter(|word| !["", "90", "degree"].contains(word))
        .collect();
    words.sort_unstable();
    words.join(" ")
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
    let (count, name) = split_count(item)?;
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

/// Parts `4 LR elbow`, `4 x LR elbow` or `LR elbow x 4` into a count and a name.
fn split_count(item: &str) -> Result<(f64, &str), String> {
    if let Some((name, count)) = item.rsplit_once(['x', '×', '*', ':'])
        && let (Some(count), "") = leading_number(count.trim())
        && !name.contains('=')
    {
        return Ok((count, name.trim()));
    }
    let (Some(number), rest) = leading_number(item) else { return Ok((1.0, item)) };
    if let Some(name) = rest.strip_prefix(['x', '×', '*']) {
        return Ok((number, name.trim()));
    }
    if rest.starts_with(['°', 'º']) || rest.starts_with("deg") {
        return Ok((1.0, item));
    }
    if [45.0, 90.0, 180.0].contains(&number) {
        return Err(format!(
            "in \"{item}\", {number} could be a count or an angle; write \"{number} deg {rest}\" or \"{number} x {rest}\""
        ));
    }
    Ok((number, rest))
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
