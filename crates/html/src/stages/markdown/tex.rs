//! Writes TeX so that it is harmless both as a formula and as Markdown.
//!
//! A backslash cannot escape anything between dollar signs, and a renderer that knows no formulas
//! reads all of it as text. TeX ignores spaces, so a space goes wherever markup could start:
//!
//! ```text
//! a<b   f[x](y)   becomes   a< b   f[x] (y)
//! ```

use std::sync::LazyLock;

use super::escape::Place;
use super::pieces::{Kind, Phrase, Piece};

/// These make a link, an image or an attribute in KaTeX or MathJax, or can put such a command together.
const REFUSED_COMMANDS: &str = "href url includegraphics htmlClass htmlId htmlStyle htmlData class cssId \
    style data bbox unicode mmlToken require setOptions csname def gdef edef xdef let futurelet \
    newcommand renewcommand providecommand newenvironment renewenvironment DeclareMathOperator";

pub(super) fn has_refused_command(tex: &str) -> bool {
    static REFUSED: LazyLock<Vec<&str>> = LazyLock::new(|| REFUSED_COMMANDS.split(' ').collect());
    tex.split('\\').skip(1).any(|rest| {
        let name = &rest[..rest.bytes().take_while(u8::is_ascii_alphabetic).count()];
        REFUSED.contains(&name)
    })
}

/// The formula on one line, or `None` if it must be written as code.
pub(super) fn spell(source: &str, place: Place) -> Option<String> {
    let (mut tex, mut is_escaped, mut is_comment) = (String::new(), false, false);
    for c in source.chars() {
        is_comment = (is_comment && c != '\n') || (c == '%' && !is_escaped);
        let last = tex.chars().next_back();
        match c {
            _ if is_comment => continue,
            _ if c.is_whitespace() || c.is_control() => {
                tex.extend(last.filter(|last| *last != ' ').map(|_| ' '))
            }
            '|' if place == Place::Cell => {
                tex.push_str(if is_escaped { "Vert " } else { "\\vert " })
            }
            _ => {
                let is_markup = matches!(
                    (last, c),
                    (Some('<'), _)
                        | (Some(']'), '(' | ':' | '[')
                        | (Some('['), '^')
                        | (Some('^' | '!'), '[')
                );
                tex.extend(is_markup.then_some(' ').into_iter().chain([c]));
            }
        }
        is_escaped = c == '\\' && !is_escaped;
    }
    tex.truncate(tex.trim_end().len());
    // The closing dollar sign must be neither escaped nor a part of a tag.
    tex.push_str(if tex.ends_with(['\\', '<']) { " {}" } else { "" });
    let has_address = tex.contains("://") || tex.to_ascii_lowercase().contains("www.");
    let is_safe = !tex.contains(['$', '`', '@']) && !has_address && !has_refused_command(&tex);
    (is_safe && !tex.is_empty()).then_some(tex)
}

pub(super) fn write_display(tex: &str, out: &mut String) {
    // At the start of a line, other signs could start a block.
    let may_start_line = tex.starts_with(|c: char| c.is_alphabetic() || "\\{(".contains(c));
    let gap = if may_start_line { "\n" } else { "" };
    out.extend(["$$", gap, tex, gap, "$$\n"]);
}

impl Phrase {
    /// Makes code of each formula that could pair one of its signs with a sign in other markup.
    pub fn protect_formulas(&mut self) {
        if !self.pieces.iter().any(|piece| piece.kind == Kind::Formula) {
            return;
        }
        let codes = || {
            let codes = self.pieces.iter().filter(|piece| piece.kind == Kind::Code);
            codes.map(|piece| &self.text[piece.start..piece.end])
        };
        let has_dollar = self.markup.contains('$') || codes().any(|code| code.contains('$'));
        // marked can end emphasis inside code or a linked image, and then reads the rest as markup.
        let is_fragile = self.pieces.iter().any(|piece| matches!(piece.kind, Kind::Image(_)))
            || codes().any(|code| {
                code.contains(['*', '_', '~'])
                    && (code.contains(['<', '[', '@', '`'])
                        || code.contains("://")
                        || code.contains("ww."))
            });
        let mut is_in_link = false;
        for piece in &mut self.pieces {
            let tex = &self.text[piece.start..piece.end];
            match piece.kind {
                Kind::LinkStart | Kind::LinkEnd(_) => is_in_link = piece.kind == Kind::LinkStart,
                Kind::Formula
                    if has_dollar
                        || (is_fragile && tex.contains(['*', '_', '~']))
                        || (is_in_link && tex.contains(['[', ']'])) =>
                {
                    piece.kind = Kind::Code;
                }
                _ => {}
            }
        }
    }

    /// Whether a dollar sign in the text could open a formula. Those of `$5 to $10` cannot.
    pub fn has_pair_of_dollars(&self) -> bool {
        let (text, mut is_open, mut link_start) = (&self.text, false, 0);
        let first = text.find('$');
        let holds_dollar = |piece: &Piece| match piece.kind {
            Kind::Formula => true,
            Kind::LinkStart => {
                link_start = piece.start;
                false
            }
            Kind::LinkEnd(_) => {
                text[link_start..piece.start].contains('$') && first < Some(link_start)
            }
            _ => text[piece.start..piece.end].contains('$'),
        };
        // Some renderers pair any two dollar signs, so only prices are left to them.
        let is_price = |at: usize| {
            let is_digit = |c: char| c.is_ascii_digit();
            text[at + 1..].trim_start_matches([' ', '.']).starts_with(is_digit)
                || text[..at].trim_end_matches(' ').ends_with(is_digit)
        };
        let may_be_tex = || {
            !text.match_indices('$').all(|(at, _)| is_price(at))
                || [text, &self.markup].into_iter().any(|all| has_refused_command(all))
        };
        self.markup.contains('$')
            || (first != text.rfind('$') && may_be_tex())
            || self.pieces.iter().any(holds_dollar)
            || text.match_indices('$').any(|(at, _)| {
                let (before, after) = (&text[..at], &text[at + 1..]);
                let closes =
                    !before.ends_with(' ') && !after.starts_with(|c: char| c.is_ascii_digit());
                let has_pair = (is_open && closes) || after.starts_with('$');
                is_open |= !after.starts_with(' ');
                has_pair
            })
    }
}
