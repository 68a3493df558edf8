//! What a method reports beside its result: warnings, notes and intermediate values.

use crate::base::range::Limit;
use crate::base::status::Warnings;
use crate::base::units::Quantity;

/// One intermediate value of a calculation.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Step {
    /// The symbol that the source uses, such as `Re_l`.
    pub symbol: &'static str,
    /// What it is, in a few words.
    pub name: &'static str,
    /// What it measures.
    pub quantity: Quantity,
    /// Its value in SI.
    pub value: f64,
}

/// Something that the reader of a result should be told.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Note {
    /// A choice that the method made; not a warning.
    Remark(&'static str),
    Warning(&'static str),
    Unconfirmed {
        method: &'static str,
    },
    OutOfRange {
        method: &'static str,
        limit: Limit,
        value: f64,
    },
}

impl Note {
    /// Whether two notes make the same point, if with different figures.
    fn repeats(&self, other: &Note) -> bool {
        match (self, other) {
            (
                Note::OutOfRange { method, limit, .. },
                Note::OutOfRange { method: other_method, limit: other_limit, .. },
            ) => method == other_method && limit == other_limit,
            _ => self == other,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Detail {
    Nothing,
    #[default]
    Warnings,
    Notes,
    Steps,
}

/// Collects the warnings of a calculation and, on request, its intermediate values.
#[derive(Clone, Debug, Default)]
pub struct Working {
    detail: Detail,
    warnings: Warnings,
    notes: Vec<Note>,
    steps: Vec<Step>,
}

impl Working {
    /// Collects warnings only, without allocating.
    pub fn new() -> Working {
        Working::default()
    }

    /// Also keeps every intermediate value.
    pub fn with_steps() -> Working {
        Working { detail: Detail::Steps, ..Working::default() }
    }

    /// Also keeps the reason for each warning.
    pub(crate) fn with_notes() -> Working {
        Working { detail: Detail::Notes, ..Working::default() }
    }

    /// For trial points that nobody will see: range and boundary checks are skipped.
    pub(crate) fn unread() -> Working {
        Working { detail: Detail::Nothing, ..Working::default() }
    }

    /// The warnings raised so far.
    pub fn warnings(&self) -> Warnings {
        self.warnings
    }

    /// The intermediate values, in the order they were calculated.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    pub(crate) fn notes(&self) -> &[Note] {
        &self.notes
    }

    pub(crate) fn is_read(&self) -> bool {
        self.detail > Detail::Nothing
    }

    pub(crate) fn keeps_steps(&self) -> bool {
        self.detail == Detail::Steps
    }

    /// Records an intermediate value and hands it back.
    #[inline]
    pub(crate) fn step(
        &mut self,
        symbol: &'static str,
        name: &'static str,
        quantity: Quantity,
        value: f64,
    ) -> f64 {
        if self.keeps_steps() {
            self.keep(Step { symbol, name, quantity, value });
        }
        value
    }

    #[cold]
    fn keep(&mut self, step: Step) {
        if !self.steps.contains(&step) {
            self.steps.push(step);
        }
    }

    /// Records a dimensionless intermediate value and hands it back.
    #[inline]
    pub(crate) fn number(&mut self, symbol: &'static str, name: &'static str, value: f64) -> f64 {
        self.step(symbol, name, Quantity::Number, value)
    }

    #[inline]
    pub(crate) fn remark(&mut self, text: &'static str) {
        self.raise(Warnings::NONE, Note::Remark(text));
    }

    #[inline]
    pub(crate) fn warn(&mut self, warning: Warnings, text: &'static str) {
        self.raise(warning, Note::Warning(text));
    }

    /// Raises a warning whose reason is kept elsewhere.
    pub(crate) fn flag(&mut self, warning: Warnings) {
        self.warnings |= warning;
    }

    #[inline]
    pub(crate) fn raise(&mut self, warning: Warnings, note: Note) {
        self.warnings |= warning;
        if self.detail >= Detail::Notes {
            self.keep_note(note);
        }
    }

    #[cold]
    fn keep_note(&mut self, note: Note) {
        if !self.notes.iter().any(|kept| kept.repeats(&note)) {
            self.notes.push(note);
        }
    }

    /// Holds `value` within `low..=high`, warning with `text` if that changes it.
    #[inline]
    pub(crate) fn bound(&mut self, value: f64, low: f64, high: f64, text: &'static str) -> f64 {
        // NaN passes through, to be reported as an error rather than as a bound.
        if value < low || value > high {
            self.warn(Warnings::BOUNDED, text);
            return if value < low { low } else { high };
        }
        value
    }
}
