//! Logistic regression by gradient descent, with a seeded order so that a fit can be repeated.

use ferrule_page::content::{KNOTS, chance};

const EPOCHS: usize = 6;
const BATCH: usize = 512;
const RATE: f32 = 0.02;

/// What a weight's square costs, against a page's loss. A curve also pays for bending. These were
/// chosen by cross-validation among the pages that are not kept aside.
const CURVE_COST: f32 = 0.8;
const BEND_COST: f32 = 4.0;
const FAMILY_COST: f32 = 0.2;
const WORD_COST: f32 = 1.0;

pub struct Example {
    /// The place of a weight, and what it is multiplied by.
    pub terms: Vec<(u16, f32)>,
    pub label: f32,
    pub weight: f32,
}

/// The gradient of the costs, which are spread over all batches.
fn add_costs(
    weights: &[f32],
    curve_weights: usize,
    first_word: usize,
    share: f32,
    gradient: &mut [f32],
) {
    for (index, weight) in weights.iter().enumerate() {
        gradient[index] += share
            * weight
            * if index < curve_weights {
                CURVE_COST
            } else if index < first_word {
                FAMILY_COST
            } else {
                WORD_COST
            };
    }
    for middle in (0..curve_weights).filter(|index| (1..KNOTS - 1).contains(&(index % KNOTS))) {
        let bend =
            share * BEND_COST * (weights[middle - 1] - 2.0 * weights[middle] + weights[middle + 1]);
        [(middle - 1, bend), (middle, -2.0 * bend), (middle + 1, bend)]
            .iter()
            .for_each(|(at, more)| gradient[*at] += more);
    }
}

/// Adam, with a rate that falls to nothing.
pub fn fit(
    mut examples: Vec<Example>,
    curve_weights: usize,
    first_word: usize,
    words: usize,
) -> Vec<f32> {
    let [mut weights, mut gradient, mut mean, mut square] =
        [(); 4].map(|()| vec![0.0f32; first_word + words]);
    let (mut random, batches) = (fastrand::Rng::with_seed(1), examples.len().div_ceil(BATCH));
    for epoch in 0..EPOCHS {
        random.shuffle(&mut examples);
        for (number, batch) in examples.chunks(BATCH).enumerate() {
            gradient.fill(0.0);
            for Example { terms, label, weight } in batch {
                let sum = terms.iter().map(|(at, amount)| weights[usize::from(*at)] * amount).sum();
                let error = (chance(sum) - label) * weight;
                terms.iter().for_each(|(at, amount)| gradient[usize::from(*at)] += error * amount);
            }
            add_costs(&weights, curve_weights, first_word, 1.0 / batches as f32, &mut gradient);
            let step = (epoch * batches + number + 1) as f32;
            let rate = RATE
                * (1.0 - step / (EPOCHS * batches) as f32)
                * (1.0 - 0.999f32.powf(step)).sqrt();
            for at in 0..weights.len() {
                mean[at] += 0.1 * (gradient[at] - mean[at]);
                square[at] += 0.001 * (gradient[at] * gradient[at] - square[at]);
                weights[at] -= rate * mean[at] / (square[at].sqrt() + 1e-9);
            }
        }
    }
    weights
}
