//! Decides what each element is in Markdown.

use ferrule_filter::policy::TextOptions;
use ferrule_filter::write::Parting;
use ferrule_markup::declarations::WhiteSpace;
use ferrule_markup::names::{Tag, flags};
use ferrule_markup::reuse::Reused;
use ferrule_markup::scan::is_white_space;

use super::bare_addresses::Links;
use super::blocks::{Block, Blocks};
use super::escape::{Place, legible};
use super::grid::Grid;
use super::inline::{Gap, Inline};
use super::notes::Notes;
use super::pieces::Stress;
use super::spelling::fence_for;
use super::tex;
use crate::scripts::Spelling;
use crate::stages::lines::Lines;
use crate::stages::stage::{Services, Stage};
use crate::stages::tape::{Details, Event, Name};

/// What an open element has started, and its end must finish.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Role {
    Nothing,
    /// It only parts what is in it from what is around it.
    Boundary,
    /// A span or a link.
    Style,
    Code,
    /// Preformatted text where only a line can stand.
    CodeLine,
    CodeBlock,
    Heading(usize),
    Quote,
    List,
    Item,
    /// An item that is in no list.
    StrayItem,
    Table,
    Row,
    Cell,
    Title,
    /// A `sup` or a `sub`, and where it starts if it is in a block of code.
    Script(Tag, Option<usize>),
    Formula {
        is_display: bool,
    },
    Reference,
    Note,
}

/// What is known of the open elements, the innermost last.
#[derive(Default)]
struct Open {
    roles: Vec<Role>,
    /// What their styles say of white space.
    white_space: Vec<WhiteSpace>,
}

ferrule_markup::reusable!(Open { roles, white_space });

pub(in crate::stages) struct Markdown<'a> {
    lines: Lines<'a>,
    blocks: Blocks,
    inline: Inline<'a>,
    open: Reused<Open>,
    /// In a heading or a cell, all stays on one line.
    place: Place,
    grid: Option<Grid>,
    /// The language and the text of the open block of code.
    listing: Option<(String, String)>,
    /// How many elements are open that make their text code.
    code_depth: usize,
    is_in_title: bool,
    /// The box that the item's first paragraph is to start with.
    task: &'static str,
    /// The TeX of the open formula.
    formula: Option<String>,
    /// The label of the open reference to a footnote.
    reference: Option<String>,
    notes: Notes,
}

fn is_preformatted(tag: Tag) -> bool {
    matches!(tag, Tag::Pre | Tag::Listing | Tag::Xmp | Tag::Plaintext)
}

fn language_of<'d>(details: &Details<'d>) -> Option<&'d str> {
    let classes = details.get("class")?.split_ascii_whitespace();
    let is_plain = |c: char| c.is_alphanumeric() || "+-#._/:;".contains(c);
    classes
        .filter_map(|class| class.strip_prefix("language-"))
        .find(|name| name.chars().all(is_plain))
}

impl<'a> Markdown<'a> {
    pub fn new(out: &'a mut String, most_bytes: usize, links: Option<Links<'a>>) -> Self {
        Self {
            lines: Lines::new(out, TextOptions::default(), most_bytes),
            blocks: Blocks::default(),
            inline: Inline::new(links),
            open: Reused::default(),
            place: Place::Paragraph,
            grid: None,
            listing: None,
            code_depth: 0,
            is_in_title: false,
            task: "",
            formula: None,
            reference: None,
            notes: Notes::default(),
        }
    }

    /// Ends the paragraph, or does what comes nearest to that here.
    fn part(&mut self) {
        if let Some((_, code)) = &mut self.listing {
            code.push_str(if code.is_empty() || code.ends_with('\n') { "" } else { "\n" });
        } else if self.place != Place::Paragraph {
            self.inline.owe(Gap::Space);
        } else if !self.inline.is_empty() {
            let task = std::mem::take(&mut self.task);
            let task = if self.blocks.is_at_start_of_item() { task } else { "" };
            let out = self.blocks.start(Block::Paragraph);
            out.push_str(task);
            self.inline.write(Place::Paragraph, out);
            out.push('\n');
        }
    }

    fn break_line(&mut self) {
        match self.place {
            // Two in a row are how many pages end a paragraph.
            Place::Paragraph if !self.inline.owes_break() => self.inline.owe(Gap::Break),
            _ => self.part(),
        }
    }

    fn open(&mut self, name: Name, details: &Details) -> Role {
        let tag = name.tag;
        if tag == Tag::Title {
            self.is_in_title = true;
            Role::Title
        } else if let Some(formula) = &mut self.formula {
            formula.extend(tag.is(flags::PARTS_WORDS).then_some('\n'));
            Role::Nothing
        } else if let Some((language, code)) = &mut self.listing {
            match tag {
                Tag::Sup | Tag::Sub => return Role::Script(tag, Some(code.len())),
                Tag::Br => code.push('\n'),
                Tag::Td | Tag::Th if !code.is_empty() && !code.ends_with('\n') => code.push('\t'),
                Tag::Code if language.is_empty() => language.extend(language_of(details)),
                _ if tag.is(flags::BLOCK) || tag == Tag::Tr => {
                    self.part();
                    return Role::Boundary;
                }
                _ => {}
            }
            Role::Nothing
        } else if tag == Tag::Br {
            self.break_line();
            Role::Nothing
        } else if tag.is(flags::PARTS_WORDS) || tag == Tag::Tr {
            self.part();
            self.open_block(name, details)
        } else if tag == Tag::Input && self.inline.is_empty() && self.task.is_empty() {
            self.task = details.checkbox();
            Role::Nothing
        } else if matches!(tag, Tag::Sup | Tag::Sub) {
            self.inline.open_script();
            Role::Script(tag, None)
        } else if name.is_kept {
            self.open_inline(tag, details)
        } else {
            Role::Nothing
        }
    }

    fn open_block(&mut self, Name { tag, is_kept, .. }: Name, details: &Details) -> Role {
        match (self.place, &mut self.grid) {
            (Place::Paragraph, Some(_)) if tag == Tag::Tr => return Role::Row,
            (Place::Paragraph, Some(grid)) if matches!(tag, Tag::Td | Tag::Th) => {
                grid.start_cell(details);
                self.place = Place::Cell;
                return Role::Cell;
            }
            _ if !is_kept => return Role::Boundary,
            (Place::Paragraph, _) => {}
            _ if is_preformatted(tag) => {
                self.code_depth += 1;
                return Role::CodeLine;
            }
            (Place::Cell, Some(grid)) => {
                grid.align(details);
                return Role::Boundary;
            }
            _ => return Role::Boundary,
        }
        let blocks = &mut self.blocks;
        let label = if tag == Tag::Li { details.get("=note").unwrap_or("") } else { "" };
        match tag {
            Tag::P => blocks.loosen(),
            // In an item, hyphens would underline a paragraph or join the bullet.
            Tag::Hr if blocks.is_in_list() => blocks.start(Block::Closed).push_str("***\n"),
            Tag::Hr => blocks.start(Block::Closed).push_str("---\n"),
            Tag::Table if self.grid.is_none() => {
                self.grid = Some(Grid::default());
                return Role::Table;
            }
            _ if tag.is(flags::HEADING) => {
                self.place = Place::Heading;
                return Role::Heading(usize::from(tag.name().as_bytes()[1] - b'0'));
            }
            _ if is_preformatted(tag) => {
                self.listing = Some((language_of(details).unwrap_or("").into(), String::new()));
                return Role::CodeBlock;
            }
            Tag::Li if blocks.takes_note() && self.grid.is_none() && self.notes.define(label) => {
                blocks.open_note(label);
                return Role::Note;
            }
            Tag::Li if blocks.takes_item() => {
                blocks.open_item(details);
                self.task = "";
                return Role::Item;
            }
            _ if !blocks.has_room() => {}
            Tag::Li => {
                blocks.open_list(Tag::Ul, &Details::NONE);
                blocks.open_item(details);
                self.task = "";
                return Role::StrayItem;
            }
            Tag::Ul | Tag::Ol | Tag::Menu | Tag::Dir => {
                blocks.open_list(tag, details);
                return Role::List;
            }
            Tag::Blockquote => {
                blocks.open_quote();
                return Role::Quote;
            }
            _ => {}
        }
        Role::Boundary
    }

    fn open_inline(&mut self, tag: Tag, details: &Details) -> Role {
        match tag {
            Tag::A => {
                let is_free = self.code_depth == 0 && !self.inline.is_in_link();
                if let Some(label) =
                    details.get("=note").filter(|one| is_free && Notes::is_label(one))
                {
                    self.reference = Some(label.into());
                    return Role::Reference;
                }
                let opens = |url| self.inline.open_link(url, details.get("title"));
                if details.get("href").is_some_and(opens) {
                    return Role::Style;
                }
            }
            Tag::Img => {
                let alt = details.get("alt").unwrap_or("");
                match details.get("src").filter(|_| details.has_value("src")) {
                    Some(url) => self.inline.image(url, alt, details.get("title")),
                    // A browser shows the description in its place.
                    None => self.text(alt),
                }
            }
            Tag::Code
                if self.code_depth == 0
                    && matches!(details.get("=formula"), Some("inline" | "display")) =>
            {
                self.formula = Some(String::new());
                return Role::Formula { is_display: details.get("=formula") == Some("display") };
            }
            Tag::Code | Tag::Kbd | Tag::Samp | Tag::Tt => {
                self.code_depth += 1;
                return Role::Code;
            }
            Tag::Em | Tag::I => return self.open_span(Stress::Emphasis, tag == Tag::Em),
            Tag::Strong | Tag::B => return self.open_span(Stress::Strong, tag == Tag::Strong),
            Tag::Del | Tag::S | Tag::Strike => return self.open_span(Stress::Struck, false),
            _ => {}
        }
        Role::Nothing
    }

    /// Stress within stress means more of it, but bold within bold is only bold.
    fn open_span(&mut self, stress: Stress, adds_up: bool) -> Role {
        if self.code_depth > 0 || self.inline.depth_of(stress) >= if adds_up { 3 } else { 1 } {
            return Role::Nothing;
        }
        self.inline.open_span(stress);
        Role::Style
    }

    fn close_formula(&mut self, is_display: bool) {
        let mut source = self.formula.take().unwrap_or_default();
        let is_block = is_display && self.place == Place::Paragraph && !self.inline.is_in_link();
        if is_block {
            self.part();
        }
        match tex::spell(&source, self.place) {
            _ if is_white_space(&source) => {}
            Some(tex) if is_block => tex::write_display(&tex, self.blocks.start(Block::Paragraph)),
            Some(tex) => self.inline.formula(&tex),
            None if is_block => self.blocks.code(&fence_for(&mut source), "tex", &source),
            None => self.inline.code(source.trim()),
        }
    }

    fn close(&mut self, role: Role) {
        match role {
            Role::Nothing => {}
            Role::Script(tag, None) => self.inline.close_script(tag),
            Role::Script(tag, Some(start)) => {
                if let Some((_, code)) = &mut self.listing
                    && let Some((base, script)) = code.split_at_checked(start)
                    && let Some(spelling) = Spelling::of(tag, base, script)
                {
                    spelling.apply(code, start);
                }
            }
            Role::Formula { is_display } => self.close_formula(is_display),
            Role::Reference => self.reference = None,
            Role::Title => self.is_in_title = false,
            Role::Style => self.inline.close(),
            Role::Code => self.code_depth -= 1,
            Role::CodeBlock => {
                let (language, mut code) = self.listing.take().unwrap_or_default();
                // GitHub typesets a block in the language `math`.
                let is_refused =
                    language.eq_ignore_ascii_case("math") && tex::has_refused_command(&code);
                let language = if is_refused { "tex" } else { &language };
                self.blocks.code(&fence_for(&mut code), language, &code);
            }
            Role::Heading(level) => {
                self.place = Place::Paragraph;
                if !self.inline.is_empty() {
                    let out = self.blocks.start(Block::Closed);
                    out.push_str(&"###### "[6 - level..]);
                    self.inline.write(Place::Heading, out);
                    out.push('\n');
                }
            }
            Role::Cell => {
                self.place = Place::Paragraph;
                if let Some(grid) = &mut self.grid {
                    self.inline.write(Place::Cell, &mut grid.text);
                    grid.end_cell();
                }
            }
            _ => {
                self.part();
                self.close_container(role);
            }
        }
    }

    fn close_container(&mut self, role: Role) {
        match role {
            Role::CodeLine => self.code_depth -= 1,
            Role::Quote => self.blocks.leave(),
            Role::Note => self.blocks.close_note(),
            Role::Item => self.blocks.close_item(),
            Role::List | Role::StrayItem => self.blocks.close_list(role == Role::StrayItem),
            Role::Row => self.grid.iter_mut().for_each(Grid::end_row),
            Role::Table => {
                if let Some(mut grid) = self.grid.take().filter(|grid| !grid.is_blank()) {
                    grid.end_row();
                    grid.write(self.blocks.start(Block::Table));
                }
            }
            _ => {}
        }
    }

    fn text(&mut self, text: &str) {
        if let Some(formula) = self.formula.as_mut().filter(|_| !self.is_in_title) {
            return formula.push_str(&legible(text));
        }
        if self.reference.take().is_some_and(|label| label == text)
            && self.listing.is_none()
            && self.code_depth == 0
        {
            self.notes.refer_to(text);
            return self.inline.note(text);
        }
        // Most texts only indent the source.
        if self.inline.is_empty()
            && self.listing.is_none()
            && self.code_depth == 0
            && is_white_space(text)
        {
            return;
        }
        let text = legible(text);
        let keeps_lines =
            self.open.white_space.last().is_some_and(|own| *own != WhiteSpace::Folded);
        match &mut self.listing {
            _ if self.is_in_title => {}
            Some((_, code)) => code.push_str(&text),
            None if keeps_lines && text.contains('\n') => {
                for (index, line) in text.split('\n').enumerate() {
                    if index > 0 {
                        self.break_line();
                    }
                    self.text(line);
                }
            }
            None if self.code_depth > 0 => self.inline.code(&text),
            None => self.inline.text(&text),
        }
    }
}

impl Stage for Markdown<'_> {
    fn take(&mut self, event: &Event, _: &mut Services) {
        match event {
            Event::Open(name, details) => {
                let role = self.open(*name, details);
                self.open.roles.push(role);
            }
            Event::Close(_) => self.open.roles.pop().into_iter().for_each(|role| self.close(role)),
            Event::Gap(Parting::Space) if self.listing.is_some() => {}
            Event::Gap(Parting::Space) => self.inline.owe(Gap::Space),
            Event::Gap(_) => self.part(),
            Event::StartWhiteSpace(white_space) => self.open.white_space.push(*white_space),
            Event::EndWhiteSpace => _ = self.open.white_space.pop(),
            Event::Text(text) => self.text(text),
            Event::End => {
                self.part();
                self.blocks.set_out(&mut self.lines);
            }
            Event::Comment(_) | Event::Doctype(_) => {}
        }
    }
}
