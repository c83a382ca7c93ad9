//! Whether bytes read as ordinary Western text in windows-1252.
//!
//! The detector always names a winner, even on the strength of one `£` or `ï`. Most unlabelled
//! text that is not UTF-8 is windows-1252, so another encoding needs better evidence than that: a
//! character that windows-1252 would put where no Western language has it, or letters that no one
//! of them has together.

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

/// The accented letters of the languages that windows-1252 is for. Icelandic is left to the
/// detector: its `ð`, `þ` and `ý` are also what Turkish and Baltic letters look like here.
const ALPHABETS: [&str; 8] = [
    "àâçèéêëîïôöùûüœ", // French and Dutch
    "àèéìòù",          // Italian
    "áéíñóúü",         // Spanish
    "àçèéíïòóúü",      // Catalan
    "àáâãçéêíóôõú",    // Portuguese
    "äéößü",           // German
    "åæéôø",           // Danish and Norwegian
    "åäéöšž",          // Swedish and Finnish
];

/// This many different accented letters can come from names and loanwords, in any mixture.
const BORROWED_LETTERS: usize = 2;

/// Whether every byte above ASCII stands where Western text would have it.
pub(super) fn is_plausible(bytes: &[u8]) -> bool {
    // No such byte is a character of UTF-8 on its own, so each of them is examined.
    is_likelier_than(UTF_8, bytes)
}

/// Whether nothing in `bytes` speaks for the detector's `guess` against windows-1252.
pub(super) fn is_likelier_than(guess: &'static Encoding, bytes: &[u8]) -> bool {
    let read = |encoding: &'static Encoding, byte: u8| {
        let byte = [byte];
        encoding.decode_without_bom_handling(&byte).0.chars().next().unwrap_or(' ')
    };
    let western: [char; 256] = std::array::from_fn(|byte| read(WINDOWS_1252, byte as u8));
    let is_disputed: [bool; 256] =
        std::array::from_fn(|byte| read(guess, byte as u8) != western[byte]);
    let at = |index: usize| bytes.get(index).map_or(' ', |&byte| western[usize::from(byte)]);
    let (asks, exclaims) = (bytes.contains(&b'?'), bytes.contains(&b'!'));

    let mut letters = Vec::new();
    let mut disputes_a_letter = false;
    for (index, &byte) in bytes.iter().enumerate().filter(|(_, byte)| !byte.is_ascii()) {
        let (before, here, after) = (at(index.wrapping_sub(1)), at(index), at(index + 1));
        let fits = match here {
            _ if !is_disputed[usize::from(byte)] => true,
            '¿' => asks && !is_letter(before),
            '¡' => exclaims && !is_letter(before),
            _ if is_letter(here) => letter_fits(before, here, after),
            _ => sign_fits(before, here, after),
        };
        if !fits {
            return false;
        }
        disputes_a_letter |= is_letter(here) && is_disputed[usize::from(byte)];
        if is_letter(here) && !letters.contains(&lower(here)) {
            letters.push(lower(here));
        }
    }
    !disputes_a_letter
        || letters.len() <= BORROWED_LETTERS
        || ALPHABETS.iter().any(|alphabet| letters.iter().all(|letter| alphabet.contains(*letter)))
}

fn is_letter(character: char) -> bool {
    character.is_alphabetic() && !"ªºµ".contains(character)
}

fn lower(letter: char) -> char {
    letter.to_lowercase().next().unwrap_or(letter)
}

/// Whether Western spelling has the letter `here` between these neighbours. Each rule is there to
/// tell it from the letter that has its byte in Central European or Baltic text.
fn letter_fits(before: char, here: char, after: char) -> bool {
    if here.is_uppercase() && before.is_lowercase() {
        return false;
    }
    // A space stands for either end of the word.
    let [before, after] = [before, after].map(|c| if is_letter(c) { lower(c) } else { ' ' });
    if !before.is_ascii_alphabetic() && !after.is_ascii_alphabetic() {
        let is_word = before == ' ' && after == ' ' && "àèéåø".contains(lower(here));
        // Or the second of two accents, as in `créé` and `maçã`.
        return is_word || before == 'é' || before == 'ç';
    }
    let follows = |letters: &str| letters.contains(before);
    let precedes = |letters: &str| letters.contains(after);
    const VOWELS: &str = "aeiouyáéíóú";
    match lower(here) {
        'à' => precedes(" cdfgilmnrstx"),
        'â' => precedes("bcglmnpt"),
        'ã' => precedes("eos") || after == ' ' && follows("hmr"),
        'æ' => !follows(VOWELS) && !precedes("aiou") && (after != 'e' || follows("nr")),
        'ç' => precedes(" aouãõ"),
        'è' if after == ' ' => !follows("aeuy"),
        'è' => !follows("aey") && precedes("bcdfglmnqrstvxz") && (before != ' ' || precedes("rs")),
        'ê' if after == ' ' => follows("bcdlruv"),
        'ê' => !follows("jz") && precedes("celmnpqrstv") && (before != 'i' || after == 'n'),
        'ë' => follows(VOWELS),
        'ì' => after == ' ' && follows("dlrs"),
        'î' => precedes("lmnt") && follows(" abdfgo"),
        'ï' => follows(VOWELS) && after != ' ',
        'ñ' => follows(VOWELS) && precedes(VOWELS),
        'ò' => !precedes("aeou") && !follows("aeuá"),
        'õ' => after == 'e',
        'ø' => !follows(VOWELS) && !precedes("aiouáí") && (after != 'e' || follows(" mrs")),
        'ù' => after == ' ' && follows("iost"),
        'û' => precedes("clmnrt") && follows("deflmors") || after == ' ' && before == 'd',
        'œ' => precedes("diu"),
        letter => ALPHABETS.iter().any(|alphabet| alphabet.contains(letter)),
    }
}

/// Whether Western text has the sign `here` between these neighbours.
fn sign_fits(before: char, here: char, after: char) -> bool {
    // Two bytes above ASCII are more likely one character of Chinese, Japanese or Korean.
    let is_plain = |neighbour: char| neighbour.is_ascii() || "\u{a0}‘’“”«»–—…".contains(neighbour);
    let (follows_letter, precedes_letter) = (is_letter(before), is_letter(after));
    match here {
        '\u{a0}' | '‘' | '’' | '“' | '”' | '„' | '«' | '»' | '–' | '—' | '…' | '•' | '·' | '´' => {
            true
        }
        _ if !is_plain(before) && !follows_letter || !is_plain(after) => false,
        '£' | '¥' => !precedes_letter && (!follows_letter || after.is_ascii_digit()),
        '²' | '³' => !precedes_letter && (before.is_ascii_digit() || "mMtx".contains(before)),
        'ª' | 'º' => !precedes_letter && (before.is_ascii_digit() || "nN.".contains(before)),
        'µ' => !follows_letter,
        '¼' | '½' | '¾' | '¢' | '§' | '±' | '×' | '÷' => {
            !follows_letter && !precedes_letter
        }
        '©' | '®' | '™' | '°' | '€' => before.is_ascii() && !after.is_lowercase(),
        _ => false,
    }
}
