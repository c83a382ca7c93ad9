//! Presentation MathML, as KaTeX writes it.

use ferrule_markup::names::MATHML_TAGS;

use super::{Options, none};

const ATTRIBUTES: &[(&str, &str)] = &[
    (MATHML_TAGS, "dir displaystyle mathbackground mathcolor mathsize mathvariant scriptlevel"),
    ("math", "xmlns display alttext"),
    ("annotation", "encoding"),
    ("menclose", "notation"),
    ("mfenced", "open close separators"),
    ("mfrac", "linethickness bevelled"),
    ("mo", "fence form largeop lspace maxsize minsize movablelimits rspace separator stretchy"),
    ("mo", "accent symmetric"),
    ("mover munder munderover", "accent accentunder"),
    ("mpadded mspace", "width height depth lspace voffset linebreak"),
    ("mtable", "align columnlines columnspacing frame rowlines rowspacing width"),
    ("mtable mtr mlabeledtr mtd", "columnalign rowalign"),
    ("mtd", "columnspan rowspan width"),
];

pub(super) fn preset() -> Options {
    none().with(MATHML_TAGS, ATTRIBUTES)
}
