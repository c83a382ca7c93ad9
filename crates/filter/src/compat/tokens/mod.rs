//! Lists the tokens of the unfiltered input for the drop-ins' callbacks. The tokens are not safe,
//! so whatever the callbacks make of them goes through the whole pipeline afterwards.
//!
//! The tokens cross to JavaScript as one string of [`crate::fields`].
//!
//! | Letter | Token | Fields |
//! | --- | --- | --- |
//! | `T` | Text | the text |
//! | `S`, `C` | A start tag, one that closes itself | its name, then `A` and two fields for each attribute |
//! | `V`, `M` | In a tree, the start of an SVG or a MathML element | the same |
//! | `E` | An end tag | its name, which a tree leaves empty |
//! | `U` | A tag in which the input ends | its source |
//! | `K`, `D` | In a tree, a comment and a doctype | the text, which is empty for a doctype |

mod nodes;
mod typed;

pub use typed::Lexing;

use ferrule_markup::error::{Error, Limit, Stop};
use ferrule_markup::read::{ReadOptions, Reader};

pub fn write(
    source: &str,
    lexing: &Lexing,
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
    use ferrule_markup::names::common_names;

    use super::{ReadOptions, write};
    use crate::policy::{Options, Policy};

    fn tokens_under(lexing: &str, html: &str) -> String {
        let policy = format!(r#"{{ "dialect": {{ "tokens": {{ {lexing} }} }} }}"#);
        let mut out = String::new();
        let policy = Policy::compile(Options::from_json(&policy).unwrap()).unwrap();
        let options = ReadOptions::standard(policy.context, &policy.limits);
        write(html, &policy.dialect.tokens, &options, None, &mut out).unwrap();
        out
    }

    fn tokens(html: &str) -> String {
        tokens_under("", html)
    }

    #[test]
    fn each_kind_of_token_has_its_letter_and_fields() {
        assert_eq!(
            tokens("<X Y='&lt;' y/>1 < 2<!---->\r\n</X><i"),
            "C\x02xA\x02y\x02<T\x0A1 < 2T\x02\nE\x02xU\x04<i"
        );
    }

    /// The field that stands for a common name.
    fn common(name: &str) -> String {
        let number = 2 * common_names().position(|one| one == name).unwrap() + 1;
        let digits = if number < 64 { vec![number] } else { vec![64 + number % 64, number / 64] };
        digits.into_iter().map(|digit| char::from(digit as u8)).collect()
    }

    #[test]
    fn a_common_name_is_a_number_but_only_in_its_own_spelling() {
        let [style, id] = ["style", "id"].map(common);
        assert_eq!(
            tokens("<STYLE ID=id>&lt;</style>"),
            format!("S{style}A{id}\x04idT\x08&lt;E{style}")
        );
        assert_eq!(tokens_under(r#""keepsTagCase": true"#, "<B>"), "S\x02B");
    }

    #[test]
    fn attributes_and_raw_text_can_be_left_out() {
        let lexing = r#""attributesOf": ["x"], "mutes": ["style"]"#;
        assert_eq!(
            tokens_under(lexing, "<X a=1><y a=2><STYLE><b></style><xmp><b></xmp>"),
            tokens("<x a=1><y><style></style><xmp><b></xmp>")
        );
    }

    #[test]
    fn a_tree_has_namespaces_comments_and_every_end() {
        let [p, svg] = ["p", "svg"].map(common);
        assert_eq!(
            tokens_under(r#""tree": true"#, "<p>a<!--b--><SVG VIEWBOX=1>"),
            format!("S{p}T\x02aK\x02bV{svg}A\x0EviewBox\x021E\0E\0")
        );
    }

    #[test]
    fn a_length_counts_utf16_units() {
        assert_eq!(tokens("é語🌻"), "T\x08é語🌻");
        for (length, prefix) in [(31, "\x3E"), (32, "\x40\x01"), (2049, "\x42\x40\x01")] {
            let text = "x".repeat(length);
            assert_eq!(tokens(&text), format!("T{prefix}{text}"));
        }
    }
}
