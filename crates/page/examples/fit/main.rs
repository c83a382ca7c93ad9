//! Fits the model of main content, and writes it to `src/content/model.txt`.
//!
//! ```sh
//! cargo run --release -p ferrule-page --example fit -- ../shared/data/extraction
//! ```
//!
//! It uses two thirds of the pages, by their sites. The rest are kept aside for scoring.

mod descent;
mod families;
mod labels;
mod pages;

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use descent::{Example, fit};
use families::{FAMILIES, family_of};
use ferrule_page::Page;
use ferrule_page::content::{
    KNOTS, Model, Outline, PASSES, Signal, Signals, Surroundings, Vocabulary, each_name, each_word,
    evidence, judge, knots_of, with_context,
};
use pages::Sample;

/// A word must name parts of this many sites, so that the model learns no site's own names.
const LEAST_SITES: usize = 16;
/// Besides those of the families.
const MOST_WORDS: usize = 100;

/// The weights of the curves come first, then those of the families, and then those of the words.
const CURVE_WEIGHTS: usize = Signal::COUNT * KNOTS;
const FIRST_WORD: usize = CURVE_WEIGHTS + FAMILIES.len();

/// The value of each signal that a block has.
#[derive(Clone)]
struct Values([Option<f32>; Signal::COUNT]);

impl Signals for Values {
    fn take(&mut self, signal: Signal, value: f32) {
        self.0[signal as usize] = Some(value);
    }
}

impl Values {
    fn present(&self) -> impl Iterator<Item = (Signal, f32)> {
        Signal::ALL.iter().zip(self.0).filter_map(|(signal, value)| Some((*signal, value?)))
    }
}

struct Lesson<'s> {
    sample: &'s Sample,
    page: Page<'s>,
    outline: Outline,
    surroundings: Surroundings,
    /// The signals that each block has before any pass, and those that it has for the next pass.
    own: Vec<Values>,
    signals: Vec<Values>,
    /// For each block, how much of it is content, and how much that counts.
    labels: Vec<(f32, f32)>,
}

impl<'s> Lesson<'s> {
    fn new(sample: &'s Sample) -> Self {
        let page = sample.page();
        let outline = Outline::of(&page);
        let surroundings = Surroundings::of(&page, &outline);
        let own = evidence(&page, &outline, &surroundings, &Values([None; Signal::COUNT]));
        let texts: Vec<String> = (0..outline.count())
            .map(|block| outline.text_of(&page, block).collect::<Vec<_>>().join(" "))
            .collect();
        let labels = labels::of(&texts, &sample.answer);
        Self { sample, page, outline, surroundings, signals: own.clone(), own, labels }
    }

    fn examples(
        &self,
        words: &Vocabulary,
        families: &[Option<usize>],
    ) -> impl Iterator<Item = Example> {
        let mut terms: Vec<Vec<(u16, f32)>> = self.signals.iter().map(terms_of).collect();
        each_name(&self.page, &self.outline, words, |blocks, word, weight| {
            let places =
                [Some(FIRST_WORD + word), families[word].map(|family| CURVE_WEIGHTS + family)];
            let more = places.map(|place| place.map(|place| (place as u16, weight)));
            terms[blocks].iter_mut().for_each(|own| own.extend(more.iter().flatten()));
        });
        let labelled = terms.into_iter().zip(&self.labels).filter(|(_, (_, weight))| *weight > 0.0);
        labelled.map(|(terms, &(label, weight))| Example { terms, label, weight })
    }
}

fn terms_of(values: &Values) -> Vec<(u16, f32)> {
    let pairs = values.present().flat_map(|(signal, value)| {
        let (knot, towards) = knots_of(value);
        let first = (signal as usize * KNOTS + knot) as u16;
        [(first, 1.0 - towards), (first + 1, towards)]
    });
    pairs.filter(|(_, amount)| *amount > 0.0).collect()
}

fn common_words(lessons: &[Lesson]) -> Vec<String> {
    let mut sites: BTreeMap<String, BTreeSet<&str>> = BTreeMap::new();
    for Lesson { page, sample, .. } in lessons {
        let mut own = BTreeSet::new();
        let names = page
            .shown_in(page.top())
            .flat_map(|node| [page.attribute(node, "class"), page.attribute(node, "id")]);
        names
            .flatten()
            .for_each(|name| each_word(name, |word| _ = own.insert(word.to_ascii_lowercase())));
        for word in own {
            sites.entry(String::from_utf8_lossy(&word).into()).or_default().insert(&sample.site);
        }
    }
    sites
        .into_iter()
        .filter(|(_, sites)| sites.len() >= LEAST_SITES)
        .filter(|(word, _)| family_of(word).is_none())
        .map(|(word, _)| word)
        .collect()
}

fn fit_with(lessons: &[Lesson], words: &[String]) -> Vec<f32> {
    let vocabulary = Vocabulary::new(words.iter().map(String::as_str));
    let families: Vec<_> = words.iter().map(|word| family_of(word)).collect();
    let examples =
        lessons.iter().flat_map(|lesson| lesson.examples(&vocabulary, &families)).collect();
    let mut weights = fit(examples, CURVE_WEIGHTS, FIRST_WORD, words.len());
    for (word, family) in families.into_iter().enumerate() {
        weights[FIRST_WORD + word] += family.map_or(0.0, |family| weights[CURVE_WEIGHTS + family]);
    }
    weights
}

fn write_curves(text: &mut String, pass: usize, weights: &[f32], lessons: &[Lesson]) {
    text.push('\n');
    for (index, signal) in Signal::ALL.iter().enumerate() {
        let values =
            || lessons.iter().flat_map(|lesson| &lesson.signals).filter_map(|all| all.0[index]);
        let curve = &weights[index * KNOTS..][..KNOTS];
        let points = if values().all(|value| value == 1.0) { &curve[KNOTS - 1..] } else { curve };
        if values().next().is_some() {
            let points: String = points.iter().map(|point| format!("{point:6.2}")).collect();
            let _ = writeln!(text, "{} {:22}{points}", pass + 1, format!("{signal:?}"));
        }
    }
}

/// Gives the text of the model.
fn fit_all(mut lessons: Vec<Lesson>) -> String {
    // A first fit with every common word finds those that say the most.
    let common = common_words(&lessons);
    let weights = fit_with(&lessons, &common);
    let mut ranked: Vec<_> = common.into_iter().zip(&weights[FIRST_WORD..]).collect();
    ranked.sort_by(|(_, a), (_, b)| b.abs().total_cmp(&a.abs()));
    let mut words: Vec<String> =
        ranked.into_iter().map(|(word, _)| word).take(MOST_WORDS).collect();
    words.extend(FAMILIES.iter().flat_map(|family| family.split(' ')).map(String::from));
    words.sort();
    words.dedup();

    let mut text = String::from(
        "# Written by examples/fit. See model.rs for the format, and signals.rs for the names.\n",
    );
    let weights = fit_with(&lessons, &words);
    write_curves(&mut text, 0, &weights, &lessons);
    text.push('\n');
    for (word, weight) in words.iter().zip(&weights[FIRST_WORD..]) {
        let _ = writeln!(text, "word {word:8}{weight:6.2}");
    }
    for pass in 1..PASSES {
        let model = Model::parse(&text);
        for Lesson { page, outline, surroundings, own, signals, .. } in &mut lessons {
            let named = model.named(page, outline);
            let mut tallies = vec![model.tally(); outline.count()];
            for (tally, values) in tallies.iter_mut().zip(&*signals) {
                values.present().for_each(|(signal, value)| tally.take(signal, value));
            }
            let chances = judge(pass - 1, &tallies, &named);
            *signals = with_context(outline, surroundings, &chances, &named, own);
        }
        write_curves(&mut text, pass, &fit_with(&lessons, &[]), &lessons);
    }
    text
}

fn main() {
    let folder = std::env::args().nth(1).expect("name the folder that holds news, web and world");
    let samples = pages::read(folder.as_ref());
    let text =
        fit_all(samples.iter().filter(|sample| !sample.is_kept_aside()).map(Lesson::new).collect());
    std::fs::write(concat!(env!("CARGO_MANIFEST_DIR"), "/src/content/model.txt"), text)
        .expect("the model is writable");
}
