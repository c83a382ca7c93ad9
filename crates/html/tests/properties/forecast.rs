//! Asking `onElement` ahead changes neither its calls nor the result.

use fastrand::Rng;
use ferrule_html::{
    Answer, ElementChange, HookAttributes, HookFailed, HookKind, Hooks, Job, LookAhead, Stretch,
    UrlKind, common_names,
};

use crate::policies::policies;
use crate::rounds;
use crate::soup::{nest, soup, tangle};

const RENAMED: [&str; 10] =
    ["a", "li", "td", "br", "math", "svg", "script", "textarea", "noscript", "frameset"];

/// Whatever makes the filter drop an element that its rule keeps, or find one in a text.
const RARITIES: [&str; 7] = [
    "<x-y hidden><b>a</b></x-y>",
    "<math><mi>a</mi></math><span class='b katex-html'><i>a</i></span>",
    "<span style=display:none><math><mi>a</mi></math></span>",
    "<noscript><img src=a><img src=b></noscript>",
    "<u><b></b>&lt;img src=a></u><i></i>",
    "<meta>",
    "<s></s><span class=katex-html><i>a</i></span>",
];

/// Changes about one element in `rarity`, in every way.
struct Editor {
    looks_ahead: bool,
    rarity: usize,
    random: Rng,
    texts: Vec<u16>,
    outline: Vec<u16>,
    calls: Vec<Vec<String>>,
    /// How many of them shared a stretch with the one before.
    spared: usize,
}

impl Editor {
    fn answer(&mut self, parts: Vec<String>) -> ElementChange {
        let attributes: String = parts[1..].iter().map(|part| format!("{part}\0")).collect();
        let renamed = RENAMED[self.random.usize(..RENAMED.len())];
        let change = match self.random.usize(..4 * self.rarity) {
            0 => ElementChange::Unwrap,
            1 => ElementChange::Drop,
            2 => ElementChange::Replace(format!("{}\0{attributes}hidden\0\0", parts[0])),
            3 => ElementChange::Replace(format!("{renamed}\0{attributes}")),
            _ => ElementChange::Keep,
        };
        self.calls.push(parts);
        change
    }
}

impl Hooks for Editor {
    fn has(&self, kind: HookKind) -> bool {
        kind == HookKind::Element
    }

    fn element(&mut self, tag: &str, all: HookAttributes) -> Result<ElementChange, HookFailed> {
        let attributes = all.flat_map(|(name, value)| [name.into(), value.into()]);
        Ok(self.answer(std::iter::once(tag.into()).chain(attributes).collect()))
    }

    fn attribute<'v>(&mut self, _: &str, _: &str, _: &'v str) -> Answer<'v> {
        Err(HookFailed)
    }

    fn url<'v>(&mut self, _: &str, _: &str, _: UrlKind, _: &'v str) -> Answer<'v> {
        Err(HookFailed)
    }

    fn text<'v>(&mut self, _: Option<&str>, _: &'v str) -> Answer<'v> {
        Err(HookFailed)
    }

    fn look_ahead(&mut self) -> Option<&mut dyn LookAhead> {
        if self.looks_ahead { Some(self) } else { None }
    }
}

impl LookAhead for Editor {
    fn foresee(&mut self, texts: &str, outline: &[u16]) -> Result<(), HookFailed> {
        (self.texts, self.outline) = (texts.encode_utf16().collect(), outline.into());
        Ok(())
    }

    fn first_change(
        &mut self,
        stretch: Stretch,
    ) -> Result<Option<(usize, ElementChange)>, HookFailed> {
        let (mut text_at, mut at) = (stretch.text_at as usize, stretch.outline_at as usize);
        for index in 0..stretch.count as usize {
            let units = &self.outline[at + 1..][..self.outline[at].into()];
            at += 1 + units.len();
            let parts = units.iter().map(|unit| match (usize::from(unit / 2), unit % 2) {
                (index, 1) => common_names().nth(index).unwrap().into(),
                (length, _) => {
                    text_at += length;
                    String::from_utf16(&self.texts[text_at - length..text_at]).unwrap()
                }
            });
            self.spared += usize::from(index > 0);
            match self.answer(parts.collect()) {
                ElementChange::Keep => {}
                change => return Ok(Some((index, change))),
            }
        }
        Ok(None)
    }
}

#[test]
fn asking_ahead_changes_neither_the_calls_nor_the_result() {
    // A dialect that watches attributes allows no other hook.
    let policies: Vec<_> =
        policies(211).into_iter().filter(|(json, _)| !json.contains("watch")).collect();
    let mut spared = 0;
    for seed in rounds(12_000) {
        let (json, sanitizer) = &policies[seed as usize % policies.len()];
        let random = &mut Rng::with_seed(seed);
        let [first, second] = [(); 2].map(|()| *random.choice(&RARITIES).unwrap());
        let middle = [soup, tangle, nest][seed as usize % 3](seed);
        let (lead, padding) = (if random.bool() { first } else { "" }, " ".repeat(512));
        let html = format!("{padding}{lead}{middle}{second}<p><b>");
        let [ahead, direct] = [true, false].map(|looks_ahead| {
            let (texts, outline, calls, mut out) = Default::default();
            let (rarity, random) = ([2, 6, 30][seed as usize / 3 % 3], random.clone());
            let mut editor =
                Editor { looks_ahead, rarity, random, texts, outline, calls, spared: 0 };
            let job = Job { hooks: Some(&mut editor), report: true, ..Job::default() };
            let outcome = sanitizer.run(&html, job, &mut out).ok();
            spared += editor.spared;
            outcome.map(|outcome| (out, outcome, editor.calls))
        });
        assert_eq!(ahead, direct, "seed {seed}: {:?} under {json}", html.trim_start());
    }
    assert!(spared > 10_000, "only {spared} calls were spared");
}
