//! Lays a user's options over the union of their presets.

use ferrule_markup::error::Error;
use ferrule_markup::names::glob_matches;

use super::lists::{ByTag, IndexMap, Names, for_tag, unite, unite_by_tag};
use super::options::{Hooked, Links, Options, TextOrOff, Urls};
use super::presets::union_of;

/// The lists that limit an attribute's values. Such a list also allows the attribute itself.
#[derive(Debug, Default)]
pub(super) struct Narrowing {
    pub values: ByTag<IndexMap<String, Names>>,
    pub classes: ByTag<Names>,
    pub styles: Option<Names>,
    pub style_values: ByTag<IndexMap<String, Names>>,
}

#[derive(Debug)]
pub(super) struct Resolved {
    pub tags: Names,
    /// The tags that the user listed beyond the presets. It is an error to remove these as well.
    pub own_tags: Names,
    pub remove_tags: Names,
    /// The user's own `dropContent`, which overrides `tags`.
    pub drop_content: Names,
    /// The presets' `dropContent`, which does not apply to a tag that is allowed by name.
    pub preset_drop_content: Names,
    pub attributes: ByTag<Names>,
    pub remove_attributes: ByTag<Names>,
    pub set_attributes: ByTag<IndexMap<String, String>>,
    /// The user's own limits on values, which always apply.
    pub narrowing: Narrowing,
    /// The presets' limits on values, which do not apply to an attribute that `attributes` allows.
    pub preset_narrowing: Narrowing,
    pub rename: ByTag<String>,
    pub urls: Urls,
    pub links: Links,
    pub hooked: Hooked,
    pub keep_meaning: bool,
    /// Whether the only preset is `ammonia`.
    pub is_ammonia: bool,
    pub noscript_images: bool,
    pub is_mail: bool,
    pub confines_drawings: bool,
    pub id_prefix: Option<String>,
}

/// The ids in a message get this prefix unless the policy sets `idPrefix`.
const MAIL_ID_PREFIX: &str = "user-content-";

fn allow(user: &mut Options, tag: &str, attribute: &str) {
    let added = user.add_attributes.get_or_insert_default();
    added.entry(tag.into()).or_default().push(attribute.into());
}

fn repeats(own: &[String], preset: &[String]) -> bool {
    !preset.is_empty() && preset.iter().all(|name| own.contains(name))
}

fn narrowing(options: &mut Options) -> Narrowing {
    Narrowing {
        values: options.attribute_values.take().unwrap_or_default(),
        classes: options.classes.take().unwrap_or_default(),
        styles: options.styles.take(),
        style_values: options.style_values.take().unwrap_or_default(),
    }
}

impl Resolved {
    /// The names in `user` must be in lower case.
    pub fn new(mut user: Options) -> Result<Self, Error> {
        let mut base = union_of(user.preset.as_ref())?;
        let is_mail = user.mail.or(base.mail) == Some(true);
        // A preset's `namedAnchors` no longer applies if the user gives `attributes`.
        base.named_anchors.take_if(|_| user.attributes.is_some());
        let has_own_prefix = matches!(user.id_prefix, Some(TextOrOff::Value(_)));
        let id_prefix = match user.id_prefix.take() {
            Some(TextOrOff::Value(prefix)) => Some(prefix),
            Some(TextOrOff::Off(_)) => None,
            None => is_mail.then(|| MAIL_ID_PREFIX.into()),
        };
        if has_own_prefix || is_mail {
            allow(&mut user, "*", "id");
        }
        if has_own_prefix && user.named_anchors.or(base.named_anchors) == Some(true) {
            allow(&mut user, "a", "name");
        }
        // A preset's `styleValues` no longer apply if the user gives `styles`.
        base.style_values.take_if(|_| user.styles.is_some());
        let styles = if user.styles.is_some() { &mut user.styles } else { &mut base.styles };
        unite(styles, user.add_styles.take());
        let (narrowing, preset_narrowing) = (narrowing(&mut user), narrowing(&mut base));

        let preset_tags = base.tags.unwrap_or_default();
        let mut own_tags = user.tags.clone().unwrap_or_default();
        let extends_preset = repeats(&own_tags, &preset_tags);
        own_tags.retain(|tag| !extends_preset && !preset_tags.contains(tag));
        let mut tags = user.tags.unwrap_or(preset_tags);
        tags.extend(user.add_tags.into_iter().flatten());
        if user.document == Some(true) {
            tags.extend(["html", "head", "title", "body"].map(String::from));
        }

        let preset_drop_content = base.drop_content.unwrap_or_default();
        let mut drop_content = user.drop_content.unwrap_or_default();
        // If the user has copied a preset's list, its entries must still yield to a named tag.
        if repeats(&drop_content, &preset_drop_content) {
            drop_content.retain(|tag| !preset_drop_content.contains(tag));
        }

        let mut attributes = user.attributes.or(base.attributes);
        unite_by_tag(&mut attributes, user.add_attributes);
        let attributes = attributes.unwrap_or_default();
        unite_by_tag(&mut base.set_attributes, user.set_attributes);

        let (mut urls, base_urls) = (user.urls.unwrap_or_default(), base.urls.unwrap_or_default());
        let added = urls.add_schemes.take().unwrap_or_default();
        // The user's `schemes` apply to every tag, so they replace the presets' `schemesByTag` too.
        if urls.schemes.is_none() {
            urls.schemes = base_urls.schemes;
            let mut by_tag = base_urls.schemes_by_tag.unwrap_or_default();
            by_tag.values_mut().for_each(|schemes| schemes.extend(added.iter().cloned()));
            by_tag.extend(urls.schemes_by_tag.into_iter().flatten());
            urls.schemes_by_tag = Some(by_tag);
        }
        unite(&mut urls.schemes, Some(added));
        urls.data_images = urls.data_images.or(base_urls.data_images);
        let mut links = user.links.unwrap_or_default();
        links.rel = links.rel.or(base.links.and_then(|links| links.rel));

        Ok(Self {
            tags,
            own_tags,
            remove_tags: user.remove_tags.unwrap_or_default(),
            drop_content,
            preset_drop_content,
            attributes,
            remove_attributes: user.remove_attributes.unwrap_or_default(),
            set_attributes: base.set_attributes.unwrap_or_default(),
            narrowing,
            preset_narrowing,
            rename: user.rename.unwrap_or_default(),
            urls,
            links,
            hooked: user.hooked.unwrap_or_default(),
            is_ammonia: base.keep_meaning.is_none(),
            keep_meaning: user.keep_meaning.or(base.keep_meaning) == Some(true),
            noscript_images: user.noscript_images.or(base.noscript_images) == Some(true),
            is_mail,
            confines_drawings: user.confine_drawings.or(base.confine_drawings) == Some(true),
            id_prefix,
        })
    }

    pub fn allows_outright(&self, tag: &str, attribute: &str) -> bool {
        for_tag(&self.attributes, tag).flatten().any(|glob| glob_matches(glob, attribute))
    }
}
