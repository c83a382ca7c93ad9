//! Many runs of text for `onText` in one call, as `askTexts` in `src/html/hooks.ts` describes.

use ferrule_html::{RunTag, TextChanges, TextRun, utf16_length};

/// Two units for each run: its tag and its length. `None` if one does not fit.
pub fn outline(text: &str, runs: &[TextRun]) -> Option<Vec<u16>> {
    let (mut rest, is_ascii) = (text.as_bytes(), text.is_ascii());
    let mut outline = Vec::with_capacity(2 * runs.len());
    for TextRun { length, tag } in runs {
        let run = rest.split_off(..*length)?;
        let length = if is_ascii { run.len() } else { utf16_length(run) };
        let tag = match tag {
            RunTag::None => 0,
            RunTag::Common(index) => *index as u16 + 1,
            RunTag::Other(_) => return None,
        };
        outline.extend([tag, u16::try_from(length).ok()?]);
    }
    Some(outline)
}

pub fn changes(mut answer: &[u16], bytes: &mut Vec<u8>) -> TextChanges {
    let mut changes = Vec::new();
    while let Some(&[index, low, high]) = answer.split_off(..3)
        && let Some(text) = answer.split_off(..usize::from(low) | usize::from(high) << 16)
    {
        changes.push((index.into(), crate::strings::to_utf8(text, bytes).into()));
    }
    changes
}
