//! Finds the lines of a message that are the quoted thread. When in doubt, it finds none.

use std::ops::Range;

use super::clients::Divider;
use super::header::Fields;
use super::lines::{Line, Quoting};
use super::wording::{
    Attribution, announces_forward, announces_original, attribution, ends_in_colon, has_address,
    has_moment, is_title, points_below,
};

/// What starts at a line.
enum Start {
    /// A forwarded message, which stays with all that it quotes.
    Forward,
    /// An attribution and its quotation. The number is the index just past their last line.
    Quotation(usize),
    /// A header and its message. The number is the index just past their last line.
    Header(usize),
}

pub(super) fn find(lines: &[Line]) -> Option<Range<usize>> {
    let found = (0..lines.len()).find_map(|at| Some((at, start_at(lines, at)?)));
    let thread = match found {
        None => bare_quotation(lines)?,
        Some((_, Start::Forward)) => return None,
        Some((at, Start::Quotation(end))) => at..end,
        Some((at, Start::Header(end))) => {
            // The thread stays if it may be a forward, or may have answers typed into it.
            let own = || lines[..at].iter().filter(|line| !line.setting.is_signature);
            if own().take(3).any(|line| points_below(&line.text))
                || (end == lines.len() && own().all(|line| line.is_rule))
            {
                return None;
            }
            at..end
        }
    };
    let is_heading = |line: &&Line| line.is_rule || announces_original(&line.text);
    let start = thread.start - lines[..thread.start].iter().rev().take_while(is_heading).count();
    let has_own = lines[..start].iter().chain(&lines[thread.end..]).any(|line| !line.is_rule);
    (has_own && !is_answered_inline(lines, thread.end)).then_some(start..thread.end)
}

/// Whether more is quoted after the words that follow a quotation.
fn is_answered_inline(lines: &[Line], end: usize) -> bool {
    let quoting = lines[end - 1].setting.quoting;
    (end..lines.len()).any(|at| match lines[at].setting.quoting {
        Some(own) if own == Quoting::Cited || Some(own) == quoting => true,
        _ => start_at(lines, at).is_some(),
    })
}

/// The end of the lines from `at` on that pass a test.
fn end_of(lines: &[Line], at: usize, test: impl Fn(&Line) -> bool) -> usize {
    at + lines[at..].iter().take_while(|line| test(line)).count()
}

fn end_of_quotation(lines: &[Line], at: usize) -> usize {
    end_of(lines, at, |line| line.setting.quoting == lines[at].setting.quoting)
}

fn start_at(lines: &[Line], at: usize) -> Option<Start> {
    let (line, above) = (&lines[at], lines[..at].last());
    let setting = line.setting;
    if setting.is_forwarded {
        return Some(Start::Forward);
    }
    // What stands further down in a quotation belongs to an earlier message.
    let is_deep = setting.quoting.is_some()
        && above.is_some_and(|above| above.setting.quoting == setting.quoting && !above.is_rule);
    if line.is_rule || is_deep {
        return None;
    }
    if announces_forward(&line.text) {
        return Some(Start::Forward);
    }
    attributed(lines, at).map(Start::Quotation).or_else(|| headed(lines, at)).or_else(|| {
        let thread = setting.thread.filter(|_| !announces_original(&line.text))?;
        Some(Start::Quotation(end_of(lines, at, |line| line.setting.thread == Some(thread))))
    })
}

/// If the line at `at` is an attribution, in or above a quotation, returns where that ends.
fn attributed(lines: &[Line], at: usize) -> Option<usize> {
    let (line, next) = (&lines[at], lines.get(at + 1)?);
    let (body, mut sign) = match next.setting.quoting {
        Some(_) => (at + 1, attribution(&line.text)),
        // Plain text wraps a long attribution after its date.
        None if lines.get(at + 2)?.setting.quoting == Some(Quoting::Typed)
            && has_moment(&line.text)
            && !has_moment(&next.text)
            && !line.text.ends_with(['.', '!', '?']) =>
        {
            (at + 2, attribution(&format!("{} {}", line.text, next.text)))
        }
        None => return None,
    };
    let quoting = lines[body].setting.quoting?;
    let is_outside = line.setting.quoting.is_none();
    if !is_outside && line.setting.quoting != Some(quoting) {
        return None;
    }
    if is_outside && line.setting.may_attribute {
        // People type into the marked element, and may end with a colon themselves.
        let is_alone = lines[..at].last().is_none_or(|above| !above.setting.may_attribute);
        let is_like_one =
            ends_in_colon(&line.text) || has_moment(&line.text) || has_address(&line.text);
        if (is_alone && is_like_one) || sign > Attribution::No {
            sign = Attribution::Certain;
        }
    }
    let least = match quoting {
        Quoting::Indented => Attribution::Certain,
        _ if at == 0 && is_outside => Attribution::Possible,
        _ => Attribution::Likely,
    };
    (sign >= least).then(|| end_of_quotation(lines, body))
}

/// Says what starts at `at`, if that line starts a header or is the title above one.
fn headed(lines: &[Line], at: usize) -> Option<Start> {
    let line = &lines[at];
    let is_original = announces_original(&line.text);
    let is_cited = line.setting.quoting == Some(Quoting::Cited);
    let has_title = is_original || is_title(&line.text) || (is_cited && ends_in_colon(&line.text));
    let first = at + usize::from(has_title);
    let fields = Fields::read(&lines[first..]);
    let is_marked = is_original || line.setting.thread.is_some();
    let divider = if is_marked { Divider::Named } else { line.divider };
    // Gmail puts a title above a forwarded header, and Apple Mail puts the header in a quotation.
    let is_passed_on = match has_title {
        true => !is_original,
        false => is_cited && divider == Divider::None,
    };
    if is_passed_on {
        let is_header = fields.are_header(Divider::HeaderRule)
            || (fields.count() >= 3 && (line.setting.may_attribute || fields.is_bold))
            || (is_marked && fields.count() >= 2);
        return is_header.then_some(Start::Forward);
    }
    if line.divider != Divider::Named && !fields.are_header(divider) {
        return None;
    }
    if fields.has_forward_subject() {
        return Some(Start::Forward);
    }
    let body = first + fields.line_count;
    let is_body_quoted = lines.get(body).is_some_and(|line| line.setting.quoting.is_some());
    let end = match line.setting.thread {
        Some(_) => end_of(lines, at, |other| other.setting.thread == line.setting.thread),
        None if line.setting.quoting.is_some() => end_of_quotation(lines, at),
        None if is_body_quoted && line.divider < Divider::HeaderRule => {
            end_of_quotation(lines, body)
        }
        None => lines.len(),
    };
    // An element that holds only the header does not say where the message ends.
    Some(Start::Header(if end <= body { lines.len() } else { end }))
}

/// Finds a cited quotation with no clear attribution. Nothing but a signature may follow it.
fn bare_quotation(lines: &[Line]) -> Option<Range<usize>> {
    let at = lines.iter().position(|line| line.setting.quoting == Some(Quoting::Cited))?;
    let end = end_of_quotation(lines, at);
    let mut after = lines[end..].iter().take_while(|line| line.text != "--");
    if !after.all(|line| line.setting.is_signature || line.is_rule || line.text.is_empty()) {
        return None;
    }
    let above = &lines[..at].last()?.text;
    match attribution(above) {
        // The writer introduces the quotation, as in "The error says:", so it stays.
        Attribution::No if ends_in_colon(above) => None,
        Attribution::No => Some(at..end),
        _ => Some(at - 1..end),
    }
}
