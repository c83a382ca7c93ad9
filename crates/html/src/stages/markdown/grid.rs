//! A table of data. GFM has one row of headings, and no cell that spans others.

use crate::stages::tape::Details;
use ferrule_page::numerals::integer;

/// Empty cells are made up only as far as this, since a span or a short row could multiply the input.
const MOST_FILLED: usize = 32;

#[derive(Debug, Default)]
pub(super) struct Grid {
    /// The rows so far, each cell as `| text `.
    pub text: String,
    /// Where each row ends, and how many cells it has.
    rows: Vec<(usize, usize)>,
    column: usize,
    /// For each column, the first row that no cell from above reaches.
    free_from: [usize; MOST_FILLED],
    /// For each column of the first row, its part of the line under that.
    rules: Vec<&'static str>,
}

fn rule_for(details: &Details) -> Option<&'static str> {
    // The filter has written each declaration as `name:value`.
    let mut declarations = details.get("style").unwrap_or("").rsplit(';');
    let side =
        declarations.find_map(|one| one.strip_prefix("text-align:")).or(details.get("align"))?;
    let rules = [("left", ":--"), ("center", ":-:"), ("right", "--:")];
    rules.into_iter().find(|(name, _)| side.trim_ascii().eq_ignore_ascii_case(name)).map(|r| r.1)
}

impl Grid {
    pub fn start_cell(&mut self, cell: &Details) {
        let row = self.rows.len();
        while self.free_from.get(self.column).is_some_and(|free| *free > row) {
            self.text.push_str("| ");
            self.column += 1;
        }
        let span =
            |name| integer(cell.get(name)).and_then(|n| usize::try_from(n).ok()).unwrap_or(1);
        // `rowspan="0"` reaches to the end.
        let end = if span("rowspan") == 0 { usize::MAX } else { row + span("rowspan") };
        self.free_from
            .iter_mut()
            .skip(self.column)
            .take(span("colspan").max(1))
            .for_each(|free| *free = end);
        self.text.push_str("| ");
        self.column += 1;
        self.align(cell);
    }

    /// A column is aligned as its heading is, or a block in that.
    pub fn align(&mut self, details: &Details) {
        if self.rows.is_empty()
            && let Some(rule) = rule_for(details)
        {
            self.rules.resize(self.column, "---");
            self.rules[self.column - 1] = rule;
        }
    }

    pub fn end_cell(&mut self) {
        if !self.text.ends_with(' ') {
            self.text.push(' ');
        }
    }

    pub fn end_row(&mut self) {
        if self.column > 0 {
            self.rows.push((self.text.len(), std::mem::take(&mut self.column)));
        }
    }

    pub fn is_blank(&self) -> bool {
        self.text.bytes().all(|byte| matches!(byte, b'|' | b' '))
    }

    pub fn write(&self, out: &mut String) {
        // A renderer drops the cells that have no heading.
        let width = self.rows.iter().map(|row| row.1).max().unwrap_or(0);
        let mut start = 0;
        for (index, &(end, cells)) in self.rows.iter().enumerate() {
            out.push_str(&self.text[std::mem::replace(&mut start, end)..end]);
            let filled = if index == 0 { width } else { width.min(MOST_FILLED) };
            (cells..filled).for_each(|_| out.push_str("| "));
            out.push_str("|\n");
            if index == 0 {
                let rule = |column| *self.rules.get(column).unwrap_or(&"---");
                (0..width).for_each(|column| out.extend(["| ", rule(column), " "]));
                out.push_str("|\n");
            }
        }
    }
}
