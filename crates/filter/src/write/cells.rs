//! Keeps content from standing between a table's cells.
//!
//! ```html
//! <table>Prices<tr>…    a parser moves the text of a removed caption in front of the table
//! ```
//!
//! Such content gets a cell of its own, and the row around that if there is none. See the standard's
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
    /// Those of `tbody`, `tr` and a cell that the policy allows, in that order. Empty if it has no cell.
    pub parts: Vec<Part>,
    /// Otherwise the policy has no row or no cell, and all the tags of a table are refused.
    pub keeps_tables: bool,
    /// Where the container is itself a part of a table, a drop-in leaves the content as its original does.
    pub may_be_loose: bool,
}
