//! What html5ever finds in HTML, with none of the sanitizer's code. Every element that the parser
//! makes counts, wherever it would end up, so no tree is built.

use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use html5ever::interface::{ElementFlags, NodeOrText, QuirksMode, TreeSink};
use html5ever::tendril::{StrTendril, TendrilSink};
use html5ever::{Attribute, ParseOpts, QualName, ns, parse_document, parse_fragment};

use crate::clock::untimed;

pub struct Element {
    name: QualName,
    attributes: RefCell<Vec<Attribute>>,
    pub text: RefCell<String>,
    holds_html: bool,
}

type Handle = Rc<Element>;

impl Element {
    fn new(name: QualName, attributes: Vec<Attribute>, holds_html: bool) -> Handle {
        Rc::new(Self { name, attributes: attributes.into(), text: RefCell::default(), holds_html })
    }

    fn nameless() -> Handle {
        Self::new(QualName::new(None, ns!(), "".into()), Vec::new(), false)
    }

    /// In lower case.
    pub fn tag(&self) -> String {
        str::to_ascii_lowercase(&self.name.local)
    }

    pub fn is_svg(&self) -> bool {
        self.name.ns == ns!(svg)
    }

    /// Names are in lower case, with their prefixes.
    pub fn attributes(&self) -> Vec<(String, String)> {
        let pair = |Attribute { name, value }: &Attribute| {
            let name = match name.prefix.as_deref() {
                None | Some("") => name.local.to_string(),
                Some(prefix) => format!("{prefix}:{}", &*name.local),
            };
            (name.to_ascii_lowercase(), value.to_string())
        };
        self.attributes.borrow().iter().map(pair).collect()
    }
}

pub struct Page {
    document: Handle,
    pub elements: RefCell<Vec<Handle>>,
    pub has_comment: Cell<bool>,
}

impl Page {
    /// Parses `html` inside the element `context`, or else as a document.
    pub fn parse(html: &str, context: Option<&str>, scripting: bool) -> Self {
        // This is not the sanitizer's time, and on a long input it can be many times as much.
        untimed(|| Self::read(html, context, scripting))
    }

    fn read(html: &str, context: Option<&str>, scripting: bool) -> Self {
        let (elements, has_comment) = Default::default();
        let page = Self { document: Element::nameless(), elements, has_comment };
        let mut options = ParseOpts::default();
        options.tree_builder.scripting_enabled = scripting;
        let Some(context) = context else { return parse_document(page, options).one(html) };
        let context = QualName::new(None, ns!(html), context.into());
        let page = parse_fragment(page, options, context, Vec::new(), scripting).one(html);
        // The context itself is made first.
        page.elements.borrow_mut().remove(0);
        page
    }
}

impl TreeSink for Page {
    type Handle = Handle;
    type Output = Self;
    type ElemName<'a> = &'a QualName;

    fn finish(self) -> Self {
        self
    }

    fn get_document(&self) -> Handle {
        self.document.clone()
    }

    fn elem_name<'a>(&'a self, target: &'a Handle) -> &'a QualName {
        &target.name
    }

    fn create_element(&self, name: QualName, list: Vec<Attribute>, flags: ElementFlags) -> Handle {
        let element = Element::new(name, list, flags.mathml_annotation_xml_integration_point);
        self.elements.borrow_mut().push(element.clone());
        element
    }

    fn create_comment(&self, _: StrTendril) -> Handle {
        self.has_comment.set(true);
        Element::nameless()
    }

    fn create_pi(&self, _: StrTendril, data: StrTendril) -> Handle {
        self.create_comment(data)
    }

    fn append(&self, parent: &Handle, child: NodeOrText<Handle>) {
        if let NodeOrText::AppendText(text) = child {
            parent.text.borrow_mut().push_str(&text);
        }
    }

    fn add_attrs_if_missing(&self, target: &Handle, attributes: Vec<Attribute>) {
        target.attributes.borrow_mut().extend(attributes);
    }

    fn get_template_contents(&self, target: &Handle) -> Handle {
        target.clone()
    }

    fn same_node(&self, x: &Handle, y: &Handle) -> bool {
        Rc::ptr_eq(x, y)
    }

    fn is_mathml_annotation_xml_integration_point(&self, element: &Handle) -> bool {
        element.holds_html
    }

    fn parse_error(&self, _: Cow<'static, str>) {}
    fn set_quirks_mode(&self, _: QuirksMode) {}
    fn append_doctype_to_document(&self, _: StrTendril, _: StrTendril, _: StrTendril) {}
    fn append_based_on_parent_node(&self, _: &Handle, _: &Handle, _: NodeOrText<Handle>) {}
    fn append_before_sibling(&self, _: &Handle, _: NodeOrText<Handle>) {}
    fn remove_from_parent(&self, _: &Handle) {}
    fn reparent_children(&self, _: &Handle, _: &Handle) {}
}
