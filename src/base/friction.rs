//! Single-phase friction factors. Each function returns a Darcy factor.

use std::f64::consts::{LN_2, LN_10};

use crate::base::numeric::{finite, positive};
use crate::base::status::{Error, Result, Warnings};
use crate::base::working::Working;

/// Flow is laminar below this Reynolds number.
pub(crate) const LAMINAR_LIMIT: f64 = 2100.0;
/// The roughest curve of Moody's chart.
pub(crate) const MAX_RELATIVE_ROUGHNESS: f64 = 0.05;
pub(crate) const TOO_ROUGH: &str =
    "The roughness is above 5 % of the bore, beyond Moody's chart; check its unit.";

/// An equation for the turbulent friction factor. The numbers are those of the C interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FrictionEquation {
    /// Colebrook (1939), solved to 1e-12.
    Colebrook = 0,
    /// Chen's explicit form (1979).
    Chen = 1,
    /// Koo's smooth-pipe equation, which Dukler uses.
    Koo = 2,
    /// The smooth-pipe equation in Habib (1977, eq. 3.34).
    Habib = 3,
}

impl FrictionEquation {
    /// Every equation, in the order of its number.
    pub const ALL: &[Self] = &[Self::Colebrook, Self::Chen, Self::Koo, Self::Habib];

    /// The Darcy factor: `64 / Re` below Re 2100, otherwise this equation.
    pub fn darcy(
        self,
        reynolds: f64,
        relative_roughness: f64,
        working: &mut Working,
    ) -> Result<f64> {
        positive(reynolds, Error::Reynolds)?;
        if !(0.0..0.5).contains(&relative_roughness) {
            return Err(Error::Roughness);
        }
        if reynolds < LAMINAR_LIMIT {
            return finite(laminar(reynolds));
        }
        if relative_roughness > MAX_RELATIVE_ROUGHNESS {
            working.warn(Warnings::OUT_OF_RANGE, TOO_ROUGH);
        }
        if relative_roughness > 0.0 && matches!(self, Self::Koo | Self::Habib) {
            working.warn(Warnings::OUT_OF_RANGE, "A smooth-pipe equation ignores the roughness.");
        }
        finite(match self {
            Self::Colebrook => colebrook(reynolds, relative_roughness),
            Self::Chen => chen(reynolds, relative_roughness),
            Self::Koo => koo(reynolds),
            Self::Habib => habib(reynolds),
        })
    }
}

/// `64 / Re` below Re 2100, Colebrook above.
#[inline]
pub(crate) fn darcy(reynolds: f64, relative_roughness: f64) -> f64 {
    if reynolds < LAMINAR_LIMIT {
        laminar(reynolds)
    } else {
        colebrook(reynolds, relative_roughness)
    }
}

/// Hagen-Poiseuille: `f = 64 / Re`.
pub(crate) fn laminar(reynolds: f64) -> f64 {
    64.0 / reynolds
}

/// Colebrook: `1/sqrt(f) = -2 log(e/(3.7 D) + 2.51/(Re sqrt(f)))`.
///
/// With `1/sqrt(f) = 2 F / ln 10` it reads `F + ln(a + b F) = 0`. Two rough substitutions come so near
/// that one step with an exact logarithm usually ends within 1e-12. It holds for Re above about 50.
#[inline]
pub(crate) fn colebrook(reynolds: f64, relative_roughness: f64) -> f64 {
    let (a, b) = (relative_roughness * (1.0 / 3.7), 5.02 / LN_10 / reynolds);
    let a_over_b = a * reynolds * (LN_10 / 5.02);
    let mut unknown = -rough_ln(a - b * rough_ln(a + b * 7.0));
    for _ in 0..4 {
        // A step of `s u` leaves `s u + ln(1 + u) = -residual`, which is reverted as a series in e.
        let s = a_over_b + unknown;
        let q = 1.0 / (1.0 + s);
        let e = -q * (unknown + (a + b * unknown).ln());
        let third = q * (0.5 * q - 1.0 / 3.0);
        let fourth = q * (0.25 + q * (0.625 * q - 5.0 / 6.0));
        unknown += s * e * (1.0 + 0.5 * q * e + e * e * (third + fourth * e));
        if e.abs() < 0.006 {
            break;
        }
    }
    (0.5 * LN_10 / unknown).powi(2)
}

/// `ln x` within 0.03: the bits of a double, read as an integer, are nearly linear in its logarithm.
#[inline]
fn rough_ln(x: f64) -> f64 {
    let bits_above_one = x.to_bits().cast_signed().wrapping_sub(1f64.to_bits().cast_signed());
    bits_above_one as f64 * (LN_2 * f64::EPSILON) + 0.03
}

/// Chen, as eq. 7 of Alvarez Maciel and Valiente.
fn chen(reynolds: f64, relative_roughness: f64) -> f64 {
    let inner = relative_roughness.powf(1.1098) / 2.8257 + 5.8506 / reynolds.powf(0.8981);
    (-2.0 * (relative_roughness / 3.7065 - 5.0452 / reynolds * inner.log10()).log10()).powi(-2)
}

/// Koo's Fanning factor `0.0014 + 0.125 / Re^0.32`, times four.
pub(crate) fn koo(reynolds: f64) -> f64 {
    4.0 * (0.0014 + 0.125 / reynolds.powf(0.32))
}

/// `f = (2 log(Re / (4.5223 log Re - 3.8215)))^-2`
fn habib(reynolds: f64) -> f64 {
    (2.0 * (reynolds / (4.5223 * reynolds.log10() - 3.8215)).log10()).powi(-2)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn colebrook_satisfies_its_own_equation() {
        for reynolds in (0..2000).map(|step| 100.0 * 1.01f64.powi(step)) {
            for roughness in [0.0, 1e-6, 1e-3, 0.05, 0.49] {
                let inverse_root = colebrook(reynolds, roughness).sqrt().recip();
                let right = -2.0 * (roughness / 3.7 + 2.51 * inverse_root / reynolds).log10();
                assert!((inverse_root / right - 1.0).abs() < 1e-12, "{reynolds} {roughness}");
            }
        }
    }

    #[test]
    fn explicit_equations_stay_near_colebrook() {
        for reynolds in [1e4, 1e5, 1e6] {
            let smooth = colebrook(reynolds, 0.0);
            assert!((chen(reynolds, 1e-3) / colebrook(reynolds, 1e-3) - 1.0).abs() < 0.005);
            assert!((habib(reynolds) / smooth - 1.0).abs() < 0.002);
            assert!((koo(reynolds) / smooth - 1.0).abs() < 0.04);
        }
    }

    #[test]
    fn koo_matches_alvarez_maciel_example_3() {
        assert!((koo(305_198.0) / 4.0 - 0.003_597).abs() < 1e-6);
    }
}
