//! Units of measure. The core is SI throughout; a door converts once, with these.

/// Standard gravity, m/s2.
pub const GRAVITY: f64 = 9.80665;
/// Standard atmosphere, Pa: the zero of every gauge unit.
pub const ATMOSPHERE: f64 = 101_325.0;
/// m
pub const INCH: f64 = 0.0254;
/// m
pub const FOOT: f64 = 0.3048;
/// kg
pub const POUND: f64 = 0.453_592_37;
/// s
pub const HOUR: f64 = 3600.0;
/// s
pub const DAY: f64 = 86_400.0;
/// Pa
pub const PSI: f64 = POUND * GRAVITY / (INCH * INCH);
/// Pa s
pub const CENTIPOISE: f64 = 1e-3;
/// N/m
pub const DYNE_PER_CM: f64 = 1e-3;
/// m3
pub const CUBIC_FOOT: f64 = FOOT * FOOT * FOOT;
/// kg/m3
pub const POUND_PER_CUBIC_FOOT: f64 = POUND / CUBIC_FOOT;
/// kg/(m2 s)
pub const POUND_PER_HOUR_SQUARE_FOOT: f64 = POUND / (HOUR * FOOT * FOOT);
/// m3
pub const US_GALLON: f64 = 231.0 * INCH * INCH * INCH;
/// m3
pub const BARREL: f64 = 42.0 * US_GALLON;
/// K
pub const CELSIUS_ZERO: f64 = 273.15;
/// J/(mol K)
pub const GAS_CONSTANT: f64 = 8.314_462_618;

/// What a number measures. The numbers are those of the C interface and never change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quantity {
    /// A pure number or fraction.
    Number = 0,
    /// kg/s
    MassFlow = 1,
    /// kg/m3
    Density = 2,
    /// Pa s
    Viscosity = 3,
    /// N/m
    SurfaceTension = 4,
    /// m: a bore or roughness, shown in a smaller unit than a length.
    Diameter = 5,
    /// m
    Length = 6,
    /// Pa absolute
    Pressure = 7,
    /// Pa
    PressureDrop = 8,
    /// Pa/m
    Gradient = 9,
    /// m/s
    Velocity = 10,
    /// kg/(m2 s)
    MassFlux = 11,
    /// Pa: rho v^2.
    MomentumFlux = 12,
    /// K
    Temperature = 13,
    /// m3/s
    VolumeFlow = 14,
    /// N
    Force = 15,
    /// Standard m3 of gas for each m3 of stock-tank oil.
    GasOilRatio = 16,
    /// kg/mol
    MolarMass = 17,
    /// Degrees above horizontal.
    Angle = 18,
    /// m3/s of liquid in the stock tank.
    StockTankFlow = 19,
}

impl Quantity {
    /// Every quantity, in the order of its number.
    pub const ALL: &[Quantity] = {
        use Quantity::*;
        &[
            Number,
            MassFlow,
            Density,
            Viscosity,
            SurfaceTension,
            Diameter,
            Length,
            Pressure,
            PressureDrop,
            Gradient,
            Velocity,
            MassFlux,
            MomentumFlux,
            Temperature,
            VolumeFlow,
            Force,
            GasOilRatio,
            MolarMass,
            Angle,
            StockTankFlow,
        ]
    };
}

/// A set of units, one for each quantity. The numbers are those of the C interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnitSystem {
    /// kg/s, m, Pa.
    Si = 0,
    /// kg/h, mm, cP, bar.
    Metric = 1,
    /// lb/h, inch, ft, cP, psi.
    Us = 2,
    /// As metric, with pressures in kgf/cm2.
    Kgf = 3,
}

impl UnitSystem {
    /// Every system, in the order of its number.
    pub const ALL: [UnitSystem; 4] = [Self::Si, Self::Metric, Self::Us, Self::Kgf];

    /// The symbol of this system's unit for `quantity`.
    pub fn symbol(self, quantity: Quantity) -> &'static str {
        let symbols = match quantity {
            Quantity::Number => ["-"; 4],
            Quantity::MassFlow => ["kg/s", "kg/h", "lb/h", "kg/h"],
            Quantity::Density => ["kg/m3", "kg/m3", "lb/ft3", "kg/m3"],
            Quantity::Viscosity => ["Pa s", "cP", "cP", "cP"],
            Quantity::SurfaceTension => ["N/m", "mN/m", "dyn/cm", "dyn/cm"],
            Quantity::Diameter => ["m", "mm", "in", "mm"],
            Quantity::Length => ["m", "m", "ft", "m"],
            Quantity::Pressure => ["Pa abs", "bara", "psia", "kgf/cm2a"],
            Quantity::PressureDrop => ["Pa", "bar", "psi", "kgf/cm2"],
            Quantity::Gradient => ["Pa/m", "bar/100 m", "psi/100 ft", "kgf/cm2/100 m"],
            Quantity::Velocity => ["m/s", "m/s", "ft/s", "m/s"],
            Quantity::MassFlux => ["kg/(m2 s)", "kg/(m2 s)", "lb/(ft2 h)", "kg/(m2 s)"],
            Quantity::MomentumFlux => ["Pa", "Pa", "lb/(ft s2)", "kg/(m s2)"],
            Quantity::Temperature => ["K", "degC", "degF", "degC"],
            Quantity::VolumeFlow => ["m3/s", "m3/h", "bbl/d", "m3/h"],
            Quantity::Force => ["N", "N", "lbf", "kgf"],
            Quantity::GasOilRatio => ["Sm3/Sm3", "Sm3/Sm3", "scf/stb", "Sm3/Sm3"],
            Quantity::MolarMass => ["kg/mol", "kg/kmol", "lb/lbmol", "kg/kmol"],
            Quantity::Angle => ["deg"; 4],
            Quantity::StockTankFlow => ["Sm3/s", "Sm3/d", "stb/d", "Sm3/d"],
        };
        symbols[self as usize]
    }

    /// This system's unit for `quantity`.
    pub fn unit(self, quantity: Quantity) -> Unit {
        Unit::parse(self.symbol(quantity), quantity).expect("every system's symbols are known")
    }
}

/// A unit, as its conversion to SI.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    scale: f64,
    offset: f64,
}

impl Unit {
    /// The SI unit of any quantity.
    pub const SI: Unit = Unit { scale: 1.0, offset: 0.0 };

    /// Converts a value in this unit to SI.
    pub fn to_si(self, value: f64) -> f64 {
        value * self.scale + self.offset
    }

    /// Converts an SI value to this unit.
    pub fn express(self, si: f64) -> f64 {
        (si - self.offset) / self.scale
    }

    pub(crate) fn scale_and_offset(self) -> [f64; 2] {
        [self.scale, self.offset]
    }

    /// Reads a unit of `quantity` as people spell it. A pressure must say gauge or absolute.
    pub fn parse(text: &str, quantity: Quantity) -> Option<Unit> {
        let text = normalise(text);
        let text = text.as_str();
        let scale = match quantity {
            Quantity::Pressure => return pressure_level(text),
            Quantity::Temperature => return temperature(text),
            Quantity::Number => find(NUMBER, text),
            Quantity::MassFlow => find(MASS_FLOW, text).or_else(|| ratio(MASS, TIME, text)),
            Quantity::VolumeFlow => find(VOLUME_FLOW, text).or_else(|| ratio(VOLUME, TIME, text)),
            Quantity::StockTankFlow => find(&[("bopd stbd stbpd", BARREL / DAY)], text)
                .or_else(|| ratio(&[("sm3", 1.0), ("stb", BARREL)], TIME, text)),
            Quantity::Density => ratio(MASS, VOLUME, text),
            Quantity::Viscosity => find(VISCOSITY, text),
            Quantity::SurfaceTension => find(SURFACE_TENSION, text),
            Quantity::Diameter | Quantity::Length => find(LENGTH, text),
            Quantity::PressureDrop => find(PRESSURE, text),
            Quantity::Gradient => ratio(PRESSURE, LENGTH, text),
            Quantity::Velocity => ratio(LENGTH, TIME, text),
            Quantity::MassFlux => find(MASS_FLUX, text),
            Quantity::MomentumFlux => find(MOMENTUM_FLUX, text),
            Quantity::Force => find(FORCE, text),
            Quantity::GasOilRatio => find(GAS_OIL_RATIO, text),
            Quantity::MolarMass => find(MOLAR_MASS, text),
            Quantity::Angle => find(&[("deg degree degrees", 1.0)], text),
        };
        scale.map(|scale| Unit { scale, offset: 0.0 })
    }
}

/// Spellings, as [`normalise`] leaves them and parted by spaces, with their size in SI.
type Spellings = &'static [(&'static str, f64)];

const NUMBER: Spellings = &[
    ("- 1 fraction frac kg/kg lb/lb w/w v/v api degapi air=1", 1.0),
    ("% percent wt% %wt mass% %mass vol% %vol", 0.01),
];
const MASS: Spellings = &[
    ("kg kgs", 1.0),
    ("g", 1e-3),
    ("t te tonne tonnes", 1e3),
    ("lb lbs lbm", POUND),
    ("klb", 1e3 * POUND),
];
const TIME: Spellings = &[("s sec", 1.0), ("min", 60.0), ("h hr hour", HOUR), ("d day", DAY)];
const VOLUME: Spellings = &[
    ("m3 am3 actm3 cum", 1.0),
    ("l dm3 litre liter", 1e-3),
    ("cm3 cc ml", 1e-6),
    ("ft3 aft3 acf cuft", CUBIC_FOOT),
    ("gal usgal", US_GALLON),
    ("bbl barrel", BARREL),
];
const MASS_FLOW: Spellings = &[("kgph", 1.0 / HOUR), ("tph", 1e3 / HOUR), ("pph", POUND / HOUR)];
const VOLUME_FLOW: Spellings = &[
    ("gpm usgpm", US_GALLON / 60.0),
    ("bpd", BARREL / DAY),
    ("cfm acfm", CUBIC_FOOT / 60.0),
    ("cfh acfh", CUBIC_FOOT / HOUR),
    ("cfs acfs", CUBIC_FOOT),
];
const LENGTH: Spellings = &[
    ("m metre metres meter meters", 1.0),
    ("mm", 1e-3),
    ("cm", 1e-2),
    ("km", 1e3),
    ("um micron microns", 1e-6),
    ("in inch inches \" ''", INCH),
    ("ft feet foot '", FOOT),
    ("mi mile miles", 5280.0 * FOOT),
    ("100m", 100.0),
    ("100ft", 100.0 * FOOT),
];
const PRESSURE: Spellings = &[
    ("pa n/m2", 1.0),
    ("kpa kn/m2", 1e3),
    ("mpa", 1e6),
    ("bar", 1e5),
    ("mbar", 100.0),
    ("psi lbf/in2 lb/in2", PSI),
    ("kgf/cm2 kg/cm2", GRAVITY * 1e4),
    ("kgf/m2 mmh2o", GRAVITY),
    ("inh2o", GRAVITY * 1e3 * INCH),
    ("atm", ATMOSPHERE),
    ("mmhg torr", ATMOSPHERE / 760.0),
];
const VISCOSITY: Spellings = &[
    ("pas pa-s ns/m2 kg/ms kg/m/s kg/m-s", 1.0),
    ("cp cps centipoise mpas mpa-s mns/m2", CENTIPOISE),
    ("upas", 1e-6),
    ("p poise", 0.1),
    ("lb/fts lb/ft/s lb/ft-s lbm/fts", POUND / FOOT),
    ("lb/fth lb/fthr lb/ft/h lb/ft-h lb/ft-hr lbm/fth", POUND / (FOOT * HOUR)),
];
const SURFACE_TENSION: Spellings = &[
    ("n/m", 1.0),
    ("mn/m dyn/cm dyne/cm dynes/cm", DYNE_PER_CM),
    ("kgf/m", GRAVITY),
    ("lbf/ft", POUND * GRAVITY / FOOT),
    ("lbf/in", POUND * GRAVITY / INCH),
];
const MASS_FLUX: Spellings = &[("kg/m2s", 1.0), ("lb/ft2h", POUND_PER_HOUR_SQUARE_FOOT)];
const MOMENTUM_FLUX: Spellings = &[
    ("pa n/m2 kg/ms2 kg/m/s2 kg/m-s2", 1.0),
    ("kpa", 1e3),
    ("lb/fts2 lb/ft/s2 lb/ft-s2", POUND / FOOT),
];
const FORCE: Spellings = &[("n", 1.0), ("kgf", GRAVITY), ("lbf", POUND * GRAVITY)];
const GAS_OIL_RATIO: Spellings =
    &[("sm3/sm3 sm3/m3 m3/m3", 1.0), ("scf/stb scf/bbl", CUBIC_FOOT / BARREL)];
const MOLAR_MASS: Spellings =
    &[("kg/mol", 1.0), ("kg/kmol g/mol lb/lbmol kg/kgmol kg/kgmole lb/lbmole", 1e-3)];

/// Lower case, without the spaces, brackets, dots and raised digits that vary between writers.
fn normalise(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for letter in text.chars().flat_map(char::to_lowercase) {
        match letter {
            '²' => plain.push('2'),
            '³' => plain.push('3'),
            'µ' | 'μ' => plain.push('u'),
            '°' | 'º' => plain.push_str("deg"),
            '℃' => plain.push_str("degc"),
            '℉' => plain.push_str("degf"),
            '”' | '“' | '″' => plain.push('"'),
            '–' | '—' | '−' => plain.push('-'),
            '(' | ')' | '[' | ']' | '.' | '·' | '⋅' | '*' | '^' | '_' | ',' => {}
            _ if letter.is_whitespace() => {}
            _ => plain.push(letter),
        }
    }
    plain
}

fn find(spellings: Spellings, text: &str) -> Option<f64> {
    let found = spellings.iter().find(|(names, _)| names.split(' ').any(|name| name == text));
    found.map(|(_, scale)| *scale)
}

fn ratio(above: Spellings, below: Spellings, text: &str) -> Option<f64> {
    let (numerator, denominator) = text.rsplit_once('/')?;
    Some(find(above, numerator)? / find(below, denominator)?)
}

fn pressure_level(text: &str) -> Option<Unit> {
    const DATUMS: [(&str, f64); 6] = [
        ("a", 0.0),
        ("abs", 0.0),
        ("absolute", 0.0),
        ("g", ATMOSPHERE),
        ("ga", ATMOSPHERE),
        ("gauge", ATMOSPHERE),
    ];
    if matches!(text, "atm" | "torr") {
        return find(PRESSURE, text).map(|scale| Unit { scale, offset: 0.0 });
    }
    DATUMS.iter().find_map(|&(suffix, offset)| {
        let scale = find(PRESSURE, text.strip_suffix(suffix)?.trim_end_matches('-'))?;
        Some(Unit { scale, offset })
    })
}

fn temperature(text: &str) -> Option<Unit> {
    let (scale, offset) = match text.strip_prefix("deg").unwrap_or(text) {
        "k" => (1.0, 0.0),
        "c" | "oc" | "celsius" => (1.0, CELSIUS_ZERO),
        "f" | "of" | "fahrenheit" => (1.0 / 1.8, 459.67 / 1.8),
        "r" => (1.0 / 1.8, 0.0),
        _ => return None,
    };
    Some(Unit { scale, offset })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn conversions_match_nist_special_publication_811() {
        let cases = [
            ("lb/hr", Quantity::MassFlow, 1.0, 1.259_979e-4),
            ("t/h", Quantity::MassFlow, 3.6, 1.0),
            ("lb/ft³", Quantity::Density, 1.0, 16.018_46),
            ("g/cm3", Quantity::Density, 1.0, 1000.0),
            ("mPa·s", Quantity::Viscosity, 1.0, 1e-3),
            ("lb/(ft h)", Quantity::Viscosity, 1.0, 4.133_789e-4),
            ("psi", Quantity::PressureDrop, 1.0, 6894.757),
            ("psig", Quantity::Pressure, 1.0, 108_219.757),
            ("kgf/cm² (g)", Quantity::Pressure, 1.0, 199_391.5),
            ("MPa abs", Quantity::Pressure, 1.0, 1e6),
            ("psi/100 ft", Quantity::Gradient, 1.0, 226.205_9),
            ("gpm", Quantity::VolumeFlow, 1.0, 6.309_020e-5),
            ("bbl/d", Quantity::VolumeFlow, 86_400.0, 0.158_987_3),
            ("°F", Quantity::Temperature, 212.0, 373.15),
        ];
        for (symbol, quantity, value, expected) in cases {
            let si = Unit::parse(symbol, quantity).unwrap().to_si(value);
            assert!((si / expected - 1.0).abs() < 1e-6, "{symbol}: {si}");
        }
    }

    #[test]
    fn ambiguous_units_are_not_read() {
        for bare in ["bar", "psi", "kgf/cm2", "kPa", "Pa"] {
            assert_eq!(Unit::parse(bare, Quantity::Pressure), None, "{bare}");
        }
        assert_eq!(Unit::parse("ton/h", Quantity::MassFlow), None);
        assert_eq!(Unit::parse("Nm3/h", Quantity::VolumeFlow), None);
        assert_eq!(Unit::parse("cSt", Quantity::Viscosity), None);
    }

    #[test]
    fn every_system_has_a_unit_for_every_quantity() {
        for (number, &quantity) in Quantity::ALL.iter().enumerate() {
            assert_eq!(quantity as usize, number);
            assert_eq!(UnitSystem::Si.unit(quantity), Unit::SI);
            for system in UnitSystem::ALL {
                let unit = system.unit(quantity);
                assert!((unit.to_si(unit.express(7.0)) - 7.0).abs() < 1e-9);
            }
        }
    }
}
