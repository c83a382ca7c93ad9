//! The fitted weights, and how they turn signals into chances.
//!
//! The model is additive. Each signal has a curve of five points, and each word of a class or an id
//! has a weight. Their sum is a block's log-odds. `model.txt` has a line for each curve and word.

use std::array::from_fn;

use super::blocks::Outline;
use super::context::with_context;
use super::evidence::evidence;
use super::names::{Vocabulary, each_name};
use super::signals::{Signal, Signals};
use super::surroundings::Surroundings;
use crate::page::Page;

pub const KNOTS: usize = 5;
pub const PASSES: usize = 3;

/// A number for each pass. It has a spare one, so that it fills a vector register.
type ByPass = [f32; 4];

/// A signal's points, each with its weight in each pass.
type Curve = [ByPass; KNOTS];

#[derive(Debug)]
pub struct Model {
    curves: [Curve; Signal::COUNT],
    vocabulary: Vocabulary,
    /// The weight of each word, by its number in `vocabulary`. Only the first pass adds these.
    words: Vec<f32>,
}

pub fn chance(sum: f32) -> f32 {
    1.0 / (1.0 + (-sum).exp())
}

/// Places `value` on a curve: returns the point before it, and its fraction of the way to the next.
#[inline]
pub fn knots_of(value: f32) -> (usize, f32) {
    let place = value * (KNOTS - 1) as f32;
    let first = usize::from(place as u8).min(KNOTS - 2);
    (first, place - first as f32)
}

/// Adds up one block's signals, for all passes at once.
#[derive(Debug, Clone)]
pub struct Tally<'m> {
    model: &'m Model,
    sums: ByPass,
}

impl Signals for Tally<'_> {
    #[cfg_attr(target_arch = "wasm32", inline(never))]
    #[cfg_attr(not(target_arch = "wasm32"), inline(always))]
    fn take(&mut self, signal: Signal, value: f32) {
        let (curve, (first, towards)) = (&self.model.curves[signal as usize], knots_of(value));
        let (from, to, sums) = (curve[first], curve[first + 1], self.sums);
        self.sums = from_fn(|pass| sums[pass] + (from[pass] + (to[pass] - from[pass]) * towards));
    }
}

/// Each block's chance after one pass. `named` is from [`Model::named`].
pub fn judge(pass: usize, tallies: &[Tally], named: &[f32]) -> Vec<f32> {
    let sum =
        |(tally, named): (&Tally, &f32)| tally.sums[pass] + if pass == 0 { *named } else { 0.0 };
    tallies.iter().zip(named).map(sum).map(chance).collect()
}

impl Model {
    /// Reads lines such as `2 Length -1.2 0 0.4 0.9 1.1` and `word sidebar -1.5`. A single number is
    /// a flat curve. Any other line is a comment.
    pub fn parse(text: &str) -> Self {
        let (mut curves, mut words) = ([Curve::default(); Signal::COUNT], Vec::new());
        let names: Vec<String> = Signal::ALL.iter().map(|signal| format!("{signal:?}")).collect();
        for line in text.lines() {
            let mut fields = line.split_ascii_whitespace();
            let (Some(kind), Some(name)) = (fields.next(), fields.next()) else { continue };
            let numbers: Vec<f32> = fields.filter_map(|number| number.parse().ok()).collect();
            match (
                kind.parse::<usize>(),
                names.iter().position(|known| known == name),
                &numbers[..],
            ) {
                (_, _, &[weight]) if kind == "word" => words.push((name, weight)),
                (Ok(pass @ 1..=PASSES), Some(signal), [_, ..]) => {
                    let points = curves[signal].iter_mut().zip(numbers.iter().cycle());
                    points.for_each(|(point, weight)| point[pass - 1] = *weight);
                }
                _ => {}
            }
        }
        let vocabulary = Vocabulary::new(words.iter().map(|(word, _)| *word));
        Self { curves, vocabulary, words: words.into_iter().map(|(_, weight)| weight).collect() }
    }

    /// Returns each block's score from the words in the classes and ids around it.
    pub fn named(&self, page: &Page, outline: &Outline) -> Vec<f32> {
        let mut steps = vec![0.0; outline.count() + 1];
        each_name(page, outline, &self.vocabulary, |blocks, word, weight| {
            steps[blocks.start] += self.words[word] * weight;
            steps[blocks.end] -= self.words[word] * weight;
        });
        (1..steps.len()).for_each(|index| steps[index] += steps[index - 1]);
        steps
    }

    /// A tally with no signal in it yet.
    pub fn tally(&self) -> Tally<'_> {
        Tally { model: self, sums: ByPass::default() }
    }

    pub(super) fn chances(&self, page: &Page, outline: &Outline) -> Vec<f32> {
        let surroundings = Surroundings::of(page, outline);
        let own = evidence(page, outline, &surroundings, &self.tally());
        let named = self.named(page, outline);
        (1..PASSES).fold(judge(0, &own, &named), |chances, pass| {
            judge(pass, &with_context(outline, &surroundings, &chances, &named, &own), &named)
        })
    }
}
