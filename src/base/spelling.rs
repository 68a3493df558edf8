//! Comparing names as people type them.

/// A name reduced to its letters and digits, so that `Beggs & Brill` finds `beggs-brill`.
pub(crate) fn name_key(name: &str) -> String {
    let letters = name.chars().flat_map(char::to_lowercase).filter(|c| c.is_alphanumeric());
    letters.map(|letter| if letter == 'ü' { 'u' } else { letter }).collect()
}
