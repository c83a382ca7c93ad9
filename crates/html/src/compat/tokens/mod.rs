//! The input, unfiltered, for the drop-ins' callbacks. Nothing here is safe: what the callbacks make
//! of it goes through the whole pipeline afterwards.
//!
//! The tokens cross to JavaScript as one string, which is cut up there: JSON cost more than the
//! sanitizing. A letter gives the kind of token, and its fields follow.
//!
//! | Letter | Token | Fields |
//! | --- | --- | --- |
//! | `T` | Text | the text |
//! | `S`, `C` | A start tag, one that closes itself | its name, then `A` and two fields for each attribute |
//! | `V`, `M` | In a tree, the start of an SVG or a MathML element | the same |
//! | `E` | An end tag | its name, which a tree leaves empty |
//! | `U` | A tag in which the input ends | its source |
//! | `K`, `D` | In a tree, a comment and a doctype | the text, which is empty for a doctype |
//!
//! A field starts with its length in UTF-16 units, six bits to a character, the lowest first. The
//! seventh bit says that more follow.

mod fields;
mod nodes;
mod typed;

pub(crate) use typed::Lexing;

use crate::error::{Error, Limit, Stop};
use crate::read::{ReadOptions, Reader};

pub(crate) fn write(
    source: &str,
    lexing: Lexing,
    options: &ReadOptions,
    only: Option<Reader>,
    out: &mut String,
) -> Result<(), Error> {
    let limits = options.limits;
    let written = match lexing.tree {
        true => nodes::write(source, options, only, out),
        false => typed::write(source, lexing, limits.attributes, out),
    };
    written.map_err(|stop| match stop {
        Stop::Limit(limit) => limits.error(limit, source.len()),
        // The tokenizer gives up on a tag with too many attributes, and on nothing else.
        _ => limits.error(Limit::Attributes, source.len()),
    })
}

#[cfg(test)]
mod tests {
    fn tokens_under(lexing: &str, html: &str) -> String {
        let policy = format!(r#"{{ "dialect": {{ "tokens": {{ {lexing} }} }} }}"#);
        let mut out = String::new();
        crate::Sanitizer::from_json(&policy).unwrap().tokens(html, None, &mut out).unwrap();
        out
    }

    fn tokens(html: &str) -> String {
        tokens_under("", html)
    }

    #[test]
    fn each_kind_of_token_has_its_letter_and_fields() {
        assert_eq!(
            tokens("<A B='&lt;' b/>1 < 2<!---->\r\n</A><style>&lt;</style><i"),
            "C\x01aA\x01b\x01<T\x051 < 2T\x01\nE\x01aS\x05styleT\x04&lt;E\x05styleU\x02<i"
        );
    }

    #[test]
    fn a_tree_has_namespaces_comments_and_every_end() {
        assert_eq!(
            tokens_under(r#""tree": true"#, "<p>a<!--b--><SVG VIEWBOX=1>"),
            "S\x01pT\x01aK\x01bV\x03svgA\x07viewBox\x011E\0E\0"
        );
    }

    #[test]
    fn a_length_counts_utf16_units() {
        assert_eq!(tokens("é語🌻"), "T\x04é語🌻");
        for (length, prefix) in [(63, "\x3F"), (64, "\x40\x01"), (4097, "\x41\x40\x01")] {
            let text = "x".repeat(length);
            assert_eq!(tokens(&text), format!("T{prefix}{text}"));
        }
    }
}
