//! Errors and warnings, with the numbers that the C interface reports them by.
//!
//! A number here never changes and is never reused.

use std::fmt;
use std::ops::{BitOr, BitOrAssign};

/// The result of any calculation in this crate.
pub type Result<T> = std::result::Result<T, Error>;

macro_rules! errors {
    ($($variant:ident = $code:literal: $message:literal,)*) => {
        /// Why there is no result. Each message names the argument or cause, and the cure.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        // As wide as a double: with a narrower one, reading back each `Result<f64>` stalls the processor.
        #[repr(i64)]
        pub enum Error {
            $(#[doc = $message] $variant = $code,)*
        }

        impl Error {
            /// Every error, in the order of its number.
            pub const ALL: &[Error] = &[$(Error::$variant,)*];

            /// The sentence shown to the user.
            pub fn message(self) -> &'static str {
                match self {
                    $(Error::$variant => $message,)*
                }
            }
        }
    };
}

errors! {
    LiquidFlow = -1: "The liquid flow (m_liquid) must be a finite number, zero or more.",
    GasFlow = -2: "The gas flow (m_gas) must be a finite number, zero or more.",
    LiquidDensity = -3: "The liquid density (rho_liquid) must be a finite number above zero.",
    GasDensity = -4: "The gas density (rho_gas) must be a finite number above zero.",
    LiquidViscosity = -5: "The liquid viscosity (mu_liquid) must be a finite number above zero.",
    GasViscosity = -6: "The gas viscosity (mu_gas) must be a finite number above zero.",
    SurfaceTension = -7: "The surface tension (sigma) must be a finite number above zero, or 0 if it is not known.",
    Diameter = -8: "The inside diameter (diameter) must be a finite number above zero.",
    Roughness = -9: "The roughness must be zero or more and less than half the diameter; check its unit.",
    Angle = -10: "The angle must lie between -90 and 90 degrees above horizontal.",
    Pressure = -11: "The pressure must be absolute, finite and above zero, or 0 if it is not known.",
    NoFlow = -12: "Both flows (m_liquid and m_gas) are zero; give at least one.",
    GasNotLighter = -13: "The gas density (rho_gas) must be less than the liquid density (rho_liquid); check that they are not swapped.",
    NeedsSurfaceTension = -14: "This method needs the surface tension (sigma); give it, or choose another method.",
    NeedsPressure = -15: "This calculation needs the absolute pressure; give it, or choose another method.",
    UnknownMethod = -16: "No method of this family has that id; get the id from tp_method_id.",
    UnknownFamily = -17: "The family must be 1 (gradient), 2 (holdup) or 3 (pattern).",
    UnknownName = -18: "No method of this family has that name; see the list of methods in the manual.",
    NullPointer = -19: "A name, buffer or input array is a null pointer; pass a valid one.",
    ShortBuffer = -20: "The buffer length is too short for the text; 1024 characters always suffice.",
    Length = -21: "The length must be a finite number, zero or more.",
    Martinelli = -22: "The Martinelli parameter (x) must be a finite number above zero.",
    MassFlux = -23: "The liquid mass flux (liquid_mass_flux) must be a finite number above zero.",
    Pattern = -24: "That pattern number is unknown or has no Baker multiplier; for wave flow use tp_gradient.",
    Reynolds = -25: "The Reynolds number (reynolds) must be a finite number above zero.",
    Choice = -26: "An option (equation, regime, options or the like) is not one of its listed values; see the header.",
    ErosionConstant = -27: "The erosion constant (c) must be a finite number above zero, or 0 for the default.",
    NeedsBothPhases = -28: "This quantity exists only when both phases flow; m_liquid and m_gas must be above zero.",
    Overflow = -29: "The inputs are so extreme that the result is not a finite number; check their units.",
    NoConvergence = -30: "The method's equations have no solution for these inputs; choose another method.",
    Internal = -31: "An internal fault stopped this calculation; please report the inputs.",
    UnknownSize = -32: "The nominal size is not in ASME B36.10 (NPS 1/8 to 48, DN 6 to 1200); correct it, or give the bore.",
    UnknownSchedule = -33: "The schedule must be one of 5 to 160, STD, XS, XXS, 5S, 10S, 40S or 80S; or give the bore.",
    NotInSchedule = -34: "That size is not made in that schedule; choose another schedule, or give the bore.",
    UnknownMaterial = -35: "The material has no listed roughness; see the manual's list, or give the roughness.",
    Fittings = -36: "The fittings are not in the manual's table, or an L/D, K or equivalent length is negative or not finite.",
    Rise = -37: "The rise, up or down, must be a finite number no greater than the length.",
    Count = -38: "A count is zero, negative or not the one that the header gives for that array.",
    SecondPressure = -39: "The second pressure must be absolute, above zero and different from the first.",
    MassBalance = -40: "The total mass flows at the two pressures differ by more than 0.5 %; they must be the same stream.",
    Choked = -41: "The line chokes: the mixture reaches its speed of sound. Use a larger pipe, a higher pressure or less flow.",
    OutOfPressure = -42: "The line runs out of pressure before its end. Use a larger pipe, a higher pressure or less flow.",
    Limit = -43: "A criterion's limit or the allowed drop must be a finite number above zero.",
    NoSizePasses = -44: "No standard size meets every criterion in every case; check single sizes to see which criteria conflict.",
    NoFlowPasses = -45: "No flow gives a drop as small as the one allowed; the elevation alone may exceed it, or the two pressures may be swapped.",
    NothingToSize = -46: "Every segment already has a bore; set it to 0 in those whose size is to be chosen.",
    SomeElements = -47: "Some elements of the arrays have errors; each element's own status says which.",
    WaterFlow = -48: "The water flow (m_water) must be a finite number, zero or more.",
    WaterDensity = -49: "The water density (rho_water) must be a finite number above zero.",
    WaterViscosity = -50: "The water viscosity (mu_water) must be a finite number above zero.",
    MixingDegree = -51: "The mixing degree must be from 0 to 1; 1 is the cautious end.",
    Inversion = -52: "The inversion must be 0 for Arirachakaran's, -1 for Yeh's, or a water cut between 0 and 1.",
    Closures = -53: "Name at most one closure for the wet wall (liquid-colebrook, hand, kowalski, srichai) and one for the surface (hart, constant, smooth), with or without gas-colebrook.",
    OilNotLighter = -54: "The three-layer model needs the oil lighter than the water; check the densities, or choose another method.",
    TotalFlow = -55: "The total flow (m_total) must be a finite number above zero.",
    Quality = -56: "The quality must be a vapour mass fraction from 0 to 1.",
    SteamRange = -57: "The steam model covers 611.7 Pa to 165 bar absolute, and 0 to 800 deg C; check the pressure and the temperature, or give the properties yourself.",
    TrapTemperature = -58: "The liquid ahead of a trap or valve must be below its boiling point, and water above 1 deg C; correct the temperature, or leave it out for saturated liquid.",
    OilFlow = -59: "The stock-tank oil flow (q_oil) must be a finite number above zero.",
    GasOilRatio = -60: "The gas-oil ratio must be a finite number, zero or more.",
    WaterCut = -61: "The water cut must be a fraction from 0 to below 1.",
    ApiGravity = -62: "The API gravity must be from 5 to 90; check that it is not a specific gravity.",
    GasGravity = -63: "The gas gravity must be from 0.5 to 2, with air as 1; check that it is not a molecular weight.",
    Temperature = -64: "The temperature must be from 273.16 to 573.15 K (0 to 300 deg C); check its unit.",
    Device = -65: "A valve's or orifice's size and drop must be above zero, its FL, xT and Cd above 0 and at most 1, and gamma from 1 to 2; correct it.",
    OrificeTooLarge = -66: "The orifice is no smaller than the pipe; give the bore of its hole.",
    LoneReducer = -67: "A reducer is listed, but the line has only one size; give its two sizes, as in reducer 6x4.",
    Wall = -68: "The likelihood of failure needs the pipe's wall thickness, a finite number above zero; give it, or a nominal size and schedule.",
    ReviewInput = -69: "A review check lacks an input: the likelihood of failure needs a support class from 1 to 4, and erosion a sand rate above zero and any geometry factor 1 or more; give it.",
    DeviceTooSmall = -70: "A valve or orifice cannot pass the flow from the pressure that reaches it. Use a larger one, a higher pressure or less flow.",
    NoSuchFigure = -71: "The line has no such figure: it lacks that device, pattern, sonic point or band, or that check is not among the criteria.",
    SonicFitting = -72: "The flow would be sonic in a fitting or reducer that is narrower than its pipe; give that size a segment of its own.",
    Packing = -73: "The packed arguments are cut short, or hold a kind that is not a TP_CELL_ number; see the header.",
    FluidRange = -74: "The named fluid is outside its table, which runs from its triple point or 2 kPa to 0.95 of its critical pressure; check the pressures and the temperature, or give the properties.",
    TableRange = -75: "The flash table or .tab file does not cover the line's pressures or temperatures; extend it, or use a larger pipe.",
    FlashTable = -76: "A flash table needs 2 to 50,000 rows in rising or falling order of pressure, with a temperature in all or none; correct it.",
    PvtTable = -77: "A .tab table needs one sound point for each pair of at least two pressures and two temperatures, and at most 50,000; write it again.",
    NoEnthalpy = -78: "This fluid cannot take heat loss, since it has no enthalpy; use steam, a named fluid or a .tab file.",
    Heat = -79: "Heat loss needs just one of a U value, insulation or a duty, with an ambient temperature for the first two, and a burial depth beyond the pipe's radius; correct it.",
    NoTemperature = -80: "A minimum temperature cannot be checked, since this fluid has no temperature; use steam, a named fluid, or a table that gives one.",
    InletPhase = -81: "At the inlet's pressure and temperature the fluid is not the phase that it was taken for; give a liquid as Liquid flow or subcooled, and a vapour as Gas flow or superheated, or check the temperature.",
    NetworkSize = -82: "A network may have up to 4,000 pipes and 200 scenarios; divide it.",
    Split = -83: "Two pipes leave one node, as in a split or a loop, and only a tree can be calculated; give each stream its own network.",
    Loop = -84: "These pipes form a loop, and only a tree can be calculated; check which node each runs from and to.",
    Outlets = -85: "The network ends at more than one node, so it has two outlets or a loose end; make every pipe lead to one outlet.",
    LooseEnd = -86: "This is a loose end: the pipe has no flow of its own, and none leads into it; check the node that it runs from, or give its flow.",
    Unmixable = -87: "The fluids that meet here cannot be mixed: steam, a named fluid or a .tab fluid mixes only with itself; give every source the same model, or its properties.",
    RatedFlow = -88: "The rated flow must be a finite number no less than the source's own flow; correct it, or leave it out.",
    Thermosiphon = -89: "A thermosiphon needs a level of zero or more, a pure fluid or a latent heat, whole numbers of tubes, and heat only as a stated gain; correct it.",
    NoCirculation = -90: "Head and losses balance at no flow that keeps the tubes wet; raise the level, lower the return or use larger pipes.",
    GasMoreViscous = -91: "This method cannot take a gas that is more viscous than its liquid; check that the viscosities are not swapped, or choose another method.",
    Unsettled = -92: "The heat balance and the pressures do not settle on one answer; give the inlet's pressure in place of the outlet's, or divide the line into shorter segments.",
}

impl Error {
    /// Whether it is what comes of marching back through too small a pipe, to a pressure beyond any sense.
    pub(crate) fn is_beyond_the_fluid(self) -> bool {
        matches!(
            self,
            Error::GasNotLighter
                | Error::SteamRange
                | Error::FluidRange
                | Error::TableRange
                | Error::InletPhase
        )
    }

    /// The negative status that the C interface returns.
    pub fn code(self) -> i32 {
        self as i32
    }

    /// The error with this status, if there is one.
    pub fn from_code(code: i32) -> Option<Error> {
        Error::ALL.iter().copied().find(|error| error.code() == code)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.message())
    }
}

impl std::error::Error for Error {}

/// A set of cautions about a result that is still usable.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Warnings(i32);

macro_rules! warnings {
    ($($name:ident = $bit:literal: $message:literal,)*) => {
        impl Warnings {
            $(#[doc = $message] pub const $name: Warnings = Warnings($bit);)*

            /// Every single warning, with its name and its sentence.
            pub const ALL: &[(Warnings, &str, &str)] =
                &[$((Warnings::$name, stringify!($name), $message),)*];
        }
    };
}

warnings! {
    OUT_OF_RANGE = 1: "The flow is outside the range that the method was made for.",
    NEAR_BOUNDARY = 2: "The flow is near a boundary between patterns or regimes.",
    BOUNDED = 4: "A value was held at a physical bound.",
    UNUSUAL_INPUT = 8: "An input is far from any usual value; check its unit.",
    UNCONFIRMED = 16: "The method's constants could not be confirmed against a source.",
    NO_RECOVERY = 32: "No pressure was recovered where a two-phase line runs downhill.",
    METHOD_DECIDES = 64: "The line passes at the best estimate, but would fail at the upper end of its error band; size it on the cautious basis, or accept the risk.",
    ABOVE_SOURCE = 128: "The line needs more pressure at its inlet than there is ahead of its trap or valve, so it cannot carry this flow.",
    ROUTE_DECIDES = 256: "The rise was spread along the line, and with a vertical riser the verdict or the size would differ; give the route.",
    SONIC = 512: "The flow is sonic at the exit, at an enlargement or in a device, so a lower pressure beyond it changes nothing upstream.",
    NOT_COUNTED = 1024: "Something was not counted: a check with nothing to apply to, the Mach number without a pressure, a missing or idle reducer, the wall under insulation, or a rated flow without a source.",
    UNSUPPORTED_BAND = 2048: "No measurements lie near this flow, so its error band is a guess.",
    COLD = 4096: "The fluid falls below 0 deg C; check the pipe's material, and for ice or hydrates.",
    DOUBTFUL_TABLE = 8192: "The fluid's table is too coarse, lacks its bubble point, or has less vapour at a lower pressure.",
    NOT_UNIQUE = 16384: "Head and losses balance at more than one flow, so the loop may hunt between them; this is the least that is stable.",
    NARROWS = 32768: "The flow passes into a smaller pipe.",
}

impl Warnings {
    /// No warning.
    pub const NONE: Warnings = Warnings(0);

    /// The status that the C interface returns.
    pub fn bits(self) -> i32 {
        self.0
    }

    /// Whether every warning in `other` is also in this set.
    pub fn contains(self, other: Warnings) -> bool {
        self.0 & other.0 == other.0
    }
}

impl BitOr for Warnings {
    type Output = Warnings;

    fn bitor(self, other: Warnings) -> Warnings {
        Warnings(self.0 | other.0)
    }
}

impl BitOrAssign for Warnings {
    fn bitor_assign(&mut self, other: Warnings) {
        self.0 |= other.0;
    }
}

/// The sentences for any status number, known or not.
pub(crate) fn describe(status: i32) -> String {
    if status == 0 {
        return "The calculation succeeded.".into();
    }
    if let Some(error) = Error::from_code(status) {
        return error.message().into();
    }
    let known = Warnings::ALL.iter().fold(0, |bits, (warning, ..)| bits | warning.0);
    if status & !known != 0 {
        return format!("Status {status} is not one that this version of twophase returns.");
    }
    let raised = Warnings::ALL.iter().filter(|(warning, ..)| Warnings(status).contains(*warning));
    raised.map(|(.., message)| *message).collect::<Vec<_>>().join(" ")
}
