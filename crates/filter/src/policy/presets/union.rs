//! The options that a choice of presets stands for.

use std::sync::OnceLock;

use ferrule_markup::error::Error;

use super::{NAMES, Options, PresetChoice, by_name};
use crate::policy::lists::{unite, unite_by_tag, unite_values};

fn preset(name: &str) -> Option<Options> {
    const COUNT: usize = NAMES.len();
    static BUILT: [OnceLock<Option<Options>>; COUNT] = [const { OnceLock::new() }; COUNT];
    let built = &BUILT[NAMES.iter().position(|known| *known == name)?];
    built.get_or_init(|| by_name(name).map(Options::in_lower_case)).clone()
}

pub(in crate::policy) fn union_of(choice: Option<&PresetChoice>) -> Result<Options, Error> {
    let names: Vec<&str> = match choice {
        None => vec!["default"],
        Some(PresetChoice::One(name)) => vec![name],
        Some(PresetChoice::Union(names)) if names.is_empty() => vec!["none"],
        Some(PresetChoice::Union(names)) => names.iter().map(String::as_str).collect(),
    };
    let mut all = Options::default();
    for name in names {
        let one = preset(name).ok_or_else(|| {
            let known = NAMES.join(", ");
            Error::Policy(format!(
                "policy.preset: there is no preset {name:?}; choose from {known}"
            ))
        })?;
        unite(&mut all.tags, one.tags);
        unite(&mut all.drop_content, one.drop_content);
        unite(&mut all.styles, one.styles);
        unite_by_tag(&mut all.attributes, one.attributes);
        unite_by_tag(&mut all.classes, one.classes);
        unite_values(&mut all.attribute_values, one.attribute_values);
        unite_values(&mut all.style_values, one.style_values);
        unite_by_tag(&mut all.set_attributes, one.set_attributes);
        let (urls, more) = (all.urls.get_or_insert_default(), one.urls.unwrap_or_default());
        unite_by_tag(&mut urls.schemes_by_tag, more.schemes_by_tag);
        urls.schemes = more.schemes;
        urls.data_images = urls.data_images.or(more.data_images);
        all.links = one.links;
        all.keep_meaning = all.keep_meaning.or(one.keep_meaning);
        all.noscript_images = all.noscript_images.or(one.noscript_images);
        all.named_anchors = all.named_anchors.or(one.named_anchors);
        all.mail = all.mail.or(one.mail);
        all.confine_drawings = all.confine_drawings.or(one.confine_drawings);
    }
    Ok(all)
}
