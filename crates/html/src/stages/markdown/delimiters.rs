//! Chooses delimiters that a renderer will pair as they are meant.
//!
//! Whether `*` opens or closes depends on the characters beside it, and on the other delimiters:
//!
//! ```text
//! **Note:**text    nothing closes, so the colon moves out: **Note**:text
//! **「茶」**が     the brackets move out together: 「**茶**」が
//! **a**            meant as emphasis twice, so the inner pair becomes `_`
//! ```
//!
//! A span that neither `*` nor `_` can mark keeps only its text.

use std::ops::Range;

use super::pieces::{Kind, Phrase, Piece, Stress};

/// A change to one span can upset its neighbour. This bounds the work.
const MOST_ROUNDS: usize = 6;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Class {
    Space,
    Punctuation,
    Word,
    /// Renderers differ, as on emoji, or it would take Unicode's tables to tell.
    Unsure,
}

fn class(c: char) -> Class {
    match c {
        '\u{85}' | '\u{ad}' | '\u{302a}'..='\u{302f}' => Class::Unsure,
        _ if c.is_whitespace() => Class::Space,
        _ if c.is_alphanumeric() => Class::Word,
        '!'..='~' | '¡'..='÷' | '‐'..='‧' | '‰'..='⁞' | '、'..='〿' | '！'..='･' => {
            Class::Punctuation
        }
        _ => Class::Unsure,
    }
}

/// The bracket or the quotation mark that closes `c`, or else the one that it closes.
fn mate_of(c: char, opens: bool) -> Option<char> {
    const OPENING: &str = "「『（【《〈〔［｛〖“‘«([\"";
    const CLOSING: &str = "」』）】》〉〕］｝〗”’»)]\"";
    if c.is_ascii_alphanumeric() {
        return None;
    }
    let (own, mates) = if opens { (OPENING, CLOSING) } else { (CLOSING, OPENING) };
    own.chars().zip(mates.chars()).find(|(one, _)| *one == c).map(|(_, mate)| mate)
}

/// Whether a run of `sign` can open a span: surely, and possibly. Swap the sides to ask about closing.
fn can_open(sign: u8, outside: Class, inside: Class) -> (bool, bool) {
    let holds = |outside_is_word: bool, inside_is_word: bool| {
        inside != Class::Space && (!outside_is_word || (inside_is_word && sign != b'_'))
    };
    let may_be_word = |class| matches!(class, Class::Word | Class::Unsure);
    (
        holds(may_be_word(outside), inside == Class::Word),
        holds(outside == Class::Word, may_be_word(inside)),
    )
}

/// Delimiters of one sign that touch.
#[derive(Debug, Clone, Copy)]
struct Run {
    /// The index of its first piece.
    first: usize,
    sign: u8,
    length: usize,
    may_go_either_way: bool,
}

impl Run {
    /// CommonMark's rule about multiples of three.
    fn can_pair(self, other: Self) -> bool {
        !(self.may_go_either_way || other.may_go_either_way)
            || !(self.length + other.length).is_multiple_of(3)
            || self.length.is_multiple_of(3)
    }
}

impl Phrase {
    fn text_before(&self, index: usize) -> &str {
        let start = index.checked_sub(1).map_or(0, |previous| self.pieces[previous].end);
        &self.text[start..self.pieces.get(index).map_or(self.text.len(), |piece| piece.start)]
    }

    fn class_before(&self, index: usize) -> Class {
        match self.text_before(index).chars().next_back() {
            Some(c) => class(c),
            None if index == 0 || self.pieces[index - 1].kind == Kind::Break => Class::Space,
            None => Class::Punctuation,
        }
    }

    /// Of what follows the piece before `index`.
    fn class_from(&self, index: usize) -> Class {
        let otherwise = if index == self.pieces.len() { Class::Space } else { Class::Punctuation };
        self.text_before(index).chars().next().map_or(otherwise, class)
    }

    /// The classes on either side of the pieces `first..end` as cmark-gfm sees them. Beside `*` and
    /// `_` it looks past tildes, unless a backslash comes first, and text may or may not get one.
    fn classes_past_tildes(&self, mut first: usize, mut end: usize) -> (Class, Class) {
        let is_tildes =
            |piece: &Piece| piece.span().is_some_and(|s| self.spans[s].sign == Some(b'~'));
        let beyond = |index| self.text_before(index).trim_matches('~');
        while first > 0 && beyond(first).is_empty() && is_tildes(&self.pieces[first - 1]) {
            first -= 1;
        }
        while beyond(end).is_empty() && self.pieces.get(end).is_some_and(is_tildes) {
            end += 1;
        }
        let starts_line = first == 0 || self.pieces[first - 1].kind == Kind::Break;
        let edge = |is_space| if is_space { Class::Space } else { Class::Punctuation };
        (
            beyond(first).chars().next_back().map_or(edge(starts_line), class),
            beyond(end).chars().next().map_or(edge(end == self.pieces.len()), class),
        )
    }

    /// Where the pieces end that touch the one at `first` and are like it.
    fn end_of_run(&self, first: usize, is_alike: impl Fn(&Piece) -> bool) -> usize {
        let touches = |piece: &&Piece| piece.start == self.pieces[first].start && is_alike(piece);
        first + self.pieces[first..].iter().take_while(touches).count()
    }

    /// Moves delimiters past white space, and past punctuation that has a word on their other side.
    /// Where that is a bracket, the span's other delimiter moves past its mate.
    fn move_inward(&mut self) {
        let mut mates = Vec::new();
        self.move_runs(|phrase, run, opens, next| {
            let side = |(before, after)| if opens { before } else { after };
            let is_word = |class| matches!(class, Class::Word | Class::Unsure);
            let is_starred =
                |piece: &Piece| piece.span().is_some_and(|s| phrase.spans[s].sign != Some(b'~'));
            let is_stuck = class(next) == Class::Punctuation
                && (is_word(side((phrase.class_before(run.start), phrase.class_from(run.end))))
                    || (phrase.pieces[run.clone()].iter().all(is_starred)
                        && is_word(side(phrase.classes_past_tildes(run.start, run.end)))));
            if let Some(mate) = mate_of(next, opens).filter(|_| is_stuck) {
                mates.resize(phrase.spans.len(), None);
                let spans = phrase.pieces[run].iter().filter_map(Piece::span);
                spans.for_each(|span| mates[span] = mates[span].xor(Some((mate, !opens))));
            }
            is_stuck
        });
        if !mates.is_empty() {
            self.move_runs(|phrase, run, opens, next| {
                let inside = phrase.text_before(if opens { run.end } else { run.start });
                let mut spans = phrase.pieces[run].iter().filter_map(Piece::span);
                inside.trim().len() > next.len_utf8()
                    && spans.any(|s| mates[s] == Some((next, opens)))
            });
        }
    }

    /// Moves each run of opening or of closing delimiters inward: past the next character if `passes`
    /// says so, and then past white space. `passes` gets the run's pieces, and whether they open.
    fn move_runs(&mut self, mut passes: impl FnMut(&Self, Range<usize>, bool, char) -> bool) {
        let mut first = 0;
        while first < self.pieces.len() {
            let opens = matches!(self.pieces[first].kind, Kind::Open(_));
            let end = self.end_of_run(first, |piece| match piece.kind {
                Kind::Open(_) => opens,
                Kind::Close(_) => !opens,
                _ => false,
            });
            if end > first {
                let is_passed = |c| passes(self, first..end, opens, c);
                let (at, inside) =
                    (self.pieces[first].start, self.text_before(if opens { end } else { first }));
                let at = if opens {
                    let rest = inside.strip_prefix(is_passed).unwrap_or(inside).trim_start();
                    at + inside.len() - rest.len()
                } else {
                    let rest = inside.strip_suffix(is_passed).unwrap_or(inside).trim_end();
                    at - inside.len() + rest.len()
                };
                self.pieces[first..end].iter_mut().for_each(|p| (p.start, p.end) = (at, at));
            }
            first = end.max(first + 1);
        }
    }

    /// The spans that a renderer would not read as they are meant.
    fn misread_spans(&self) -> Vec<usize> {
        let (mut misread, mut open) = (Vec::new(), Vec::<(usize, Run)>::new());
        let width = |span: usize| self.spans[span].stress.width();
        // Delimiters in a link's text pair only with each other.
        let (mut first, mut outside_link) = (0, 0);
        // Once a run has failed to close anything, cmark-gfm searches no further back than that run
        // for another of the same sign and the same length modulo three.
        let mut floors = [[0; 3]; 2];
        while let Some(piece) = self.pieces.get(first) {
            let sign_of = |piece: &Piece| self.spans[piece.span()?].sign;
            let Some(sign) = sign_of(piece) else {
                match piece.kind {
                    Kind::LinkStart => outside_link = open.len(),
                    Kind::LinkEnd(_) => outside_link = 0,
                    _ => {}
                }
                first += 1;
                continue;
            };
            let end = self.end_of_run(first, |piece| sign_of(piece) == Some(sign));
            let usual = (self.class_before(first), self.class_from(end));
            let on_github = if sign == b'~' { usual } else { self.classes_past_tildes(first, end) };
            let both =
                |one: (bool, bool), other: (bool, bool)| (one.0 && other.0, one.1 || other.1);
            let (opens, may_open) =
                both(can_open(sign, usual.0, usual.1), can_open(sign, on_github.0, on_github.1));
            let (closes, may_close) =
                both(can_open(sign, usual.1, usual.0), can_open(sign, on_github.1, on_github.0));
            let length = self.pieces[first..end].iter().filter_map(Piece::span).map(width).sum();
            let run = Run { first, sign, length, may_go_either_way: may_open && may_close };
            let (mut left, mut tilde_floor) = (length, 0);
            let floor = match sign {
                b'~' => &mut tilde_floor,
                _ => &mut floors[usize::from(sign == b'_')][length % 3],
            };
            for index in first..end {
                let Some(span) = self.pieces[index].span() else { continue };
                let is_read = if let Kind::Open(_) = self.pieces[index].kind {
                    let would_close = |(_, outer): &(usize, Run)| {
                        outer.sign == sign && outer.first != first && run.can_pair(*outer)
                    };
                    let is_read =
                        opens && !(may_close && open[outside_link..].iter().any(would_close));
                    open.push((span, run));
                    *floor = if may_close { first } else { *floor };
                    is_read
                } else {
                    let Some((_, opener)) = open.pop() else { continue };
                    let outer = open.last().filter(|(_, outer)| outer.first == opener.first);
                    // A renderer takes two characters from each side if it can. That does no harm
                    // where it only swaps emphasis with the strong span around it.
                    let takes_two = outer.is_some_and(|&(outer, _)| {
                        let ends_too = index + 1 < end
                            && self.pieces[index + 1].kind == Kind::Close(outer)
                            && self.spans[outer].stress == Stress::Strong;
                        width(span) == 1 && left > 1 && !ends_too
                    });
                    closes
                        && (*floor..first).contains(&opener.first)
                        && run.can_pair(opener)
                        && !takes_two
                };
                if !is_read || (sign == b'~' && length != 2) {
                    misread.push(span);
                }
                left -= width(span);
            }
            first = end;
        }
        ferrule_markup::sort::by(&mut misread, Ord::cmp);
        misread.dedup();
        misread
    }

    pub fn drop_spans(&mut self) {
        self.pieces.retain(|piece| piece.span().is_none());
        self.spans.clear();
    }

    pub fn choose_delimiters(&mut self) {
        self.move_inward();
        for _ in 0..MOST_ROUNDS {
            let misread = self.misread_spans();
            if misread.is_empty() {
                return;
            }
            let Self { spans, pieces, .. } = self;
            for span in misread {
                spans[span].sign = (spans[span].sign == Some(b'*')).then_some(b'_');
            }
            pieces.retain(|piece| piece.span().is_none_or(|span| spans[span].sign.is_some()));
        }
        self.drop_spans();
    }
}
