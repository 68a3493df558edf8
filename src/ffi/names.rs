//! Exports that turn names into numbers and numbers into text.

use libc::c_char;

use super::buffers::{read_text, write_text};
use super::guard::answer;
use crate::base::status;
use crate::{Error, Family, Pattern};

/// The version of the library that is loaded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tp_version(major: *mut i32, minor: *mut i32, patch: *mut i32) -> i32 {
    let parts = [
        env!("CARGO_PKG_VERSION_MAJOR"),
        env!("CARGO_PKG_VERSION_MINOR"),
        env!("CARGO_PKG_VERSION_PATCH"),
    ];
    unsafe {
        answer([major, minor, patch], |_| {
            Ok(parts.map(|part| part.parse().expect("cargo checks the version")))
        })
    }
}

/// The sentence for an error, or the sentences for a set of warnings.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tp_status_message(status: i32, buffer: *mut c_char, length: i32) -> i32 {
    unsafe { answer((), |_| write_text(Ok(&status::describe(status)), buffer, length)) }
}

/// The id of a method, from its name in any letter case.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tp_method_id(family: i32, name: *const c_char, id: *mut i32) -> i32 {
    unsafe { answer(id, |_| Ok(Family::by_id(family)?.find(&read_text(name)?)?.id)) }
}

/// The name of a method. A family's ids run from 0 without gaps, so this also lists them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tp_method_name(
    family: i32,
    method: i32,
    buffer: *mut c_char,
    length: i32,
) -> i32 {
    let name = || {
        let found = Family::by_id(family)?.methods().into_iter().find(|about| about.id == method);
        found.map(|about| about.name).ok_or(Error::UnknownMethod)
    };
    unsafe { answer((), |_| write_text(name(), buffer, length)) }
}

/// The name of a flow pattern, in lower case.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tp_pattern_name(pattern: i32, buffer: *mut c_char, length: i32) -> i32 {
    let name = Pattern::by_id(pattern).map(Pattern::name).ok_or(Error::Pattern);
    unsafe { answer((), |_| write_text(name, buffer, length)) }
}
