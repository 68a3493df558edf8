//! Properties given at one pressure: no flashing, and a gas that expands isothermally.

use super::gas;
use crate::base::numeric::non_negative;
use crate::base::status::{Error, Result};
use crate::flow::Stream;

#[derive(Clone, Debug)]
pub(super) struct Given {
    stream: Stream,
    /// Pa absolute, or 0 if the properties never change.
    pressure: f64,
}

impl Given {
    pub fn new(stream: Stream, pressure: f64) -> Result<Given> {
        stream.check()?;
        Ok(Given { stream, pressure: non_negative(pressure, Error::Pressure)? })
    }

    pub fn at(&self, pressure: f64) -> Stream {
        let mut stream = self.stream;
        if self.pressure > 0.0 && pressure > 0.0 {
            stream.gas.density = gas::carried(stream.gas.density, self.pressure, pressure);
        }
        stream
    }
}
