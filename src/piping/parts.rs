//! What a segment holds beside its pipe, and the loss that it comes to in one bore.

use super::device::Device;
use super::fittings::{Fitting, FittingTable, Fittings, turbulent_factor};
use super::reducer;
use super::schedule::{NominalSize, Schedule};

/// Of reducers, and fittings with a size of their own, in one segment.
pub(super) const MOST_SIZED: usize = 8;
/// Any schedule of a size has a bore this near to its standard one, nearly always.
const SAME_SIZE: f64 = 0.13;

/// A segment's fittings by name, its reducers, and the valve or orifice at its end.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Parts {
    /// Given as `K=`, `L/D=` or `Le=`.
    pub(super) free: Fittings,
    pub(super) named: Named,
    pub(super) sized: [Option<(Item, f64)>; MOST_SIZED],
    pub(crate) device: Option<Device>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Item {
    Fitting(&'static Fitting, NominalSize),
    /// Without sizes, it takes them from what stands beside it.
    Reducer {
        sizes: Option<[NominalSize; 2]>,
        widens: bool,
        angle: f64,
    },
}

/// Fittings of the pipe's size, summed. Each pair is Kern's L/D and Crane's n.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Named {
    bends: [f64; 2],
    others: [f64; 2],
    k: f64,
    /// The sum over the bends of Chisholm's `K (B - 1) = 2.2 / (2 + R/D)`.
    slip: f64,
    tightest: Option<f64>,
    is_unconfirmed: bool,
    has_exit: bool,
}

impl Named {
    pub fn add(&mut self, fitting: &Fitting, count: f64) {
        if count == 0.0 {
            return;
        }
        let sum = if fitting.radius.is_some() { &mut self.bends } else { &mut self.others };
        *sum = [sum[0] + count * fitting.kern, sum[1] + count * fitting.crane];
        self.k += count * fitting.k;
        self.is_unconfirmed |= !fitting.is_confirmed;
        self.has_exit |= fitting.name() == "exit";
        if let Some(radius) = fitting.radius {
            self.slip += count * 2.2 / (2.0 + radius);
        }
        self.tightest = self.tightest.into_iter().chain(fitting.turn).reduce(f64::min);
    }
}

/// The pipe that parts are fitted in.
#[derive(Clone, Copy)]
pub(crate) struct Setting {
    pub bore: f64,
    /// 0 if it is not known.
    pub wall: f64,
    /// The bores before and after the segment, where they differ from its own.
    pub changes: [Option<f64>; 2],
    pub table: FittingTable,
    pub bends_apart: bool,
}

impl Setting {
    fn is_of(&self, size: NominalSize) -> bool {
        match self.wall {
            0.0 => is_near(self.bore, size),
            wall => ((self.bore + 2.0 * wall) / size.outside_diameter() - 1.0).abs() < 0.01,
        }
    }

    fn bore_of(&self, size: NominalSize) -> f64 {
        if self.is_of(size) { self.bore } else { standard_bore(size) }
    }

    /// Whether a reducer of these sizes is the one at an end of the segment, where it is counted.
    fn has_joint(&self, sizes: [NominalSize; 2]) -> bool {
        let joins = |other: f64, [own, theirs]: [NominalSize; 2]| {
            self.is_of(own)
                && (other > self.bore) == (theirs > own)
                && (other / standard_bore(theirs) - 1.0).abs() < 2.0 * SAME_SIZE
        };
        let mut others = self.changes.into_iter().flatten();
        others.any(|other| joins(other, sizes) || joins(other, [sizes[1], sizes[0]]))
    }
}

fn standard_bore(size: NominalSize) -> f64 {
    size.bore(Schedule::STANDARD).expect("every size is made in STD")
}

fn is_near(bore: f64, size: NominalSize) -> bool {
    (bore / standard_bore(size) - 1.0).abs() < SAME_SIZE
}

/// What parts come to in one pipe.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Resistance {
    pub fittings: Fittings,
    /// The L/D of bends that are kept apart from the rest.
    pub bend_diameters: f64,
    /// As [`Named::slip`]; 0 unless the bends are kept apart.
    pub bend_slip: f64,
    /// Of the fittings that have another size than the pipe.
    pub lengths_elsewhere: Lengths,
    pub is_unconfirmed: bool,
    /// A reducer has no sizes, and nothing beside it has another.
    pub has_lone_reducer: bool,
    /// Something has another size than the pipe, and no reducer leads to it.
    pub lacks_reducer: bool,
    /// The least bore of a fitting or reducer that is narrower than the pipe, m.
    pub narrowest: Option<f64>,
}

/// Equivalent lengths of pipe, each after its bore, in m.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Lengths([[f64; 2]; MOST_SIZED]);

impl Lengths {
    fn add(&mut self, bore: f64, length: f64) {
        let place = self.0.iter_mut().find(|one| one[0] == bore || one[0] == 0.0);
        let place = place.expect("there is a place for each fitting");
        *place = [bore, place[1] + length];
    }

    pub fn iter(&self) -> impl Iterator<Item = [f64; 2]> {
        self.0.iter().copied().take_while(|one| one[0] > 0.0).filter(|one| one[1] > 0.0)
    }
}

impl Resistance {
    fn narrow(&mut self, to: f64, bore: f64) {
        self.narrowest = Some(to.min(self.narrowest.unwrap_or(bore))).filter(|least| *least < bore);
    }
}

impl Parts {
    pub(crate) fn add(&mut self, fitting: &Fitting, count: f64) {
        self.named.add(fitting, count);
    }

    fn sized(&self) -> impl Iterator<Item = (Item, f64)> {
        self.sized.iter().map_while(|one| *one)
    }

    /// The included angle of the first reducer, in degrees.
    pub(crate) fn reducer_angle(&self) -> Option<f64> {
        self.sized().find_map(|(one, _)| {
            if let Item::Reducer { angle, .. } = one { Some(angle) } else { None }
        })
    }

    /// The radius of the tightest bend that is listed, in bores.
    pub(crate) fn tightest_bend(&self) -> Option<f64> {
        let sized = self.sized().filter_map(|(one, _)| {
            if let Item::Fitting(fitting, _) = one { fitting.turn } else { None }
        });
        sized.chain(self.named.tightest).reduce(f64::min)
    }

    /// Whether the choice of table changes anything.
    pub(crate) fn has_named(&self) -> bool {
        self.named.bends[0] + self.named.others[0] > 0.0 || self.has_own_sizes()
    }

    fn has_own_sizes(&self) -> bool {
        self.sized().any(|(one, _)| matches!(one, Item::Fitting(..)))
    }

    pub(crate) fn has_exit(&self) -> bool {
        self.named.has_exit
    }

    pub(crate) fn is_unconfirmed(&self) -> bool {
        self.named.is_unconfirmed
    }

    /// By Kern's table, unless something depends on the pipe's size or acts at one place.
    pub(crate) fn flattened(&self) -> Option<Fittings> {
        (self.sized[0].is_none() && self.device.is_none()).then(|| self.of_the_pipes_size())
    }

    pub(super) fn of_the_pipes_size(&self) -> Fittings {
        let Named { bends, others, k, .. } = self.named;
        self.free + Fittings { diameters: bends[0] + others[0], k, length: 0.0 }
    }

    /// A share of the fittings, without the device.
    pub(crate) fn share(&self, share: f64) -> Parts {
        let (named, scaled) = (self.named, |pair: [f64; 2]| pair.map(|sum| share * sum));
        Parts {
            free: self.free.times(share),
            named: Named {
                bends: scaled(named.bends),
                others: scaled(named.others),
                k: share * named.k,
                slip: share * named.slip,
                ..named
            },
            sized: self.sized.map(|one| one.map(|(one, count)| (one, share * count))),
            device: None,
        }
    }

    pub(crate) fn resistance(&self, setting: Setting) -> Resistance {
        let (mut named, mut sum) =
            (self.named, Resistance { fittings: self.free, ..Resistance::default() });
        let on_the_pipe = |k: f64, bore: f64| k * (setting.bore / bore).powi(4);
        let mut odd_bore: Option<f64> = None;
        for (one, count) in self.sized() {
            let Item::Fitting(fitting, size) = one else { continue };
            if setting.is_of(size) {
                named.add(fitting, count);
                continue;
            }
            let bore = standard_bore(size);
            let heads = match setting.table {
                FittingTable::Crane => fitting.crane * turbulent_factor(bore),
                FittingTable::Kern => {
                    sum.lengths_elsewhere.add(bore, count * fitting.kern * bore);
                    0.0
                }
            };
            sum.fittings.k += count * on_the_pipe(heads + fitting.k, bore);
            sum.is_unconfirmed |= !fitting.is_confirmed;
            odd_bore = Some(odd_bore.map_or(bore, |other| other.min(bore)));
        }
        sum.narrow(odd_bore.unwrap_or(setting.bore), setting.bore);
        sum.lacks_reducer = odd_bore.is_some() && self.reducer_angle().is_none();
        for (one, count) in self.sized() {
            let Item::Reducer { sizes, widens, angle } = one else { continue };
            let [a, b] = match (sizes, odd_bore) {
                (Some(sizes), _) if setting.has_joint(sizes) => continue,
                (Some(sizes), _) => {
                    sum.lacks_reducer |= !sizes.into_iter().any(|size| setting.is_of(size));
                    sizes.map(|size| setting.bore_of(size))
                }
                (None, Some(odd)) => [setting.bore, odd],
                (None, None) => {
                    sum.has_lone_reducer |= setting.changes == [None; 2] && !self.has_own_sizes();
                    continue;
                }
            };
            let (small, large) = (a.min(b), a.max(b));
            let k = if widens {
                reducer::loss(small, large, angle)
            } else {
                reducer::loss(large, small, angle)
            };
            sum.fittings.k += count * on_the_pipe(k, small);
            sum.narrow(small, setting.bore);
        }
        let Named { bends, others, k, slip, is_unconfirmed, .. } = named;
        match setting.table {
            FittingTable::Crane => {
                sum.fittings.k += (bends[1] + others[1]) * turbulent_factor(setting.bore)
            }
            FittingTable::Kern if setting.bends_apart => {
                sum.fittings.diameters += others[0];
                sum.bend_diameters = bends[0];
            }
            FittingTable::Kern => sum.fittings.diameters += bends[0] + others[0],
        }
        sum.fittings.k += k;
        sum.bend_slip = if setting.bends_apart { slip } else { 0.0 };
        sum.is_unconfirmed |= is_unconfirmed;
        sum
    }
}
