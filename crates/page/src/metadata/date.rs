//! Reads dates as people and programs write them, and writes them in ISO 8601.

use ferrule_markup::names::has_word;

/// A longer text is a paragraph, and is not searched for a date.
const MOST_BYTES: usize = 160;

/// The months' names in lower case, in the form that they take in a date.
const MONTHS: [&str; 12] = [
    "jan january januar jänner janvier janv enero ene gennaio gen janeiro januari stycznia ledna ocak января січня tammikuuta ianuarie يناير",
    "feb february februar février févr febrero febbraio fevereiro fev februari lutego února şubat февраля лютого helmikuuta februarie فبراير",
    "mar march märz mär mars marzo março maart marts maret marca března mart марта березня maaliskuuta martie مارس",
    "apr april avril avr abril abr aprile kwietnia dubna nisan апреля квітня huhtikuuta aprilie أبريل",
    "may mai mayo maggio mag maio mei maj maja května mayıs мая травня toukokuuta مايو",
    "jun june juni juin junio giugno giu junho czerwca června haziran июня червня kesäkuuta iunie يونيو",
    "jul july juli juillet juil julio luglio lug julho lipca července temmuz июля липня heinäkuuta iulie يوليو",
    "aug august août agosto ago augustus augusti agustus sierpnia srpna ağustos августа серпня elokuuta أغسطس",
    "sep sept september septembre septiembre settembre setembro września září eylül сентября вересня syyskuuta septembrie سبتمبر",
    "oct october oktober okt octobre octubre ottobre ott outubro października října ekim октября жовтня lokakuuta octombrie أكتوبر",
    "nov november novembre noviembre novembro listopada listopadu kasım ноября листопада marraskuuta noiembrie نوفمبر",
    "dec december dezember dez décembre déc diciembre dic dicembre dezembro desember grudnia prosince aralık декабря грудня joulukuuta decembrie ديسمبر",
];

/// The words that may stand between the parts of a date.
const FILLERS: &str = "st nd rd th er of de del tháng năm 年 月 日 년 월 일";

pub(super) fn month_of(word: &str) -> Option<u32> {
    let word = word.to_lowercase();
    MONTHS.iter().zip(1..).find_map(|(names, month)| has_word(names, &word).then_some(month))
}

fn written(year: u32, month: u32, day: u32) -> Option<String> {
    let is_leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
    let days = match month {
        2 => 28 + u32::from(is_leap),
        4 | 6 | 9 | 11 => 30,
        1..=12 => 31,
        _ => return None,
    };
    // Programs write the epoch of their clock when they have no date.
    let is_unset = matches!((year, month, day), (1970 | 1900, 1, 1) | (1969, 12, 31));
    ((1800..2100).contains(&year) && (1..=days).contains(&day) && !is_unset)
        .then(|| format!("{year}-{month:02}-{day:02}"))
}

fn two_digits(text: &str, below: u32) -> Option<(&str, &str)> {
    let (digits, rest) = text.split_at_checked(2)?;
    (digits.bytes().all(|b| b.is_ascii_digit()) && digits.parse::<u32>().ok()? < below)
        .then_some((digits, rest))
}

/// The time that follows a date of ISO 8601, with its zone if it has one.
fn time(text: &str) -> Option<String> {
    let (hour, rest) = two_digits(text.strip_prefix(['T', ' '])?, 24)?;
    let (minute, rest) = two_digits(rest.strip_prefix(':')?, 60)?;
    let (second, rest) =
        rest.strip_prefix(':').map_or(Some(("00", rest)), |s| two_digits(s, 60))?;
    let zone = match rest.trim_start_matches(|c: char| c == '.' || c.is_ascii_digit()).trim() {
        "" => String::new(),
        "Z" | "z" | "UTC" | "GMT" => "Z".into(),
        zone => {
            let (hours, rest) = two_digits(zone.strip_prefix(['+', '-'])?, 15)?;
            let rest = if rest.is_empty() { "00" } else { rest.trim_start_matches(':') };
            format!("{}{hours}:{}", &zone[..1], two_digits(rest, 60)?.0)
        }
    };
    Some(format!("T{hour}:{minute}:{second}{zone}"))
}

/// The runs of digits and of letters in a text, each with what follows it.
fn parts(mut text: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::from_fn(move || {
        text = text.trim_start_matches(|c: char| !c.is_alphanumeric());
        let is_number = text.chars().next()?.is_ascii_digit();
        let end = text.find(|c: char| !c.is_alphanumeric() || c.is_ascii_digit() != is_number);
        let part;
        (part, text) = text.split_at(end.unwrap_or(text.len()));
        Some((part, text))
    })
}

/// Finds the first whole date in a text. `3/4/2024` counts only if `language` settles its order.
pub(super) fn find(text: &str, language: Option<&str>) -> Option<String> {
    let text = Some(text.trim()).filter(|text| text.len() <= MOST_BYTES)?;
    let number = |part: &str| part.parse::<u32>().ok();
    if let Some(all) = number(text).filter(|_| text.len() == 8) {
        return written(all / 10_000, all / 100 % 100, all % 100);
    }
    let parts: Vec<_> = parts(text).filter(|(part, _)| !has_word(FILLERS, part)).collect();
    parts.windows(3).find_map(|three| {
        let &[(a, after_a), (b, after_b), (c, after_c)] = three else { return None };
        // The numbers of a time of day are no part of the date.
        if after_a.starts_with(':')
            || after_b.starts_with(':')
            || after_c.starts_with(':') && c.len() < 4
        {
            return None;
        }
        if let Some(year) = number(a).filter(|_| a.len() == 4) {
            let day = number(c)?;
            let date = written(year, number(b).or_else(|| month_of(b))?, day)?;
            return Some(date + &time(after_c).unwrap_or_default());
        }
        let year = number(c).filter(|_| c.len() == 4)?;
        match (number(a), number(b)) {
            (None, Some(day)) => written(year, month_of(a)?, day),
            (Some(day), None) => written(year, month_of(b)?, day),
            (Some(first), Some(second)) => {
                let is_day_first = match language {
                    _ if first > 12 || second > 12 || first == second => first > 12,
                    _ if after_a.starts_with('.') => true,
                    Some("en-US") => false,
                    None | Some("en" | "en-CA") => return None,
                    Some(_) => true,
                };
                if is_day_first {
                    written(year, second, first)
                } else {
                    written(year, first, second)
                }
            }
            (None, None) => None,
        }
    })
}

/// The date in an address such as `/2024/05/03/tea`.
pub(super) fn in_address(address: &str) -> Option<String> {
    let segments: Vec<_> = address.split(['?', '#']).next()?.split('/').take(16).collect();
    segments.windows(3).find_map(|three| {
        let number = |at: usize| three[at].parse().ok();
        written(number(0)?, number(1)?, number(2)?)
    })
}
