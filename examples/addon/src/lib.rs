//! An addon in plain napi-rs, with no TypeScript before it. It is tested but not published.

use napi::bindgen_prelude::*;
use napi_derive::napi;

/// Checked arithmetic. A bigint, because napi-rs wraps a number that does not fit its type.
#[napi(catch_unwind)]
pub fn checked_add(left: BigInt, right: BigInt) -> Result<BigInt> {
    let ((left, true), (right, true)) = (left.get_i64(), right.get_i64()) else {
        return Err(Error::new(Status::InvalidArg, "An operand does not fit in 64 bits"));
    };
    let sum = left.checked_add(right).ok_or_else(|| Error::from_reason("The sum overflows"))?;
    Ok(sum.into())
}

#[napi(object)]
pub struct SortOptions {
    pub descending: Option<bool>,
}

/// An array in and a new one out, with keyword arguments.
#[napi(catch_unwind)]
pub fn sorted(mut numbers: Vec<f64>, options: Option<SortOptions>) -> Vec<f64> {
    numbers.sort_by(f64::total_cmp);
    if options.and_then(|options| options.descending) == Some(true) {
        numbers.reverse();
    }
    numbers
}

/// A block. What it throws reaches the caller.
#[napi(catch_unwind)]
pub fn times(count: u32, block: Function<u32, f64>) -> Result<Vec<f64>> {
    (0..count).map(|index| block.call(index)).collect()
}

/// A wrapped struct with mutable state, which JavaScript can extend.
#[napi]
pub struct Counter {
    count: u32,
}

#[napi]
impl Counter {
    #[napi(constructor, catch_unwind)]
    pub fn new(start: Option<u32>) -> Self {
        Self { count: start.unwrap_or(0) }
    }

    /// A class method.
    #[napi(factory, catch_unwind)]
    pub fn parse(text: String) -> Result<Self> {
        let count = text.parse().map_err(|_| Error::new(Status::InvalidArg, "Not a count"))?;
        Ok(Self { count })
    }

    #[napi(getter, catch_unwind)]
    pub fn count(&self) -> u32 {
        self.count
    }

    #[napi(catch_unwind)]
    pub fn increment(&mut self) -> Result<u32> {
        self.count = self.count.checked_add(1).ok_or_else(|| Error::from_reason("It is full"))?;
        Ok(self.count)
    }
}
