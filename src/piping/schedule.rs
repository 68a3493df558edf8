//! Bores of steel pipe to ASME B36.10 and B36.19, from the standards' inch dimensions.

use std::fmt;

use crate::base::numeric::positive;
use crate::base::spelling::name_key;
use crate::base::status::{Error, Result};
use crate::base::units::INCH;

#[rustfmt::skip]
const SCHEDULES: [&str; 18] =
    ["5", "10", "20", "30", "40", "60", "80", "100", "120", "140", "160", "STD", "XS", "XXS", "5S", "10S", "40S", "80S"];

/// NPS, DN, outside diameter, and the wall of each schedule (0 where there is none).
/// Dimensions are in thousandths of an inch.
#[rustfmt::skip]
const PIPES: [(f64, u16, u16, [u16; 18]); 36] = [
    //                      5   10   20   30   40    60    80   100   120   140   160  STD   XS   XXS   5S  10S  40S  80S
    (0.125,   6,   405, [  0,  49,   0,  57,  68,    0,   95,    0,    0,    0,    0,  68,  95,    0,   0,  49,  68,  95]),
    (0.25,    8,   540, [  0,  65,   0,  73,  88,    0,  119,    0,    0,    0,    0,  88, 119,    0,   0,  65,  88, 119]),
    (0.375,  10,   675, [  0,  65,   0,  73,  91,    0,  126,    0,    0,    0,    0,  91, 126,    0,   0,  65,  91, 126]),
    (0.5,    15,   840, [ 65,  83,   0,  95, 109,    0,  147,    0,    0,    0,  188, 109, 147,  294,  65,  83, 109, 147]),
    (0.75,   20,  1050, [ 65,  83,   0,  95, 113,    0,  154,    0,    0,    0,  219, 113, 154,  308,  65,  83, 113, 154]),
    (1.0,    25,  1315, [ 65, 109,   0, 114, 133,    0,  179,    0,    0,    0,  250, 133, 179,  358,  65, 109, 133, 179]),
    (1.25,   32,  1660, [ 65, 109,   0, 117, 140,    0,  191,    0,    0,    0,  250, 140, 191,  382,  65, 109, 140, 191]),
    (1.5,    40,  1900, [ 65, 109,   0, 125, 145,    0,  200,    0,    0,    0,  281, 145, 200,  400,  65, 109, 145, 200]),
    (2.0,    50,  2375, [ 65, 109,   0, 125, 154,    0,  218,    0,    0,    0,  344, 154, 218,  436,  65, 109, 154, 218]),
    (2.5,    65,  2875, [ 83, 120,   0, 188, 203,    0,  276,    0,    0,    0,  375, 203, 276,  552,  83, 120, 203, 276]),
    (3.0,    80,  3500, [ 83, 120,   0, 188, 216,    0,  300,    0,    0,    0,  438, 216, 300,  600,  83, 120, 216, 300]),
    (3.5,    90,  4000, [ 83, 120,   0, 188, 226,    0,  318,    0,    0,    0,    0, 226, 318,    0,  83, 120, 226, 318]),
    (4.0,   100,  4500, [ 83, 120,   0, 188, 237,    0,  337,    0,  438,    0,  531, 237, 337,  674,  83, 120, 237, 337]),
    (5.0,   125,  5563, [109, 134,   0,   0, 258,    0,  375,    0,  500,    0,  625, 258, 375,  750, 109, 134, 258, 375]),
    (6.0,   150,  6625, [109, 134,   0,   0, 280,    0,  432,    0,  562,    0,  719, 280, 432,  864, 109, 134, 280, 432]),
    (8.0,   200,  8625, [109, 148, 250, 277, 322,  406,  500,  594,  719,  812,  906, 322, 500,  875, 109, 148, 322, 500]),
    (10.0,  250, 10750, [134, 165, 250, 307, 365,  500,  594,  719,  844, 1000, 1125, 365, 500, 1000, 134, 165, 365, 500]),
    (12.0,  300, 12750, [156, 180, 250, 330, 406,  562,  688,  844, 1000, 1125, 1312, 375, 500, 1000, 156, 180, 375, 500]),
    (14.0,  350, 14000, [156, 250, 312, 375, 438,  594,  750,  938, 1094, 1250, 1406, 375, 500,    0, 156, 188, 375, 500]),
    (16.0,  400, 16000, [165, 250, 312, 375, 500,  656,  844, 1031, 1219, 1438, 1594, 375, 500,    0, 165, 188, 375, 500]),
    (18.0,  450, 18000, [165, 250, 312, 438, 562,  750,  938, 1156, 1375, 1562, 1781, 375, 500,    0, 165, 188, 375, 500]),
    (20.0,  500, 20000, [188, 250, 375, 500, 594,  812, 1031, 1281, 1500, 1750, 1969, 375, 500,    0, 188, 218, 375, 500]),
    (22.0,  550, 22000, [188, 250, 375, 500,   0,  875, 1125, 1375, 1625, 1875, 2125, 375, 500,    0, 188, 218,   0,   0]),
    (24.0,  600, 24000, [218, 250, 375, 562, 688,  969, 1219, 1531, 1812, 2062, 2344, 375, 500,    0, 218, 250, 375, 500]),
    (26.0,  650, 26000, [  0, 312, 500,   0,   0,    0,    0,    0,    0,    0,    0, 375, 500,    0,   0,   0,   0,   0]),
    (28.0,  700, 28000, [  0, 312, 500, 625,   0,    0,    0,    0,    0,    0,    0, 375, 500,    0,   0,   0,   0,   0]),
    (30.0,  750, 30000, [250, 312, 500, 625,   0,    0,    0,    0,    0,    0,    0, 375, 500,    0, 250, 312,   0,   0]),
    (32.0,  800, 32000, [  0, 312, 500, 625, 688,    0,    0,    0,    0,    0,    0, 375, 500,    0,   0,   0,   0,   0]),
    (34.0,  850, 34000, [  0, 312, 500, 625, 688,    0,    0,    0,    0,    0,    0, 375, 500,    0,   0,   0,   0,   0]),
    (36.0,  900, 36000, [  0, 312, 500, 625, 750,    0,    0,    0,    0,    0,    0, 375, 500,    0,   0,   0,   0,   0]),
    (38.0,  950, 38000, [  0,   0,   0,   0,   0,    0,    0,    0,    0,    0,    0, 375, 500,    0,   0,   0,   0,   0]),
    (40.0, 1000, 40000, [  0,   0,   0,   0,   0,    0,    0,    0,    0,    0,    0, 375, 500,    0,   0,   0,   0,   0]),
    (42.0, 1050, 42000, [  0,   0,   0,   0,   0,    0,    0,    0,    0,    0,    0, 375, 500,    0,   0,   0,   0,   0]),
    (44.0, 1100, 44000, [  0,   0,   0,   0,   0,    0,    0,    0,    0,    0,    0, 375, 500,    0,   0,   0,   0,   0]),
    (46.0, 1150, 46000, [  0,   0,   0,   0,   0,    0,    0,    0,    0,    0,    0, 375, 500,    0,   0,   0,   0,   0]),
    (48.0, 1200, 48000, [  0,   0,   0,   0,   0,    0,    0,    0,    0,    0,    0, 375, 500,    0,   0,   0,   0,   0]),
];

/// Sizes that plant specifications seldom allow. They are chosen only on request.
const SELDOM_STOCKED: [f64; 15] =
    [0.125, 0.25, 0.375, 1.25, 2.5, 3.5, 5.0, 22.0, 26.0, 28.0, 32.0, 34.0, 38.0, 44.0, 46.0];

/// A nominal pipe size, from NPS 1/8 to 48.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct NominalSize(u8);

impl NominalSize {
    /// Every size, smallest first.
    pub fn all() -> impl Iterator<Item = NominalSize> {
        (0..PIPES.len() as u8).map(NominalSize)
    }

    /// The sizes that plants usually stock, smallest first.
    pub fn usual() -> impl Iterator<Item = NominalSize> {
        NominalSize::all().filter(|size| !SELDOM_STOCKED.contains(&size.nps()))
    }

    /// The size with this NPS, such as 1.5.
    pub fn from_nps(nps: f64) -> Result<NominalSize> {
        NominalSize::all().find(|size| size.nps() == nps).ok_or(Error::UnknownSize)
    }

    /// The size with this DN, such as 40.
    pub fn from_dn(dn: f64) -> Result<NominalSize> {
        NominalSize::all().find(|size| f64::from(size.dn()) == dn).ok_or(Error::UnknownSize)
    }

    /// NPS, in inches.
    pub fn nps(self) -> f64 {
        PIPES[usize::from(self.0)].0
    }

    /// DN, in millimetres.
    pub fn dn(self) -> u16 {
        PIPES[usize::from(self.0)].1
    }

    /// m
    pub(crate) fn outside_diameter(self) -> f64 {
        f64::from(PIPES[usize::from(self.0)].2) * INCH / 1000.0
    }

    /// The inside diameter in a schedule, m.
    pub fn bore(self, schedule: Schedule) -> Result<f64> {
        let (_, _, outside, walls) = PIPES[usize::from(self.0)];
        match walls[usize::from(schedule.0)] {
            0 => Err(Error::NotInSchedule),
            wall => Ok(f64::from(outside - 2 * wall) * INCH / 1000.0),
        }
    }
}

/// As engineers write it: `1-1/2`.
impl fmt::Display for NominalSize {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let eighths = (self.nps() * 8.0) as usize;
        let fraction = ["", "1/8", "1/4", "3/8", "1/2", "5/8", "3/4", "7/8"][eighths % 8];
        match (eighths / 8, fraction) {
            (0, _) => write!(formatter, "{fraction}"),
            (whole, "") => write!(formatter, "{whole}"),
            (whole, _) => write!(formatter, "{whole}-{fraction}"),
        }
    }
}

/// A wall-thickness series.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Schedule(u8);

impl Schedule {
    /// Standard weight, the one series that exists in every size. It is schedule 40 up to NPS 10.
    pub const STANDARD: Schedule = Schedule(11);

    /// Every schedule.
    pub fn all() -> impl Iterator<Item = Schedule> {
        (0..SCHEDULES.len() as u8).map(Schedule)
    }

    /// Reads a schedule as it is typed: `40`, `Sch. 80`, `S-160`, `XS`, `10S`, `standard`.
    pub fn parse(text: &str) -> Result<Schedule> {
        // Programs that hold a column as numbers write 40 as 40.0.
        let text =
            [".0", ",0", ".00"].iter().find_map(|zero| text.strip_suffix(zero)).unwrap_or(text);
        // Dropping the point would turn 8.0 into 80.
        let has_decimals = text
            .as_bytes()
            .windows(2)
            .any(|pair| pair[0].is_ascii_digit() && b".,".contains(&pair[1]));
        let key = name_key(text);
        let bare = ["schedule", "sched", "sch"]
            .iter()
            .find_map(|prefix| key.strip_prefix(prefix))
            .unwrap_or(&key);
        let name = match bare {
            "standard" | "stdwt" | "std" => "std",
            "xh" | "extrastrong" => "xs",
            "xxh" => "xxs",
            _ => bare.strip_prefix('s').unwrap_or(bare),
        };
        let found = Schedule::all().find(|schedule| schedule.name().eq_ignore_ascii_case(name));
        found.filter(|_| !has_decimals).ok_or(Error::UnknownSchedule)
    }

    /// Its name in the standard, such as `40` or `XS`.
    pub fn name(self) -> &'static str {
        SCHEDULES[usize::from(self.0)]
    }
}

/// A pipe's wall, by its schedule or its thickness.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wall {
    Schedule(Schedule),
    /// m
    Thickness(f64),
}

impl Wall {
    /// The inside diameter of this size, m.
    pub(crate) fn bore(self, size: NominalSize) -> Result<f64> {
        match self {
            Wall::Schedule(schedule) => size.bore(schedule),
            Wall::Thickness(wall) => {
                positive(size.outside_diameter() - 2.0 * wall, Error::NotInSchedule)
            }
        }
    }
}

/// `sch 40`, or `wall 12.7 mm`.
impl fmt::Display for Wall {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Wall::Schedule(schedule) => write!(formatter, "sch {}", schedule.name()),
            Wall::Thickness(wall) => write!(formatter, "wall {} mm", (wall * 1e5).round() / 100.0),
        }
    }
}
