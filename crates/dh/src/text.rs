//! The layout of `openssl dhparam -text`.

use std::fmt;

use crate::{Parameters, small};

const BYTES_IN_A_LINE: usize = 15;

impl fmt::Display for Parameters {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let unused = self.prime.first().map_or(0, |byte| byte.leading_zeros() as usize);
        writeln!(f, "DH Parameters: ({} bit)", self.prime.len() * 8 - unused)?;
        write_number(f, "P", &self.prime)?;
        write_number(f, "G", &self.generator)?;
        match self.private_length {
            Some(bits) => writeln!(f, "recommended-private-length: {bits} bits"),
            None => Ok(()),
        }
    }
}

fn write_number(f: &mut fmt::Formatter, name: &str, bytes: &[u8]) -> fmt::Result {
    if bytes.len() <= 8 {
        return writeln!(f, "{name}:    {0} ({0:#x})", small(bytes));
    }
    let sign = (bytes[0] >= 0x80).then_some(&0);
    let pairs: Vec<_> = sign.into_iter().chain(bytes).map(|byte| format!("{byte:02x}")).collect();
    let lines: Vec<_> = pairs.chunks(BYTES_IN_A_LINE).map(|line| line.join(":")).collect();
    writeln!(f, "{name}:   \n    {}", lines.join(":\n    "))
}
