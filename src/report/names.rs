//! Safe and distinct names for the sheets and files of lines.

use std::collections::HashSet;

/// Quotes and a few more are allowed in a sheet's name, but trip up links and chart references.
fn plain(line: &str) -> String {
    let kept = line.chars().filter(|letter| !"\"'“”".contains(*letter));
    kept.map(|letter| if letter.is_alphanumeric() || " -.".contains(letter) { letter } else { '_' })
        .collect()
}

/// At most `longest` long, and unlike any that is `taken` in any letter case.
fn distinct(base: &str, longest: usize, taken: &mut HashSet<String>) -> String {
    let base = if base.is_empty() { "Line" } else { base };
    let numbered = |copy: usize| {
        let suffix = if copy == 1 { String::new() } else { format!(" ({copy})") };
        let mut room = longest - suffix.len();
        let fits =
            |letter: &char| room.checked_sub(letter.len_utf16()).map(|left| room = left).is_some();
        base.chars().take_while(fits).collect::<String>().trim_end().to_string() + &suffix
    };
    (1..)
        .map(numbered)
        .find(|name| taken.insert(name.to_uppercase().to_lowercase()))
        .expect("some number is free")
}

pub fn sheet_name(line: &str, taken: &mut HashSet<String>) -> String {
    distinct(plain(line).trim(), 31, taken)
}

/// Windows takes `CON`, `COM1` and the like for devices, whatever follows their first dot.
pub fn file_stem(line: &str, taken: &mut HashSet<String>) -> String {
    let plain = plain(line);
    let base = plain.trim_matches(['.', ' ']);
    let first = base.split('.').next().unwrap_or_default().trim_end().to_uppercase();
    let is_port = (first.starts_with("COM") || first.starts_with("LPT"))
        && first.chars().count() == 4
        && first.ends_with(char::is_numeric);
    let is_device = is_port || ["CON", "PRN", "AUX", "NUL"].contains(&first.as_str());
    distinct(&format!("{}{base}", if is_device { "_" } else { "" }), 60, taken)
}
