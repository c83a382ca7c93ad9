//! The signals that the model weighs. Each is a number from 0 to 1, or is absent.

macro_rules! signals {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub enum Signal { $($(#[$doc])* $name,)* }

        impl Signal {
            pub const ALL: &[Self] = &[$(Self::$name,)*];
        }
    };
}

signals! {
    Always,

    // The block's own text.
    Length,
    Links,
    /// Links to a place in the same page, as in a table of contents.
    LocalLinks,
    Emphasis,
    Italics,
    Digits,
    Capitals,
    Commas,
    Stops,
    Separators,
    EndsSentence,
    EndsInColon,
    EndsInEllipsis,
    EndsInLink,
    HasCopyright,
    HasCurrency,
    /// An earlier block has the same text.
    Repeats,
    /// A later block has the same text.
    IsRepeated,
    FollowsImage,
    HeadingLength,
    LinkLength,

    // The landmarks around it.
    InNav,
    InHeader,
    InArticleHeader,
    InFooter,
    InAside,
    InMain,
    InArticle,
    InInnerArticle,
    InStatedBody,
    InForm,
    InFigure,
    InCaption,
    InDialog,
    InUnspoken,
    InItem,
    InDefinitions,
    InTable,
    InDetails,
    InQuotation,
    InCode,
    InFirstHeading,
    InHeading,
    InMinorHeading,
    InParagraph,
    InButton,
    InControl,
    InTime,
    InSmallPrint,
    /// The page has this landmark, and the block is not in it.
    OutsideMain,
    OutsideStatedBody,

    // Its place in the page.
    Position,
    /// How much of the page's prose comes before it.
    ProseBefore,
    IsHeadline,
    BeforeHeadline,
    AfterHeadline,
    /// How much of the page's prose is in the smallest element that has both it and the headline.
    SharesWithHeadline,
    /// Whether it is in the `article` that has the most prose, or in another.
    InLargestArticle,
    InOtherArticle,
    IsDescription,
    PreviousLength,
    PreviousLinks,
    NextLength,
    NextLinks,

    // Its group, which is the smallest element that holds another block too, and larger elements.
    GroupBlocks,
    GroupLinks,
    GroupProse,
    GroupShare,
    GroupImages,
    OuterGroupLinks,
    OuterGroupShare,
    PassageLinks,
    PassageBlockLength,
    PassageControls,
    SectionLinks,
    SectionBlockLength,
    /// How much of the page's prose has the same tags and classes around it.
    KinShare,
    KinLinks,

    // The nearest of the elements around it that is one of several alike, such as a card or a post.
    CardCount,
    CardLength,
    CardLinks,
    CardHasLinkedHeading,
    CardHasImage,
    /// How much of the page's prose is outside of any card.
    CardAmongProse,
    /// How much of the page's prose is outside of what is named a comment.
    CommentAmongProse,
    CardInArticlePage,
    CardInShopPage,
    CardInForumPage,
    ShortInArticlePage,
    InShopPage,
    InForumPage,

    // From here on they are made of the chances that the last pass gave.
    Names,
    Chance,
    PreviousChance,
    NextChance,
    NearChance,
    /// The lesser of the best chances just before it and just after it.
    BetweenContent,
    GroupChance,
    OuterGroupChance,
    PassageChance,
    SectionChance,
    CardChance,
    KinChance,
    /// That of the heading above it, or for a heading that of the text below.
    HeadingChance,
    ChanceBelowHeading,
    /// The core is the element whose content most outweighs its furniture.
    InCore,
    ShortInCore,
    LinkInCore,
    /// How much of the content is in the core, for a block before it or after it.
    BeforeCore,
    AfterCore,
    /// The chance of the smallest element that has both the block and the core.
    JoinsCore,
    ContentBefore,
    /// The length of the unlikely text since the last likely block, and until the next.
    GapBefore,
    GapAfter,
    SectionContent,
    /// How much content the page has.
    PageContent,
    CardAmongContent,
    LinkAmongContent,
}

impl Signal {
    pub const COUNT: usize = Self::ALL.len();
    /// How many signals need no earlier pass.
    pub const OWN: usize = Self::Names as usize;
}

/// One block's signals. An absent one is negative.
#[derive(Debug, Clone)]
pub struct Signals(pub [f32; Signal::COUNT]);

impl Signals {
    pub(super) const NONE: Self = Self([-1.0; Signal::COUNT]);

    #[inline]
    pub(super) fn set(&mut self, signal: Signal, value: f32) {
        self.0[signal as usize] = value.clamp(0.0, 1.0);
    }

    #[inline]
    pub(super) fn set_if(&mut self, signal: Signal, is_present: bool, value: f32) {
        self.0[signal as usize] = if is_present { value.clamp(0.0, 1.0) } else { -1.0 };
    }

    #[inline]
    pub(super) fn flag(&mut self, signal: Signal, is_so: bool) {
        self.set_if(signal, is_so, 1.0);
    }
}

/// Puts an amount on a scale that has 0 at nothing, one half at `middle`, and 1 at no end.
#[inline]
pub(super) fn scaled(amount: f32, middle: f32) -> f32 {
    amount / (amount + middle)
}

/// `part` of `whole`, which may be nothing.
#[inline]
pub(super) fn share(part: f32, whole: f32) -> f32 {
    part / whole.max(1e-3)
}
