//! The shape of the crate: floors, the wall between running and training, and no circle at any depth.

#[path = "floors/graph.rs"]
mod graph;
#[path = "floors/source.rs"]
mod source;

use std::path::Path;

use graph::{Crate, Use, circles};

const FLOORS: [&[&str]; 6] = [
    &["language", "limits"],
    &["text", "tree", "ccg", "hpsg", "logic", "left_corner", "cluster", "corpus", "word_class"],
    &[
        "analysis",
        "arguments",
        "warnings",
        "model",
        "supertag",
        "lexicon",
        "kakari",
        "induction",
        "furigana",
        "ccgbank",
        "meaning",
        "workbench",
    ],
    &["analyzer"],
    &["figure", "formats", "link", "exercise", "train", "extract", "experiment"],
    &["web", "cli", "fuzz"],
];
/// The modules behind the wall.
const TRAINING: [&str; 3] = ["train", "extract", "experiment"];
/// The only others that may reach through it.
const GATES: [&str; 2] = ["cli", "fuzz"];

fn kozue() -> Crate {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    Crate::read(|module| {
        let stem = root.join(if module.is_empty() { "lib".into() } else { module.join("/") });
        let file = std::fs::read_to_string(stem.with_extension("rs"));
        file.or_else(|_| std::fs::read_to_string(stem.join("mod.rs"))).unwrap()
    })
}

fn floor(module: &str) -> usize {
    let floor = FLOORS.iter().position(|modules| modules.contains(&module));
    floor.unwrap_or_else(|| panic!("{module} has no floor"))
}

fn assert_none<'a>(fault: &str, uses: impl IntoIterator<Item = &'a Use>) {
    let line = |one: &Use| format!("\n{} uses {}::{}", one.user.join("::"), one.owner.join("::"), one.item);
    let lines: String = uses.into_iter().map(line).collect();
    assert!(lines.is_empty(), "{fault}:{lines}");
}

#[test]
fn imports_lead_down() {
    let uses = kozue().uses();
    assert!(uses.iter().any(|one| one.user[0] == "analyzer" && one.owner == ["ccg", "derivation"]));
    assert_none("from a higher floor", uses.iter().filter(|one| floor(&one.user[0]) < floor(&one.owner[0])));
}

#[test]
fn running_never_uses_training() {
    let kozue = kozue();
    for module in TRAINING {
        // `src/bin/extraction.rs` is built with the page, which must not use it.
        let condition =
            if module == "extract" { r#"any(feature="train",feature="web")"# } else { r#"feature="train""# };
        assert_eq!(kozue.0[&vec![]].modules[module], condition, "the condition of {module}");
    }
    let crosses = |one: &&Use| {
        let (user, owner) = (one.user[0].as_str(), one.owner[0].as_str());
        TRAINING.contains(&owner) && !TRAINING.contains(&user) && !GATES.contains(&user)
    };
    assert_none("through the wall", kozue.uses().iter().filter(crosses));
}

#[test]
fn no_files_or_folders_use_each_other_in_a_circle() {
    assert_none("in a circle", circles(&kozue().uses()));
}

/// The items on circles in a crate of these modules.
fn circular_items(files: &[(&str, &str)]) -> Vec<String> {
    let code = |module: &[String]| files.iter().find(|file| file.0 == module.join("/")).unwrap().1.into();
    circles(&Crate::read(code).uses()).into_iter().map(|one| one.item.clone()).collect()
}

#[test]
fn a_circle_is_found_through_re_exports_macros_and_folders() {
    let files = |last| {
        [
            ("", "mod web;"),
            ("web", "mod a; mod b; pub use a::inner::Plain;"),
            ("web/a", "pub mod inner; fn f() { html! { <super::b::View /> } }"),
            ("web/a/inner", "pub struct Plain;"),
            ("web/b", last),
        ]
    };
    assert_eq!(circular_items(&files("use super::Plain; pub struct View(Plain);")), ["View", "Plain"]);
    assert!(circular_items(&files("#[cfg(test)] use super::Plain; pub struct View;")).is_empty());
}

#[test]
fn a_circle_is_found_through_methods_that_stand_apart_from_their_type() {
    let files = |first| {
        [
            ("", "mod a; mod b;"),
            ("a", first),
            ("b", "use crate::a::Lexicon; impl Lexicon { pub fn core() {} }"),
        ]
    };
    let calling = "pub struct Lexicon; impl Lexicon { fn span(&self) { self.core(); } }";
    assert_eq!(circular_items(&files(calling)), ["Lexicon::core", "Lexicon"]);
    assert!(circular_items(&files("pub struct Lexicon;")).is_empty());
}
