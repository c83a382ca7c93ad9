//! The signals that a block has before any block has been judged.

use foldhash::{HashMap, HashMapExt};

use super::blocks::{Block, Outline, Sums};
use super::headline::Head;
use super::landmarks::{self, Landmarks, bit};
use super::letters::is_stop;
use super::signals::Signal::*;
use super::signals::{Signals, scaled, share};
use super::surroundings::{Surroundings, joined_with};
use crate::page::Page;

pub(super) const HEADINGS: Landmarks = bit(InFirstHeading) | bit(InHeading) | bit(InMinorHeading);

pub(super) fn links_of(block: &Block) -> f32 {
    share(block.linked as f32, block.length())
}

#[inline]
fn own_text(block: &Block, landmarks: Landmarks, signals: &mut impl Signals) {
    let (letters, length) = (&block.letters, block.length());
    let part = |count: u32| share(count as f32, length);
    signals.flag(Always, true);
    signals.set(Length, scaled(length, 60.0));
    signals.set_if(Links, block.linked > 0, links_of(block));
    signals.set_if(LocalLinks, block.linked_locally > 0, part(block.linked_locally));
    signals.set_if(Emphasis, block.bold > 0, part(block.bold));
    signals.set_if(Italics, block.italic > 0, part(block.italic));
    signals.set_if(Digits, letters.digits > 0, scaled(part(letters.digits), 0.1));
    signals.set(Capitals, scaled(part(letters.capitals), 0.12));
    signals.set_if(Commas, letters.commas > 0, scaled(letters.commas as f32, 3.0));
    signals.set_if(Stops, letters.stops > 0, scaled(letters.stops as f32, 3.0));
    signals.set_if(Separators, letters.separators > 0, scaled(part(letters.separators), 0.03));
    signals.flag(EndsSentence, is_stop(letters.last));
    signals.flag(EndsInColon, matches!(letters.last, ':' | '：'));
    signals.flag(EndsInEllipsis, matches!(letters.last, '…' | ']' | '»' | '→'));
    signals.flag(EndsInLink, block.ends_in_link && block.linked < letters.length);
    signals.flag(HasCopyright, letters.has_copyright);
    signals.set_if(HasCurrency, letters.currencies > 0, scaled(length, 60.0));
    signals.set_if(HeadingLength, landmarks & HEADINGS != 0, scaled(length, 30.0));
    signals.set_if(LinkLength, links_of(block) > 0.8, scaled(length, 30.0));
    landmarks::each(landmarks).for_each(|signal| signals.flag(signal, true));
}

#[inline]
fn neighbours(blocks: &[Block], index: usize, signals: &mut impl Signals) {
    let previous = index.checked_sub(1).map(|index| &blocks[index]);
    signals.flag(FollowsImage, blocks[index].images > previous.map_or(0, |block| block.images));
    for (neighbour, length, links) in
        [(previous, PreviousLength, PreviousLinks), (blocks.get(index + 1), NextLength, NextLinks)]
    {
        if let Some(neighbour) = neighbour {
            signals.set(length, scaled(neighbour.length(), 60.0));
            signals.set_if(links, neighbour.linked > 0, links_of(neighbour));
        }
    }
}

/// Returns a copy of `empty` for each block, which has been told that block's signals.
pub fn evidence<S: Signals>(
    page: &Page,
    outline: &Outline,
    surroundings: &Surroundings,
    empty: &S,
) -> Vec<S> {
    let (Outline { blocks, parts, .. }, lengths) = (outline, &surroundings.lengths);
    let landmarks_of = |block: &Block| parts[block.part].landmarks;
    let prose = Sums::of(blocks.iter().map(Block::prose));
    let linked = Sums::of(blocks.iter().map(|block| block.linked as f32));
    let is_linked_heading =
        |block: &Block| landmarks_of(block) & HEADINGS != 0 && links_of(block) > 0.8;
    let linked_headings = Sums::of(blocks.iter().map(|block| f32::from(is_linked_heading(block))));
    let prose_where = |test: &dyn Fn(&Block) -> bool| {
        blocks.iter().filter(|block| test(block)).map(Block::prose).sum::<f32>()
    };
    let of_prose = |amount: f32| share(amount, prose.total());
    let outside_cards = prose_where(&|block| surroundings.around(block).card.is_none());
    let outside_comments = prose_where(&|block| !surroundings.around(block).is_in_comment);
    let [in_main, in_stated_body] = [InMain, InStatedBody]
        .map(|signal| prose_where(&|block| landmarks_of(block) & bit(signal) != 0));
    let articles = blocks.iter().filter_map(|block| surroundings.around(block).article);
    let largest_article = articles.max_by_key(|article| prose.over(&parts[*article].blocks) as u32);
    let kin_prose = surroundings.by_kin(blocks.iter().map(Block::prose));
    let kin_lengths = surroundings.by_kin(blocks.iter().map(Block::length));
    let kin_linked = surroundings.by_kin(blocks.iter().map(|block| block.linked as f32));
    let head = Head::of(page);
    let headline = head.headline(page, outline).map(|at| (at, joined_with(outline, &(at..at + 1))));
    // For each block, whether an earlier one has the same text, and whether a later one has.
    let mut repeats = vec![(false, false); blocks.len()];
    let mut latest = HashMap::with_capacity(blocks.len());
    for (index, block) in blocks.iter().enumerate() {
        if let Some(earlier) = latest.insert(block.letters.hash, index) {
            (repeats[index].0, repeats[earlier].1) = (true, true);
        }
    }

    let mut all = Vec::with_capacity(blocks.len());
    for (index, block) in blocks.iter().enumerate() {
        let mut signals = empty.clone();
        let (landmarks, around) = (landmarks_of(block), surroundings.around(block));
        own_text(block, landmarks, &mut signals);
        neighbours(blocks, index, &mut signals);
        let (repeats, is_repeated) = repeats[index];
        signals.set_if(Repeats, repeats, scaled(block.length(), 40.0));
        signals.set_if(IsRepeated, is_repeated, scaled(block.length(), 40.0));
        signals.set_if(
            OutsideMain,
            in_main > 0.0 && landmarks & bit(InMain) == 0,
            of_prose(in_main),
        );
        let is_outside_body = in_stated_body > 0.0 && landmarks & bit(InStatedBody) == 0;
        signals.set_if(OutsideStatedBody, is_outside_body, of_prose(in_stated_body));

        signals.set(Position, share(lengths.over(&(0..index)), lengths.total()));
        signals.set(ProseBefore, of_prose(prose.over(&(0..index))));
        signals.flag(IsDescription, head.describes(page, outline, index));
        if let Some((at, joints)) = &headline {
            signals.flag(IsHeadline, index == *at);
            let distance = lengths.over(&(index.min(*at)..index.max(*at)));
            signals.set_if(BeforeHeadline, index < *at, scaled(distance, 300.0));
            signals.set_if(AfterHeadline, index > *at, scaled(distance, 2000.0));
            let joint = &parts[joints[block.part]].blocks;
            signals.set(SharesWithHeadline, share(lengths.over(joint), lengths.total()));
        }
        if let Some(largest) = largest_article {
            let its_share = of_prose(prose.over(&parts[largest].blocks));
            signals.set_if(InLargestArticle, around.article == Some(largest), its_share);
            signals.set_if(InOtherArticle, around.article != Some(largest), its_share);
        }

        let links_in = |part: usize| {
            share(linked.over(&parts[part].blocks), lengths.over(&parts[part].blocks))
        };
        let block_length = |part: usize| {
            scaled(share(lengths.over(&parts[part].blocks), parts[part].blocks.len() as f32), 60.0)
        };
        let (group, passage) = (&parts[around.group], &parts[around.passage].blocks);
        signals.set(GroupBlocks, scaled(group.blocks.len() as f32 - 2.0, 8.0));
        signals.set(GroupLinks, links_in(around.group));
        signals.set(GroupProse, scaled(prose.over(&group.blocks), 500.0));
        signals.set(GroupShare, of_prose(prose.over(&group.blocks)));
        signals.set_if(
            GroupImages,
            group.images > 0,
            scaled(share(group.images as f32, lengths.over(&group.blocks)), 0.004),
        );
        signals.set(OuterGroupLinks, links_in(around.outer_group));
        signals.set(OuterGroupShare, of_prose(prose.over(&parts[around.outer_group].blocks)));
        signals.set(PassageLinks, links_in(around.passage));
        signals.set(PassageBlockLength, block_length(around.passage));
        let controls = blocks[passage.end - 1].controls - blocks[passage.start].controls;
        signals.set_if(
            PassageControls,
            controls > 0,
            scaled(share(controls as f32, lengths.over(passage)), 0.004),
        );
        signals.set(SectionLinks, links_in(around.section));
        signals.set(SectionBlockLength, block_length(around.section));
        let kin = surroundings.kin[index];
        signals.set(KinShare, of_prose(kin_prose[kin]).sqrt());
        signals.set(KinLinks, share(kin_linked[kin], kin_lengths[kin]));

        if let Some((card, count)) = around.card {
            let length = scaled(lengths.over(&parts[card].blocks), 250.0);
            signals.set(CardCount, scaled(count as f32 - 3.0, 5.0));
            signals.set(CardLength, length);
            signals.set(CardLinks, links_in(card));
            signals.flag(CardHasLinkedHeading, linked_headings.over(&parts[card].blocks) > 0.0);
            signals.flag(CardHasImage, parts[card].images > 0);
            signals.set(CardAmongProse, scaled(outside_cards, 1200.0));
            signals.set_if(CardInArticlePage, head.is_article, length);
            signals.set_if(CardInShopPage, head.is_shop, length);
            signals.set_if(CardInForumPage, head.is_forum, length);
        }
        signals.set_if(CommentAmongProse, around.is_in_comment, scaled(outside_comments, 800.0));
        signals.set_if(ShortInArticlePage, head.is_article, scaled(block.length(), 60.0));
        signals.set_if(InShopPage, head.is_shop, scaled(block.length(), 60.0));
        signals.set_if(InForumPage, head.is_forum, scaled(block.length(), 60.0));
        all.push(signals);
    }
    all
}
