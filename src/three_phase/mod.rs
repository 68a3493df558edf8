//! Gas, oil and water, after Hewitt, Pan and Khor (ISMF 1997).
//!
//! The two liquids are mixed into one, on which any two-phase method can run. The flow keeps them
//! apart as well, for the methods that need to know.

mod friction_factors;
pub(crate) mod layers;
pub(crate) mod mixing;
mod stratum;

use crate::flow::OilAndWater;
use crate::pattern::Pattern;

/// The paper found that no two-phase map predicted its observations.
pub(crate) const PATTERN_CAUTION: &str = "Two-phase maps predict three-phase patterns poorly.";

/// How oil and water lie together. The numbers are those of the C interface.
///
/// This is not predicted: it is `Separated` below a mixing degree of 0.5, and in the three-layer model.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Liquids {
    /// There is one liquid, or none.
    Single = 0,
    /// The water runs as a layer under the oil.
    Separated = 1,
    /// Drops of water in the oil.
    OilContinuous = 2,
    /// Drops of oil in the water.
    WaterContinuous = 3,
}

impl Liquids {
    /// Every arrangement, in the order of its number.
    pub const ALL: &[Liquids] =
        &[Self::Single, Self::Separated, Self::OilContinuous, Self::WaterContinuous];

    /// The paper's name for a three-phase pattern, such as `dispersed, oil-continuous, slug`.
    pub fn pattern_name(self, pattern: Pattern) -> String {
        let liquids = match self {
            Liquids::Single => "",
            Liquids::Separated => "separated, ",
            Liquids::OilContinuous => "dispersed, oil-continuous, ",
            Liquids::WaterContinuous => "dispersed, water-continuous, ",
        };
        format!("{liquids}{}", pattern.name())
    }
}

impl OilAndWater {
    pub fn arrangement(&self) -> Liquids {
        match (self.oil.mass_flow > 0.0, self.is_oil_continuous()) {
            (false, _) => Liquids::Single,
            _ if self.mixing_degree < 0.5 => Liquids::Separated,
            (_, true) => Liquids::OilContinuous,
            (_, false) => Liquids::WaterContinuous,
        }
    }
}
