//! Where an element may stand, so that a parser reads its start tag as a plain insertion.
//!
//! A parser closes, moves or ignores an element according to what is open around it. A [`Scope`]
//! sums that up for the elements that are kept. Where parsers differ, it assumes the worst.

use std::sync::LazyLock;

use ferrule_markup::names::{Namespace, Tag, flags};
use ferrule_markup::read::Context;

use super::{Parent, Start};

// These bits say what kind of content the parent holds. Exactly one of them is set.
const BODY: u64 = 1;
const TABLE: u64 = 1 << 1;
const SECTION: u64 = 1 << 2;
const ROW: u64 = 1 << 3;
const COLUMNS: u64 = 1 << 4;
const ROOT: u64 = 1 << 5;
const HEAD: u64 = 1 << 6;
const FRAMES: u64 = 1 << 7;
/// The parent is a template with no element yet. Its first element decides what it holds.
const TEMPLATE: u64 = 1 << 8;
const BETWEEN_CELLS: u64 = TABLE | SECTION | ROW | COLUMNS;
const PLACES: u64 = BODY | BETWEEN_CELLS | ROOT | HEAD | FRAMES | TEMPLATE;

// These bits say what the parent is.
const HEADING: u64 = 1 << 9;
const IMPLIED_END: u64 = 1 << 10;
const RTC: u64 = 1 << 11;
const OPTION: u64 = 1 << 12;
const OPTGROUP: u64 = 1 << 13;
const PARENTS: u64 = HEADING | IMPLIED_END | RTC | OPTION | OPTGROUP;

// These bits say what a parser would find if it searched the ancestors.
const P: u64 = 1 << 14;
const LI: u64 = 1 << 15;
const DD: u64 = 1 << 16;
const A: u64 = 1 << 17;
const NOBR: u64 = 1 << 18;
const BUTTON: u64 = 1 << 19;
const RUBY: u64 = 1 << 20;
const FORM: u64 = 1 << 21;
const SELECT: u64 = 1 << 22;
/// In a table but in no cell, however deep.
const OUTSIDE_CELLS: u64 = 1 << 23;
const SCOPED: u64 = P | NOBR | BUTTON | RUBY;

const HIDDEN: u64 = 1 << 24;
const QUIRKS: u64 = 1 << 25;
const NOSCRIPT: u64 = 1 << 26;
/// In SVG or MathML, however deep.
const FOREIGN: u64 = 1 << 27;
/// In an element such as `style` or `title`, whose text may not be part of the surrounding lines.
const ENCLOSED: u64 = 1 << 28;
const PRE: u64 = 1 << 29;
/// In a table or a part of one, however deep.
const TABULAR: u64 = 1 << 30;
/// In SVG or MathML that is itself in a table. At the end of a `table`, a `template` or an older
/// `select`, a parser looks for the cell that it is in. Firefox looks no further than the SVG or
/// MathML, and then ignores the outer table's tags, so that the rest of the page falls into it.
const FOREIGN_IN_TABLE: u64 = 1 << 31;
/// The last three bits are the number of a [`Parent`], which is 0 for ordinary HTML.
const PARENT_SHIFT: u32 = 61;
const NOT_IN_HTML: u64 = !0 << PARENT_SHIFT;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Scope(u64);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fit {
    Fits,
    /// A parser would move it in front of the table, so it needs a cell.
    Stray,
    /// A parser would first close an ancestor.
    EndsAncestor,
    Never,
}

/// How one tag depends on a [`Scope`] and changes it, as masks.
#[derive(Debug, Clone, Copy)]
pub(super) struct Nesting {
    /// If the scope has any of these bits, the tag needs the full check.
    doubts: u64,
    /// Inside the element, the bits in `keeps` are inherited and those in `sets` are added.
    keeps: u64,
    sets: u64,
}

impl Nesting {
    /// The nesting of an unchecked tag, which fits in any HTML and leaves the scope unchanged.
    pub const FREE: Self = Self { doubts: NOT_IN_HTML, keeps: !0, sets: 0 };

    /// HTML inside SVG or MathML is inside a scope boundary.
    const FOREIGN: Self =
        Self { doubts: 0, keeps: !(PLACES | PARENTS | SCOPED), sets: BODY | FOREIGN };

    pub fn of(tag: Tag) -> Self {
        static ALL: LazyLock<Vec<Nesting>> = LazyLock::new(|| {
            [Tag::Other].into_iter().chain(Tag::known()).map(Nesting::new).collect()
        });
        ALL[tag as usize]
    }

    fn new(tag: Tag) -> Self {
        let doubts = NOT_IN_HTML
            | match homes(tag) {
                Some(homes) => PLACES & !homes,
                None => (PLACES & !BODY) | SELECT | closed_by(tag) | refused_by(tag),
            };
        if tag.is(flags::VOID) {
            return Self { doubts, ..Self::FREE };
        }
        Self { doubts, keeps: !hidden_by(tag), sets: opened_by(tag) }
    }
}

/// Returns the only places where the tag may stand, if a parser ignores or misreads it elsewhere.
fn homes(tag: Tag) -> Option<u64> {
    Some(match tag {
        Tag::Col => TABLE | COLUMNS,
        Tag::Tr => TABLE | SECTION,
        Tag::Td | Tag::Th => TABLE | SECTION | ROW,
        _ if tag.is(flags::TABLE_PART) => TABLE,
        Tag::Html | Tag::Head | Tag::Body => ROOT,
        Tag::Frameset => ROOT | FRAMES,
        Tag::Frame => FRAMES,
        Tag::Image | Tag::Svg | Tag::Math => 0,
        _ => return None,
    })
}

/// The ancestors that this start tag can close.
fn closed_by(tag: Tag) -> u64 {
    match tag {
        Tag::Li => P | LI,
        Tag::Dd | Tag::Dt => P | DD,
        Tag::Pre | Tag::Listing | Tag::Form | Tag::Table | Tag::Hr | Tag::Xmp => P,
        Tag::A => A,
        Tag::Nobr => NOBR,
        Tag::Button => BUTTON,
        Tag::Option | Tag::Optgroup => OPTION,
        Tag::Rb | Tag::Rtc => IMPLIED_END | RTC,
        Tag::Rp | Tag::Rt => IMPLIED_END,
        _ if tag.is(flags::HEADING) => P | HEADING,
        _ if tag.is(flags::CLOSES_P) => P,
        _ => 0,
    }
}

fn refused_by(tag: Tag) -> u64 {
    match tag {
        Tag::Noscript => NOSCRIPT,
        Tag::Form => FORM | OUTSIDE_CELLS,
        Tag::Table => OUTSIDE_CELLS | FOREIGN_IN_TABLE,
        Tag::Template | Tag::Select => FOREIGN_IN_TABLE,
        // These two would become MathML if a parser moved them out of a table inside MathML text.
        Tag::Mglyph | Tag::Malignmark => OUTSIDE_CELLS,
        _ => 0,
    }
}

/// Returns the bits of the scope that the element's content does not inherit.
fn hidden_by(tag: Tag) -> u64 {
    const MARKER: u64 = PLACES | PARENTS | SCOPED | LI | DD | A;
    match tag {
        // A parser moves content outside cells next to the table, so the ancestors still count.
        _ if tag.is(flags::TABLE_FRAME) || tag == Tag::Colgroup => PLACES,
        Tag::Td | Tag::Th | Tag::Caption => MARKER | OUTSIDE_CELLS,
        Tag::Template => MARKER | OUTSIDE_CELLS | FORM,
        Tag::Applet | Tag::Marquee | Tag::Object => MARKER,
        Tag::Button | Tag::Select => PLACES | PARENTS | P | LI | DD,
        // The search for an open `li` passes these. Only html5ever treats `isindex` as special.
        Tag::Address | Tag::Div | Tag::P | Tag::Isindex => PLACES | PARENTS,
        _ if tag.is(flags::SPECIAL) => PLACES | PARENTS | LI | DD,
        _ => PLACES | PARENTS,
    }
}

fn opened_by(tag: Tag) -> u64 {
    match tag {
        Tag::Table => TABLE | OUTSIDE_CELLS | TABULAR,
        Tag::Tbody | Tag::Thead | Tag::Tfoot => SECTION | OUTSIDE_CELLS | TABULAR,
        Tag::Tr => ROW | OUTSIDE_CELLS | TABULAR,
        Tag::Colgroup => COLUMNS | OUTSIDE_CELLS | TABULAR,
        Tag::Td | Tag::Th | Tag::Caption => BODY | TABULAR,
        Tag::Html => ROOT,
        Tag::Head => HEAD,
        Tag::Frameset => FRAMES,
        Tag::Template => TEMPLATE,
        Tag::P => BODY | IMPLIED_END | P,
        Tag::Li => BODY | IMPLIED_END | LI,
        Tag::Dd | Tag::Dt => BODY | IMPLIED_END | DD,
        Tag::Option => BODY | IMPLIED_END | OPTION,
        Tag::Optgroup => BODY | IMPLIED_END | OPTGROUP,
        Tag::Rb | Tag::Rp | Tag::Rt => BODY | IMPLIED_END,
        Tag::Rtc => BODY | RTC,
        Tag::A => BODY | A,
        Tag::Nobr => BODY | NOBR,
        Tag::Button => BODY | BUTTON,
        Tag::Ruby => BODY | RUBY,
        Tag::Form => BODY | FORM,
        Tag::Select => BODY | SELECT,
        Tag::Pre | Tag::Listing => BODY | PRE,
        _ if tag.is(flags::HEADING) => BODY | HEADING,
        _ => BODY,
    }
}

impl Scope {
    /// Returns the scope at the start. The container counts as an ancestor, so nothing closes it.
    pub fn of(context: Context) -> Self {
        match context {
            Context::Document => Self(ROOT | QUIRKS),
            // These containers imply a `ruby` or a `select` around them, which changes what fits.
            Context::Fragment(tag @ (Tag::Rb | Tag::Rp | Tag::Rt | Tag::Rtc)) => {
                Self(opened_by(tag) | RUBY)
            }
            Context::Fragment(tag @ (Tag::Option | Tag::Optgroup)) => Self(opened_by(tag) | SELECT),
            Context::Fragment(tag) => Self(opened_by(tag)),
        }
    }

    /// The starting scope for a policy that does not check nesting.
    pub(super) const FREE: Self = Self(BODY);

    #[inline]
    fn has(self, bits: u64) -> bool {
        self.0 & bits != 0
    }

    /// Returns `false` if the tag is sure to fit. After `true`, the caller must ask [`Scope::fit`].
    #[inline]
    pub(super) fn doubts(self, nesting: Nesting) -> bool {
        self.has(nesting.doubts)
    }

    #[inline]
    pub(super) fn inside(self, nesting: Nesting) -> Self {
        Self(self.0 & nesting.keeps | nesting.sets)
    }

    #[inline]
    pub fn inside_html(self, tag: Tag) -> Self {
        self.inside(Nesting::of(tag))
    }

    #[inline]
    pub fn would_end_one(self, tag: Tag) -> bool {
        self.doubts(Nesting::of(tag)) && self.fit(tag) == Fit::EndsAncestor
    }

    pub(super) fn inside_element(self, start: Start) -> Self {
        let inner = match start.namespace {
            Namespace::Html => self.inside_html(start.tag),
            _ if self.has(TABULAR) => Self(self.inside(Nesting::FOREIGN).0 | FOREIGN_IN_TABLE),
            _ => self.inside(Nesting::FOREIGN),
        };
        Parent::of(start).map_or(inner, |parent| inner.with_parent(parent))
    }

    /// Returns the scope inside an alias that is written as `real`, or `None` to refuse it. A
    /// parser ignores `html`, `head` and `body` unless they end a drawing, and may read `noscript`
    /// as text.
    pub(super) fn inside_alias(self, real: Tag) -> Option<Self> {
        match real {
            _ if self.has(FOREIGN | refused_by(real)) => None,
            Tag::Noscript => Some(Self(self.inside(Nesting::of(Tag::Other)).0 | NOSCRIPT)),
            _ => Some(self),
        }
    }

    #[inline]
    pub fn parent(self) -> Parent {
        Parent::ALL[(self.0 >> PARENT_SHIFT) as usize]
    }

    pub(super) fn with_parent(self, parent: Parent) -> Self {
        let enclosed =
            if matches!(parent, Parent::TextOnly | Parent::Label) { ENCLOSED } else { 0 };
        Self(self.0 & !(NOT_IN_HTML | ENCLOSED) | (parent as u64) << PARENT_SHIFT | enclosed)
    }

    /// Returns `false` if text can be written here without further checks.
    #[inline]
    pub(super) fn doubts_text(self) -> bool {
        self.has(BETWEEN_CELLS | ROOT | HEAD | FRAMES | ENCLOSED)
    }

    /// Whether text would be outside the body. `innermost` may be an unwrapped `body`, whose
    /// content counts as inside.
    pub(super) fn is_outside_body(self, innermost: Tag) -> bool {
        self.has(HEAD | FRAMES) || (self.has(ROOT) && innermost == Tag::Html)
    }

    /// Says whether an HTML element fits here. For `svg` and `math`, pass [`Tag::Other`].
    pub fn fit(self, tag: Tag) -> Fit {
        let only_if = |fits: bool| if fits { Fit::Fits } else { Fit::Never };
        if let Some(homes) = homes(tag) {
            return only_if(self.has(homes));
        }
        if self.has(SELECT) {
            // Older parsers ignore any other tag here, or end the `select` for it.
            return only_if(match tag {
                Tag::Option => !self.has(OPTION),
                Tag::Optgroup | Tag::Hr => !self.has(OPTION | OPTGROUP),
                _ => false,
            });
        }
        if self.has(HEAD) {
            return only_if(tag.is(flags::IN_HEAD) || tag == Tag::Noscript);
        }
        let is_spared = match tag {
            Tag::Table => self.has(QUIRKS),
            Tag::Rb | Tag::Rtc | Tag::Rp | Tag::Rt => !self.has(RUBY),
            _ => false,
        };
        if self.has(refused_by(tag)) {
            Fit::Never
        } else if self.has(closed_by(tag)) && !is_spared {
            Fit::EndsAncestor
        } else if self.is_between_cells() {
            Fit::Stray
        } else {
            Fit::Fits
        }
    }

    /// Lets a template's first element decide what the template holds. The standard skips all tags
    /// that a `head` may hold when it decides, but Chromium skips only the five below.
    pub fn decided_by(self, tag: Tag) -> Self {
        let holds = match tag {
            _ if !self.has(TEMPLATE) => return self,
            Tag::Link | Tag::Meta | Tag::Script | Tag::Style | Tag::Template => return self,
            Tag::Col => Tag::Colgroup,
            Tag::Tr => Tag::Tbody,
            Tag::Td | Tag::Th => Tag::Tr,
            _ if tag.is(flags::TABLE_PART) => Tag::Table,
            _ => Tag::Div,
        };
        Self(self.0 & !PLACES | opened_by(holds))
    }

    pub fn is_between_cells(self) -> bool {
        self.has(BETWEEN_CELLS)
    }

    /// Whether a parser would make up this part of a table around a cell that stood here.
    pub(super) fn lacks(self, part: Tag) -> bool {
        self.has(homes(part).unwrap_or(0))
    }

    #[inline]
    pub(super) fn is_in_pre(self) -> bool {
        self.has(PRE)
    }

    #[inline]
    pub(super) fn is_hidden(self) -> bool {
        self.has(HIDDEN)
    }

    pub(super) fn hidden(self) -> Self {
        Self(self.0 | HIDDEN)
    }

    pub fn without_quirks(self) -> Self {
        Self(self.0 & !QUIRKS)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tag_that_raises_no_doubt_fits() {
        let mut random = fastrand::Rng::with_seed(3);
        let tags: Vec<Tag> = Tag::known().chain([Tag::Other]).collect();
        for _ in 0..20_000 {
            let mut scope = Scope::of(Context::Fragment(Tag::Div));
            for tag in (0..8).map(|_| tags[random.usize(..tags.len())]) {
                let fit = scope.fit(tag);
                assert!(fit == Fit::Fits || scope.doubts(Nesting::of(tag)), "{tag:?} {scope:?}");
                if matches!(fit, Fit::Fits | Fit::Stray) {
                    scope = scope.inside(Nesting::of(tag));
                }
            }
        }
    }
}
