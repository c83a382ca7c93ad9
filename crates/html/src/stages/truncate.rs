//! `truncate`: the first so many graphemes of what a reader sees.
//!
//! All that follows the last whole word is held back until the next word is known to fit. So the
//! ellipsis stands right after that word, and no element is opened for text that never comes.

use ferrule_filter::policy::{Excerpt, Policy};
use ferrule_filter::write::{Parting, Writer};
use ferrule_markup::names::{Namespace, Tag, flags};
use ferrule_page::appearance::Layout;

use super::stage::{Next, Services, Stage};
use super::tape::{Details, Event, Name, Tape};
use crate::scripts::Spelling;
use crate::text::TextWriter;
use ferrule_page::letters::{grapheme_length, is_spaceless};

/// Counts as `toText` would write: folded white space, line ends, tabs and a power's `^` count too.
struct Meter<'a> {
    writer: TextWriter<'a>,
    /// Its size after the last letter.
    seen: usize,
    used: usize,
}

impl Meter<'_> {
    /// Counts what is written in front of these letters, but not the letters themselves.
    fn letters(&mut self, letters: &str) {
        if letters.is_empty() {
            return;
        }
        self.writer.text(letters);
        if self.used > 0 {
            self.used += self.writer.size().saturating_sub(self.seen + letters.len());
        }
        self.seen = self.writer.size();
    }

    fn end_script(&mut self, tag: Tag) {
        let (size, marks) = (self.writer.size(), self.writer.script_marks());
        self.writer.boundary(tag, false);
        self.seen += self.writer.size() - size;
        self.used += self.writer.script_marks() - marks;
    }
}

/// An open `sup` or `sub`. A part of a power or an index would say something else, so one is kept
/// whole or not at all.
struct Script {
    /// Where its text starts in the meter.
    start: usize,
    /// How many of the held events it takes to include its base.
    base_end: usize,
}

/// The last thing that a reader saw.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Last {
    Gap,
    Letter,
    /// A letter of a script that has no spaces.
    Syllable,
}

/// Passes events on, and can close what they have opened.
struct Outlet<'a> {
    next: Next<'a>,
    /// The end tags that are owed, the innermost last.
    owed: Tape,
}

impl Stage for Outlet<'_> {
    fn take(&mut self, event: &Event, services: &mut Services) {
        match event {
            Event::Open(name, _) => self.owed.push(Event::Close(*name)),
            Event::Close(_) => self.owed.truncate(self.owed.len().saturating_sub(1)),
            _ => {}
        }
        self.next.take(event, services);
    }
}

pub(super) struct Truncate<'a> {
    excerpt: &'a Excerpt,
    outlet: Outlet<'a>,
    meter: Meter<'a>,
    is_html: bool,
    last: Last,
    held: Tape,
    /// How many of the held events have been passed on.
    passed: usize,
    /// How many it takes to include the last letter.
    letter_end: usize,
    /// And the end tags and readings that follow that letter.
    word_end: usize,
    /// Whether letters are held.
    is_in_word: bool,
    has_whole_word: bool,
    /// How many elements are open from the outermost that is not seen.
    unseen: usize,
    /// And from the outermost drawing or formula, which is one word.
    foreign: usize,
    scripts: Vec<Script>,
    /// How many of those, from the outermost, are small print, which is cut like any other text.
    small_print: usize,
    /// Whether the next of them has letters.
    is_in_script: bool,
    is_done: bool,
}

impl<'a> Truncate<'a> {
    pub fn new(
        excerpt: &'a Excerpt,
        policy: &Policy,
        is_html: bool,
        scratch: &'a mut String,
        next: Next<'a>,
    ) -> Self {
        Self {
            excerpt,
            outlet: Outlet { next, owed: Tape::default() },
            meter: Meter { writer: TextWriter::new(scratch, policy.context), seen: 0, used: 0 },
            is_html,
            last: Last::Gap,
            held: Tape::default(),
            passed: 0,
            letter_end: 0,
            word_end: 0,
            is_in_word: false,
            has_whole_word: false,
            unseen: 0,
            foreign: 0,
            scripts: Vec::new(),
            small_print: 0,
            is_in_script: false,
            is_done: false,
        }
    }

    /// Passes on the first `count` of the held events.
    fn pass(&mut self, count: usize, services: &mut Services) {
        let fresh = self.passed..count.max(self.passed);
        self.passed = fresh.end;
        self.held.replay(fresh, |event| self.outlet.take(event, services));
        if self.passed == self.held.len() {
            self.held.clear();
            (self.passed, self.letter_end, self.word_end) = (0, 0, 0);
        }
    }

    /// Passes on a word that ends `before` a text's first part, or with it.
    fn pass_word(&mut self, before: &str, services: &mut Services) {
        self.has_whole_word = true;
        if before.is_empty() {
            return self.pass(self.word_end, services);
        }
        self.pass(self.held.len(), services);
        self.outlet.take(&Event::Text(before), services);
    }

    /// Whether no word can end here.
    fn is_unbroken(&self) -> bool {
        self.foreign > 0 || self.is_in_script
    }

    fn hold(&mut self, event: &Event, is_part_of_word: bool) {
        let follows_word = self.is_in_word && self.word_end == self.held.len();
        self.held.push(*event);
        if self.is_unbroken() || (is_part_of_word && follows_word) {
            self.word_end = self.held.len();
        }
    }

    fn boundary(&mut self, name: Name, is_start: bool, services: &mut Services) {
        let parts_words = name.tag.is(flags::PARTS_WORDS);
        if (parts_words && self.is_html && !name.is_kept)
            || Layout::of_tag(name.tag) == Layout::Apart
        {
            return self.gap(Parting::Space, services);
        }
        self.meter.writer.boundary(name.tag, is_start);
        if parts_words {
            self.end_word(services);
        }
    }

    fn gap(&mut self, parting: Parting, services: &mut Services) {
        self.meter.writer.part(parting);
        self.end_word(services);
    }

    fn end_word(&mut self, services: &mut Services) {
        if !self.is_unbroken() && std::mem::take(&mut self.is_in_word) {
            self.pass_word("", services);
        }
        self.last = Last::Gap;
    }

    fn open(&mut self, event: &Event, name: Name, details: &Details, services: &mut Services) {
        let is_raw = name.tag.is(flags::TEXT_ONLY) && !matches!(name.tag, Tag::Textarea | Tag::Xmp);
        if self.unseen > 0 || is_raw || details.is_unseen(name) {
            self.unseen += 1;
        } else {
            self.boundary(name, true, services);
            if matches!(name.tag, Tag::Sup | Tag::Sub) {
                self.scripts
                    .push(Script { start: self.meter.writer.size(), base_end: self.letter_end });
            }
        }
        self.hold(event, self.unseen > 0);
        if self.foreign > 0 || details.namespace != Namespace::Html {
            self.foreign += 1;
        }
    }

    fn close(&mut self, event: &Event, name: Name, services: &mut Services) {
        match self.unseen {
            0 if matches!(name.tag, Tag::Sup | Tag::Sub) => {
                return self.close_script(event, name.tag, services);
            }
            0 => self.boundary(name, false, services),
            _ => self.unseen -= 1,
        }
        self.hold(event, true);
        self.foreign = self.foreign.saturating_sub(1);
    }

    fn close_script(&mut self, event: &Event, tag: Tag, services: &mut Services) {
        self.meter.end_script(tag);
        self.hold(event, true);
        self.foreign = self.foreign.saturating_sub(1);
        if self.is_in_script {
            if self.meter.used > self.excerpt.length {
                return self.cut("", services);
            }
            self.letter_end = self.held.len();
        }
        self.scripts.pop();
        self.small_print = self.small_print.min(self.scripts.len());
        self.is_in_script &= self.may_be_in_script();
    }

    fn may_be_in_script(&self) -> bool {
        self.small_print < self.scripts.len()
    }

    fn after_letter(&mut self) {
        while let Some(script) = self.scripts.get(self.small_print)
            && let (base, own) = self.meter.writer.written().split_at(script.start)
            && Spelling::is_ruled_out(base, own)
        {
            self.small_print += 1;
        }
        self.is_in_script = self.may_be_in_script();
    }

    fn text(&mut self, text: &str, services: &mut Services) {
        let (mut at, mut measured, mut word_end, mut letter_end) = (0, 0, None, 0);
        let mut is_cut = false;
        while let Some(first) = text[at..].chars().next() {
            let now = match first {
                _ if first.is_ascii_whitespace() => Last::Gap,
                _ if is_spaceless(first) || first == '\u{200b}' => Last::Syllable,
                _ => Last::Letter,
            };
            let last = std::mem::replace(&mut self.last, now);
            let runs_on = last == Last::Letter && now == Last::Letter;
            if !runs_on && !self.is_unbroken() && std::mem::take(&mut self.is_in_word) {
                word_end = Some(at);
            }
            if now == Last::Gap {
                let gap = text[at..].len() - text[at..].trim_ascii_start().len();
                self.meter.letters(&text[measured..at]);
                self.meter.writer.text(&text[at..at + gap]);
                at += gap;
                measured = at;
                continue;
            }
            let end = at + grapheme_length(&text[at..]);
            if last == Last::Gap || at == 0 || self.may_be_in_script() {
                self.meter.letters(&text[std::mem::replace(&mut measured, end)..end]);
            }
            is_cut = self.meter.used >= self.excerpt.length;
            if is_cut {
                break;
            }
            self.meter.used += 1;
            (at, letter_end, self.is_in_word) = (end, end, true);
            self.after_letter();
        }
        if let Some(end) = word_end {
            self.pass_word(&text[..end], services);
        }
        let passed = word_end.unwrap_or(0);
        if is_cut {
            return self.cut(&text[..letter_end], services);
        }
        self.meter.letters(&text[measured..]);
        if letter_end > passed {
            self.held.push(Event::Text(&text[passed..letter_end]));
            (self.letter_end, self.word_end) = (self.held.len(), self.held.len());
        }
        if letter_end.max(passed) < text.len() {
            self.hold(&Event::Text(&text[letter_end.max(passed)..]), false);
        }
    }

    /// Ends the document. Where not even the first word fits, the part of it that does is kept.
    fn cut(&mut self, fitting: &str, services: &mut Services) {
        if !self.has_whole_word && self.is_in_script {
            self.pass(self.scripts[self.small_print].base_end, services);
        } else if !self.has_whole_word {
            let ends_here = !fitting.is_empty() || self.letter_end == 0;
            self.pass(if ends_here { self.held.len() } else { self.letter_end }, services);
            self.outlet.take(&Event::Text(fitting), services);
        }
        let Outlet { next, owed } = &mut self.outlet;
        next.take(&Event::Text(&self.excerpt.ellipsis), services);
        for index in (0..owed.len()).rev() {
            owed.replay(index..index + 1, |event| next.take(event, services));
        }
        // An earlier stage may be inside an element that it drops, and would pass on no end.
        next.take(&Event::End, services);
        self.is_done = true;
    }
}

impl Stage for Truncate<'_> {
    fn take(&mut self, event: &Event, services: &mut Services) {
        match event {
            _ if self.is_done => {}
            Event::End => {
                self.pass(self.held.len(), services);
                self.outlet.take(event, services);
            }
            Event::Open(name, details) => self.open(event, *name, details, services),
            Event::Close(name) => self.close(event, *name, services),
            Event::Text(text) if self.unseen == 0 => self.text(text, services),
            Event::Gap(parting) if self.unseen == 0 => {
                self.gap(*parting, services);
                self.hold(event, false);
            }
            Event::StartWhiteSpace(white_space) => {
                self.meter.writer.start_white_space(*white_space);
                self.hold(event, self.unseen > 0);
            }
            Event::EndWhiteSpace => {
                self.meter.writer.end_white_space();
                self.hold(event, true);
            }
            _ => self.hold(event, self.unseen > 0),
        }
    }

    fn is_done(&self) -> bool {
        self.is_done
    }
}
