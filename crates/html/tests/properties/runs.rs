//! Runs the sanitizer with every kind of output. The fuzz targets include this file too.

use ferrule_html::{
    Answer, ElementChange, Error, Format, HookAttributes, HookFailed, HookKind, Hooks, Job, Limit,
    Outcome, Reader, Sanitizer, UrlKind,
};

const RENAMED: [&str; 8] = ["li", "td", "p", "a", "table", "br", "body", "tr"];

/// Writes down every call, and changes some of what it is shown.
#[derive(Default)]
struct Recorder(Vec<String>);

impl Recorder {
    fn answer<'v>(&mut self, call: String, value: &'v str) -> Answer<'v> {
        self.0.push(format!("{call} {value:?}"));
        Ok(match self.0.len() % 7 {
            0 => None,
            1 => Some(format!("javascript:<b>\"{value}").into()),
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
        attributes: HookAttributes,
    ) -> Result<ElementChange, HookFailed> {
        let attributes: String =
            attributes.map(|(name, value)| format!("{name}\0{value}\0")).collect();
        self.0.push(format!("element {tag} {attributes:?}"));
        let renamed = |tag: &str| ElementChange::Replace(format!("{tag}\0{attributes}"));
        Ok(match self.0.len() % 13 {
            3 => ElementChange::Unwrap,
            5 => ElementChange::Drop,
            7 => renamed("pre"),
            9 => renamed("style"),
            11 => renamed(RENAMED[self.0.len() / 13 % RENAMED.len()]),
            _ => ElementChange::Keep,
        })
    }

    fn attribute<'v>(&mut self, tag: &str, name: &str, value: &'v str) -> Answer<'v> {
        self.answer(format!("attribute {tag} {name}"), value)
    }

    fn url<'v>(&mut self, tag: &str, name: &str, _: UrlKind, url: &'v str) -> Answer<'v> {
        self.answer(format!("url {tag} {name}"), url)
    }

    fn text<'v>(&mut self, tag: Option<&str>, text: &'v str) -> Answer<'v> {
        self.answer(format!("text {tag:?}"), text)
    }
}

pub type Run = Result<(String, Outcome, Vec<String>), Error>;

/// `variant` picks the format, the report and the hooks.
pub fn run(sanitizer: &Sanitizer, html: &str, only: Option<Reader>, variant: u64) -> Run {
    let (mut out, mut recorder) = (String::new(), Recorder::default());
    let job = Job {
        format: match variant % 14 {
            0 => Format::Markdown,
            7 => Format::Text,
            _ => Format::Html,
        },
        report: variant.is_multiple_of(3),
        hooks: (variant.is_multiple_of(5)).then_some(&mut recorder),
        only,
        ..Job::default()
    };
    let outcome = sanitizer.run(html, job, &mut out)?;
    Ok((out, outcome, recorder.0))
}

/// Panics if the readers differ. Says whether the stream reader finished.
pub fn compare_readers(json: &str, sanitizer: &Sanitizer, html: &str, variant: u64) -> bool {
    let stream = run(sanitizer, html, Some(Reader::Stream), variant);
    let tree = run(sanitizer, html, Some(Reader::Tree), variant);
    match (&stream, &tree) {
        (Ok((_, Outcome { gave_up: Some(_), .. }, _)), _) => return false,
        // An input may pass two limits, and they need not name the same one.
        (Err(Error::Limit { .. }), Err(Error::Limit { .. })) => {}
        // Only the tree reader has a budget of work.
        (_, Err(Error::Limit { limit: Limit::Work, .. })) => {}
        _ => assert_eq!(stream, tree, "variant {variant}: {html:?} under {json}"),
    }
    true
}
