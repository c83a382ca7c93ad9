//! Reads a page's JSON-LD.
//!
//! ```json
//! { "@graph": [{ "@type": "Article", "author": { "@id": "#ann" } }, { "@id": "#ann", "name": "Ann" }] }
//! ```

use ferrule_markup::sort;
use serde_json::Value;

/// At most this many objects are read, and at most this many values of one property.
const MOST_THINGS: usize = 64;

/// A longer script is a catalogue, and would take many times its size in memory.
const MOST_BYTES: usize = 1 << 20;

pub(super) struct LinkedData {
    /// The top-level objects, sorted so that the likeliest subject of the page comes first.
    things: Vec<(Role, Value)>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Role {
    Writing,
    /// Some other subject, such as a product.
    Work,
    Page,
    Site,
    Other,
}

fn role_of_type(name: &str) -> Role {
    match name.rsplit(['/', ':']).next().unwrap_or(name) {
        "Report" | "Recipe" | "Question" | "HowTo" | "Blog" => Role::Writing,
        "JobPosting" | "Product" | "ProductGroup" | "Book" | "Course" | "Dataset" => Role::Work,
        "CreativeWork" | "PodcastEpisode" | "SoftwareApplication" => Role::Work,
        "WebSite" => Role::Site,
        name if name.ends_with("Article") || name.ends_with("Posting") => Role::Writing,
        name if name.ends_with("Page") => Role::Page,
        _ => Role::Other,
    }
}

/// A property holds one value or a list of them.
fn values(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice).iter().take(MOST_THINGS)
}

fn text_of(value: &Value) -> Option<&str> {
    value.as_str().or_else(|| value["@value"].as_str())
}

/// The recursion is bounded by the depth that serde_json accepts.
fn collect(mut value: Value, things: &mut Vec<(Role, Value)>) {
    match &mut value {
        _ if things.len() >= MOST_THINGS => {}
        Value::Array(list) => list.drain(..).for_each(|one| collect(one, things)),
        Value::Object(thing) => {
            let inner = [thing.remove("@graph"), thing.remove("mainEntity")];
            let types = || values(&value["@type"]).filter_map(Value::as_str);
            let role = types().map(role_of_type).min().unwrap_or(Role::Other);
            let is_list = types().any(|name| name == "FAQPage");
            // An object of another type, such as a review, is the subject only if it has a
            // headline.
            let is_writing = role == Role::Other && value["headline"].is_string();
            things.push((if is_writing { Role::Writing } else { role }, value));
            inner.into_iter().flatten().filter(|_| !is_list).for_each(|one| collect(one, things));
        }
        _ => {}
    }
}

impl LinkedData {
    /// A script that is not JSON is passed over.
    pub fn parse(scripts: &[&str]) -> Self {
        let mut things = Vec::new();
        for script in scripts.iter().filter(|script| script.len() <= MOST_BYTES) {
            serde_json::from_str(script).into_iter().for_each(|value| collect(value, &mut things));
        }
        sort::by_key(&mut things, |(role, _)| *role);
        Self { things }
    }

    fn subjects(&self) -> impl Iterator<Item = &Value> {
        self.things.iter().filter(|(role, _)| *role <= Role::Page).map(|(_, thing)| thing)
    }

    /// Returns the property `name` of `value` or of the object that it refers to, or else its own
    /// text.
    fn property<'a>(&'a self, value: &'a Value, name: &str) -> Option<&'a str> {
        let own = |thing: &'a Value| values(&thing[name]).find_map(text_of);
        let id = value.as_str().or(value["@id"].as_str());
        let mut things = self.things.iter().map(|(_, thing)| thing);
        own(value)
            .or_else(|| {
                things.find(|thing| id.is_some() && thing["@id"].as_str() == id).and_then(own)
            })
            .or_else(|| text_of(value))
    }

    /// What the page's subjects give for a property.
    pub fn texts(&self, name: &'static str) -> impl Iterator<Item = &str> {
        self.subjects().filter_map(move |thing| values(&thing[name]).find_map(text_of))
    }

    /// The names of the authors, a list for each subject.
    pub fn authors(&self) -> impl Iterator<Item = impl Iterator<Item = &str>> {
        (self.subjects())
            .map(|thing| values(&thing["author"]).filter_map(|one| self.property(one, "name")))
    }

    pub fn images(&self) -> impl Iterator<Item = &str> {
        (self.subjects().flat_map(|thing| values(&thing["image"])))
            .filter_map(|image| self.property(image, "url").or(self.property(image, "contentUrl")))
    }

    pub fn site_names(&self) -> impl Iterator<Item = &str> {
        let sites = self.things.iter().filter(|(role, _)| *role == Role::Site);
        (sites.map(|(_, site)| site))
            .chain(self.subjects().flat_map(|thing| values(&thing["publisher"]).take(1)))
            .filter_map(|thing| self.property(thing, "name"))
    }
}
