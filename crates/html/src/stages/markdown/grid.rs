//! A table of data. GFM has one row of headings, and no cell that spans others.

use crate::stages::tape::Details;
use ferrule_page::numerals::integer;

/// Spans and short rows are filled with empty cells as far as this column at no cost.
const FREE_COLUMNS: usize = 32;
/// Past that, each real cell pays for so many steps, since spans could multiply the input.
const STEPS_PER_CELL: usize = 16;

#[derive(Debug)]
struct Cell {
    /// Where it ends in [`Grid::text`].
    end: usize,
    columns: usize,
    rows: usize,
    /// Its part of the line under the first row.
    rule: &'static str,
}

#[derive(Debug, Default)]
pub(super) struct Grid {
    /// The cells so far, each as `| text `.
    pub text: String,
    cells: Vec<Cell>,
    /// For each row, how many cells there are up to its end.
    rows: Vec<usize>,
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
        let span =
            |name| integer(cell.get(name)).and_then(|n| usize::try_from(n).ok()).unwrap_or(1);
        // `rowspan="0"` reaches to the end.
        let rows = if span("rowspan") == 0 { usize::MAX } else { span("rowspan") };
        self.text.push_str("| ");
        let (end, columns) = (self.text.len(), span("colspan").max(1));
        self.cells.push(Cell { end, columns, rows, rule: "---" });
        self.align(cell);
    }

    /// A column is aligned as its heading is, or a block in that.
    pub fn align(&mut self, details: &Details) {
        if self.rows.is_empty()
            && let Some((cell, rule)) = self.cells.last_mut().zip(rule_for(details))
        {
            cell.rule = rule;
        }
    }

    pub fn end_cell(&mut self) {
        if !self.text.ends_with(' ') {
            self.text.push(' ');
        }
        if let Some(cell) = self.cells.last_mut() {
            cell.end = self.text.len();
        }
    }

    pub fn end_row(&mut self) {
        // A row with no cells still uses up a row of the spans above it.
        if !self.cells.is_empty() {
            self.rows.push(self.cells.len());
        }
    }

    pub fn is_blank(&self) -> bool {
        self.text.bytes().all(|byte| matches!(byte, b'|' | b' '))
    }

    /// The column of each cell.
    fn place(&self) -> Vec<usize> {
        let mut steps = STEPS_PER_CELL * self.cells.len();
        let mut can_fill = |column: usize| {
            steps -= usize::from(column >= FREE_COLUMNS && steps > 0);
            column < FREE_COLUMNS || steps > 0
        };
        // For each column, the first row that no cell from above reaches.
        let mut free_from = vec![0; FREE_COLUMNS.max(self.cells.len())];
        let mut places = Vec::with_capacity(self.cells.len());
        for (row, &end) in self.rows.iter().enumerate() {
            let mut column = 0;
            for cell in &self.cells[places.len()..end] {
                while free_from.get(column).is_some_and(|free| *free > row) && can_fill(column) {
                    column += 1;
                }
                places.push(column);
                let spanned = free_from.iter_mut().enumerate().skip(column).take(cell.columns);
                for (_, free) in spanned.take_while(|(at, _)| can_fill(*at)) {
                    *free = row.saturating_add(cell.rows);
                }
                column += 1;
            }
        }
        places
    }

    pub fn write(&self, out: &mut String) {
        let places = self.place();
        // A renderer drops the cells that have no heading.
        let width = places.iter().max().map_or(0, |last| last + 1);
        let (mut first, mut start) = (0, 0);
        for &end in &self.rows {
            let cells = std::mem::replace(&mut first, end)..end;
            if cells.is_empty() {
                continue;
            }
            let mut column = 0;
            for (cell, &place) in self.cells[cells.clone()].iter().zip(&places[cells.clone()]) {
                (column..place).for_each(|_| out.push_str("| "));
                out.push_str(&self.text[std::mem::replace(&mut start, cell.end)..cell.end]);
                column = place + 1;
            }
            if cells.start == 0 || width <= FREE_COLUMNS {
                (column..width).for_each(|_| out.push_str("| "));
            }
            out.push_str("|\n");
            if cells.start == 0 {
                let mut rules = vec!["---"; width];
                cells.for_each(|index| rules[places[index]] = self.cells[index].rule);
                rules.into_iter().for_each(|rule| out.extend(["| ", rule, " "]));
                out.push_str("|\n");
            }
        }
    }
}
