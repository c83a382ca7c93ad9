//! Recognizes the header that some mail programs put above an earlier message.
//!
//! ```html
//! <hr><b>From:</b> Desk<br><b>Sent:</b> 8 January 2024 10:00<br><b>To:</b> Me<br><b>Subject:</b> Tea
//! ```
//!
//! Orders, train tickets and signatures have labelled lines too, and must not be taken for headers.

use super::clients::Divider;
use super::lines::Line;
use super::wording::{Label, field, has_address, has_moment, is_forward_subject};

const MOST_LINES: usize = 12;

/// A run of lines such as `From: Desk`, each with a label and a value.
pub(super) struct Fields<'l> {
    all: Vec<(Label, &'l str)>,
    pub line_count: usize,
    pub is_bold: bool,
}

impl<'l> Fields<'l> {
    pub fn read(lines: &'l [Line]) -> Self {
        let is_bold = lines.first().is_some_and(|line| line.setting.is_bold);
        let mut fields = Self { all: Vec::new(), line_count: 0, is_bold };
        for (index, line) in lines.iter().take(MOST_LINES).enumerate() {
            match field(&line.text) {
                _ if index > 0 && line.divider != Divider::None => break,
                Some(one) => fields.all.push(one),
                // A long list of recipients runs on in the next line.
                None if index > 0 && has_address(&line.text) => continue,
                None => break,
            }
            fields.line_count = index + 1;
        }
        fields
    }

    pub fn count(&self) -> usize {
        self.all.len()
    }

    fn value(&self, label: Label) -> Option<&'l str> {
        self.all.iter().find(|(own, _)| *own == label).map(|(_, value)| *value)
    }

    pub fn has_forward_subject(&self) -> bool {
        self.value(Label::Subject).is_some_and(is_forward_subject)
    }

    /// Whether these fields are a message's header. A stronger divider above them means that fewer
    /// fields are needed.
    pub fn are_header(&self, divider: Divider) -> bool {
        let has = |label| self.value(label).is_some();
        let is_routed =
            has(Label::From) && has(Label::To) && (has(Label::Sent) || has(Label::Date));
        let is_dated = || self.all.iter().skip(1).any(|(_, value)| has_moment(value));
        let addresses = || self.all.iter().filter(|(_, value)| has_address(value)).count();
        let starts_with_sender = || self.all.first().is_some_and(|(_, value)| has_address(value));
        match divider {
            Divider::Named => self.count() >= 2,
            Divider::HeaderRule if self.count() >= 4 || (self.count() == 3 && is_dated()) => true,
            Divider::HeaderRule | Divider::Rule => {
                (is_routed && (has(Label::Subject) || has(Label::Sent) || addresses() > 0))
                    || (has(Label::From) && has(Label::Sent) && has(Label::Subject))
                    || (self.count() >= 4 && starts_with_sender() && addresses() > 1 && is_dated())
            }
            Divider::None => {
                is_routed
                    && self.all[0].0 == Label::From
                    && has(Label::Subject)
                    && (has(Label::Sent) || self.is_bold)
            }
        }
    }
}
