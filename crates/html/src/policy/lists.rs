//! The lists of names that options are made of.

use indexmap::IndexMap;

pub(crate) type Names = Vec<String>;
/// Keyed by a tag, or by `*` for all of them.
pub(crate) type ByTag<T> = IndexMap<String, T>;

/// The lists for `tag` and for every tag.
pub(crate) fn for_tag<'a, T>(
    map: &'a ByTag<T>,
    tag: &str,
) -> impl Iterator<Item = &'a T> + use<'a, T> {
    [map.get("*"), map.get(tag)].into_iter().flatten()
}

pub(crate) fn unite(list: &mut Option<Names>, more: Option<Names>) {
    if let Some(more) = more {
        list.get_or_insert_default().extend(more);
    }
}

pub(crate) fn unite_by_tag<T>(map: &mut Option<ByTag<T>>, more: Option<ByTag<T>>)
where
    T: Default + IntoIterator + Extend<T::Item>,
{
    for (tag, items) in more.into_iter().flatten() {
        map.get_or_insert_default().entry(tag).or_default().extend(items);
    }
}
