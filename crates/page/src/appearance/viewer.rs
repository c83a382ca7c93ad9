//! What is known about a whole input when one of its elements is looked at.

use std::cell::OnceCell;

use ferrule_markup::names::{Namespace, Tag};
use ferrule_markup::read::Element;
use ferrule_markup::read::skim::last_mention;

use super::element::{Appearance, Sight};
use super::paste::{is_picture_of_marker, role_and_indent};
use super::sheet::Sheet;
use super::style::{self, Facts, Style};

pub struct Viewer<'a> {
    pub source: &'a str,
    sheet: Option<Box<Sheet>>,
    /// Whether the markup of word processors is read for what it means.
    pub reads_pastes: bool,
    says_visible: OnceCell<bool>,
}

/// `false` means that an element's `style` turns on none of the facts `on`, and settles none of `any`.
#[inline(never)]
fn may_matter<'a>(element: &Element<'a>, style: &'a str, on: u32, any: u32) -> bool {
    let is_wanted = |settled: u32, value: &str| {
        // Nearly every size of text is a plain number that is too large to hide it.
        let is_legible = || {
            matches!(
                value.trim_ascii_start().as_bytes(),
                [b'2'..=b'9', ..] | [b'1', b'0'..=b'9', ..]
            )
        };
        settled & (on | any) != 0 && !(settled == style::TINY_TEXT && is_legible())
    };
    let both = Style::read_some(&element.decode(style), is_wanted);
    both.iter().any(|style| style.has(on) || style.settled & any != 0)
}

impl<'a> Viewer<'a> {
    /// It sees each element by itself.
    #[inline(always)]
    pub fn new(source: &'a str) -> Self {
        Self { source, sheet: None, reads_pastes: false, says_visible: OnceCell::new() }
    }

    pub fn read_sheets(&mut self, most_attributes: usize) {
        self.sheet = Sheet::of(self.source, most_attributes).map(Box::new);
    }

    /// Whether an element with no `style` or `hidden` can look otherwise than its tag says.
    #[inline(always)]
    pub fn sees_more(&self) -> bool {
        self.reads_pastes | self.sheet.is_some()
    }

    pub fn appearance(&self, element: &Element) -> Appearance {
        let rules = self.sheet.as_ref().map(|sheet| sheet.styles_of(element));
        let mut appearance = Appearance::with_rules(element, rules.unwrap_or_default());
        if self.reads_pastes && element.namespace == Namespace::Html {
            (appearance.role, appearance.indent) = role_and_indent(element);
            if is_picture_of_marker(element) && appearance.sight == Sight::Inherited {
                appearance.sight = Sight::Aside;
            }
        }
        appearance
    }

    /// Whether anything in the input could be seen inside an invisible element.
    pub fn may_show_again(&self) -> bool {
        *self.says_visible.get_or_init(|| last_mention(self.source, "visible", 4).is_some())
    }

    /// `false` means that, with only the `kept` facts of its style and with no `hidden`, the element
    /// is as much a block and as visible as it was.
    #[inline(always)]
    pub fn may_lose_layout(element: &Element, kept: Facts) -> bool {
        let lost = style::LAYOUT & !kept.0;
        // Not `any`, which the compiler leaves as a call for each element.
        for one in element.attributes {
            let may_lose = match one.name.as_bytes() {
                [b's' | b'S', _, b'y' | b'Y', _, _] => {
                    lost != 0 && may_matter(element, one.value, lost, 0)
                }
                name => matches!(name, [b'h' | b'H', b'i' | b'I', _, _, _, _]),
            };
            if may_lose {
                return true;
            }
        }
        false
    }

    /// `false` means that in plain text the element is what its tag says.
    #[inline(always)]
    pub fn may_shape_text(element: &Element) -> bool {
        use Tag::*;
        const INHERITED: u32 = style::KEEPS_LINES | style::NO_MARKER;
        element.namespace != Namespace::Html
            || matches!(element.tag, Rp | Rt | Rtc | Datalist | Dialog | Button | Select | Input)
            || element.attributes.iter().any(|one| match one.name.as_bytes() {
                [b's' | b'S', _, b'y' | b'Y', _, _] => {
                    may_matter(element, one.value, style::LAYOUT, INHERITED)
                }
                [b'h' | b'H', b'i' | b'I', _, _, _, _] => true,
                _ => element.tag == Li && matches!(one.name, "data-list" | "aria-checked"),
            })
    }
}
