//! Writes a finished phrase as Markdown.

use super::bare_addresses::Links;
use super::escape::{Beyond, Escaper, Place, open_bracket};
use super::pieces::{Kind, Phrase, Piece};
use super::targets::is_autolink;

/// cmark-gfm, which GitHub uses, finds no end for inline code that starts with more backticks.
const MOST_BACKTICKS: usize = 80;

/// cmark-gfm ends a block of code at a fence of this length, however long the opening one was.
const LONGEST_FENCE: usize = 255;

fn longest_run(code: &str, sign: u8) -> usize {
    let (mut longest, mut run, mut next) = (0, 0, 0);
    for at in memchr::memchr_iter(sign, code.as_bytes()) {
        (run, next) = (if at == next { run + 1 } else { 1 }, at + 1);
        longest = longest.max(run);
    }
    longest
}

/// Returns a fence that no line of `code` can close. If there is none, it indents the lines that
/// could, since a closing fence has at most three spaces before it.
pub(super) fn fence_for(code: &mut String) -> String {
    for sign in ['`', '~'] {
        let length = longest_run(code, sign as u8).max(2) + 1;
        if length <= LONGEST_FENCE {
            return sign.to_string().repeat(length);
        }
    }
    let fence = "`".repeat(LONGEST_FENCE);
    let indent = |line: &str| if line.trim_start().starts_with(&fence) { "    " } else { "" };
    *code = code.split_inclusive('\n').flat_map(|line| [indent(line), line]).collect();
    fence
}

fn write_code(code: &str, place: Place, out: &mut String) {
    let longer;
    let ticks = match code.contains('`') {
        false => "`",
        true if !code.contains("``") => "``",
        true => {
            longer = "`".repeat(longest_run(code, b'`') + 1);
            &longer
        }
    };
    // A renderer takes one space off each end, if both have one.
    let is_spaced = code.starts_with(' ') && code.ends_with(' ') && !code.trim_ascii().is_empty();
    let pad = if is_spaced || code.starts_with('`') || code.ends_with('`') { " " } else { "" };
    out.extend([ticks, pad]);
    match place {
        Place::Cell => out.push_str(&code.replace('|', "\\|")),
        _ => out.push_str(code),
    }
    out.extend([pad, ticks]);
}

impl Phrase {
    /// Code cannot be escaped, so it must not stand where any renderer would end it early.
    fn protect_code(&mut self, place: Place) {
        if !self.pieces.iter().any(|piece| piece.kind == Kind::Code) {
            return;
        }
        let mut codes = self.pieces.iter().filter(|piece| piece.kind == Kind::Code);
        let has_signs = codes.any(|code| self.text[code.start..code.end].contains(['*', '_', '~']));
        // marked loses track of what is code after these, and may close a span inside it.
        if has_signs && [&self.text, &self.markup].iter().any(|all| all.contains(['`', '\\'])) {
            self.drop_spans();
        }
        // The backticks of two that touch would run together.
        self.pieces.dedup_by(|next, code| {
            let touches =
                (&code.kind, &next.kind, code.end) == (&Kind::Code, &Kind::Code, next.start);
            code.end = if touches { next.end } else { code.end };
            touches
        });
        let mut is_in_link = false;
        self.pieces.retain(|piece| {
            let code = &self.text[piece.start..piece.end];
            if let Kind::LinkStart | Kind::LinkEnd(_) = piece.kind {
                is_in_link = piece.kind == Kind::LinkStart;
            }
            // Renderers differ on whether `\\|` ends a cell.
            let may_end_cell = place == Place::Cell && code.contains("\\|");
            // A link with `]:` in it can be a definition, and marked misreads the others.
            let may_end_link = is_in_link && (code.contains(['`', '\\']) || code.contains("]:"));
            piece.kind != Kind::Code
                || (!may_end_cell && !may_end_link && longest_run(code, b'`') < MOST_BACKTICKS)
        });
    }

    /// marked takes a link around an image for text when it pairs delimiters, and may end a span in it.
    fn has_sign_in_linked_image(&self) -> bool {
        let signs = [b'*', b'_', b'~']
            .map(|sign| self.spans.iter().any(|span| span.sign == Some(sign)).then_some(sign));
        let (mut has_image, mut has_span) = (false, false);
        self.pieces.iter().any(|piece| {
            match &piece.kind {
                Kind::LinkStart => (has_image, has_span) = (false, false),
                Kind::Image(_) => has_image = true,
                Kind::Open(_) => has_span = true,
                Kind::LinkEnd(target) if has_image => {
                    let mut target = self.markup[target.clone()].bytes();
                    return has_span || target.any(|byte| signs.contains(&Some(byte)));
                }
                _ => {}
            }
            false
        })
    }

    pub fn write(&mut self, place: Place, links: Option<Links>, out: &mut String) {
        self.protect_formulas();
        self.protect_code(place);
        if !self.spans.is_empty() {
            self.choose_delimiters();
            if self.has_sign_in_linked_image() {
                self.drop_spans();
            }
            // Code comes to touch other code where a span is dropped.
            self.protect_code(place);
        }
        self.spell(place, links, out);
    }

    /// What follows the text that stands before `piece`. The `later` pieces come after that one.
    fn beyond(&self, piece: &Piece, later: &[Piece]) -> Beyond {
        match piece.kind {
            Kind::Break => Beyond::Break,
            Kind::Close(_) => {
                let closes = |next: &&Piece| {
                    matches!(next.kind, Kind::Close(_)) && next.start == piece.start
                };
                let next = later.iter().find(|next| !closes(next));
                let text = &self.text[piece.end..next.map_or(self.text.len(), |next| next.start)];
                let rest = text.strip_prefix(['.', ',']).unwrap_or(text);
                let ends_word = rest.starts_with(' ') || (rest.is_empty() && next.is_none());
                if ends_word { Beyond::Delimiters } else { Beyond::Markup }
            }
            _ => Beyond::Markup,
        }
    }

    fn spell(&self, place: Place, links: Option<Links>, out: &mut String) {
        let mut escaper = Escaper::new(self, place);
        escaper.links = links;
        let (mut done, mut starts_line, mut pieces) = (0, true, self.pieces.iter());
        while let Some(piece) = pieces.next() {
            if piece.start > done {
                escaper.beyond = self.beyond(piece, pieces.as_slice());
                escaper.write(&self.text[done..piece.start], starts_line, out);
            }
            let follows_bang = self.text[done..piece.start].ends_with('!');
            let follows_caret = self.text[done..piece.start].ends_with('^');
            let is_first = starts_line && piece.start == done;
            (done, starts_line) = (piece.end, piece.kind == Kind::Break);
            match &piece.kind {
                Kind::Open(span) | Kind::Close(span) => {
                    let span = self.spans[*span];
                    (0..span.stress.width()).for_each(|_| out.extend(span.sign.map(char::from)));
                }
                Kind::LinkStart => match pieces.as_slice().first() {
                    Some(Piece { kind: Kind::LinkEnd(target), start, .. })
                        if is_autolink(&self.text[done..*start], &self.markup[target.clone()]) =>
                    {
                        out.extend(["<", &self.text[done..*start], ">"]);
                        done = *start;
                        pieces.next();
                    }
                    _ => {
                        if follows_bang {
                            out.insert(out.len() - 1, '\\');
                        }
                        let end = pieces.as_slice().first().map_or(done, |next| next.start);
                        open_bracket(&self.text[done..end], out);
                        (escaper.is_in_link, escaper.finds_addresses) = (true, false);
                    }
                },
                Kind::LinkEnd(markup) | Kind::Image(markup) => {
                    out.push_str(&self.markup[markup.clone()]);
                    escaper.is_in_link &= matches!(piece.kind, Kind::Image(_));
                    // After an image, marked forgets that it is in a link.
                    escaper.finds_addresses = true;
                }
                Kind::Code => write_code(&self.text[piece.start..piece.end], place, out),
                Kind::Formula => {
                    out.extend(["$", &self.text[piece.start..done], "$"]);
                    // No renderer ends a formula before a digit or a dollar sign.
                    let runs_on = match pieces.as_slice().first().filter(|next| next.start == done)
                    {
                        Some(next) => next.kind == Kind::Formula,
                        None => self.text[done..].starts_with(|c: char| c.is_ascii_digit()),
                    };
                    out.extend(runs_on.then_some(' '));
                }
                Kind::Note(label) => {
                    if follows_bang || follows_caret {
                        out.insert(out.len() - 1, '\\');
                    }
                    out.extend(["[^", &self.markup[label.clone()], "]"]);
                    // These would make a link of it, or a definition.
                    let end = pieces.as_slice().first().map_or(self.text.len(), |next| next.start);
                    let rest = &self.text[done..end];
                    if rest.starts_with('(')
                        || (rest.starts_with(':') && (is_first || self.text.starts_with('[')))
                    {
                        out.extend(["\\", &rest[..1]]);
                        done += 1;
                    }
                }
                Kind::Break => out.push_str("\\\n"),
            }
        }
        escaper.beyond = Beyond::End;
        escaper.write(&self.text[done..], starts_line, out);
    }
}
