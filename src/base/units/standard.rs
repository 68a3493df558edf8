//! Flows of gas by standard volume, which are counts of moles.

use super::compound::{self, Dimension};
use super::constants::{ATMOSPHERE, CELSIUS_ZERO, CUBIC_FOOT, DAY, GAS_CONSTANT, HOUR};

/// The conditions at which a standard volume is measured, as an ideal gas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standard {
    /// Nm3, by DIN 1343.
    Normal,
    /// Sm3, by ISO 13443.
    Metric,
    /// scf, as the US gas industry has it.
    Field,
}

impl Standard {
    pub fn conditions(self) -> &'static str {
        match self {
            Standard::Normal => "0 deg C and 101.325 kPa",
            Standard::Metric => "15 deg C and 101.325 kPa",
            Standard::Field => "60 deg F and 14.696 psia",
        }
    }

    fn moles_per_cubic_metre(self) -> f64 {
        let celsius = match self {
            Standard::Normal => 0.0,
            Standard::Metric => 15.0,
            Standard::Field => (60.0 - 32.0) / 1.8,
        };
        ATMOSPHERE / (GAS_CONSTANT * (CELSIUS_ZERO + celsius))
    }
}

const VOLUMES: [(&str, Standard, f64); 3] = [
    ("nm3 ncum ncm m3n", Standard::Normal, 1.0),
    ("stdm3 stdcum sm3 scm m3std", Standard::Metric, 1.0),
    ("stdft3 stdcuft sft3 scf", Standard::Field, CUBIC_FOOT),
];

/// The standard and the size in mol/s of a normalised unit such as `nm3/h` or `mmscfd`.
pub(crate) fn flow(text: &str) -> Option<(Standard, f64)> {
    let text = text.strip_suffix("gas").unwrap_or(text);
    VOLUMES.iter().find_map(|&(symbols, standard, volume)| {
        let (multiple, time) = symbols.split(' ').find_map(|symbol| text.split_once(symbol))?;
        let multiple = match multiple {
            "" => 1.0,
            "k" | "e3" | "103" | "1000" => 1e3,
            "mm" | "e6" | "106" => 1e6,
            // Before a metric volume, one M may be a thousand or a million.
            "m" if standard == Standard::Field => 1e3,
            _ => return None,
        };
        let seconds = match time {
            "m" => 60.0,
            "h" | "ph" => HOUR,
            "d" | "pd" => DAY,
            _ => compound::size(time.strip_prefix('/')?, Dimension::TIME)?,
        };
        Some((standard, multiple * volume * standard.moles_per_cubic_metre() / seconds))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The handbooks' molar volumes: 22.414 and 23.645 m3/kmol, and 379.48 ft3/lbmol.
    #[test]
    fn a_standard_volume_is_so_many_moles() {
        let per_scf = 453.592_37 / 379.48;
        let cases = [
            ("nm3/h", 1e3 / 22.414 / HOUR),
            ("knm3/hr", 1e6 / 22.414 / HOUR),
            ("sm3/d", 1e3 / 23.645 / DAY),
            ("scfm", per_scf / 60.0),
            ("mscfd", 1e3 * per_scf / DAY),
            ("mmscfd", 1e6 * per_scf / DAY),
        ];
        for (text, expected) in cases {
            assert!((flow(text).unwrap().1 / expected - 1.0).abs() < 3e-5, "{text}");
        }
        assert_eq!((flow("msm3/d"), flow("m3/h"), flow("nm3")), (None, None, None));
    }
}
