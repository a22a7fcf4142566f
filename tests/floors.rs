//! A module imports only from lower floors, or from its own without a circle.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

const FLOORS: [&str; 6] = [
    "language limits",
    "text tree ccg hpsg left_corner cluster corpus",
    "model extract kakari induction",
    "analyzer",
    "figure export link train experiment",
    "web cli fuzz bin lib",
];

fn floor(module: &str) -> Option<usize> {
    FLOORS.iter().position(|names| names.split(' ').any(|name| name == module))
}

/// The modules that the sources under `path` name, tests aside.
fn imports(path: &Path) -> BTreeSet<String> {
    if path.is_dir() {
        return path.read_dir().unwrap().flat_map(|entry| imports(&entry.unwrap().path())).collect();
    }
    if path.extension().is_none_or(|extension| extension != "rs") || path.ends_with("tests.rs") {
        return BTreeSet::new();
    }
    let source = std::fs::read_to_string(path).unwrap();
    let named = |rest: &str| {
        let list =
            rest.strip_prefix('{').map_or(rest.split([',', '{', '\n']).next(), |list| list.split('}').next());
        let first_word =
            |item: &str| item.trim().split(|c: char| !c.is_alphabetic() && c != '_').next().map(String::from);
        list.unwrap().split(',').filter_map(first_word).collect::<Vec<_>>()
    };
    source
        .split("mod tests {")
        .next()
        .unwrap()
        .split("crate::")
        .skip(1)
        .flat_map(named)
        .filter(|name| floor(name).is_some())
        .collect()
}

#[test]
fn imports_lead_down_and_never_round() {
    let mut graph = BTreeMap::new();
    for entry in Path::new(env!("CARGO_MANIFEST_DIR")).join("src").read_dir().unwrap() {
        let path = entry.unwrap().path();
        let module = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let own = floor(&module).unwrap_or_else(|| panic!("{module} has no floor"));
        let mut used = imports(&path);
        used.remove(&module);
        used.iter()
            .for_each(|other| assert!(floor(other) <= Some(own), "{module} imports {other} from above"));
        graph.insert(module, used);
    }
    assert!(graph["analyzer"].contains("ccg"), "the imports were not found");
    while let Some(leaf) =
        graph.keys().find(|module| !graph[*module].iter().any(|other| graph.contains_key(other))).cloned()
    {
        graph.remove(&leaf);
    }
    assert!(graph.is_empty(), "there is a circle among {graph:?}");
}
