//! The element names that the parser, the filter or a writer must recognise.

use super::table::{hash, key, key_in_place, same_tail};

macro_rules! tags {
    ($($variant:ident $name:literal,)*) => {
        /// A name, whatever its namespace.
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        #[repr(u8)]
        pub enum Tag { Other, $($variant,)* }

        const NAMES: &[&str] = &["", $($name,)*];
        const ALL: &[Tag] = &[Tag::Other, $(Tag::$variant,)*];
    };
}

tags! {
    A "a", Abbr "abbr", Acronym "acronym", Address "address", Applet "applet", Area "area",
    Article "article", Aside "aside", Audio "audio", B "b", Base "base", Basefont "basefont",
    Bdi "bdi", Bdo "bdo", Bgsound "bgsound", Big "big", Blockquote "blockquote", Body "body",
    Br "br", Button "button", Canvas "canvas", Caption "caption", Center "center", Cite "cite",
    Code "code", Col "col", Colgroup "colgroup", Data "data", Datalist "datalist", Dd "dd",
    Del "del", Details "details", Dfn "dfn", Dialog "dialog", Dir "dir", Div "div", Dl "dl",
    Dt "dt", Em "em", Embed "embed", Fieldset "fieldset", Figcaption "figcaption", Figure "figure",
    Font "font", Footer "footer", Form "form", Frame "frame", Frameset "frameset", H1 "h1",
    H2 "h2", H3 "h3", H4 "h4", H5 "h5", H6 "h6", Head "head", Header "header", Hgroup "hgroup",
    Hr "hr", Html "html", I "i", Iframe "iframe", Image "image", Img "img", Input "input",
    Ins "ins", Isindex "isindex", Kbd "kbd", Keygen "keygen", Label "label", Legend "legend",
    Li "li", Link "link", Listing "listing", Main "main", Map "map", Mark "mark",
    Marquee "marquee", Menu "menu", Meta "meta", Meter "meter", Nav "nav", Nobr "nobr",
    Noembed "noembed", Noframes "noframes", Noscript "noscript", Object "object", Ol "ol",
    Optgroup "optgroup", Option "option", Output "output", P "p", Param "param", Picture "picture",
    Plaintext "plaintext", Pre "pre", Progress "progress", Q "q", Rb "rb", Rp "rp", Rt "rt",
    Rtc "rtc", Ruby "ruby", S "s", Samp "samp", Script "script", Search "search",
    Section "section", Select "select", Slot "slot", Small "small", Source "source", Span "span",
    Strike "strike", Strong "strong", Style "style", Sub "sub", Summary "summary", Sup "sup",
    Table "table", Tbody "tbody", Td "td", Template "template", Textarea "textarea", Tfoot "tfoot",
    Th "th", Thead "thead", Time "time", Title "title", Tr "tr", Track "track", Tt "tt", U "u",
    Ul "ul", Var "var", Video "video", Wbr "wbr", Xmp "xmp", AnnotationXml "annotation-xml",
    Desc "desc", ForeignObject "foreignobject", Malignmark "malignmark", Math "math",
    Mglyph "mglyph", Mi "mi", Mn "mn", Mo "mo", Ms "ms", Mtext "mtext", Svg "svg", Use "use",
}

macro_rules! sets {
    ($($(#[$doc:meta])* $set:ident = $bit:literal: $($tag:ident)*;)*) => {
        /// Sets of HTML elements, as bits of [`Tag::flags`].
        pub mod flags {
            $($(#[$doc])* pub const $set: u16 = 1 << $bit;)*
            pub const PARTS_WORDS: u16 = BLOCK | WORD_BREAK;
        }

        static FLAGS: [u16; 256] = {
            let mut all = [0; 256];
            $($(all[Tag::$tag as usize] |= flags::$set;)*)*
            all
        };
    };
}

sets! {
    /// The standard's "special" category, as html5ever has it.
    SPECIAL = 0: Address Applet Area Article Aside Base Basefont Bgsound Blockquote Body Br Button
        Caption Center Col Colgroup Dd Details Dir Div Dl Dt Embed Fieldset Figcaption Figure
        Footer Form Frame Frameset H1 H2 H3 H4 H5 H6 Head Header Hgroup Hr Html Iframe Img Input
        Isindex Li Link Listing Main Marquee Menu Meta Nav Noembed Noframes Noscript Object Ol P
        Param Plaintext Pre Script Section Select Source Style Summary Table Tbody Td Template
        Textarea Tfoot Th Thead Title Tr Track Ul Wbr Xmp;
    /// Ends the search for an element "in scope".
    SCOPE = 1: Applet Caption Html Marquee Object Select Table Td Template Th;
    /// Closed by "generate implied end tags".
    IMPLIED_END = 2: Dd Dt Li Optgroup Option P Rb Rp Rt Rtc;
    /// Reopened after something else has closed it.
    FORMATTING = 3: A B Big Code Em Font I Nobr S Small Strike Strong Tt U;
    HEADING = 4: H1 H2 H3 H4 H5 H6;
    VOID = 5: Area Base Basefont Bgsound Br Col Embed Frame Hr Img Input Keygen Link Meta Param
        Source Track Wbr;
    /// Holds raw text or escapable raw text, never elements.
    TEXT_ONLY = 6: Iframe Noembed Noframes Noscript Plaintext Script Style Textarea Title Xmp;
    /// Its start tag closes an open paragraph and does nothing else.
    CLOSES_P = 7: Address Article Aside Blockquote Center Details Dialog Dir Div Dl Fieldset
        Figcaption Figure Footer Header Hgroup Main Menu Nav Ol P Search Section Summary Ul;
    /// Holds only other table parts; anything else is foster parented.
    TABLE_FRAME = 8: Table Tbody Tfoot Thead Tr;
    /// Its start tag ends a cell or a caption.
    TABLE_PART = 9: Caption Col Colgroup Tbody Td Tfoot Th Thead Tr;
    /// Its start tag ends SVG and MathML content.
    BREAKOUT = 10: B Big Blockquote Body Br Center Code Dd Div Dl Dt Em Embed H1 H2 H3 H4 H5 H6
        Head Hr I Img Li Listing Menu Meta Nobr Ol P Pre Ruby S Small Span Strike Strong Sub Sup
        Table Tt U Ul Var;
    /// Its start tag follows the "in head" rules wherever it stands.
    IN_HEAD = 11: Base Basefont Bgsound Link Meta Noframes Script Style Template Title;
    /// Stands on lines of its own in plain text.
    BLOCK = 12: Address Article Aside Blockquote Caption Center Dd Details Dialog Dir Div Dl Dt
        Fieldset Figcaption Figure Footer Form H1 H2 H3 H4 H5 H6 Header Hgroup Hr Legend Li Listing
        Main Menu Nav Ol Optgroup Option P Plaintext Pre Search Section Summary Table Ul Xmp;
    /// The parser drops a line feed that follows its start tag.
    SKIPS_NEWLINE = 13: Listing Pre Textarea;
    /// Parts the words on either side of it, though it is no block.
    WORD_BREAK = 14: Br Td Th;
    BODY = 15: Body;
}

const SLOTS: usize = 1024;

static BY_HASH: [Tag; SLOTS] = {
    let mut slots = [Tag::Other; SLOTS];
    let mut index = 1;
    while index < ALL.len() {
        let mut slot = hash(key(NAMES[index].as_bytes()));
        while !matches!(slots[slot % SLOTS], Tag::Other) {
            slot += 1;
        }
        slots[slot % SLOTS] = ALL[index];
        index += 1;
    }
    slots
};

static KEYS: [(u64, &str); 256] = {
    let mut keys = [(0, ""); 256];
    let mut index = 1;
    while index < NAMES.len() {
        keys[index] = (key(NAMES[index].as_bytes()), NAMES[index]);
        index += 1;
    }
    keys
};

/// `name>` and the mask for its bytes, where it fits a word; otherwise a pair that nothing matches.
static ENDINGS: [(u64, u64); 256] = {
    let mut endings = [(1, 0); 256];
    let mut index = 1;
    while index < NAMES.len() {
        let bits = 8 * NAMES[index].len();
        if bits < 64 {
            let ending = key(NAMES[index].as_bytes()) | (b'>' as u64) << bits;
            endings[index] = (ending, u64::MAX >> (56 - bits));
        }
        index += 1;
    }
    endings
};

impl Tag {
    /// Ignores ASCII case.
    #[inline]
    pub fn from_name(name: &str) -> Self {
        Self::from_key(key(name.as_bytes()), name.as_bytes())
    }

    /// [`Tag::from_name`] for a part of `source`, with no branch on its length.
    #[inline(always)]
    pub fn in_source(source: &str, start: usize, length: usize) -> Self {
        let rest = &source.as_bytes()[start..];
        Self::from_key(key_in_place(rest, length), &rest[..length])
    }

    /// Whether this name, if it is short, and a `>` stand at `start` in lower case.
    #[inline(always)]
    pub fn closes_at(self, source: &str, start: usize) -> bool {
        let (ending, mask) = ENDINGS[self as usize];
        // Near the end, the word starts earlier and is shifted.
        let bytes = source.as_bytes();
        let from = start.min(bytes.len().wrapping_sub(8));
        let word = bytes.get(from..).and_then(<[u8]>::first_chunk);
        let shift = 8 * (start - from).min(7);
        word.is_some_and(|word| {
            start < bytes.len() && u64::from_le_bytes(*word) >> shift & mask == ending
        })
    }

    #[inline(always)]
    fn from_key(key: u64, name: &[u8]) -> Self {
        let mut slot = hash(key);
        loop {
            let tag = BY_HASH[slot % SLOTS];
            let (known_key, known) = KEYS[tag as usize];
            if (known_key == key && same_tail(known, name)) || tag == Self::Other {
                return tag;
            }
            slot += 1;
        }
    }

    pub fn known() -> impl Iterator<Item = Self> {
        ALL[1..].iter().copied()
    }

    /// In lower case; empty for [`Tag::Other`].
    #[inline]
    pub fn name(self) -> &'static str {
        KEYS[self as usize].1
    }

    #[inline]
    pub fn flags(self) -> u16 {
        FLAGS[self as usize]
    }

    /// Whether it is in any of the sets.
    #[inline]
    pub fn is(self, sets: u16) -> bool {
        self.flags() & sets != 0
    }

    /// Whether all that follows its start tag, up to its end tag, is kept from the page.
    pub fn swallows_content(self) -> bool {
        self.is(flags::TEXT_ONLY) || self == Self::Template
    }

    /// Whether it only says something about the text in it.
    pub fn is_inline(self) -> bool {
        use Tag::*;
        self.is(flags::FORMATTING)
            || matches!(self, Abbr | Acronym | Bdi | Bdo | Cite | Data | Del | Dfn | Ins | Kbd)
            || matches!(self, Mark | Q | Samp | Span | Sub | Sup | Time | Var)
    }

    /// As a MathML element, whether it is a "text integration point".
    pub fn is_mathml_text(self) -> bool {
        matches!(self, Self::Mi | Self::Mn | Self::Mo | Self::Ms | Self::Mtext)
    }
}

#[derive(Debug, Clone, Copy, Default)]
pub struct TagSet([u64; 4]);

impl TagSet {
    #[inline]
    pub fn insert(&mut self, tag: Tag) {
        self.0[tag as usize / 64] |= 1 << (tag as usize % 64);
    }

    #[inline]
    pub fn contains(&self, tag: Tag) -> bool {
        self.0[tag as usize / 64] >> (tag as usize % 64) & 1 != 0
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_name_is_found_in_either_case_and_its_neighbours_are_not() {
        for tag in Tag::known() {
            assert_eq!(Tag::from_name(tag.name()), tag);
            assert_eq!(Tag::from_name(&tag.name().to_uppercase()), tag);
            assert_eq!(Tag::from_name(&format!("{}\0", tag.name())), Tag::Other);
        }
        assert_eq!(Tag::from_name("h\x11"), Tag::Other);
        assert_eq!(Tag::from_name("blockquota"), Tag::Other);
    }
}
