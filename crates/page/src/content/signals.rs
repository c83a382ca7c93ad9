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

    // These signals describe the block's own text.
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

    // These signals name the landmarks around the block.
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
    /// The page has main content or a stated body, and the block is outside it.
    OutsideMain,
    OutsideStatedBody,

    // These signals describe the block's place in the page.
    Position,
    /// The share of the page's prose that comes before the block.
    ProseBefore,
    IsHeadline,
    BeforeHeadline,
    AfterHeadline,
    /// The share of the page's text in the smallest element that holds the block and the headline.
    SharesWithHeadline,
    /// These two say whether the block is in the `article` that has the most prose, or is not.
    InLargestArticle,
    InOtherArticle,
    IsDescription,
    PreviousLength,
    PreviousLinks,
    NextLength,
    NextLinks,

    // These signals describe the enclosing elements that `surroundings::Around` defines.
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
    /// The share of the page's prose in blocks with the same tags and classes around them.
    KinShare,
    KinLinks,

    // These signals describe the block's card: the nearest ancestor that has siblings like it.
    CardCount,
    CardLength,
    CardLinks,
    CardHasLinkedHeading,
    CardHasImage,
    /// How much of the page's prose is outside of any card.
    CardAmongProse,
    /// How much of the page's prose is outside the elements that are named as comments.
    CommentAmongProse,
    CardInArticlePage,
    CardInShopPage,
    CardInForumPage,
    ShortInArticlePage,
    InShopPage,
    InForumPage,

    // The remaining signals are set only after the first pass, mostly from the previous chances.
    Names,
    Chance,
    PreviousChance,
    NextChance,
    NearChance,
    /// The best chance just before the block or the best just after it, whichever is lower.
    BetweenContent,
    GroupChance,
    OuterGroupChance,
    PassageChance,
    SectionChance,
    CardChance,
    KinChance,
    /// These two are the chance of the heading above a block, and of the text below a heading.
    HeadingChance,
    ChanceBelowHeading,
    /// The block is in the core, which is the element whose content most outweighs its clutter.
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
}

/// Is told each signal that one block has. The model adds them up, and the fitter lists them.
pub trait Signals: Clone {
    /// `value` is from 0 to 1.
    fn take(&mut self, signal: Signal, value: f32);

    #[inline(always)]
    fn set(&mut self, signal: Signal, value: f32) {
        self.take(signal, value.clamp(0.0, 1.0));
    }

    #[inline(always)]
    fn set_if(&mut self, signal: Signal, is_present: bool, value: f32) {
        if is_present {
            self.set(signal, value);
        }
    }

    #[inline(always)]
    fn flag(&mut self, signal: Signal, is_so: bool) {
        self.set_if(signal, is_so, 1.0);
    }
}

/// Maps an amount to a scale on which 0 stays 0, `middle` is one half, and infinity is 1.
#[inline]
pub(super) fn scaled(amount: f32, middle: f32) -> f32 {
    amount / (amount + middle)
}

/// Divides `part` by `whole`, which may be zero.
#[inline]
pub(super) fn share(part: f32, whole: f32) -> f32 {
    part / whole.max(1e-3)
}
