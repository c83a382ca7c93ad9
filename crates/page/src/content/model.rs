//! The fitted weights, and how they turn signals into chances.
//!
//! The model is additive. Each signal has a curve of five points, and each word of a class or an id
//! has a weight. Their sum is a block's log-odds. `model.txt` has a line for each curve and word.

use super::blocks::Outline;
use super::context::add_context;
use super::evidence::evidence;
use super::names::{Vocabulary, each_name};
use super::signals::{Signal, Signals};
use super::surroundings::Surroundings;
use crate::page::Page;

pub const KNOTS: usize = 5;
pub const PASSES: usize = 3;

type Curve = [f32; KNOTS];

#[derive(Debug)]
pub struct Model {
    /// For each pass, a curve for each signal.
    curves: [[Curve; Signal::COUNT]; PASSES],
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
    let first = (place as usize).min(KNOTS - 2);
    (first, place - first as f32)
}

impl Model {
    /// Reads lines such as `2 Length -1.2 0 0.4 0.9 1.1` and `word sidebar -1.5`. A single number is
    /// a flat curve. Any other line is a comment.
    pub fn parse(text: &str) -> Self {
        let (mut curves, mut words) = ([[[0.0; KNOTS]; Signal::COUNT]; PASSES], Vec::new());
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
                    curves[pass - 1][signal] =
                        std::array::from_fn(|knot| numbers[knot % numbers.len()]);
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

    /// Each block's chance after one pass.
    pub fn judge(&self, pass: usize, all: &[Signals], named: &[f32]) -> Vec<f32> {
        let one = |(Signals(values), named): (&Signals, &f32)| {
            let present = values.iter().zip(&self.curves[pass]).filter(|(value, _)| **value >= 0.0);
            let points = present.map(|(value, curve)| {
                let (first, towards) = knots_of(*value);
                curve[first] + (curve[first + 1] - curve[first]) * towards
            });
            chance(points.sum::<f32>() + if pass == 0 { *named } else { 0.0 })
        };
        all.iter().zip(named).map(one).collect()
    }

    pub(super) fn chances(&self, page: &Page, outline: &Outline) -> Vec<f32> {
        let surroundings = Surroundings::of(page, outline);
        let (mut all, named) = (evidence(page, outline, &surroundings), self.named(page, outline));
        (1..PASSES).fold(self.judge(0, &all, &named), |chances, pass| {
            add_context(outline, &surroundings, &chances, &named, &mut all);
            self.judge(pass, &all, &named)
        })
    }
}
