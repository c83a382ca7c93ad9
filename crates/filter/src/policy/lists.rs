//! The lists of names that options are made of.

use foldhash::fast::RandomState;

/// The standard library's hasher would take a third of the time that compiling a policy does.
pub type IndexMap<K, V> = indexmap::IndexMap<K, V, RandomState>;
pub type IndexSet<T> = indexmap::IndexSet<T, RandomState>;

pub type Names = Vec<String>;
/// Keyed by a tag, or by `*` for all of them.
pub type ByTag<T> = IndexMap<String, T>;

/// Splits a key such as `pre span` into its ancestor, if it has one, and its tag.
pub(super) fn split_key(key: &str) -> (Option<&str>, &str) {
    key.split_once(' ').map_or((None, key), |(ancestor, tag)| (Some(ancestor), tag))
}

/// The lists for `tag` and for every tag.
pub fn for_tag<'a, T>(map: &'a ByTag<T>, tag: &str) -> impl Iterator<Item = &'a T> + use<'a, T> {
    [map.get("*"), map.get(tag)].into_iter().flatten()
}

pub fn unite(list: &mut Option<Names>, more: Option<Names>) {
    if let Some(more) = more {
        list.get_or_insert_default().extend(more);
    }
}

/// Merges `more` into `map`. Lists for the same name on the same tag are joined.
pub fn unite_values(map: &mut Option<ByTag<ByTag<Names>>>, more: Option<ByTag<ByTag<Names>>>) {
    for (tag, lists) in more.into_iter().flatten() {
        let own = map.get_or_insert_default().entry(tag).or_default();
        lists.into_iter().for_each(|(name, values)| own.entry(name).or_default().extend(values));
    }
}

pub fn unite_by_tag<T>(map: &mut Option<ByTag<T>>, more: Option<ByTag<T>>)
where
    T: Default + IntoIterator + Extend<T::Item>,
{
    for (tag, items) in more.into_iter().flatten() {
        map.get_or_insert_default().entry(tag).or_default().extend(items);
    }
}
