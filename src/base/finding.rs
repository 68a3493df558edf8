//! What the product has to say: a fixed code, a severity, a place, a sentence and a cure.

use std::borrow::Cow;
use std::fmt;

/// From most to least serious.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// There is no result.
    Error,
    /// The line does not do its job.
    Failure,
    /// The result may not be what was meant.
    Warning,
    Note,
}

impl Severity {
    pub fn name(self) -> &'static str {
        ["error", "failure", "warning", "note"][self as usize]
    }
}

macro_rules! codes {
    ($($variant:ident: $name:literal, $severity:ident, $meaning:literal, $cure:literal;)*) => {
        /// A kind of finding. Its name never changes.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Code { $($variant,)* }

        impl Code {
            pub const ALL: &[Code] = &[$(Code::$variant,)*];

            pub fn name(self) -> &'static str {
                match self { $(Code::$variant => $name,)* }
            }

            pub fn severity(self) -> Severity {
                match self { $(Code::$variant => Severity::$severity,)* }
            }

            pub fn meaning(self) -> &'static str {
                match self { $(Code::$variant => $meaning,)* }
            }

            /// For a finding that has no cure of its own.
            fn usual_cure(self) -> &'static str {
                match self { $(Code::$variant => $cure,)* }
            }
        }
    };
}

codes! {
    Unreadable: "unreadable", Error, "A cell does not hold a value of its kind.", "correct the cell";
    Unit: "unit", Error, "A unit is missing, unknown or ambiguous.", "correct the unit";
    Invalid: "invalid", Error, "A value is impossible.", "correct the value";
    Missing: "missing", Error, "A value is needed, and nothing gives it.", "fill it in";
    Ambiguous: "ambiguous", Error, "A value could mean two things.", "say which is meant";
    Contradiction: "contradiction", Error, "Two cells disagree, and neither goes first.", "make them agree";
    SuspectColumn: "suspect-column", Error, "An unread column plainly holds a value that the row lacks.", "map the column in a settings file";
    NotFound: "not-found", Error, "A stream, pipe class or flash table is not there.", "correct its name";
    MassBalance: "mass-balance", Error, "The phases do not add up to the total, within 1 %.", "correct the flows";
    Segments: "segments", Error, "A segment is missing, doubled or not numbered.", "number the segments in the order of flow";
    TwoPipes: "two-pipes", Error, "The cases of one line describe different pipes.", "make them agree";
    Network: "network", Error, "A network is not a tree, its fluids cannot be mixed, or another of its rows has an error.", "check the rows that are named";
    NoSolution: "no-solution", Error, "The line could not be calculated or sized.", "check the inputs, or choose another method";
    Limit: "limit", Failure, "A criterion is broken.", "change the size, or relax the limit";
    CannotCarry: "cannot-carry", Failure, "The line chokes or runs out of pressure, or its valve or orifice is too small.", "use a larger pipe, a higher pressure or less flow";
    BackPressure: "back-pressure", Failure, "The line needs more pressure than there is ahead of its trap or valve.", "lower the back pressure or the lift, or use a larger pipe";
    NoSize: "no-size", Failure, "No size meets every criterion.", "relax a criterion, or give a size";
    PossibleInput: "possible-input", Warning, "An unread column might hold a value that the row lacks.", "map the column in a settings file";
    NotUsed: "not-used", Warning, "A value that could matter was not used.", "remove it, or give what it depends on";
    Assumed: "assumed", Warning, "Something unclear was taken in its usual sense.", "check that this is what was meant";
    Inconsistent: "inconsistent", Warning, "A value that was not used disagrees with one that was.", "check which is right";
    Carried: "carried", Warning, "Properties were carried from the pressure that they were given at.", "give the properties at the line's own pressure";
    Rows: "rows", Warning, "A row is hidden, short, repeated, joined to another or passed over.", "check the row";
    OutOfRange: "out-of-range", Warning, "A method is used outside its range.", "compare the methods on the calculation sheet";
    Unconfirmed: "unconfirmed", Warning, "A method's constants could not be confirmed.", "prefer another method";
    Caution: "caution", Warning, "The calculation is near a boundary, was bounded, or has an unusual input.", "check the inputs, and allow a margin";
    MethodDecides: "method-decides", Warning, "The line passes, but would fail at the upper end of its error band.", "type cautious under Design basis to size on that end, or accept the risk";
    Band: "band", Note, "The band that should hold 80 % of measurements, and whether data support it.", "nothing is needed";
    RouteDecides: "route-decides", Warning, "The rise was spread along the line, and a riser would change the verdict or the size.", "type riser first, riser last or slope under Route";
    Sonic: "sonic", Warning, "The flow is sonic at an exit, at an enlargement or in a device.", "check the noise and the reaction force, or use a larger pipe";
    Boils: "boils", Warning, "A liquid that is not let flash falls below its vapour pressure.", "name the fluid under Property model, or give a flash table";
    Cold: "cold", Warning, "The fluid falls below 0 deg C.", "check the pipe's material, and for ice or hydrates; a Minimum temperature makes it a criterion";
    State: "state", Note, "The temperature and vapour fraction at the outlet, and the heat that is lost.", "nothing is needed";
    SlugForce: "slug-force", Warning, "The force of a slug on a bend.", "support the bends for it";
    Overridden: "overridden", Note, "A value gave way to one that goes before it.", "remove the one that is not meant";
    Borrowed: "borrowed", Note, "Values came from the line's other rows.", "type a value where it should differ";
    NotNeeded: "not-needed", Note, "Values that have no bearing on this line.", "nothing is needed";
    Converted: "converted", Note, "A standard volume or a molar flow was turned into mass.", "give a mass flow if these conditions are not yours";
    SizeChosen: "size-chosen", Note, "The size that was chosen, and what ruled out the smaller ones.", "nothing is needed";
    FlowFound: "flow-found", Note, "The flow that the line passes between its two pressures, or that a thermosiphon circulates.", "nothing is needed";
    Shut: "shut", Note, "Nothing flows through a line of a network in this scenario.", "if something should, give its source a row for this Case";
    Device: "device", Note, "The drop across a valve or an orifice, and its size.", "nothing is needed";
    NoLength: "no-length", Note, "There is a gradient but no drop.", "give a length";
    Remark: "remark", Note, "More about a result.", "nothing is needed";
    Reading: "reading", Note, "How a file was read, and which rows and columns were passed over.", "run with --explain to see each column";
    Output: "output", Note, "Something about what was written.", "nothing is needed";
}

/// A cell, such as `Lines!C5`, with the header over it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Place {
    pub cell: String,
    /// May be empty.
    pub header: String,
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.header.as_str() {
            "" => formatter.write_str(&self.cell),
            header => write!(formatter, "{} ({header})", self.cell),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Finding {
    pub code: Code,
    /// There is none where the finding is about a whole line or file.
    pub place: Option<Box<Place>>,
    text: Box<str>,
    /// Empty where the code's usual cure serves.
    cure: Cow<'static, str>,
}

/// A value, or what is wrong with the row.
pub type Read<T> = Result<T, Finding>;

impl Finding {
    pub fn new(code: Code, text: impl AsRef<str>, cure: impl Into<Cow<'static, str>>) -> Finding {
        Finding {
            code,
            place: None,
            text: text.as_ref().trim_end_matches('.').into(),
            cure: cure.into(),
        }
    }

    /// From a sentence of the core's, whose cure follows its last semicolon if it has one.
    pub fn worded(code: Code, sentence: &str) -> Finding {
        let (text, cure) =
            sentence.trim_end_matches('.').rsplit_once("; ").unwrap_or((sentence, ""));
        Finding::new(code, text, cure.to_string())
    }

    pub fn at(self, place: Place) -> Finding {
        Finding { place: Some(Box::new(place)), ..self }
    }

    pub fn severity(&self) -> Severity {
        self.code.severity()
    }

    /// What was found, as a sentence.
    pub fn text(&self) -> String {
        sentence(&self.text)
    }

    /// What to do, as a sentence.
    pub fn cure(&self) -> String {
        sentence(if self.cure.is_empty() { self.code.usual_cure() } else { &self.cure })
    }
}

fn sentence(clause: &str) -> String {
    let mut letters = clause.chars();
    // A method's or a file's name keeps its case.
    let is_word = clause
        .split(' ')
        .next()
        .is_some_and(|word| word.trim_end_matches(',').chars().all(char::is_alphabetic));
    let first =
        letters.next().map(|first| if is_word { first.to_ascii_uppercase() } else { first });
    first.into_iter().chain(letters).chain(['.']).collect()
}

/// The place, the text and any cure of its own, in one line.
impl fmt::Display for Finding {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(place) = &self.place {
            write!(formatter, "{place}: ")?;
        }
        match &*self.cure {
            "" => write!(formatter, "{}.", self.text),
            cure if cure.starts_with(char::is_uppercase) => {
                write!(formatter, "{}. {cure}.", self.text)
            }
            cure => write!(formatter, "{}; {cure}.", self.text),
        }
    }
}

/// `a, b and c`, with no more than `most` named.
pub fn listed(items: &[impl AsRef<str>], most: usize) -> String {
    let named: Vec<&str> = items.iter().take(most).map(AsRef::as_ref).collect();
    match named.split_last() {
        _ if items.len() > most => format!("{} and {} more", named.join(", "), items.len() - most),
        Some((last, [])) => (*last).into(),
        Some((last, others)) => format!("{} and {last}", others.join(", ")),
        None => String::new(),
    }
}
