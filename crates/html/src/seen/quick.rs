//! The quick tests that spare most elements a full look.

use ferrule_filter::hooks::Reason;
use ferrule_filter::policy::{Action, Policy, TagRule};
use ferrule_markup::names::{Namespace, Tag};
use ferrule_markup::read::Element;
use ferrule_page::appearance::{Appearance, Declarations, Interest, Layout, Sight};

use super::Replay;

/// Whether the element may have an attribute that hides it, or a `style` that `matters`.
#[inline(always)]
fn has_telling_attribute<'e>(element: &Element<'e>, matters: impl Fn(&'e str) -> bool) -> bool {
    // Not `any`, which the compiler leaves as a call for each element.
    for one in element.attributes {
        let is_telling = match one.name.as_bytes() {
            [b's' | b'S', _, b'y' | b'Y', _, _] => matters(one.value),
            name => matches!(name, [b'h' | b'H', b'i' | b'I', _, _, _, _]),
        };
        if is_telling {
            return true;
        }
    }
    false
}

/// `false` means that in HTML the element will be as visible, and as much a block, as it was.
#[inline]
pub(super) fn may_lose_layout(element: &Element, rule: &TagRule, policy: &Policy) -> bool {
    has_telling_attribute(element, |css| style_may_be_lost(element, css, rule, policy))
        || matches!(element.tag, Tag::Math | Tag::Svg)
}

#[inline(never)]
fn style_may_be_lost<'e>(
    element: &Element<'e>,
    css: &'e str,
    rule: &TagRule,
    policy: &Policy,
) -> bool {
    let is_written = rule.action_in(element.namespace) == Action::Keep;
    let is_kept = |name: &str| is_written && policy.keeps_property(rule, element.namespace, name);
    Declarations::may_matter(&element.decode(css), Interest::Layout, is_kept)
}

/// Whether an element with no attributes may be hidden, or stand apart from its neighbours.
#[inline]
pub(crate) fn tag_shapes_text(element: &Element) -> bool {
    use Tag::*;
    element.namespace != Namespace::Html
        || matches!(element.tag, Rp | Rt | Rtc | Datalist | Dialog | Button | Select)
}

/// `false` means that in plain text the element is what its tag says.
#[inline]
pub(super) fn may_shape_text(element: &Element) -> bool {
    let matters = |css| Declarations::may_matter(&element.decode(css), Interest::Text, |_| false);
    tag_shapes_text(element) || has_telling_attribute(element, matters)
}

/// The same two tests, where the cascade has said how the element looks.
#[inline(never)]
pub(super) fn on_page(Replay { page, node }: &Replay, element: &Element, is_html: bool) -> bool {
    let Appearance {
        sight, layout, children, white_space, has_tiny_text, has_unseen_colour, ..
    } = *page.appearance(node.get());
    (sight, layout, children) != (Sight::Inherited, Layout::Usual, Layout::Usual)
        || has_tiny_text == Some(true)
        || has_unseen_colour == Some(true)
        || (!is_html && (white_space.is_some() || element.namespace == Namespace::MathMl))
        || matches!(element.tag, Tag::Math | Tag::Svg)
        || page.has_attribute(node.get(), "hidden")
}

/// Whether an element whose tags are refused needs no advice beyond what it had before the rules.
#[inline]
pub(super) fn is_plainly_unwrapped(element: &Element, reason: Reason) -> bool {
    !tag_shapes_text(element) && !has_telling_attribute(element, |_| reason != Reason::NotAllowed)
}
