//! A policy as JSON: the `Policy` of the TypeScript API, without its hooks.
//!
//! Two options are private. `hooked` lists the tags and attributes that hooks are limited to, and
//! `dialect` is for the drop-ins.

use ferrule_markup::error::Error;
use serde::{Deserialize, Serialize};

use super::lists::{ByTag, IndexMap, Names};
use crate::compat::Dialect;

/// Declares structs whose fields may all be left out.
macro_rules! optional {
    ($($visibility:vis struct $name:ident { $($field:ident: $type:ty,)* })*) => {$(
        #[derive(Debug, Clone, Default, Serialize, Deserialize)]
        #[serde(rename_all = "camelCase", deny_unknown_fields, default)]
        $visibility struct $name {
            $(#[serde(skip_serializing_if = "Option::is_none")] pub(super) $field: Option<$type>,)*
        }
    )*};
}

optional! {
    pub struct Options {
        preset: PresetChoice,
        tags: Names,
        add_tags: Names,
        remove_tags: Names,
        attributes: ByTag<Names>,
        add_attributes: ByTag<Names>,
        remove_attributes: ByTag<Names>,
        attribute_values: ByTag<IndexMap<String, Names>>,
        set_attributes: ByTag<IndexMap<String, String>>,
        classes: ByTag<Names>,
        styles: Names,
        style_values: ByTag<IndexMap<String, Names>>,
        style_scope: String,
        add_styles: Names,
        drop_content: Names,
        select: String,
        disallowed: Disallowed,
        rename: ByTag<String>,
        urls: Urls,
        links: Links,
        id_prefix: TextOrOff,
        comments: bool,
        context: String,
        document: bool,
        xhtml: bool,
        svg: bool,
        encoding: String,
        linkify: bool,
        truncate: TruncateOptions,
        tidy: bool,
        text: TextOptions,
        limits: LimitOptions,
        verify: bool,
        keep_meaning: bool,
        noscript_images: bool,
        named_anchors: bool,
        mail: bool,
        quoted_replies: QuotedReplies,
        confine_drawings: bool,
        hooked: Hooked,
        dialect: Dialect,
    }

    pub(super) struct Hooked {
        elements: Names,
        attributes: ByTag<Names>,
    }

    pub(super) struct Urls {
        schemes: Names,
        add_schemes: Names,
        schemes_by_tag: ByTag<Names>,
        hosts: ByTag<Names>,
        prefixes: PrefixOptions,
        relative: Relative,
        base: String,
        data_images: bool,
    }

    pub(super) struct PrefixOptions {
        link: Names,
        resource: Names,
    }

    pub(super) struct Links {
        rel: Rel,
        target: String,
        external_only: bool,
    }

    pub(super) struct LimitOptions {
        input_bytes: f64,
        depth: f64,
        attributes: f64,
        output_ratio: f64,
    }
}

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(untagged)]
pub(super) enum PresetChoice {
    One(String),
    Union(Names),
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Disallowed {
    #[default]
    Unwrap,
    Escape,
    Drop,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum QuotedReplies {
    #[default]
    Keep,
    Drop,
    Fold,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Relative {
    Keep,
    Deny,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(untagged)]
pub(super) enum TextOrOff {
    Value(String),
    Off(bool),
}

pub(super) type Rel = TextOrOff;

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct TruncateOptions {
    pub length: Option<f64>,
    pub ellipsis: Option<String>,
}

/// The `text` option. TypeScript expands `"readable"` into the five switches here.
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct TextOptions {
    pub links: bool,
    pub images: bool,
    pub lists: bool,
    pub paragraphs: bool,
    pub quotes: bool,
    pub wrap: Option<f64>,
}

impl Options {
    pub fn from_json(json: &str) -> Result<Self, Error> {
        serde_json::from_str(json).map_err(|error| Error::Policy(format!("Bad policy: {error}")))
    }

    /// Puts every name that HTML reads without regard to case in lower case.
    pub(super) fn in_lower_case(mut self) -> Self {
        fn names(list: &mut Names) {
            list.iter_mut().for_each(|name| name.make_ascii_lowercase());
        }
        fn keys<T: Default + IntoIterator + Extend<T::Item>>(map: &mut ByTag<T>) {
            for (key, value) in std::mem::take(map) {
                map.entry(key.to_ascii_lowercase()).or_default().extend(value);
            }
        }
        fn both(map: &mut ByTag<Names>) {
            keys(map);
            map.values_mut().for_each(names);
        }
        fn pairs(map: &mut IndexMap<String, String>) {
            *map = map.drain(..).map(|(key, value)| (key.to_ascii_lowercase(), value)).collect();
        }

        let lists = [&mut self.tags, &mut self.add_tags, &mut self.remove_tags];
        lists
            .into_iter()
            .chain([&mut self.styles, &mut self.add_styles, &mut self.drop_content])
            .flatten()
            .for_each(names);
        let maps = [&mut self.attributes, &mut self.add_attributes, &mut self.remove_attributes];
        maps.into_iter().flatten().for_each(both);
        self.classes.iter_mut().for_each(keys);
        if let Some(values) = &mut self.attribute_values {
            keys(values);
            values.values_mut().for_each(both);
        }
        if let Some(values) = &mut self.style_values {
            keys(values);
            values.values_mut().for_each(keys);
        }
        if let Some(set) = &mut self.set_attributes {
            keys(set);
            set.values_mut().for_each(pairs);
        }
        if let Some(rename) = &mut self.rename {
            pairs(rename);
            rename.values_mut().for_each(|name| name.make_ascii_lowercase());
        }
        if let Some(urls) = &mut self.urls {
            [&mut urls.schemes, &mut urls.add_schemes].into_iter().flatten().for_each(names);
            [&mut urls.schemes_by_tag, &mut urls.hosts].into_iter().flatten().for_each(both);
        }
        if let Some(hooked) = &mut self.hooked {
            hooked.elements.iter_mut().for_each(names);
            hooked.attributes.iter_mut().for_each(both);
        }
        self.context.iter_mut().for_each(|name| name.make_ascii_lowercase());
        self
    }
}
