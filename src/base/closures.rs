//! The choice of friction factors for the three-layer model, which a flow carries to that method.

use crate::base::spelling::name_key;
use crate::base::status::{Error, Result};

pub(crate) const GAS_COLEBROOK: i32 = 16;
pub(crate) const LIQUID_COLEBROOK: i32 = 32;
pub(crate) const HAND: i32 = 64;
pub(crate) const KOWALSKI: i32 = 128;
pub(crate) const SRICHAI: i32 = 256;
pub(crate) const HART: i32 = 512;
pub(crate) const CONSTANT: i32 = 1024;
pub(crate) const SMOOTH: i32 = 2048;
pub(crate) const LIQUID_WALL: i32 = LIQUID_COLEBROOK | HAND | KOWALSKI | SRICHAI;
pub(crate) const SURFACE: i32 = HART | CONSTANT | SMOOTH;

/// Each choice's name, its bit among the C interface's options, and what it does.
pub const CLOSURES: [(&str, i32, &str); 8] = [
    ("gas-colebrook", GAS_COLEBROOK, "Three layers: Colebrook on the dry wall, not Blasius."),
    ("liquid-colebrook", LIQUID_COLEBROOK, "Three layers: Colebrook on the wet wall, not Blasius."),
    ("hand", HAND, "Three layers: Hand on the wet wall."),
    ("kowalski", KOWALSKI, "Three layers: Kowalski on the wet wall."),
    ("srichai", SRICHAI, "Three layers: Srichai on the wet wall; unconfirmed."),
    ("hart", HART, "Three layers: Hart under the gas, not Andritsos-Hanratty; unconfirmed."),
    ("constant", CONSTANT, "Three layers: a Fanning factor of 0.014 under the gas."),
    ("smooth", SMOOTH, "Three layers: the dry wall's shear under the gas, as Taitel and Dukler."),
];

/// The friction factors of the three-layer model: by default Blasius on the walls and
/// Andritsos-Hanratty under the gas.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Closures(pub(crate) i32);

impl Closures {
    /// From names parted by commas or spaces, such as `"srichai, hart"`. The manual lists them.
    pub fn named(names: &str) -> Result<Closures> {
        let bit = |word: &str| match name_key(word).as_str() {
            "" | "blasius" | "andritsoshanratty" => Ok(0),
            "colebrook" => Ok(GAS_COLEBROOK | LIQUID_COLEBROOK),
            key => CLOSURES
                .iter()
                .find(|one| name_key(one.0) == key)
                .map(|one| one.1)
                .ok_or(Error::Closures),
        };
        Closures::from_bits(
            names
                .split([',', ';', ' '])
                .try_fold(0, |bits, word| bit(word).map(|bit| bits | bit))?,
        )
    }

    pub(crate) fn from_bits(bits: i32) -> Result<Closures> {
        if bits & !(GAS_COLEBROOK | LIQUID_WALL | SURFACE) != 0 {
            return Err(Error::Choice);
        }
        let is_sound = [LIQUID_WALL, SURFACE].iter().all(|group| (bits & group).count_ones() <= 1);
        if is_sound { Ok(Closures(bits)) } else { Err(Error::Closures) }
    }
}
