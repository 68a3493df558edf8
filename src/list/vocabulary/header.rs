//! What a header means: its field, and its unit wherever in the text that stands.

use crate::base::units::Quantity;
use crate::list::settings::Settings;
use crate::list::vocabulary::field::{Field, Kind};
use crate::list::vocabulary::result_column::ResultColumn;
use crate::list::vocabulary::unit_text::{UnitReading, read_unit};
use crate::piping::fittings::Fittings;

/// What a column is for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// With the rank of the name that matched; 0 is the best.
    Input(Field, usize),
    /// A count of one kind of fitting.
    Count(&'static str, Fittings),
    /// One of our own result columns, from an earlier run.
    OurResult(ResultColumn),
    /// A column that the user seems to keep for a result.
    TheirResult(ResultColumn),
    /// The settings file says to pass it by.
    Dismissed,
    Ignored,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Meaning {
    pub role: Role,
    /// The unit as it was typed; empty if there is none.
    pub unit_text: String,
    pub unit: UnitReading,
}

impl Meaning {
    pub const fn bare(role: Role) -> Meaning {
        Meaning { role, unit_text: String::new(), unit: UnitReading::Missing }
    }

    pub fn field(&self) -> Option<Field> {
        if let Role::Input(field, _) = self.role { Some(field) } else { None }
    }
}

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
    "tension tens",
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
];
const FILLERS: [&str; 11] =
    ["of", "at", "the", "and", "operating", "oper", "op", "rate", "phase", "unit", "units"];
/// A pressure or flow with one of these words is never the operating one.
const OTHER_CONDITIONS: [&str; 11] = [
    "design",
    "des",
    "test",
    "hydrotest",
    "maximum",
    "minimum",
    "relief",
    "set",
    "standard",
    "std",
    "mawp",
];
/// Longer text is a title or a note.
const LONGEST_HEADER: usize = 120;

fn canonical(word: &str) -> &str {
    let line = SYNONYMS.iter().find(|line| line.split(' ').any(|known| known == word));
    line.and_then(|line| line.split(' ').next()).unwrap_or(word)
}

/// The words that carry meaning, each once.
fn words(text: &str) -> Vec<String> {
    let text = text.to_lowercase().replace('²', "2").replace("^2", "2").replace('#', " number ");
    // Signs that are units must count as words, or the header would match with its unit dropped.
    let text = text.replace('%', " percent ").replace(['"', '”', '″', '\''], " mark ");
    let all: Vec<&str> = text
        .split(|letter: char| !letter.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    let mut kept: Vec<String> = all
        .iter()
        .filter(|word| !FILLERS.contains(word))
        .map(|word| canonical(word).into())
        .collect();
    if all.contains(&"phase") && kept.iter().all(|word| word == "fluid") {
        kept.push("phase".into());
    }
    if all.contains(&"rate")
        && kept.len() == 1
        && ["liquid", "gas", "oil", "water", "mass"].contains(&kept[0].as_str())
    {
        kept.push("flow".into());
    }
    kept.sort_unstable();
    kept.dedup();
    kept
}

/// The rank of the first of `names` that is exactly these words.
fn rank(names: &str, words: &[String]) -> Option<usize> {
    names.split('|').position(|name| {
        let has = |word: &str| words.iter().any(|given| given == word);
        !words.is_empty()
            && name.split_whitespace().all(|word| word.starts_with('?') || has(word))
            && words.iter().all(|given| {
                name.split_whitespace().any(|word| word.trim_start_matches('?') == given)
            })
    })
}

/// Whether a label marks a condition other than the operating one, as `Design` does.
pub fn is_other_condition(label: &str) -> bool {
    words(label).iter().any(|word| OTHER_CONDITIONS.contains(&word.as_str()))
}

/// Splits at spaces, underscores and commas, keeping anything in brackets as one piece.
fn pieces(text: &str) -> Vec<&str> {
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

fn is_bracketed(piece: &str) -> bool {
    piece.starts_with(['[', '(', '{', '（'])
}

fn unbracketed(pieces: &[&str]) -> String {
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

/// Every role that these words could name, with the quantities that its unit may measure.
fn roles(words: &[String]) -> Vec<(Role, Vec<Quantity>)> {
    let mut found = Vec::new();
    for &field in Field::ALL {
        found.extend(
            rank(field.names(), words)
                .map(|rank| (Role::Input(field, rank), field.quantities().to_vec())),
        );
    }
    for &column in ResultColumn::ALL {
        if rank(column.names(), words).is_some() {
            found.push((
                Role::TheirResult(column),
                vec![column.quantity().unwrap_or(Quantity::Number)],
            ));
        }
    }
    found
}

/// The meaning of a header, as the settings file maps it or else by its words.
pub fn understand(text: &str, settings: &Settings) -> Meaning {
    match settings.mapping(text) {
        Some(mapped) if mapped.eq_ignore_ascii_case("ignore") => Meaning::bare(Role::Dismissed),
        Some(mapped) => {
            let meaning = by_words(mapped, settings);
            // A mapping that names no unit keeps the header's own.
            let own_unit = pieces(text).into_iter().rfind(|piece| is_bracketed(piece));
            match own_unit.filter(|_| meaning.unit_text.is_empty()) {
                Some(unit) => Some(by_words(&format!("{mapped} {unit}"), settings))
                    .filter(|with| with.role == meaning.role),
                None => None,
            }
            .unwrap_or(meaning)
        }
        None => by_words(text, settings),
    }
}

pub(crate) fn by_words(text: &str, settings: &Settings) -> Meaning {
    let pieces = pieces(text);
    if text.len() > LONGEST_HEADER || pieces.len() > 12 {
        return Meaning::bare(Role::Ignored);
    }
    if let Some(ours) = our_result(&pieces, settings) {
        return ours;
    }
    let mut with_unknown_unit = None;
    for size in 0..pieces.len().min(5) {
        for start in (0..=pieces.len() - size).rev().take(if size == 0 { 1 } else { usize::MAX }) {
            let unit_pieces = &pieces[start..start + size];
            let mut words = words(&[&pieces[..start], &pieces[start + size..]].concat().join(" "));
            let mut unit_text = unbracketed(unit_pieces);
            if size > 0 && words.iter().any(|word| word == "pressure") {
                take_datum(&mut words, &mut unit_text);
            }
            for (role, quantities) in roles(&words) {
                let meaning = with_unit(role, &quantities, &words, &unit_text, settings);
                if meaning.unit != UnitReading::Unknown {
                    return meaning;
                }
                let could_be_a_unit =
                    size == 1 && (is_bracketed(unit_pieces[0]) || unit_text.contains('/'));
                if could_be_a_unit && meaning.field().is_some() && !is_other_condition(&unit_text) {
                    with_unknown_unit.get_or_insert(meaning);
                }
            }
        }
    }
    with_unknown_unit.or_else(|| count_column(text)).unwrap_or(Meaning::bare(Role::Ignored))
}

/// Moves `gauge` or `abs` from the words of `Gauge pressure [bar]` into its unit.
fn take_datum(words: &mut Vec<String>, unit_text: &mut String) {
    if let Some(at) =
        words.iter().position(|word| ["gauge", "abs", "absolute"].contains(&word.as_str()))
    {
        *unit_text += &format!(" {}", words.remove(at));
    }
}

fn with_unit(
    role: Role,
    quantities: &[Quantity],
    words: &[String],
    unit_text: &str,
    settings: &Settings,
) -> Meaning {
    let has = |word: &str| words.iter().any(|given| given == word);
    let unit_text = match role {
        Role::Input(Field::Size, _) if unit_text.is_empty() && has("dn") => "mm",
        Role::Input(Field::Size, _) if unit_text.is_empty() && has("nps") => "in",
        _ => unit_text,
    };
    // A bare `ID` is as likely to be a row's number as a bore.
    if unit_text.is_empty() && words.len() == 1 && has("id") {
        return Meaning::bare(Role::Ignored);
    }
    let unit = match role {
        _ if unit_text.is_empty() => UnitReading::Missing,
        Role::Input(field, _) if field.kind() == Kind::Size => {
            crate::list::vocabulary::size::unit_of_column(unit_text)
        }
        Role::Input(field, _) if field.kind() == Kind::Text => {
            read_unit(unit_text, &[Quantity::Number], settings)
        }
        _ => read_unit(unit_text, quantities, settings),
    };
    Meaning { role, unit_text: unit_text.into(), unit }
}

fn our_result(pieces: &[&str], settings: &Settings) -> Option<Meaning> {
    let (name, unit) = pieces
        .split_at(pieces.iter().position(|piece| is_bracketed(piece)).unwrap_or(pieces.len()));
    let name = name.join(" ");
    let &column =
        ResultColumn::ALL.iter().find(|column| column.header().eq_ignore_ascii_case(&name))?;
    let quantity = column.quantity().unwrap_or(Quantity::Number);
    Some(with_unit(Role::OurResult(column), &[quantity], &[], &unbracketed(unit), settings))
}

/// A header such as `LR elbows` or `No. of gate valves`.
fn count_column(text: &str) -> Option<Meaning> {
    let text = text.to_lowercase();
    let is_filler = |word: &&str| {
        ["no", "number", "of", "qty", "count", "quantity"]
            .contains(&word.trim_matches(|c: char| !c.is_alphanumeric()))
    };
    let name: Vec<&str> = text.split_whitespace().filter(|word| !is_filler(word)).collect();
    Fittings::named(&name.join(" ")).map(|(name, one)| Meaning::bare(Role::Count(name, one)))
}

/// The standard header that an ignored one is probably a slip for.
pub fn near_miss(text: &str) -> Option<Field> {
    let name: Vec<&str> = pieces(text).into_iter().filter(|piece| !is_bracketed(piece)).collect();
    let name = name.join(" ").to_lowercase();
    let has_unit = pieces(text).iter().any(|piece| is_bracketed(piece));
    Field::ALL.iter().copied().find(|field| {
        let long_enough = field.header().len() > 5 || (has_unit && field.header().len() > 3);
        long_enough
            && name.len() < 60
            && strsim::damerau_levenshtein(&name, &field.header().to_lowercase()) == 1
    })
}

/// What the unit of an ignored header measures, among the quantities that would change a result.
pub fn telling_quantity(text: &str, settings: &Settings) -> Option<Quantity> {
    const TELLING: [Quantity; 4] =
        [Quantity::MassFlow, Quantity::VolumeFlow, Quantity::Pressure, Quantity::Length];
    let unit = unbracketed(pieces(text).last_chunk::<1>()?);
    match read_unit(&unit, &TELLING, settings) {
        UnitReading::Known(quantity, _) if !is_other_condition(text) => Some(quantity),
        _ => None,
    }
}

/// What an ignored column might have changed, had it been understood.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Suspicion {
    Flow,
    /// Its words speak of a height.
    Height,
    /// Only its unit tells that it is a length of some kind.
    Length,
}

pub fn suspicion(text: &str, settings: &Settings) -> Option<Suspicion> {
    const HEIGHTS: [&str; 6] = ["elevation", "height", "static", "vertical", "lift", "rise"];
    let unit = pieces(text).last_chunk::<1>().map(|last| unbracketed(last)).unwrap_or_default();
    let words = words(text);
    let is_bare = words.len() == 1 || words == ["head", "static"];
    let is_height = words.iter().any(|word| HEIGHTS.contains(&word.as_str()));
    match telling_quantity(text, settings) {
        Some(Quantity::MassFlow | Quantity::VolumeFlow) => Some(Suspicion::Flow),
        Some(Quantity::Length) if is_height => Some(Suspicion::Height),
        None if is_height && is_bare => Some(Suspicion::Height),
        // Walls and insulation are in mm or inches.
        Some(Quantity::Length) if ["m", "ft"].contains(&unit.to_lowercase().as_str()) => {
            Some(Suspicion::Length)
        }
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> (Option<Field>, String) {
        let meaning = understand(text, &Settings::default());
        (meaning.field(), meaning.unit_text)
    }

    #[test]
    fn every_standard_header_names_its_own_field() {
        for &field in Field::ALL {
            let unit = field
                .quantities()
                .first()
                .map(|&quantity| crate::UnitSystem::Metric.symbol(quantity));
            let text =
                unit.map_or(field.header().into(), |unit| format!("{} [{unit}]", field.header()));
            assert_eq!(read(&text).0, Some(field), "{text}");
        }
    }

    #[test]
    fn usual_spellings_are_understood() {
        let cases = [
            ("VAP. FLOWRATE\n(kg/hr)", Field::GasFlow, "kg/hr"),
            ("Liq. visc., mPa s", Field::LiquidViscosity, "mPa s"),
            ("Pressure [Barg]\nOperating", Field::InletPressure, "Barg"),
            ("Gauge pressure (bar)", Field::InletPressure, "bar gauge"),
            ("Outlet pressure bar(g)", Field::OutletPressure, "bar (g)"),
            ("Line Size\n(Inch)", Field::Size, "Inch"),
            ("Pipe.Spec", Field::PipeClass, ""),
            ("Quality [%]", Field::VapourFraction, "%"),
            ("Length (')", Field::Length, "'"),
            ("Max dP [bar/100 m]", Field::MaxGradient, "bar/100 m"),
            ("Liquid flow [furlongs]", Field::LiquidFlow, "furlongs"),
        ];
        for (text, field, unit) in cases {
            assert_eq!(read(text), (Some(field), unit.into()), "{text}");
        }
    }

    #[test]
    fn other_conditions_and_unrelated_columns_are_not_inputs() {
        let texts = [
            "Pressure [Barg]\nDesign",
            "Pressure (design)",
            "Test pressure [barg]",
            "Vapour pressure [bara]",
            "Max liquid flow [kg/h]",
            "Seq. No",
            "P&ID No",
            "ID",
            "Insulation thickness [mm]",
            "Pressure drop [bar]",
            "Expected friction [Pa]",
        ];
        for text in texts {
            assert_eq!(read(text).0, None, "{text}");
        }
    }
}
