//! Keeps content from standing between a table's cells.
//!
//! ```html
//! <table>Prices<tr>…    a parser moves the text of a removed caption in front of the table
//! ```
//!
//! The guard puts such content in a new cell, and adds a row if there is none. See the standard's
//! ["in table" insertion mode](https://html.spec.whatwg.org/#parsing-main-intable).

use ferrule_markup::names::Tag;

use super::markup::AttributeMarkup;

/// A part of a table that the guard may put around content, with the attributes that the policy sets.
#[derive(Debug)]
pub struct Part {
    pub tag: Tag,
    pub attributes: Vec<AttributeMarkup>,
}

/// What the guard may do about content between cells.
#[derive(Debug, Default)]
pub struct Cells {
    /// Those of `tbody`, `tr` and a cell that the policy allows, or none if it allows no cell.
    pub parts: Vec<Part>,
    /// This is `false` if the policy allows no row or no cell, so that tables are unwrapped.
    pub keeps_tables: bool,
    /// Whether content may stay outside cells if the container is a table part, as in a drop-in.
    pub may_be_loose: bool,
}
