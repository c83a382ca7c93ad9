//! Judges output by a policy's JSON and by `docs/reference/policy.md`, not by the compiled policy.
//! It knows the options that the property tests generate.

use std::sync::LazyLock;

use serde_json::Value;
use url::{ParseError, Url};

use crate::confinement::Home;
use crate::css::{Contents, Syntax};
use crate::leeway::{self, MEDIA};
use crate::page::{Element, Page};
use crate::srcset;

static PRESETS: LazyLock<Value> = LazyLock::new(|| {
    let json = ferrule_html::presets_json().to_ascii_lowercase();
    serde_json::from_str(&json).expect("presets are JSON")
});

/// A parser makes these up where they are missing.
const IMPLIED: [&str; 6] = ["html", "head", "body", "tbody", "tr", "colgroup"];

const ANIMATIONS: [&str; 4] = ["animate", "animatemotion", "animatetransform", "set"];
const STAMP: &str = "data-sheet";

type Verdict = Result<(), String>;

fn require(holds: bool, what: &str, name: &str) -> Verdict {
    if holds { Ok(()) } else { Err(format!("{what} {name:?}")) }
}

/// Whether a URL leads to a place in its own page. The core's test is not used, as it is on trial.
pub fn is_in_page(url: &str) -> bool {
    url.trim_start_matches(|c| c <= ' ').starts_with('#')
}

fn strings(value: &Value) -> impl Iterator<Item = &str> {
    value.as_array().into_iter().flatten().chain([value]).filter_map(Value::as_str)
}

fn lists(list: &Value, name: &str) -> bool {
    strings(list).any(|pattern| match pattern.split_once('*') {
        Some((head, tail)) => name.strip_prefix(head).is_some_and(|rest| rest.ends_with(tail)),
        None => pattern == name,
    })
}

fn for_tag<'v>(map: &'v Value, tag: &str) -> impl Iterator<Item = &'v Value> + use<'v> {
    [&map[tag], &map["*"]].into_iter().filter(|value| !value.is_null())
}

/// The policy and its presets are held in lower case, keys and all.
pub struct Judge {
    own: Value,
    presets: Vec<&'static Value>,
}

impl Judge {
    pub fn new(json: &str) -> Self {
        let own: Value = serde_json::from_str(&json.to_ascii_lowercase()).expect("JSON");
        let mut presets: Vec<_> = strings(&own["preset"]).map(|name| &PRESETS[name]).collect();
        presets.extend(presets.is_empty().then(|| &PRESETS["default"]));
        Self { own, presets }
    }

    /// Parses `html` where the policy says it will stand, with scripting on and off.
    pub fn html(&self, html: &str) -> Verdict {
        let context = self.own["context"].as_str().unwrap_or("div");
        for scripting in [true, false] {
            let page =
                Page::parse(html, (self.own["document"] != true).then_some(context), scripting);
            require(!page.has_comment.get() || self.own["comments"] == true, "node", "#comment")?;
            let elements = page.elements.borrow();
            elements.iter().try_for_each(|element| self.element(element))?;
            let attributes = elements.iter().flat_map(|element| element.attributes());
            let stamps: Vec<_> =
                attributes.filter(|(name, _)| name == STAMP).map(|(_, v)| v).collect();
            elements.iter().try_for_each(|element| self.confinement(element, &stamps))?;
        }
        Ok(())
    }

    fn layers(&self) -> impl Iterator<Item = &Value> {
        [&self.own].into_iter().chain(self.presets.iter().copied())
    }

    pub fn is_on(&self, option: &str) -> bool {
        self.layers().any(|layer| layer[option] == true)
    }

    /// No tree is built, so an HTML element may be in a drawing's label or outside it.
    fn confinement(&self, element: &Element, stamps: &[String]) -> Verdict {
        let (tag, confines) = (&*element.tag(), self.is_on("confinedrawings"));
        let is_in_drawing = confines && element.is_svg();
        if tag == "style" {
            let css = element.text.borrow();
            let may_be_outside = !is_in_drawing
                && (!confines || self.is_on("mail") || self.own["addtags"].is_array());
            let scope = self.own["stylescope"].as_str();
            let is_confined = (confines && Home::Drawing(stamps).confines(&css))
                || (may_be_outside && scope.is_none_or(|one| Home::Container(one).confines(&css)));
            require(is_confined, "reach of", &css)?;
        }
        if !is_in_drawing || for_tag(&self.own["urls"]["hosts"], tag).next().is_some() {
            return Ok(());
        }
        let is_animation = ANIMATIONS.contains(&tag);
        let sheet = (tag == "style").then(|| element.text.borrow());
        let mut loaded = sheet.map_or(Vec::new(), |css| Contents::of(&css, Syntax::Rules).urls);
        for (name, value) in element.attributes() {
            match &*name {
                "href" | "xlink:href" if tag == "a" => {}
                "href" | "xlink:href" if is_animation => {
                    return require(false, "target", &value);
                }
                "href" | "xlink:href" if matches!(tag, "image" | "feimage" | "use") => {
                    loaded.push(value)
                }
                "style" | "fill" | "stroke" | "filter" | "mask" | "clip-path" | "cursor"
                    if value.contains('(') =>
                {
                    loaded.extend(Contents::of(&value, Syntax::Value).urls);
                }
                "from" | "to" | "by" if is_animation && value.contains('(') => {
                    loaded.extend(Contents::of(&value, Syntax::Value).urls);
                }
                "values" if is_animation && value.contains('(') => {
                    let values = value.split(';').filter(|one| one.contains('('));
                    loaded.extend(values.flat_map(|one| Contents::of(one, Syntax::Value).urls));
                }
                _ => {}
            }
        }
        loaded.iter().try_for_each(|url| {
            let is_local = url.starts_with('#')
                || Url::parse(url).is_ok_and(|url| matches!(url.scheme(), "data" | "cid"));
            require(is_local, "load of", url)
        })
    }

    fn names(&self, option: &str, tag: &str, name: &str) -> bool {
        self.layers().flat_map(|layer| for_tag(&layer[option], tag)).any(|list| lists(list, name))
    }

    fn allows_outright(&self, tag: &str, name: &str) -> bool {
        self.names("attributes", tag, name) || self.names("addattributes", tag, name)
    }

    fn element(&self, element: &Element) -> Verdict {
        let (tag, attributes) = (&*element.tag(), element.attributes());
        let is_charset =
            matches!(&attributes[..], [(name, value)] if name == "charset" && value == "utf-8");
        if tag == "meta" && is_charset && self.own["document"] == true {
            return Ok(());
        }
        let is_listed = self.layers().any(|layer| lists(&layer["tags"], tag))
            || lists(&self.own["addtags"], tag)
            || (self.own["document"] == true && matches!(tag, "html" | "head" | "title" | "body"));
        let is_removed = matches!(tag, "script" | "plaintext")
            || lists(&self.own["removetags"], tag)
            || lists(&self.own["dropcontent"], tag);
        let is_implied = IMPLIED.contains(&tag) && attributes.is_empty();
        require((is_listed && !is_removed) || is_implied, "element", tag)?;
        if tag == "style" {
            self.css(tag, &element.text.borrow(), Syntax::Rules)?;
        }
        attributes.iter().try_for_each(|(name, value)| self.attribute(tag, name, value))
    }

    fn attribute(&self, tag: &str, name: &str, value: &str) -> Verdict {
        require(!name.starts_with("on") && name != "srcdoc", "attribute", name)?;
        let by_name = |layer: &Value, option: &str| {
            for_tag(&layer[option], tag).find_map(|map| map.get(name)).cloned()
        };
        if let Some(forced) = self.layers().find_map(|layer| by_name(layer, "setattributes")) {
            return require(forced == value, "forced value", value);
        }
        let values: Vec<_> = self.layers().filter_map(|l| by_name(l, "attributevalues")).collect();
        let has_classes = |layer: &Value| for_tag(&layer["classes"], tag).next().is_some();
        let is_link = tag == "a" || (tag == "area" && self.is_on("mail"));
        let is_implied = match name {
            "rel" => is_link && self.own["links"]["rel"] != false,
            "target" => is_link && self.own["links"]["target"].is_string(),
            "class" => self.layers().any(has_classes),
            "style" => self.layers().any(|layer| layer["styles"].is_array()),
            _ if name.starts_with("data-sheet-") => self.is_on("confinedrawings"),
            "id" => self.own["idprefix"].is_string() || self.is_on("mail"),
            "name" if tag == "a" && self.is_on("namedanchors") => {
                let prefix = self.own["idprefix"].as_str();
                prefix.is_some_and(|prefix| value.is_empty() || value.starts_with(prefix))
            }
            STAMP => self.is_on("confinedrawings"),
            _ => false,
        };
        let is_outright = self.allows_outright(tag, name);
        let has_value = values.iter().any(|list| lists(list, &value.to_ascii_lowercase()));
        let is_narrowed = by_name(&self.own, "attributevalues").is_some();
        let is_allowed = has_value || (!is_narrowed && (is_outright || is_implied));
        require(is_allowed && !self.names("removeattributes", tag, name), "attribute", name)?;
        if name == "class" && (has_classes(&self.own) || !is_outright) {
            let mut classes = value.split_ascii_whitespace();
            return classes.try_for_each(|c| require(self.names("classes", tag, c), "class", c));
        }
        self.value(tag, name, value)
    }

    fn value(&self, tag: &str, name: &str, value: &str) -> Verdict {
        let url = |url: &str| require(self.admits_url(tag, name, url), "URL", url);
        let word = &*value.trim().to_ascii_lowercase();
        match name {
            "background" => require(
                self.admits_url(tag, name, value) || self.is_background(value),
                "URL",
                value,
            ),
            "href" | "xlink:href" | "src" | "cite" | "action" | "formaction" | "poster"
            | "longdesc" | "manifest" | "codebase" | "xml:base" => url(value),
            "data" if tag == "object" => url(value),
            "ping" => value.split_ascii_whitespace().try_for_each(url),
            "srcset" | "imagesrcset" => srcset::urls(value).iter().try_for_each(|one| url(one)),
            "style" => self.css(tag, value, Syntax::Declarations),
            "fill" | "stroke" | "filter" | "mask" | "clip-path" | "cursor"
                if value.contains('(') =>
            {
                self.css(tag, value, Syntax::Value)
            }
            "id" => {
                let prefix = match &self.own["idprefix"] {
                    Value::Null if self.is_on("mail") => "user-content-",
                    own => own.as_str().unwrap_or(""),
                };
                require(value.is_empty() || value.starts_with(prefix), "id", value)
            }
            "http-equiv" => {
                require(value.trim_ascii().len() != 7 || word != "refresh", name, value)
            }
            "attributename" => {
                let is_active = word.starts_with("on") || matches!(word, "href" | "xlink:href");
                require(!is_active, "animation of", value)
            }
            _ if lists(&self.own["dialect"]["urls"]["checkedattributes"], name) => url(value),
            _ => Ok(()),
        }
    }

    fn css(&self, tag: &str, css: &str, syntax: Syntax) -> Verdict {
        let contents = Contents::of(css, syntax);
        if leeway::keeps_css(&self.own["dialect"], &contents) {
            return Ok(());
        }
        let Contents { urls, properties, functions, at_rules } = contents;
        let own = &self.own["styles"];
        let is_open = self.allows_outright(tag, "style")
            || self.presets.iter().all(|preset| preset["styles"].is_null());
        for name in &properties {
            let is_listed = match own {
                Value::Null => {
                    is_open
                        || self.presets.iter().any(|p| {
                            lists(&p["styles"], name) || lists(&p["styles"], &format!("svg|{name}"))
                        })
                }
                _ => lists(own, name),
            };
            let runs_script = matches!(&**name, "behavior" | "-moz-binding");
            require(is_listed && !runs_script, "property", name)?;
        }
        functions.iter().try_for_each(|name| require(name != "expression", "function", name))?;
        let has_keyframes = self.layers().any(|layer| lists(&layer["styles"], "@keyframes"));
        for name in &at_rules {
            let is_keyframes = matches!(&**name, "keyframes" | "-webkit-keyframes");
            let is_allowed = matches!(&**name, "media" | "supports" | "layer")
                || (is_keyframes && has_keyframes);
            require(is_allowed, "at-rule", name)?;
        }
        urls.iter().try_for_each(|url| {
            require(self.admits_url(tag, "", url) || self.is_background(url), "CSS URL", url)
        })
    }

    /// What mail and drawings may have as an image on any tag.
    fn is_background(&self, url: &str) -> bool {
        let is_mail = self.is_on("mail");
        Url::parse(url).is_ok_and(|parsed| match parsed.scheme() {
            "cid" => is_mail && self.allows_scheme("img", "cid"),
            "data" => {
                (is_mail || self.is_on("confinedrawings")) && self.allows_url("img", url, false)
            }
            _ => false,
        })
    }

    fn allows_scheme(&self, tag: &str, scheme: &str) -> bool {
        let list = |urls: &Value| {
            let list = for_tag(&urls["schemesbytag"], tag).next().or(urls.get("schemes"));
            list.map(|list| lists(list, scheme))
        };
        self.layers().find_map(|layer| list(&layer["urls"])) == Some(true)
    }

    /// `attribute` is empty in CSS.
    fn admits_url(&self, tag: &str, attribute: &str, url: &str) -> bool {
        let allows = |scheme: &str| self.allows_scheme(tag, scheme);
        self.allows_url(tag, url, attribute.is_empty())
            || leeway::keeps_url(&self.own["dialect"], tag, attribute, url, allows)
    }

    /// Whether `text`, as the url crate reads it, may stand in the output.
    pub fn allows_url(&self, tag: &str, text: &str, in_css: bool) -> bool {
        static PAGE: LazyLock<Url> = LazyLock::new(|| "https://page.invalid/a/".parse().unwrap());
        let (urls, dialect) = (&self.own["urls"], &self.own["dialect"]);
        let hosts = for_tag(&urls["hosts"], tag).next();
        let allows_host = |url: &Url| {
            tag != "use" && hosts.zip(url.host_str()).is_none_or(|(list, host)| lists(list, host))
        };
        let url = match Url::parse(text) {
            Ok(url) => url,
            Err(ParseError::RelativeUrlWithoutBase) => {
                // What no page can resolve leads nowhere.
                let Ok(url) = PAGE.join(text) else { return true };
                return if is_in_page(text) {
                    urls["relative"] != "deny" || in_css || !matches!(tag, "a" | "area")
                } else if url.host() == PAGE.host() {
                    let is_empty = text.trim_matches(|c| c <= ' ').is_empty();
                    urls["relative"] != "deny"
                        && (urls["base"].is_null() || is_empty)
                        && allows_host(&url)
                } else {
                    dialect["urls"]["deniesschemerelative"] != true
                        && (self.allows_scheme(tag, "https") || self.allows_scheme(tag, "http"))
                        && allows_host(&url)
                };
            }
            Err(_) => return false,
        };
        let is_allowed = match url.scheme() {
            "javascript" | "vbscript" | "livescript" => false,
            "data" => {
                let kind = url.path().split([';', ',']).next().unwrap_or("").to_ascii_lowercase();
                let is_raster = (kind.starts_with("image/") || kind.starts_with("img/"))
                    && !kind.contains("svg");
                let takes_images = self.layers().any(|layer| layer["urls"]["dataimages"] == true);
                (takes_images && is_raster && matches!(tag, "img" | "image" | "feimage") && !in_css)
                    || (self.allows_scheme(tag, "data") && (in_css || MEDIA.contains(&tag)))
            }
            scheme => leeway::takes_any_scheme(dialect) || self.allows_scheme(tag, scheme),
        };
        // `https:a.org` has a host on an http page, and is a path on an https one.
        is_allowed && allows_host(&url) && PAGE.join(text).ok().is_none_or(|url| allows_host(&url))
    }
}
