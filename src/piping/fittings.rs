//! Valves and fittings: Crane's equivalent lengths, as in Kern's table 2.
//! The ball valve is from Crane's later editions, as in `fluids` 1.3.1.

use std::ops::Add;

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

/// Names, the first being the documented one. Word order, plurals and `90` do not matter.
pub(crate) const TABLE: &[(&[&str], Fittings)] = &[
    (&["elbow", "standard elbow", "bend"], diameters(30.0)),
    (&["LR elbow", "long radius elbow", "LR bend"], diameters(20.0)),
    (&["45 deg elbow", "45 standard elbow", "45 bend"], diameters(16.0)),
    (&["street elbow"], diameters(50.0)),
    (&["45 deg street elbow"], diameters(25.0)),
    (&["square elbow", "square corner elbow"], diameters(57.0)),
    (&["tee run", "tee through", "tee straight", "tee through run"], diameters(20.0)),
    (&["tee branch", "tee through branch"], diameters(60.0)),
    (
        &["return bend", "close return bend", "close pattern return bend", "180 bend"],
        diameters(50.0),
    ),
    (&["gate valve"], diameters(13.0)),
    (&["gate valve 3/4 open"], diameters(35.0)),
    (&["gate valve 1/2 open", "gate valve half open"], diameters(160.0)),
    (&["gate valve 1/4 open"], diameters(900.0)),
    (&["pulp gate valve", "pulp stock gate valve"], diameters(17.0)),
    (&["pulp gate valve 3/4 open"], diameters(50.0)),
    (&["pulp gate valve 1/2 open"], diameters(260.0)),
    (&["pulp gate valve 1/4 open"], diameters(1200.0)),
    (&["conduit gate valve", "conduit valve"], diameters(3.0)),
    (&["globe valve", "globe check valve", "globe lift check valve"], diameters(340.0)),
    (&["guided globe valve", "guided globe check valve"], diameters(450.0)),
    (&["Y globe valve 60 deg", "Y check valve 60 deg"], diameters(175.0)),
    (&["Y globe valve 45 deg", "Y check valve 45 deg"], diameters(145.0)),
    (&["angle valve", "angle check valve", "angle lift check valve"], diameters(145.0)),
    (&["guided angle valve", "guided angle check valve"], diameters(200.0)),
    (&["swing check valve", "check valve"], diameters(135.0)),
    (&["clearway check valve", "clearway swing check valve"], diameters(50.0)),
    (&["ball check valve", "in-line ball check valve"], diameters(150.0)),
    (&["poppet foot valve"], diameters(420.0)),
    (&["hinged foot valve"], diameters(75.0)),
    (&["butterfly valve"], diameters(40.0)),
    (&["full-bore ball valve", "full-port ball valve"], diameters(3.0)),
    (&["cock", "plug valve", "straight cock"], diameters(18.0)),
    (&["three-way cock run", "three-way cock straight"], diameters(44.0)),
    (&["three-way cock branch"], diameters(140.0)),
    (&["entrance", "pipe entrance"], heads(0.5)),
    (&["exit", "pipe exit"], heads(1.0)),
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

    /// One fitting by name, with its documented name.
    pub(crate) fn named(name: &str) -> Option<(&'static str, Fittings)> {
        // An index would outlive an unloaded DLL. One word rules out most names as quickly.
        let wanted = key(name);
        let word = wanted.rsplit(' ').next().filter(|word| !word.is_empty())?.as_bytes();
        let matches = |known: &&str| {
            known.as_bytes().windows(word.len()).any(|part| part.eq_ignore_ascii_case(word))
                && key(known) == wanted
        };
        TABLE
            .iter()
            .find(|(names, _)| names.iter().any(matches))
            .map(|&(names, one)| (names[0], one))
    }
}

/// The words of a name that tell fittings apart, in a fixed order.
pub(super) fn key(name: &str) -> String {
    let name = name.to_lowercase();
    let words = name.split(|letter: char| !(letter.is_ascii_alphanumeric() || letter == '/'));
    let mut words: Vec<&str> = words
        .map(|word| word.strip_suffix('s').unwrap_or(word))
        .map(|word| word.strip_suffix("deg").unwrap_or(word))
        .filter(|word| !["", "90", "degree"].contains(word))
        .collect();
    words.sort_unstable();
    words.join(" ")
}
