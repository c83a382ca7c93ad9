//! `text`: plain text for a reader.
//!
//! The plain text writer does its usual work. This stage adds addresses and alt text to that, and
//! notes where paragraphs, items and quotations lie. At the end [`super::lines`] sets them out.

use std::borrow::Cow;

use ferrule_filter::policy::{Policy, TextOptions};
use ferrule_filter::url;
use ferrule_filter::write::Writer;
use ferrule_markup::names::{Tag, flags};
use ferrule_markup::scan::find;

use super::lines::{Indent, Lines, Mark};
use super::lists::List;
use super::stage::{Services, Stage};
use super::tape::{Details, Event};
use crate::invisible::without_invisible;
use crate::text::TextWriter;
use ferrule_page::letters::is_blank;

struct Link {
    address: String,
    /// Where its text starts.
    start: usize,
    has_image: bool,
}

pub(super) struct Readable<'a> {
    options: TextOptions,
    writer: TextWriter<'a>,
    lines: Lines<'a>,
    /// Each with its place in the writer's text.
    marks: Vec<(usize, Mark)>,
    lists: Vec<OpenList>,
    links: Vec<Link>,
    open_cells: usize,
}

struct OpenList {
    list: List,
    open_items: usize,
    /// It stands in another list but in none of its items, as editors write a sublist.
    is_indented: bool,
    has_markers: bool,
}

fn is_list(tag: Tag) -> bool {
    matches!(tag, Tag::Ul | Tag::Ol | Tag::Menu | Tag::Dir)
}

fn stands_apart(tag: Tag) -> bool {
    use Tag::*;
    let is_line = matches!(tag, Caption | Center | Dd | Div | Dt | Figcaption | Legend | Li)
        || matches!(tag, Optgroup | Option | Summary);
    tag.is(flags::BLOCK) && !is_line
}

/// The address as one word, unless it leads within the page or to nobody.
fn address_of(link: &Details) -> String {
    let href = url::trim(link.get("href").unwrap_or(""));
    if href.starts_with('#') || href == "mailto:" {
        return String::new();
    }
    if find::<true, 0>(href.as_bytes(), 0, []) == href.len() {
        return href.into();
    }
    href.replace(|c| c < ' ', "").replace(' ', "%20")
}

/// Without what people leave out when they write an address.
fn gist(address: &str) -> &str {
    let mut schemes = ["https://", "http://", "mailto:", "tel:"].into_iter();
    let rest = schemes.find_map(|scheme| address.strip_prefix(scheme)).unwrap_or(address);
    rest.strip_suffix('/').unwrap_or(rest)
}

impl<'a> Readable<'a> {
    pub fn new(
        options: TextOptions,
        policy: &Policy,
        scratch: &'a mut String,
        lines: Lines<'a>,
    ) -> Self {
        let (marks, lists, links) = Default::default();
        let writer = TextWriter::new(scratch, policy.context);
        Self { options, writer, lines, marks, lists, links, open_cells: 0 }
    }

    fn mark(&mut self, mark: Mark) {
        self.marks.push((self.writer.settle(), mark));
    }

    #[inline]
    fn boundary(&mut self, tag: Tag, is_start: bool) {
        let is_sublist = is_list(tag) && !self.lists.is_empty();
        if self.options.paragraphs && stands_apart(tag) && !is_sublist && self.open_cells == 0 {
            let here = self.writer.size();
            if !matches!(self.marks.last(), Some(&(at, Mark::BlankLine)) if at == here) {
                self.mark(Mark::BlankLine);
            }
        }
        if matches!(tag, Tag::Pre | Tag::Listing | Tag::Xmp) {
            self.mark(Mark::Verbatim(is_start));
        }
        self.writer.boundary(tag, is_start);
    }

    #[inline(never)]
    fn open(&mut self, tag: Tag, details: &Details) {
        self.boundary(tag, true);
        let TextOptions { links, lists, quotes, .. } = self.options;
        match tag {
            Tag::A if links => {
                let start = self.writer.size();
                self.links.push(Link { address: address_of(details), start, has_image: false });
            }
            Tag::Img => self.image(details),
            Tag::Td | Tag::Th => self.open_cells += 1,
            Tag::Blockquote if quotes => self.mark(Mark::Indent(Indent::Quote)),
            Tag::Li if lists => self.open_item(details),
            Tag::Input if lists && !details.checkbox().is_empty() => {
                [" ", details.checkbox()].into_iter().for_each(|part| self.writer.text(part));
            }
            _ if is_list(tag) => {
                let is_indented = lists && self.lists.last().is_some_and(|o| o.open_items == 0);
                if is_indented {
                    self.mark(Mark::Indent(Indent::Item("  ".into())));
                }
                let (list, has_markers) =
                    (List::new(tag, details), details.get("type") != Some("none"));
                self.lists.push(OpenList { list, open_items: 0, is_indented, has_markers });
            }
            _ => {}
        }
    }

    #[inline(never)]
    fn close(&mut self, tag: Tag) {
        let TextOptions { links, lists, quotes, .. } = self.options;
        match tag {
            Tag::A if links => self.close_link(),
            Tag::Td | Tag::Th => self.open_cells -= 1,
            Tag::Blockquote if quotes => self.mark(Mark::Outdent),
            Tag::Li if lists => {
                self.lists.last_mut().into_iter().for_each(|open| open.open_items -= 1);
                self.mark(Mark::Outdent);
            }
            _ if is_list(tag) => self.close_list(),
            _ => {}
        }
        self.boundary(tag, false);
    }

    fn open_item(&mut self, details: &Details) {
        let mut marker = "- ";
        if let Some(open) = self.lists.last_mut() {
            open.open_items += 1;
            match details.get("type") {
                Some("disc" | "circle" | "square") => {}
                _ if !open.has_markers => marker = "",
                // It goes on under the text of the item before it.
                Some("none") => marker = if open.list.is_numbered() { "   " } else { "  " },
                _ => open.list.add(self.marks.len(), details),
            }
        }
        self.mark(Mark::Indent(Indent::Item(marker.into())));
    }

    fn close_list(&mut self) {
        let Some(OpenList { list, is_indented, .. }) = self.lists.pop() else { return };
        for (index, marker) in list.markers() {
            self.marks[index].1 = Mark::Indent(Indent::Item(Cow::Owned(marker)));
        }
        if is_indented {
            self.mark(Mark::Outdent);
        }
    }

    fn image(&mut self, details: &Details) {
        self.links.last_mut().into_iter().for_each(|link| link.has_image = true);
        if let Some(alt) = details.get("alt").filter(|alt| self.options.images && !is_blank(alt)) {
            ["[", alt.trim(), "]"].into_iter().for_each(|part| self.writer.text(part));
        }
    }

    /// Writes an address after its link's last word, even if a `br` has ended that line.
    fn add_address(&mut self, address: &str) {
        let written = self.writer.written();
        let line_end = written.trim_end_matches('\n').len();
        let later = self.marks.partition_point(|(at, _)| *at <= line_end);
        if self.marks[later..].iter().any(|(_, mark)| matches!(mark, Mark::Verbatim(_))) {
            self.writer.insert_word(written.len(), address);
        } else {
            let length = self.writer.insert_word(line_end, address);
            self.marks[later..].iter_mut().for_each(|(at, _)| *at += length);
        }
    }

    fn finish(&mut self) {
        let written = self.writer.written();
        if let Cow::Borrowed(text) = without_invisible(written, true) {
            return self.lines.set(text, self.marks.drain(..));
        }
        // Each mark keeps its place in what is left.
        let (mut kept, mut done) = (String::new(), 0);
        for (at, _) in &mut self.marks {
            kept += &without_invisible(&written[std::mem::replace(&mut done, *at)..*at], true);
            *at = kept.len();
        }
        kept += &without_invisible(&written[done..], true);
        self.lines.set(&kept, self.marks.drain(..));
    }

    fn close_link(&mut self) {
        let Some(Link { address, start, has_image }) = self.links.pop() else { return };
        let text = self.writer.written()[start..].trim();
        if address.is_empty() || gist(text).eq_ignore_ascii_case(gist(&address)) {
            return;
        }
        if !is_blank(text) {
            self.add_address(&["(", &address, ")"].concat());
        } else if has_image {
            self.writer.text(&[" ", &address, " "].concat());
        }
    }
}

impl Stage for Readable<'_> {
    #[inline]
    fn take(&mut self, event: &Event, _: &mut Services) {
        match event {
            Event::Open(name, details) => self.open(name.tag, details),
            Event::Close(name) => self.close(name.tag),
            Event::Text(text) => self.writer.text(text),
            Event::Gap(parting) => self.writer.part(*parting),
            Event::StartWhiteSpace(white_space) => self.writer.start_white_space(*white_space),
            Event::EndWhiteSpace => self.writer.end_white_space(),
            Event::End => self.finish(),
            Event::Comment(_) | Event::Doctype(_) => {}
        }
    }
}
