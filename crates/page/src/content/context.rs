//! Computes the signals that depend on how likely the surrounding blocks are to be content.

use std::ops::Range;

use super::blocks::{Outline, Sums};
use super::evidence::{HEADINGS, links_of};
use super::signals::Signal::*;
use super::signals::{Signals, scaled, share};
use super::surroundings::{Surroundings, joined_with};

/// How many blocks on each side count as near.
const NEAR: usize = 6;

/// For each block, the length of the unlikely text between it and the last likely block before it.
fn gaps(blocks: impl Iterator<Item = (f32, f32)>) -> Vec<f32> {
    let step = |gap: &mut f32, (length, chance): (f32, f32)| {
        let is_likely = chance > 0.6 && length > 60.0;
        Some(std::mem::replace(
            gap,
            if is_likely { 0.0 } else { *gap + (1.0 - chance) * (length + 10.0) },
        ))
    };
    blocks.scan(1e6, step).collect()
}

/// Returns the blocks' `own` signals, with those that depend on the `chances` from the previous pass.
/// `named` is each block's score from the classes and ids around it.
pub fn with_context<S: Signals>(
    outline: &Outline,
    surroundings: &Surroundings,
    chances: &[f32],
    named: &[f32],
    own: &[S],
) -> Vec<S> {
    let (Outline { blocks, parts, .. }, lengths) = (outline, &surroundings.lengths);
    let pairs = || blocks.iter().zip(chances).map(|(block, chance)| (block.length(), *chance));
    let content = Sums::of(pairs().map(|(length, chance)| length * chance));
    let kin_content = surroundings.by_kin(pairs().map(|(length, chance)| length * chance));
    let kin_lengths = surroundings.by_kin(pairs().map(|(length, _)| length));
    let worth = |blocks: &Range<usize>| content.over(blocks) - 0.5 * lengths.over(blocks);
    let worths = parts.iter().map(|part| (worth(&part.blocks), &part.blocks));
    let core = worths.max_by(|a, b| a.0.total_cmp(&b.0)).map_or(&(0..0), |(_, blocks)| blocks);
    let (joints, core_share) =
        (joined_with(outline, core), share(content.over(core), content.total()));
    let (gaps_before, gaps_after) = (gaps(pairs()), gaps(pairs().rev()));
    let is_heading = |index: &usize| parts[blocks[*index].part].landmarks & HEADINGS != 0;
    let (mut heading, mut headings) = (None, (0..blocks.len()).filter(is_heading).peekable());
    let page_content = scaled(content.total(), 2500.0);

    let mut all = Vec::with_capacity(blocks.len());
    for (index, (block, mut signals)) in blocks.iter().zip(own.iter().cloned()).enumerate() {
        let (around, chance, length) = (surroundings.around(block), chances[index], block.length());
        let others = |content: f32, all: f32| share(content - chance * length, all - length);
        let others_in = |blocks: &Range<usize>| others(content.over(blocks), lengths.over(blocks));
        let (before, after) =
            (index.saturating_sub(NEAR)..index, index + 1..blocks.len().min(index + 1 + NEAR));
        let best = |range: &Range<usize>| {
            chances[range.clone()]
                .iter()
                .fold(0.0, |best, &one| if one > best { one } else { best })
        };
        signals.set(Names, 0.5 + named[index] / 10.0);
        signals.set(Chance, chance);
        signals.set(PreviousChance, index.checked_sub(1).map_or(0.0, |index| chances[index]));
        signals.set(NextChance, chances.get(index + 1).copied().unwrap_or(0.0));
        signals.set(NearChance, others_in(&(before.start..after.end)));
        signals.set(BetweenContent, best(&before).min(best(&after)));
        signals.set(GroupChance, others_in(&parts[around.group].blocks));
        signals.set(OuterGroupChance, others_in(&parts[around.outer_group].blocks));
        signals.set(PassageChance, others_in(&parts[around.passage].blocks));
        signals.set(SectionChance, others_in(&parts[around.section].blocks));
        let kin = surroundings.kin[index];
        signals.set_if(
            KinChance,
            kin_lengths[kin] > length + 0.5,
            others(kin_content[kin], kin_lengths[kin]),
        );

        let is_own_heading = headings.next_if_eq(&index).is_some();
        let below = index + 1..headings.peek().copied().unwrap_or(blocks.len());
        signals.set_if(HeadingChance, !is_own_heading && heading.is_some(), heading.unwrap_or(0.0));
        let has_text_below = is_own_heading && !below.is_empty();
        signals.set_if(
            ChanceBelowHeading,
            has_text_below,
            share(content.over(&below), lengths.over(&below)),
        );
        heading = if is_own_heading { Some(chance) } else { heading };

        let is_in_core = core.contains(&index);
        signals.set_if(
            InCore,
            is_in_core,
            share(content.over(core), lengths.over(core)) * 2.0 - 1.0,
        );
        signals.set_if(ShortInCore, is_in_core, scaled(length, 60.0));
        signals.set_if(LinkInCore, is_in_core && block.linked > 0, links_of(block));
        signals.set_if(BeforeCore, index < core.start, core_share * 2.0 - 1.0);
        signals.set_if(AfterCore, index >= core.end, core_share * 2.0 - 1.0);
        signals.set_if(JoinsCore, !is_in_core, others_in(&parts[joints[block.part]].blocks));
        signals.set(ContentBefore, share(content.over(&(0..index)), content.total()));
        signals.set(GapBefore, scaled(gaps_before[index], 200.0));
        signals.set(GapAfter, scaled(gaps_after[index], 200.0));
        signals.set(
            SectionContent,
            share(content.over(&parts[around.passage].blocks), content.total()),
        );
        signals.set(PageContent, page_content);
        signals.set_if(LinkAmongContent, links_of(block) > 0.5, page_content);
        if let Some((card, _)) = around.card {
            signals.set(CardChance, others_in(&parts[parts[card].parent].blocks));
            let outside = content.total() - content.over(&parts[parts[card].parent].blocks);
            signals.set(CardAmongContent, scaled(outside, 1500.0));
        }
        all.push(signals);
    }
    all
}
