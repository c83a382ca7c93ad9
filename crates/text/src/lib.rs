//! Functions on plain text. White space is Unicode's `White_Space`, and a grapheme is an extended
//! grapheme cluster.

mod decode;
mod error;
mod graphemes;
mod pig_latin;
mod reorder;
mod tokenizer;
mod words;

pub use decode::{Decoder, check_start, encoding_named, is_encoding_label};
pub use error::Error;
pub use pig_latin::{PigLatinStream, pig_latin};
pub use reorder::{reverse, shuffle};
pub use tokenizer::{Tokenizer, Unknown};
pub use words::{count_words, upper_first};
