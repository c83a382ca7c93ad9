//! A formula as a line of text that has the same value: `1/2`, `(a+b)/2` or `10^3`.

use ferrule_markup::names::lower_case;
use ferrule_markup::read::Element;
use ferrule_markup::scan::is_white_space;

/// How an element sets out its children.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Shape {
    Row,
    /// A number, a name, an operator or words.
    Token,
    /// What goes before its second child, and before its third.
    Operands([&'static str; 2]),
    SquareRoot,
    Fenced,
    /// Its rows are parted by semicolons.
    Table,
    /// Its cells are parted by commas.
    TableRow,
    /// Its second child is an accent or a limit.
    Over,
    /// Its base is followed by indices and powers in turn.
    Scripts,
    /// It stands apart, as a space does.
    Apart,
}

struct Open {
    shape: Shape,
    /// Where its text starts.
    start: usize,
    children: usize,
}

#[derive(Default)]
pub(super) struct Formula {
    text: String,
    open: Vec<Open>,
    /// The text since the last tag, which readers give in different pieces.
    run: String,
    /// Whether a letter that follows would be read as a part of the last operand.
    ends_in_operand: bool,
}

/// Whether it needs no parentheses to be one operand. Nothing that long is.
fn is_atom(text: &str) -> bool {
    let is_number =
        || text.trim_start_matches(['-', '−']).chars().all(|c| c.is_numeric() || c == '.');
    let is_enclosed = || {
        text.strip_prefix('(')
            .is_some_and(|rest| rest.find(')') == Some(rest.len().wrapping_sub(1)))
    };
    text.len() <= 64
        && (text.chars().nth(1).is_none()
            || is_number()
            || text.chars().all(char::is_alphabetic)
            || is_enclosed())
}

fn has_no_bar(fraction: &Element) -> bool {
    let is_zero = |size: &str| size.trim_end_matches(char::is_alphabetic).parse() == Ok(0.0);
    fraction.get("linethickness").is_some_and(|size| is_zero(&size))
}

impl Formula {
    pub fn open(&mut self, element: &Element) {
        self.end_run();
        let shape = match &*lower_case(element.name) {
            "mi" | "mn" | "mo" | "ms" | "mtext" => Shape::Token,
            "mfrac" if has_no_bar(element) => {
                let is_fenced = self.open.last().is_some_and(|open| open.shape == Shape::Fenced);
                let is_binomial = is_fenced || self.text.ends_with('(');
                Shape::Operands([if is_binomial { " choose " } else { ", " }, ""])
            }
            "mtable" => Shape::Table,
            "mtr" | "mlabeledtr" => Shape::TableRow,
            "mover" => Shape::Over,
            "mmultiscripts" => Shape::Scripts,
            "mfrac" => Shape::Operands(["/", ""]),
            "msup" => Shape::Operands(["^", ""]),
            "msub" | "munder" => Shape::Operands(["_", ""]),
            "msubsup" | "munderover" => Shape::Operands(["_", "^"]),
            "mroot" => Shape::Operands(["^(1/", ""]),
            "msqrt" => Shape::SquareRoot,
            "mfenced" => Shape::Fenced,
            "mspace" | "br" => Shape::Apart,
            _ => Shape::Row,
        };
        if let Some(parent) = self.open.last_mut() {
            // The scripts that stand before the base start again with an index.
            parent.children += usize::from(!element.name.eq_ignore_ascii_case("mprescripts"));
            match (parent.shape, parent.children) {
                (Shape::Operands(signs), place @ (2 | 3)) => self.text.push_str(signs[place - 2]),
                (Shape::Fenced, 2..) => self.text.push(','),
                (Shape::Table, 2..) => self.text.push_str("; "),
                (Shape::TableRow, 2..) => self.text.push(' '),
                _ => {}
            }
        }
        // Without a space, one and a half would be `11/2`.
        let is_mixed = shape == Shape::Operands(["/", ""]) && self.text.ends_with(char::is_numeric);
        let is_apart = shape == Shape::Apart
            || (shape == Shape::Table && self.text.ends_with(char::is_alphanumeric));
        if is_mixed || (is_apart && self.text.ends_with(|c| c != ' ')) {
            self.text.push(' ');
        }
        self.open.push(Open { shape, start: self.text.len(), children: 0 });
    }

    pub fn text(&mut self, text: &str) {
        self.run.push_str(text);
    }

    fn end_run(&mut self) {
        let is_in_token = self.open.last().is_some_and(|open| open.shape == Shape::Token);
        if self.run.is_empty() || (!is_in_token && is_white_space(&self.run)) {
            return self.run.clear();
        }
        let runs_on = self.text.ends_with(|c: char| c.is_alphanumeric() || c == ')');
        if std::mem::take(&mut self.ends_in_operand)
            && runs_on
            && self.run.starts_with(char::is_alphanumeric)
        {
            self.open
                .iter_mut()
                .rev()
                .take_while(|open| open.start == self.text.len())
                .for_each(|open| open.start += 1);
            self.text.push(' ');
        }
        self.text.push_str(&self.run);
        self.run.clear();
    }

    /// Gives the text, once the whole formula has ended.
    pub fn close(&mut self) -> Option<String> {
        self.end_run();
        let Open { shape, start, children } = self.open.pop()?;
        match shape {
            Shape::SquareRoot => {
                self.enclose(start, false);
                self.text.insert(start, '√');
            }
            Shape::Fenced => self.enclose(start, true),
            Shape::Operands(["^(1/", _]) if children > 1 => self.text.push(')'),
            _ => {}
        }
        self.ends_in_operand |=
            matches!(shape, Shape::Operands(_) | Shape::SquareRoot | Shape::Scripts | Shape::Table);
        let own = &self.text[start..];
        match self.open.last().map(|parent| (parent.shape, parent.children)) {
            None => return Some(std::mem::take(&mut self.text)),
            Some((Shape::Operands(_), _)) => self.enclose(start, false),
            Some((Shape::Over, 2))
                if own.starts_with(|c: char| c.is_ascii_alphanumeric() || c == '∞') =>
            {
                self.enclose(start, false);
                self.text.insert(start, '^');
                self.ends_in_operand = true;
            }
            Some((Shape::Scripts, place @ 2..)) if !own.is_empty() => {
                self.enclose(start, false);
                self.text.insert(start, if place % 2 == 0 { '_' } else { '^' });
            }
            // The cells of aligned equations meet at a relation, and need no comma.
            Some((Shape::TableRow, 2..)) => {
                let before = self.text[..start].strip_suffix(' ').unwrap_or("");
                let is_joint = |c| "=<>≤≥≠≈≡,; ".contains(c);
                if before.ends_with(|c| !is_joint(c)) && own.starts_with(|c| !is_joint(c)) {
                    self.text.insert(start - 1, ',');
                }
            }
            Some(_) => {}
        }
        None
    }

    fn enclose(&mut self, start: usize, always: bool) {
        if always || !is_atom(self.text[start..].trim_ascii().trim()) {
            self.text.insert(start, '(');
            self.text.push(')');
        }
    }
}
