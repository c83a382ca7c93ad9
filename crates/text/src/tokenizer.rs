//! A vocabulary that numbers its tokens.

use indexmap::IndexSet;

use crate::Error;

/// What [`Tokenizer::encode`] does with a word that is not in the vocabulary.
#[derive(Clone, Copy)]
pub enum Unknown {
    Add,
    Skip,
    Fail,
}

/// A token's id is the number of tokens that were added before it.
#[derive(Default)]
pub struct Tokenizer {
    tokens: IndexSet<Box<str>>,
    text_bytes: usize,
}

/// A token's pointer and length, its hash, its slot in the table, and the allocator's overhead.
const ENTRY_BYTES: usize = 48;

impl Tokenizer {
    pub fn add(&mut self, token: &str) -> u32 {
        let id = self.tokens.get_index_of(token).unwrap_or_else(|| {
            self.text_bytes += token.len();
            self.tokens.insert_full(token.into()).0
        });
        u32::try_from(id).expect("fewer than 2^32 tokens")
    }

    /// In the order of their ids.
    pub fn tokens(&self) -> impl ExactSizeIterator<Item = &str> {
        self.tokens.iter().map(AsRef::as_ref)
    }

    pub fn encode(&mut self, text: &str, unknown: Unknown) -> Result<Vec<u32>, Error> {
        let mut ids = Vec::new();
        for (index, word) in text.split_whitespace().enumerate() {
            match (self.tokens.get_index_of(word), unknown) {
                (Some(id), _) => ids.push(id as u32),
                (None, Unknown::Add) => ids.push(self.add(word)),
                (None, Unknown::Skip) => {}
                (None, Unknown::Fail) => return Err(Error::UnknownWord { index }),
            }
        }
        Ok(ids)
    }

    /// Joins the tokens with spaces. A few ids can stand for much text, hence `most_bytes`.
    pub fn decode(&self, ids: &[u32], most_bytes: usize) -> Result<String, Error> {
        let token = |(index, &id): (usize, &u32)| {
            self.tokens.get_index(id as usize).map(AsRef::as_ref).ok_or(Error::UnknownId { index })
        };
        let tokens: Vec<&str> = ids.iter().enumerate().map(token).collect::<Result<_, _>>()?;
        let bytes = tokens.iter().fold(0, |sum: usize, token| sum.saturating_add(token.len() + 1));
        if bytes > most_bytes {
            return Err(Error::LongResult { limit: most_bytes });
        }
        Ok(tokens.join(" "))
    }

    /// Roughly how much memory the vocabulary holds.
    pub fn heap_bytes(&self) -> usize {
        self.text_bytes + self.tokens.capacity() * ENTRY_BYTES
    }
}
