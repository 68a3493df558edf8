//! The cases that one row stands for, each a factor on its flows.

use super::record::Record;
use crate::base::finding::{Code, Read};
use crate::grid::number::Marks;
use crate::list::vocabulary::field::Field;
use crate::list::vocabulary::words::Words;

const HIGH: &str = "maximum rated design peak high margin upset";
const LOW: &str = "minimum turndown low td";

/// One case that a row stands for.
pub(super) struct Factor {
    pub name: String,
    pub times: f64,
    pub is_margin: bool,
}

impl Factor {
    pub fn new((name, times): (String, f64)) -> Factor {
        Factor { name, times, is_margin: false }
    }
}

/// The row's own flows are always a case. A margin adds one more, above the largest, and leaves
/// the others alone: raising the minimum flow would hide slugging.
pub(super) fn factors(record: &Record, own_name: &str) -> Read<Vec<Factor>> {
    let mut factors = record.parsed(Field::CaseFactors, parse)?.unwrap_or_default();
    for (name, factor) in &factors {
        let (is_high, is_low) = (Words::of(name).has_any(HIGH), Words::of(name).has_any(LOW));
        if (*factor < 1.0 && (is_high || (*factor < 0.5 && !is_low))) || (*factor > 1.0 && is_low) {
            let text = format!(
                "the case \"{name}\" has {factor} times the row's flows, which its name does not suggest"
            );
            record.tell(record.fault(
                Field::CaseFactors,
                Code::Assumed,
                text,
                "write 130% or +30% for 30 % more",
            ));
        }
    }
    if factors.iter().all(|(_, factor)| *factor != 1.0) {
        factors.push((own_name.into(), 1.0));
    }
    factors.sort_by(|a, b| a.1.total_cmp(&b.1));
    let (name, largest) = &factors[factors.len() - 1];
    let margin =
        record.fraction(Field::Margin)?.filter(|margin| *margin > 0.0).map(|margin| Factor {
            name: format!("{name} + {} %", (margin * 1e4).round() / 100.0),
            times: largest * (1.0 + margin),
            is_margin: true,
        });
    Ok(factors.into_iter().map(Factor::new).chain(margin).collect())
}

/// `minimum 50%, rated +20%`, `minimum=0,5; rated=1,2` or `turndown 3:1`.
fn parse(text: &str) -> Result<Vec<(String, f64)>, String> {
    let separator = if text.contains(';') { ';' } else { ',' };
    let items = text.split([separator, '\n']).filter(|item| !item.trim().is_empty());
    let factors: Option<Vec<Vec<_>>> = items.take(51).map(item).collect();
    factors.map(|factors| factors.concat()).filter(|factors| factors.len() <= 50).ok_or_else(|| {
        format!("\"{text}\" cannot be read; write a name and a factor of up to 10 for each case, as in \"minimum 50%, rated 1.2\" or \"rated +20%\"")
    })
}

/// One name and factor, or several if the commas between them were forgotten.
fn item(text: &str) -> Option<Vec<(String, f64)>> {
    let mut text = text.replace(" %", "%").replace("+ ", "+").replace('+', " +").replace('=', " ");
    // A colon between digits makes a ratio. Any other only ends the name.
    while let Some(at) =
        text.match_indices(':').map(|(at, _)| at).find(|&at| !is_ratio_at(&text, at))
    {
        text.replace_range(at..=at, " ");
    }
    let words: Vec<&str> = text.split_whitespace().collect();
    let (mut factors, mut start) = (Vec::new(), 0);
    for (at, word) in words.iter().enumerate() {
        let is_last = at + 1 == words.len();
        let is_figure = word
            .trim_start_matches(['+', '-', 'x', '×'])
            .starts_with(|letter: char| letter.is_ascii_digit() || letter == '.');
        // A whole number may end a name, as in `year 2030`. Within one, it may be a lost factor.
        if word.parse::<u32>().is_ok() && !is_last {
            if at + 2 < words.len() && word.len() < 3 {
                return None;
            }
        } else if is_last || (is_figure && at > start) {
            let name = words[start..at].join(" ");
            factors.push((name.trim_end_matches([' ', '-']).to_string(), factor(word, &name)?));
            start = at + 1;
        }
    }
    factors.iter().all(|(name, _)| !name.is_empty()).then_some(factors)
}

fn is_ratio_at(text: &str, colon: usize) -> bool {
    let before = text[..colon].rsplit(' ').next().unwrap_or_default();
    before.parse::<f64>().is_ok()
        && text[colon + 1..].starts_with(|letter: char| letter.is_ascii_digit())
}

fn factor(word: &str, name: &str) -> Option<f64> {
    let number = |text| Marks::default().parse(text, false).ok();
    let factor = match number(word.trim_matches(['x', '×']))? {
        (change, "%") if word.starts_with(['+', '-', '−', '–']) => 1.0 + change / 100.0,
        // `minimum - 30%` may be 30 % or 70 %.
        (share, "%") if name.ends_with('-') && share < 100.0 && share != 50.0 => return None,
        (share, "%") => share / 100.0,
        (factor, "") if !word.starts_with('+') => factor,
        (ratio, ":1") if ratio > 1.0 && Words::of(name).has_any(LOW) => 1.0 / ratio,
        _ => return None,
    };
    // A bare 50 is far more likely a percentage than fifty times the flow.
    (factor > 0.0 && factor <= 10.0).then_some(factor)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn factors_are_read_as_they_are_meant() {
        let cases: [(&str, &[(&str, f64)]); 7] = [
            ("minimum 50 %, rated: 1.25", &[("minimum", 0.5), ("rated", 1.25)]),
            ("minimum=0,5; rated=1,25", &[("minimum", 0.5), ("rated", 1.25)]),
            ("min -25%, rated + 50 %", &[("min", 0.75), ("rated", 1.5)]),
            ("min 50% rated 125%", &[("min", 0.5), ("rated", 1.25)]),
            ("min 0.5 max x2", &[("min", 0.5), ("max", 2.0)]),
            ("turndown 4:1", &[("turndown", 0.25)]),
            ("year 2030 1.5, case 2: 2", &[("year 2030", 1.5), ("case 2", 2.0)]),
        ];
        for (text, expected) in cases {
            let read = parse(text).unwrap();
            assert_eq!(
                read.iter().map(|(name, factor)| (name.as_str(), *factor)).collect::<Vec<_>>(),
                expected,
                "{text}"
            );
        }
    }

    #[test]
    fn what_could_mean_two_things_is_refused() {
        for text in [
            "3:1",
            "rated 3:1",
            "rated +0.3",
            "min - 30%",
            "rated 2 min 0.5",
            "50%",
            "rated 120",
            "rated",
            "rated 110% 120%",
        ] {
            assert!(parse(text).is_err(), "{text}");
        }
    }
}
