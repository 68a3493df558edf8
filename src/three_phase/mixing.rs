//! The inversion point, and the viscosity of oil and water together.
//!
//! `mu = (1 - Cm) (volume mean of mu) + Cm mu_c lambda_c^-2.5`, where c is the continuous liquid and
//! lambda its share of the liquid's volume. This is Hewitt, Pan and Khor's equation 10, whose
//! `1 - lambda_c` is a misprint. They do not give their correlation for the mixing degree Cm.

use crate::base::numeric::positive;
use crate::base::status::{Error, Result, Warnings};
use crate::base::units::{CENTIPOISE, Quantity};
use crate::base::working::Working;
use crate::flow::{OilAndWater, Phase};

/// The two correlations often differ by this much water cut. The figure is our choice.
const NEAR_INVERSION: f64 = 0.1;

/// How to find the water cut above which water is the continuous liquid.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Inversion {
    /// `0.5 - 0.1108 log10(mu_oil / 1 cP)` (Arirachakaran et al. 1989), held within 0.01 to 0.99.
    #[default]
    Arirachakaran,
    /// `1 / (1 + sqrt(mu_oil / mu_water))`. The formula is confirmed; its credit to Yeh (1964) is not.
    Yeh,
    /// A measured water cut, between 0 and 1.
    At(f64),
}

impl Inversion {
    /// The water cut at inversion, from the viscosities in Pa s.
    pub fn water_cut(self, oil: f64, water: f64, working: &mut Working) -> Result<f64> {
        positive(oil, Error::LiquidViscosity)?;
        positive(water, Error::WaterViscosity)?;
        let cut = match self.checked()? {
            Inversion::Arirachakaran => 0.5 - 0.1108 * (oil / CENTIPOISE).log10(),
            Inversion::Yeh => 1.0 / (1.0 + (oil / water).sqrt()),
            Inversion::At(cut) => return Ok(cut),
        };
        Ok(working.bound(cut, 0.01, 0.99, "The inversion point was held within 1 to 99 % water."))
    }

    fn checked(self) -> Result<Inversion> {
        match self {
            Inversion::At(cut) if !(cut > 0.0 && cut < 1.0) => Err(Error::Inversion),
            _ => Ok(self),
        }
    }
}

/// How oil and water mix.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Mixing {
    /// From 0 for separate liquids to 1, the default, for an emulsion.
    pub degree: f64,
    /// Where the continuous liquid changes.
    pub inversion: Inversion,
}

impl Default for Mixing {
    fn default() -> Mixing {
        Mixing { degree: 1.0, inversion: Inversion::default() }
    }
}

impl Mixing {
    pub(crate) fn checked(self) -> Result<Mixing> {
        self.inversion.checked()?;
        if (0.0..=1.0).contains(&self.degree) { Ok(self) } else { Err(Error::MixingDegree) }
    }

    /// One liquid in place of the two. The water must flow.
    pub(crate) fn mix(
        &self,
        oil: Phase,
        water: Phase,
        working: &mut Working,
    ) -> Result<(Phase, OilAndWater)> {
        let mut parts = OilAndWater { oil, water, inversion: 0.0, mixing_degree: self.degree };
        if oil.mass_flow == 0.0 {
            return Ok((water, parts));
        }
        parts.inversion = self.inversion.water_cut(oil.viscosity, water.viscosity, working)?;
        let cut = working.number("lambda_w", "Water cut in the line", parts.water_cut());
        working.number("lambda_i", "Water cut at inversion", parts.inversion);
        if (cut - parts.inversion).abs() < NEAR_INVERSION {
            working.warn(
                Warnings::NEAR_BOUNDARY,
                "The water cut is within 10 points of inversion, where the viscosity peaks and then falls sharply; try both sides.",
            );
        }
        let mean = |oil: f64, water: f64| (1.0 - cut) * oil + cut * water;
        let (continuous, share) =
            if parts.is_oil_continuous() { (oil, 1.0 - cut) } else { (water, cut) };
        let viscosity = (1.0 - self.degree) * mean(oil.viscosity, water.viscosity)
            + self.degree * continuous.viscosity * share.powf(-2.5);
        let density = mean(oil.density, water.density);
        working.number("C_m", "Mixing degree", self.degree);
        working.remark("Oil and water are one liquid, with mu = (1 - C_m) (volume mean) + C_m mu_c lambda_c^-2.5, where c is the continuous one (Hewitt, Pan and Khor, eq. 10, corrected).");
        let mixed = Phase {
            mass_flow: oil.mass_flow + water.mass_flow,
            density: working.step("rho_m", "Mixed liquid density", Quantity::Density, density),
            viscosity: working.step(
                "mu_e",
                "Mixed liquid viscosity",
                Quantity::Viscosity,
                viscosity,
            ),
        };
        Ok((mixed, parts))
    }
}
