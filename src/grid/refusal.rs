//! Why a run writes nothing.

use std::fmt;

/// One sentence that says why nothing can be written, and what to do about it.
#[derive(Debug, PartialEq)]
pub struct Refusal(pub String);

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

pub type Outcome<T> = Result<T, Refusal>;

/// Why a file could not be read. The sentence is made once, with the file's name.
#[derive(Debug)]
pub enum Trouble {
    Password,
    Damaged(String),
    /// The rest of a sentence that starts with the file's name.
    Other(String),
}

impl<E: std::error::Error> From<E> for Trouble {
    fn from(error: E) -> Trouble {
        Trouble::Damaged(error.to_string())
    }
}

impl Trouble {
    pub fn about(self, file_name: &str) -> Refusal {
        Refusal(match self {
            Trouble::Password => format!(
                "{file_name} is protected by a password; save a copy without one, and use that."
            ),
            Trouble::Damaged(detail) => {
                let detail: String =
                    detail.chars().filter(|letter| !letter.is_control()).take(100).collect();
                format!(
                    "{file_name} is damaged or cut short ({detail}); open it in Excel and save it again, or copy it afresh."
                )
            }
            Trouble::Other(rest) => format!("{file_name} {rest}."),
        })
    }
}
