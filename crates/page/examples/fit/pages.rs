//! Reads the labelled pages: `ID.html.gz` and `answers.json.gz` in a folder for each set.

use std::io::Read;
use std::path::Path;

use ferrule_markup::limits::Limits;
use ferrule_markup::names::{Tag, flags};
use ferrule_markup::read::decode::decode;
use ferrule_markup::read::{Context, Element, Leniency, ReadOptions, read_whole};
use ferrule_page::appearance::Appearance;
use ferrule_page::{Outlook, Output, Page, Plan, rewrite};
use flate2::read::GzDecoder;
use serde_json::{Map, Value};

/// Each set, and how much one of its pages counts.
const SETS: [(&str, f32); 3] = [("news", 6.0), ("web", 2.0), ("world", 0.0)];

pub enum Answer {
    Whole { content: String, weight: f32 },
    Passages { with: Vec<String>, without: Vec<String> },
}

pub struct Sample {
    pub site: String,
    pub answer: Answer,
    html: String,
}

/// Keeps and drops what the default policy does, as far as that bears on the text.
struct DefaultPolicy;

impl Outlook for DefaultPolicy {
    fn keeps_drawing_sheets(&self) -> bool {
        false
    }

    fn keeps_attribute(&self, _: Tag, _: &str) -> bool {
        false
    }

    fn keeps(&self, tag: Tag) -> bool {
        !tag.is(flags::TEXT_ONLY)
    }

    fn drops(&self, element: &Element) -> bool {
        element.tag.swallows_content()
    }

    fn left_of(&self, _: &Element) -> Appearance {
        Appearance::USUAL
    }
}

impl Sample {
    /// A third of the sites, by the sum of the bytes of their hosts.
    pub fn is_kept_aside(&self) -> bool {
        self.site.bytes().map(usize::from).sum::<usize>() % 3 == 0
    }

    pub fn page(&self) -> Page<'_> {
        let limits = Limits::default();
        let options = ReadOptions {
            leniency: Leniency::Forgiving,
            ..ReadOptions::standard(Context::Fragment(Tag::Div), &limits)
        };
        let (arena, _) =
            read_whole(&self.html, &options, None).expect("the page is within the limits");
        let mut page = Page::new(arena);
        rewrite(
            &mut page,
            &Plan {
                selectors: None,
                output: Output::Markdown,
                tidy: false,
                is_mail: false,
                has_style_scope: false,
                takes_wrapper: true,
                drops_replies: false,
                folds_replies: false,
                noscript_images: false,
                extracts: true,
            },
            &DefaultPolicy,
        )
        .expect("the page is within the limits");
        page
    }
}

fn unzip(path: &Path) -> Vec<u8> {
    let mut bytes = Vec::new();
    let file =
        std::fs::File::open(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
    GzDecoder::new(file).read_to_end(&mut bytes).expect("the file is gzip");
    bytes
}

pub fn read(folder: &Path) -> Vec<Sample> {
    let mut samples = Vec::new();
    for (set, weight) in SETS {
        let answers = unzip(&folder.join(set).join("answers.json.gz"));
        for (id, answer) in
            serde_json::from_slice::<Map<String, Value>>(&answers).expect("the answers are JSON")
        {
            let bytes = unzip(&folder.join(set).join(format!("{id}.html.gz")));
            let list =
                |name: &str| serde_json::from_value(answer[name].clone()).unwrap_or_default();
            let url = answer["url"].as_str().unwrap_or("");
            samples.push(Sample {
                site: url.split('/').nth(2).unwrap_or(url).into(),
                answer: match answer["content"].as_str() {
                    Some(content) => Answer::Whole { content: content.into(), weight },
                    None => Answer::Passages { with: list("with"), without: list("without") },
                },
                html: decode(&bytes, None).unwrap_or_default().into(),
            });
        }
    }
    samples
}
