//! Absolute roughness by material.

use crate::base::spelling::name_key;
use crate::base::status::{Error, Result};

/// Clean commercial steel, 0.0018 inch, in m: the default.
pub const COMMERCIAL_STEEL: f64 = 4.572e-5;

/// Names, the first being the documented one, and roughness in mm.
/// The figures are Moody's for new pipe; stainless, corroded steel and GRP are from NORSOK P-001.
pub(crate) const MATERIALS: [(&[&str], f64); 8] = [
    (&["carbon steel", "cs", "steel", "commercial steel", "ltcs", "kcs"], COMMERCIAL_STEEL * 1e3),
    (&["corroded steel", "corroded carbon steel"], 0.5),
    (
        &[
            "stainless steel",
            "stainless",
            "ss",
            "ss304",
            "ss304l",
            "ss316",
            "ss316l",
            "titanium",
            "cu-ni",
        ],
        0.05,
    ),
    (&["galvanised steel", "galvanized steel", "galvanised", "galvanized"], 0.15),
    (&["cast iron"], 0.26),
    (&["GRP", "frp", "gre"], 0.02),
    (&["drawn tubing", "copper"], 0.0015),
    (&["smooth"], 0.0),
];

/// The absolute roughness of a material, m.
pub fn roughness_of(material: &str) -> Result<f64> {
    let key = name_key(material);
    let found = MATERIALS.iter().find(|(names, _)| names.iter().any(|name| name_key(name) == key));
    found.map(|(_, millimetres)| millimetres / 1e3).ok_or(Error::UnknownMaterial)
}
