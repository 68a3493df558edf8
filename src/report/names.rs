//! Safe and distinct names for the sheets and files of lines.

use std::collections::HashSet;

/// A name that Excel accepts and that no other sheet has.
pub fn sheet_name(line: &str, taken: &mut HashSet<String>) -> String {
    // Quotes and a few more are allowed in a name, but trip up links and chart references.
    let plain = line.chars().filter(|letter| !"\"'“”".contains(*letter));
    let plain: String = plain
        .map(|letter| if letter.is_alphanumeric() || " -.".contains(letter) { letter } else { '_' })
        .collect();
    let base = if plain.trim().is_empty() { "Line" } else { plain.trim() };
    let numbered = |copy: usize| {
        let suffix = if copy == 1 { String::new() } else { format!(" ({copy})") };
        let mut room = 31 - suffix.len();
        let fits =
            |letter: &char| room.checked_sub(letter.len_utf16()).map(|left| room = left).is_some();
        base.chars().take_while(fits).collect::<String>().trim_end().to_string() + &suffix
    };
    (1..)
        .map(numbered)
        .find(|name| taken.insert(name.to_uppercase().to_lowercase()))
        .expect("some number is free")
}
