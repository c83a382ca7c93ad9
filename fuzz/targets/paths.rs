//! Every path function names the place that a walk through the names arrives at.

#![no_main]

use ferrule_fuzz::input::{Input, check};
use ferrule_path::{node, ruby};
use libfuzzer_sys::fuzz_target;

/// Where a path leads, without symbolic links.
#[derive(Debug, Default, PartialEq)]
struct Place {
    is_absolute: bool,
    levels_up: usize,
    names: Vec<String>,
}

impl Place {
    fn of(path: &str) -> Self {
        let mut place = Self { is_absolute: path.starts_with('/'), ..Self::default() };
        for name in path.split('/').filter(|name| !matches!(*name, "" | ".")) {
            if name != ".." {
                place.names.push(name.into());
            } else if place.names.pop().is_none() && !place.is_absolute {
                place.levels_up += 1;
            }
        }
        place
    }

    fn spelled(&self) -> String {
        let mut names = vec![".."; self.levels_up];
        names.extend(self.names.iter().map(String::as_str));
        let path = ["", "/"][usize::from(self.is_absolute)].to_owned() + &names.join("/");
        if path.is_empty() { ".".into() } else { path }
    }
}

/// `path`, starting from `base`.
fn from(base: &str, path: &str) -> String {
    if path.starts_with('/') || base.is_empty() { path.into() } else { format!("{base}/{path}") }
}

fn text(units: &[u16]) -> String {
    String::from_utf16(units).expect("no pair is split")
}

fn built(build: impl FnOnce(&mut Vec<u16>)) -> String {
    let mut out = Vec::new();
    build(&mut out);
    text(&out)
}

fn one_path(path: &str, units: &[u16], suffix: &[u16]) {
    let place = Place::of(path);
    assert_eq!(built(|out| ruby::cleanpath_aggressive(units, out)), place.spelled());
    assert_eq!(Place::of(&built(|out| ruby::cleanpath_conservative(units, out))), place);
    assert_eq!(Place::of(&built(|out| ruby::add_trailing_separator(units, out))), place);
    assert_eq!(Place::of(&text(&units[ruby::del_trailing_separator(units)])), place);

    let name = text(&units[ruby::basename(units, &[])]);
    let directory = ruby::dirname(units).map_or(".".into(), |range| text(&units[range]));
    assert_eq!(Place::of(&from(&directory, &name)), place);
    assert!(name.ends_with(&text(&units[ruby::extname(units)])));
    assert!(name.starts_with(&text(&units[ruby::basename(units, suffix)])));
}

fn paths(input: Input) {
    let mut lines = input.text.splitn(3, '\n');
    let texts = [(); 3].map(|()| lines.next().unwrap_or(""));
    let units = texts.map(|text| text.encode_utf16().collect::<Vec<_>>());
    let ([a, b, c], parts) = (texts, || units.iter().map(Vec::as_slice));
    one_path(a, &units[0], &units[1]);

    let joined = texts.into_iter().filter(|text| !text.is_empty()).collect::<Vec<_>>().join("/");
    let mut normal = Place::of(&joined).spelled();
    normal.extend((joined.ends_with('/') && normal != "/").then_some('/'));
    assert_eq!(built(|out| node::join(parts(), out)), normal);

    let end = Place::of(&from(&from(a, b), c));
    assert_eq!(built(|out| node::resolve(parts(), out)), end.spelled());
    assert_eq!(Place::of(&built(|out| ruby::join(parts(), &mut Vec::new(), out))), end);

    let (cwd, spare) = (format!("/{c}"), &mut [Vec::new(), Vec::new()]);
    let cwd_units: Vec<_> = cwd.encode_utf16().collect();
    let way = built(|out| node::relative([&units[0], &units[1], &cwd_units], spare, out));
    assert_eq!(Place::of(&from(&from(&cwd, a), &way)), Place::of(&from(&cwd, b)));

    let (start, goal, mut way) = (Place::of(a), Place::of(b), Vec::new());
    let has_way = start.is_absolute == goal.is_absolute && start.levels_up <= goal.levels_up;
    assert_eq!(ruby::relative_path_from(&units[1], &units[0], spare, &mut way).is_ok(), has_way);
    assert!(!has_way || Place::of(&from(a, &text(&way))) == goal);
}

fuzz_target!(|data: &[u8]| check(data, paths));
