//! Where the stream reader does not give up, it is the tree reader in every respect.

use ferrule_html::{
    ElementChange, Error, Format, HookFailed, HookKind, Hooks, Job, Outcome, Reader, Sanitizer,
};

use crate::policies::policies;
use crate::rounds;
use crate::soup::soup;

/// Writes down every call, and changes some of what it is shown.
#[derive(Default)]
struct Recorder(Vec<String>);

impl Recorder {
    fn answer(&mut self, call: String, value: &str) -> Result<Option<String>, HookFailed> {
        self.0.push(format!("{call} {value:?}"));
        Ok(match self.0.len() % 7 {
            0 => None,
            1 => Some(format!("javascript:<b>\"{value}")),
            _ => Some(value.into()),
        })
    }
}

impl Hooks for Recorder {
    fn has(&self, _: HookKind) -> bool {
        true
    }

    fn element(
        &mut self,
        tag: &str,
        attributes: Vec<(String, String)>,
    ) -> Result<ElementChange, HookFailed> {
        self.0.push(format!("element {tag} {attributes:?}"));
        Ok(match self.0.len() % 13 {
            3 => ElementChange::Unwrap,
            5 => ElementChange::Drop,
            7 => ElementChange::Replace { tag: "pre".into(), attributes },
            9 => ElementChange::Replace { tag: "style".into(), attributes },
            _ => ElementChange::Keep,
        })
    }

    fn attribute(
        &mut self,
        tag: &str,
        name: &str,
        value: &str,
    ) -> Result<Option<String>, HookFailed> {
        self.answer(format!("attribute {tag} {name}"), value)
    }

    fn url(&mut self, tag: &str, name: &str, url: &str) -> Result<Option<String>, HookFailed> {
        self.answer(format!("url {tag} {name}"), url)
    }

    fn text(&mut self, tag: Option<&str>, text: &str) -> Result<Option<String>, HookFailed> {
        self.answer(format!("text {tag:?}"), text)
    }
}

type Run = Result<(String, Outcome, Vec<String>), Error>;

/// `variant` picks the format, the report and the hooks.
fn run(sanitizer: &Sanitizer, html: &str, only: Option<Reader>, variant: u64) -> Run {
    let (mut out, mut recorder) = (String::new(), Recorder::default());
    let job = Job {
        format: if variant.is_multiple_of(7) { Format::Text } else { Format::Html },
        report: variant.is_multiple_of(3),
        hooks: (variant.is_multiple_of(5)).then_some(&mut recorder),
        only,
    };
    let outcome = sanitizer.run(html, job, &mut out)?;
    Ok((out, outcome, recorder.0))
}

#[test]
fn both_readers_give_the_same_output_report_and_hook_calls() {
    let policies = policies(211);
    let (seeds, mut finished) = (rounds(100_000), 0);
    for seed in seeds.clone() {
        let (html, (json, sanitizer)) = (soup(seed), &policies[seed as usize % policies.len()]);
        let stream = run(sanitizer, &html, Some(Reader::Stream), seed);
        let tree = run(sanitizer, &html, Some(Reader::Tree), seed);
        match (&stream, &tree) {
            (Ok((_, Outcome { gave_up: Some(_), .. }, _)), _) => continue,
            // An input may pass two limits, and they need not name the same one.
            (Err(Error::Limit { .. }), Err(Error::Limit { .. })) => {}
            _ => assert_eq!(stream, tree, "seed {seed}: {html:?} under {json}"),
        }
        finished += 1;
    }
    assert!(finished * 4 > seeds.end * 3, "the stream reader finished only {finished}");
}

#[test]
fn hooks_are_called_once_even_where_the_stream_reader_gives_up() {
    let sanitizer = Sanitizer::from_json("{}").unwrap();
    let mut gave_up = 0;
    for seed in rounds(3_000) {
        let html = soup(seed);
        let (_, outcome, calls) = run(&sanitizer, &html, None, 5).unwrap();
        assert_eq!(calls, run(&sanitizer, &html, Some(Reader::Tree), 5).unwrap().2, "{html:?}");
        gave_up += usize::from(outcome.gave_up.is_some());
    }
    assert!(gave_up > 100);
}

#[test]
fn tokens_that_straddle_the_tree_readers_pieces_read_alike() {
    let policies = policies(31);
    for seed in rounds(5_000) {
        let html = " ".repeat(1950 + seed as usize % 100) + &soup(seed);
        let (json, sanitizer) = &policies[seed as usize % policies.len()];
        let stream = run(sanitizer, &html, Some(Reader::Stream), 3);
        if stream.as_ref().is_ok_and(|(_, outcome, _)| outcome.gave_up.is_none()) {
            let tree = run(sanitizer, &html, Some(Reader::Tree), 3);
            assert_eq!(stream, tree, "seed {seed}: {:?} under {json}", html.trim_start());
        }
    }
}
