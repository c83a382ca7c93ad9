//! Says how much of each block is in a page's right answer, and how much the block counts.

use std::collections::HashSet;

use crate::pages::Answer;

/// A word is content if it is in a run of this many that the answer has too.
const RUN: usize = 4;

/// What one passage of a page counts, where only a few are labelled. A whole page counts about 2.
const PASSAGE_WEIGHT: f32 = 0.15;

fn words_of(text: &str) -> Vec<String> {
    text.split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
        .collect()
}

pub fn of(texts: &[String], answer: &Answer) -> Vec<(f32, f32)> {
    let blocks: Vec<_> = texts.iter().map(|text| words_of(text)).collect();
    match answer {
        Answer::Whole { content, weight } => by_content(&blocks, content, *weight),
        Answer::Passages { with, without } => by_passages(&blocks, with, without),
    }
}

fn by_content(blocks: &[Vec<String>], content: &str, page_weight: f32) -> Vec<(f32, f32)> {
    let (wanted, all) = (words_of(content), blocks.concat());
    let runs: HashSet<&[String]> = wanted.windows(RUN).collect();
    let mut is_content = vec![false; all.len()];
    for (start, _) in all.windows(RUN).enumerate().filter(|(_, run)| runs.contains(run)) {
        is_content[start..start + RUN].fill(true);
    }
    let lines: HashSet<Vec<String>> = content.lines().map(words_of).collect();
    let mut flags = is_content.into_iter();
    let mut shares: Vec<f32> = blocks
        .iter()
        .map(|words| {
            let found = flags.by_ref().take(words.len()).filter(|is| *is).count();
            let share = found as f32 / words.len().max(1) as f32;
            if words.len() > 1 && lines.contains(words) {
                1.0
            } else {
                (share * 1.4 - 0.3).clamp(0.0, 1.0)
            }
        })
        .collect();
    // A text that the page has more often than the answer is only partly content.
    let joined = wanted.join(" ");
    for (words, share) in blocks.iter().zip(&mut shares).filter(|(_, share)| **share > 0.0) {
        let copies = blocks.iter().filter(|other| *other == words).count();
        if copies > 1 {
            *share *=
                (joined.matches(&words.join(" ")).count().max(1) as f32 / copies as f32).min(1.0);
        }
    }
    let found: f32 =
        blocks.iter().zip(&shares).map(|(words, share)| words.len() as f32 * share).sum();
    // Where the page lacks most of its answer, as if a script had fetched it, there is little to learn.
    let weight = page_weight * (found / wanted.len().max(1) as f32).min(1.0)
        / (found + 0.25 * all.len() as f32 + 50.0);
    blocks
        .iter()
        .zip(shares)
        .map(|(words, share)| (share, weight * (words.len() as f32 + 1.0)))
        .collect()
}

fn by_passages(blocks: &[Vec<String>], with: &[String], without: &[String]) -> Vec<(f32, f32)> {
    let texts: Vec<String> = blocks.iter().map(|words| words.concat()).collect();
    let mut labels = vec![(0.0, 0.0); blocks.len()];
    for (passages, label) in [(without, 0.0), (with, 1.0)] {
        for passage in passages
            .iter()
            .map(|passage| words_of(passage).concat())
            .filter(|passage| !passage.is_empty())
        {
            let found: Vec<_> =
                (0..texts.len()).filter(|at| texts[*at].contains(&passage)).collect();
            found.iter().for_each(|at| labels[*at] = (label, PASSAGE_WEIGHT / found.len() as f32));
        }
    }
    labels
}
