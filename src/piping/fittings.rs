//! Valves and fittings, by two editions of Crane's table.
//!
//! Kern's table 2 has the older equivalent lengths, L/D. The present one has `K = n fT`, read from
//! `fluids` 1.3.1. A fitting that only one of them lists has that figure in both.

use std::ops::Add;

use super::roughness::COMMERCIAL_STEEL;

/// The sum of a segment's fittings, in the three ways that they can be given.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Fittings {
    /// Equivalent length in pipe diameters, L/D.
    pub diameters: f64,
    /// Velocity heads of the mixture without slip.
    pub k: f64,
    /// Equivalent length, m.
    pub length: f64,
}

pub(super) const fn diameters(diameters: f64) -> Fittings {
    Fittings { diameters, k: 0.0, length: 0.0 }
}

pub(super) const fn heads(k: f64) -> Fittings {
    Fittings { diameters: 0.0, k, length: 0.0 }
}

/// The table that named fittings are taken from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum FittingTable {
    /// Equivalent lengths, which take the pipe's own two-phase gradient.
    #[default]
    Kern,
    /// `K = n fT`, on the velocity head of the mixture without slip.
    Crane,
}

/// Crane's `fT`: the Darcy factor of clean steel pipe in full turbulence.
pub(crate) fn turbulent_factor(bore: f64) -> f64 {
    0.25 / (COMMERCIAL_STEEL / bore / 3.7).log10().powi(2)
}

/// One kind of fitting.
#[derive(Debug, PartialEq)]
pub struct Fitting {
    /// The first is the documented one. Word order, plurals and `90` do not matter.
    pub names: &'static [&'static str],
    /// L/D
    pub kern: f64,
    /// n
    pub crane: f64,
    /// Velocity heads, beside either of those.
    pub k: f64,
    /// In bores, for a bend of 90 degrees.
    pub radius: Option<f64>,
    /// In bores, the bend that it is taken for where sand erodes it.
    pub turn: Option<f64>,
    pub is_confirmed: bool,
}

const fn listed(names: &'static [&'static str], kern: f64, crane: f64) -> Fitting {
    Fitting { names, kern, crane, k: 0.0, radius: None, turn: None, is_confirmed: true }
}

const fn bend(names: &'static [&'static str], kern: f64, crane: f64, radius: f64) -> Fitting {
    Fitting { radius: Some(radius), ..turning(names, kern, crane, radius) }
}

/// The least radius that a bend can have, in bores: its inner side is then a corner.
pub(crate) const CORNER: f64 = 0.5;

/// No source gives these a radius. A standard elbow's, or a corner's, is our choice.
const fn turning(names: &'static [&'static str], kern: f64, crane: f64, turn: f64) -> Fitting {
    Fitting { turn: Some(turn), ..listed(names, kern, crane) }
}

const fn by_heads(names: &'static [&'static str], k: f64) -> Fitting {
    Fitting { k, ..listed(names, 0.0, 0.0) }
}

/// Public tables differ threefold on a clean strainer. These are the highest that were found.
const fn strainer(names: &'static [&'static str], k: f64) -> Fitting {
    Fitting { is_confirmed: false, ..by_heads(names, k) }
}

#[rustfmt::skip]
pub(crate) const TABLE: &[Fitting] = &[
    bend(&["elbow", "standard elbow", "bend"], 30.0, 30.0, 1.0),
    bend(&["LR elbow", "long radius elbow", "LR bend"], 20.0, 14.0, 1.5),
    turning(&["45 deg elbow", "45 standard elbow", "45 bend"], 16.0, 16.0, 1.0),
    turning(&["street elbow"], 50.0, 50.0, 1.0),
    turning(&["45 deg street elbow"], 25.0, 25.0, 1.0),
    turning(&["square elbow", "square corner elbow"], 57.0, 60.0, CORNER),
    turning(&["mitre bend", "mitre elbow", "mitre"], 60.0, 60.0, CORNER),
    turning(&["60 deg mitre bend", "60 mitre elbow", "60 mitre"], 25.0, 25.0, CORNER),
    turning(&["45 deg mitre bend", "45 mitre elbow", "45 mitre"], 15.0, 15.0, CORNER),
    turning(&["30 deg mitre bend", "30 mitre elbow", "30 mitre"], 8.0, 8.0, CORNER),
    listed(&["tee run", "tee through", "tee straight", "tee through run"], 20.0, 20.0),
    turning(&["tee branch", "tee through branch"], 60.0, 60.0, CORNER),
    turning(&["return bend", "close return bend", "close pattern return bend", "180 bend"], 50.0, 50.0, 1.0),
    listed(&["gate valve"], 13.0, 8.0),
    listed(&["gate valve 3/4 open"], 35.0, 35.0),
    listed(&["gate valve 1/2 open", "gate valve half open"], 160.0, 160.0),
    listed(&["gate valve 1/4 open"], 900.0, 900.0),
    listed(&["pulp gate valve", "pulp stock gate valve"], 17.0, 17.0),
    listed(&["pulp gate valve 3/4 open"], 50.0, 50.0),
    listed(&["pulp gate valve 1/2 open"], 260.0, 260.0),
    listed(&["pulp gate valve 1/4 open"], 1200.0, 1200.0),
    listed(&["conduit gate valve", "conduit valve"], 3.0, 3.0),
    listed(&["globe valve"], 340.0, 340.0),
    listed(&["globe check valve", "globe lift check valve"], 340.0, 600.0),
    listed(&["guided globe valve", "guided globe check valve"], 450.0, 450.0),
    listed(&["Y globe valve 60 deg", "Y check valve 60 deg"], 175.0, 175.0),
    listed(&["Y globe valve 45 deg", "Y check valve 45 deg"], 145.0, 55.0),
    listed(&["angle valve", "angle check valve", "angle lift check valve"], 145.0, 150.0),
    listed(&["guided angle valve", "guided angle check valve"], 200.0, 200.0),
    listed(&["swing check valve", "check valve"], 135.0, 100.0),
    listed(&["clearway check valve", "clearway swing check valve"], 50.0, 50.0),
    listed(&["ball check valve", "in-line ball check valve"], 150.0, 150.0),
    listed(&["poppet foot valve"], 420.0, 420.0),
    listed(&["hinged foot valve"], 75.0, 75.0),
    listed(&["butterfly valve"], 40.0, 45.0),
    listed(&["full-bore ball valve", "full-port ball valve", "FB ball valve"], 3.0, 3.0),
    // Crane's formula for a port of 0.75 bores between cones of 30 degrees, which are our choice.
    Fitting { k: 0.693, ..listed(&["reduced-bore ball valve", "reduced-port ball valve", "RB ball valve", "ball valve"], 9.48, 9.48) },
    listed(&["cock", "plug valve", "straight cock"], 18.0, 18.0),
    listed(&["three-way cock run", "three-way cock straight"], 44.0, 30.0),
    listed(&["three-way cock branch"], 140.0, 90.0),
    strainer(&["Y strainer", "Y type strainer"], 2.5),
    strainer(&["basket strainer", "T strainer", "T type strainer", "strainer"], 3.5),
    by_heads(&["entrance", "pipe entrance"], 0.5),
    by_heads(&["exit", "pipe exit"], 1.0),
];

impl Add for Fittings {
    type Output = Fittings;

    fn add(self, other: Fittings) -> Fittings {
        Fittings {
            diameters: self.diameters + other.diameters,
            k: self.k + other.k,
            length: self.length + other.length,
        }
    }
}

impl Fittings {
    /// The equivalent length of the L/D and length parts in a pipe of this bore, m.
    pub fn equivalent_length(&self, bore: f64) -> f64 {
        self.diameters * bore + self.length
    }

    pub(crate) fn is_valid(&self) -> bool {
        [self.diameters, self.k, self.length].iter().all(|part| (0.0..f64::INFINITY).contains(part))
    }

    pub(crate) fn times(self, count: f64) -> Fittings {
        Fittings {
            diameters: self.diameters * count,
            k: self.k * count,
            length: self.length * count,
        }
    }
}

impl Fitting {
    pub fn name(&self) -> &'static str {
        self.names[0]
    }

    pub(crate) fn named(name: &str) -> Option<&'static Fitting> {
        // An index would outlive an unloaded DLL. One word rules out most names as quickly.
        let wanted = key(name);
        let word = wanted.rsplit(' ').next().filter(|word| !word.is_empty())?.as_bytes();
        let matches = |known: &&str| {
            known.as_bytes().windows(word.len()).any(|part| part.eq_ignore_ascii_case(word))
                && key(known) == wanted
        };
        TABLE.iter().find(|fitting| fitting.names.iter().any(matches))
    }
}

/// The words of a name that tell fittings apart, in a fixed order.
pub(super) fn key(name: &str) -> String {
    let name = name
        .to_lowercase()
        .replace("miter", "mitre")
        .replace("mitreed", "mitre")
        .replace("mitred", "mitre");
    let words = name.split(|letter: char| !(letter.is_ascii_alphanumeric() || letter == '/'));
    let mut words: Vec<&str> = words
        .map(|word| word.strip_suffix('s').unwrap_or(word))
        .map(|word| word.strip_suffix("deg").unwrap_or(word))
        .filter(|word| !["", "90", "degree"].contains(word))
        .collect();
    words.sort_unstable();
    words.join(" ")
}
