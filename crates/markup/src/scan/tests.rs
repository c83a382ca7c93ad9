//! Each vector search gives what a plain loop gives.

use super::*;

fn find_scalar<const BLANKS: bool, const N: usize>(
    bytes: &[u8],
    from: usize,
    set: [u8; N],
) -> usize {
    let is_hit = |&at: &usize| (BLANKS && bytes[at] <= b' ') || set.contains(&bytes[at]);
    (from..bytes.len()).find(is_hit).unwrap_or(bytes.len())
}

#[test]
fn every_match_is_shown_and_a_short_search_finds_the_first() {
    let mut random = fastrand::Rng::with_seed(39);
    for length in (0..5000).map(|round| round % 70) {
        let bytes: Vec<u8> = (0..length).map(|_| random.u8(..8)).collect();
        let (set, mut shown) = ([random.u8(..9), random.u8(..9)], Vec::new());
        each_match(&bytes, set, |at| shown.push(at));
        assert!((0..length).filter(|at| set.contains(&bytes[*at])).eq(shown));
        let from = random.usize(..=length);
        let first = find_scalar::<false, 2>(&bytes, from, set);
        assert_eq!(find_in_short::<false, 2>(&bytes, from, set), first);
    }
}

#[test]
fn white_space_ends_where_the_standard_library_says() {
    for (from, length) in (0..LANES).flat_map(|f| (0..50).map(move |l| (f, l))) {
        for (byte, after) in (0..=u8::MAX).flat_map(|b| [0, 1, LANES].map(|a| (b, a))) {
            let bytes = [vec![b'x'; from], vec![b' '; length], vec![byte; after]].concat();
            let expected = bytes.len() - bytes[from..].trim_ascii_start().len();
            assert_eq!(white_space_end(&bytes, from), expected);
            for end in [from, from + length / 2, from + length, bytes.len()] {
                assert_eq!(is_white_space_between(&bytes, from, end), end <= expected);
            }
        }
    }
}

#[test]
fn words_end_equals_its_scalar_twin_at_every_length_and_alignment() {
    for (from, before) in (0..LANES).flat_map(|f| (0..50).map(move |b| (f, b))) {
        for odd in ["", " ", "  ", " \n", "\t", "\0", "é "] {
            for after in ["", "a", "a b c d e f g h i j  k"] {
                let text = [&" ".repeat(from), &"x".repeat(before), odd, after].concat();
                let bytes = text.as_bytes();
                assert_eq!(words_end(bytes, from), words_end_scalar(bytes, from));
            }
        }
    }
}

#[test]
fn the_last_pair_is_the_one_that_a_scalar_search_finds() {
    for (before, after) in (0..140).flat_map(|b| (0..140).map(move |a| (b, a))) {
        for middle in ["", "<abc", "<ABC", "<axc", "<abc<abc", "<abc <axc", "<ab"] {
            let text = [&"x".repeat(before), middle, &"c".repeat(after)].concat();
            let bytes = text.as_bytes();
            let is_wanted = |at: usize| {
                bytes.get(at..at + 4).is_some_and(|four| four.eq_ignore_ascii_case(b"<abc"))
            };
            let expected = (0..bytes.len()).rfind(|&at| is_wanted(at));
            assert_eq!(find_last_pair(bytes, *b"<c", 3, is_wanted), expected);
        }
    }
}

#[test]
fn find_equals_its_scalar_twin_at_every_length_and_alignment() {
    const SET: [u8; 3] = [b'<', b'&', NBSP_LEAD];
    for (offset, length) in (0..LANES).flat_map(|o| (0..=50).map(move |l| (o, l))) {
        for (at, byte) in (0..=length).flat_map(|at| b"<\xC2 !\0\x80".map(|b| (at, b))) {
            let mut buffer = [b'x'; 80];
            buffer[offset + at] = byte;
            let bytes = &buffer[offset..offset + length];
            for from in 0..=length + 1 {
                let expected = find_scalar::<false, 3>(bytes, from, SET);
                assert_eq!(find::<false, 3>(bytes, from, SET), expected);
                let expected = find_scalar::<true, 3>(bytes, from, SET);
                assert_eq!(find::<true, 3>(bytes, from, SET), expected);
            }
        }
    }
}

#[test]
fn copy_plain_equals_its_scalar_twin_at_every_length_and_alignment() {
    for (from, before) in (0..LANES).flat_map(|f| (0..50).map(move |b| (f, b))) {
        for odd in ["", "<", ">", "&", "\r", "\u{a0}", "©", "語"] {
            for after in (0..=LANES + 1).chain([40]) {
                let text =
                    ["<".repeat(from), "x".repeat(before), odd.into(), "é".repeat(after)].concat();
                let plain = text[from..].split(['<', '>', '&', '\r', '\u{a0}']).next().unwrap();
                let mut out = String::from("é");
                assert_eq!(copy_plain(&text, from, &mut out), from + plain.len());
                assert_eq!(out, format!("é{plain}"));
            }
        }
    }
}

#[test]
fn a_utf16_length_is_that_of_the_encoded_text() {
    for (before, count) in (0..=LANES).flat_map(|b| (0..70).map(move |c| (b, c))) {
        for character in ["a", "é", "語", "🌻"] {
            let text = "x".repeat(before) + &character.repeat(count);
            assert_eq!(utf16_length(text.as_bytes()), text.encode_utf16().count());
        }
    }
}

#[test]
fn a_short_text_appends_as_push_str_does() {
    for (before, length) in (0..=LANES).flat_map(|b| (0..=LANES).map(move |l| (b, l))) {
        let (mut out, text) = ("a".repeat(before), "b".repeat(length));
        Short::new(&text).unwrap().append_to(&mut out);
        assert_eq!(out, "a".repeat(before) + &text);
    }
    assert!(Short::new(&"b".repeat(LANES + 1)).is_none());
}

#[test]
fn plain_text_stops_at_a_no_break_space_but_not_at_its_neighbours() {
    assert_eq!(plain_end("© \"1\" ±\u{a0}2", 0), "© \"1\" ±".len());
    assert_eq!(PlainValue::at("© \"1\"", 0).as_str(), "© ");
}
