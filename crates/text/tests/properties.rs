//! The fast paths and the stream against slow, obvious references.

use ferrule_text::{Error, PigLatinStream, encoding_named, pig_latin, reverse, shuffle};
use icu_normalizer::DecomposingNormalizerBorrowed;
use unicode_segmentation::UnicodeSegmentation;

#[rustfmt::skip]
const PARTS: &[&str] = &[
    " ", " ", " ", " ", "\n", "\r\n", "\r", "\t", "\u{b}", "\u{85}", "\u{a0}", "\u{2028}", "\u{3000}",
    "a", "E", "b", "Y", "the", "under", "seventeen", "abcdefghijklmnop", "!", "@", "`", "{", "\x7f",
    "\0", "\x1f", "é", "ñ", "\u{301}", "’", "ж", "日", "\u{200d}", "\u{600}", "👩", "🇩", "🇪", "क्", "ᄀ",
];

fn text(random: &mut fastrand::Rng, parts: usize) -> String {
    // Often only the ASCII parts, so that the fast path has long runs.
    let is_ascii = random.bool();
    let parts = (0..parts).map(|_| PARTS[random.usize(..PARTS.len())]);
    parts.filter(|part| part.is_ascii() || !is_ascii).collect()
}

fn made(make: impl FnOnce(&mut String)) -> String {
    let mut out = String::new();
    make(&mut out);
    out
}

fn reference(text: &str) -> String {
    let word = |word: &str| {
        let first = word.graphemes(true).next().unwrap();
        let plain = DecomposingNormalizerBorrowed::new_nfd().normalize(first);
        match plain.starts_with(|c| "aeiouæœøıAEIOUÆŒØ".contains(c)) {
            true => format!("{word}-hay"),
            false => format!("{}-{first}ay", &word[first.len()..]),
        }
    };
    let line = |line: &str| line.split_whitespace().map(word).collect::<Vec<_>>().join(" ");
    text.replace("\r\n", "\n").split(['\r', '\n']).map(line).collect::<Vec<_>>().join("\n")
}

fn streamed(bytes: &[u8], size: usize, encoding: &str) -> Result<String, Error> {
    let (mut stream, mut out) = (PigLatinStream::new(encoding_named(encoding)), String::new());
    bytes.chunks(size).try_for_each(|chunk| stream.push(chunk, false, &mut out))?;
    stream.push(&[], true, &mut out).map(|()| out)
}

fn assert_streams(text: &str, size: usize) {
    let is_ended = text.is_empty() || text.ends_with(['\r', '\n']);
    let expected = reference(text) + if is_ended { "" } else { "\n" };
    assert!(streamed(text.as_bytes(), size, "utf-8").unwrap() == expected, "{size}: {text:.99}");
}

#[test]
fn pig_latin_is_the_reference() {
    let mut random = fastrand::Rng::with_seed(1);
    for round in 0..5000 {
        let text = text(&mut random, if round % 50 == 0 { 3000 } else { round % 60 });
        assert_eq!(made(|out| pig_latin(&text, out)), reference(&text), "{text:?}");
    }
}

#[test]
fn every_character_can_start_a_word() {
    for c in '\0'..='\u{1ffff}' {
        let text = format!("{c}x and enough for the fast path");
        assert_eq!(made(|out| pig_latin(&text, out)), reference(&text));
    }
}

#[test]
fn chunks_may_end_anywhere() {
    let mut random = fastrand::Rng::with_seed(2);
    for round in 0..3000 {
        assert_streams(&text(&mut random, round % 40), random.usize(1..12));
    }
}

#[test]
fn pieces_of_a_large_chunk_are_joined() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..4 {
        let text = text(&mut random, 400_000);
        assert_streams(&text, 500_000);
        assert_streams(&text.replace(['\r', '\n'], " "), 500_000);
    }
    assert_streams(&format!("a{}b", " ".repeat(600_000)), 500_000);
}

#[test]
fn a_long_word_is_passed_on_before_it_ends() {
    for (first, after) in [("a", ""), ("b", " c"), ("n\u{303}", "\r\nd"), ("🇩🇪", "\r")] {
        assert_streams(&format!("so {first}{}{after}", "x".repeat(200_000)), 9000);
    }
    let (mut stream, mut out) = (PigLatinStream::new(None), String::new());
    stream.push(&[b'x'; 100_000], false, &mut out).unwrap();
    // The first letter waits for the end, and the last eight for what decides the encoding.
    assert_eq!(out.len(), 99_991);
}

#[test]
fn an_endless_grapheme_is_refused() {
    let text = format!("b{}", "\u{301}".repeat(100_000));
    assert_eq!(streamed(text.as_bytes(), 9000, "utf-8"), Err(Error::LongGrapheme { limit: 65536 }));
}

#[test]
fn encodings_and_faults_are_found_in_chunks_of_any_size() {
    let expected = Ok("he-tay afé-cay\n".to_string());
    let utf16: Vec<u8> = "\u{feff}the café".encode_utf16().flat_map(u16::to_be_bytes).collect();
    for size in 1..12 {
        for bytes in ["\u{feff}the café".as_bytes(), "the café".as_bytes(), b"the caf\xe9", &utf16]
        {
            assert_eq!(streamed(bytes, size, ""), expected);
        }
        let fault = Error::Malformed { encoding: "UTF-8", offset: 9 };
        assert_eq!(streamed(b"\xef\xbb\xbfcaf\xc3\xa9 \xe2\x80 x", size, ""), Err(fault));
    }
}

#[test]
fn reordering_moves_whole_graphemes() {
    let mut random = fastrand::Rng::with_seed(4);
    for seed in 0..3000 {
        let text = text(&mut random, seed as usize % 30);
        let graphemes: Vec<_> = text.graphemes(true).collect();
        let backwards: String = graphemes.iter().copied().rev().collect();
        assert_eq!(made(|out| reverse(&text, out)), backwards);

        // The order depends only on the seed and the count, so Han characters can stand in.
        let stand_ins: String = ('\u{4e00}'..).take(graphemes.len()).collect();
        let order = made(|out| shuffle(&stand_ins, Some(seed), out));
        let expected: String = order.chars().map(|c| graphemes[c as usize - 0x4e00]).collect();
        assert_eq!(made(|out| shuffle(&text, Some(seed), out)), expected);
    }
}
