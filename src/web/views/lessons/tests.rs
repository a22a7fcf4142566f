use std::path::Path;

use super::lesson::Lesson;
use crate::language::Language::{English, Japanese};

const FIXTURE: &str = include_str!("../../../../tests/fixtures/lesson-v1.txt");

fn shipped() -> Vec<(String, Lesson)> {
    let files = Path::new(env!("CARGO_MANIFEST_DIR")).join("www/lessons").read_dir().unwrap();
    let paths = files.map(|file| file.unwrap().path());
    let read = |path: std::path::PathBuf| {
        let name = path.display().to_string();
        let lesson = Lesson::parse(&std::fs::read(&path).unwrap());
        (name.clone(), lesson.unwrap_or_else(|mistake| panic!("{}", mistake.message(&name, English))))
    };
    paths.filter(|path| path.extension().is_some_and(|ending| ending == "txt")).map(read).collect()
}

#[test]
fn shipped_lessons_are_bilingual_and_end_in_a_question() {
    let lessons = shipped();
    assert!(lessons.len() >= 6);
    for (name, lesson) in lessons {
        let question = &lesson.steps.last().unwrap().answer;
        let texts = lesson.steps.iter().map(|step| &step.text);
        for prose in texts.chain([&lesson.title, &lesson.summary, question]) {
            let read = [English, Japanese].map(|language| prose.read(language).0);
            assert_eq!(read, ["en", "ja"], "{name}: {prose:?}");
        }
    }
}

#[test]
fn version_1_reads_as_any_editor_saves_it() {
    let lesson = Lesson::parse(FIXTURE.as_bytes()).unwrap();
    assert_eq!(lesson.steps[0].text.read(English).1[1], "The second: `NP/N`.");
    assert_eq!(lesson.summary.read(Japanese).0, "en");
    let windows = format!("\u{feff}{}", FIXTURE.replace('\n', " \r\n").replace("title.ja: ", "title.ja："));
    assert_eq!(Lesson::parse(windows.as_bytes()), Ok(lesson));
}

#[test]
fn a_mistake_is_named_with_its_line() {
    let message = |bytes: &[u8]| Lesson::parse(bytes).unwrap_err().message("a.txt", English);
    for (right, wrong, expected) in [
        ("lesson: 1", "lesson: 2", "a.txt, line 1: this Kozue reads lessons that start with"),
        ("title.", "# ", "line 1: the lesson has no title"),
        ("title.ja", "title.fr", "line 4: “title.fr” cannot stand here"),
        ("text.ja: ", "", "line 10: write “key: value”"),
        ("sentence: The", "# The", "line 12: “view” cannot stand here"),
        ("view: derivation", "view: about", "line 12: “about” cannot stand here; write one of: words,"),
        ("arcs ccg", "arcs cgg", "line 13: “cgg” cannot stand here; write one of: arcs,"),
        ("pin: head chased ROOT", "pin: depth 1", "line 14: “depth 1” cannot stand here"),
        ("#2 NP/N", "#2 NP/", "line 17: “NP/” is not a category"),
        ("head dog chased", "head dog", "line 21: “head dog” cannot stand here"),
        ("dog >", "dog >>", "line 24: “>>” is not a rule"),
        ("text.en: How", "# How", "line 29: this step has no text"),
        ("鳥が", &"鳥が".repeat(300), "line 32: the sentence is longer than 500"),
    ] {
        let message = message(FIXTURE.replace(right, wrong).as_bytes());
        assert!(message.contains(expected), "{message}");
    }
    assert!(message(b"kozue-lesson: 1\ntitle.ja: \x8c\xa9\x96{").contains("line 2: this is not UTF-8"));
    assert!(message(b"kozue-lesson: 1\ntitle.en: A").contains("no [step]"));
    assert!(message(b"").contains("line 1"));
}

#[test]
fn a_file_cut_anywhere_is_read_or_refused_at_one_of_its_lines() {
    for end in 0..FIXTURE.len() {
        match Lesson::parse(&FIXTURE.as_bytes()[..end]) {
            Ok(lesson) => assert!(!lesson.steps.is_empty()),
            Err(mistake) => assert!((1..=FIXTURE.lines().count()).contains(&mistake.line)),
        }
    }
}

#[cfg(feature = "shipped")]
mod claims {
    use super::super::claim::Claim;
    use super::super::lesson::Example;
    use super::*;
    use crate::analysis::Analysis;
    use crate::analyzer::{Analyzer, Options};

    fn analyze(analyzer: &Analyzer, example: &Example) -> Analysis {
        let best = analyzer.analyze_sentence(&example.sentence, &Options::default()).unwrap();
        let options = Options { pins: example.pins_in(&best), ..Options::default() };
        analyzer.analyze_sentence(&example.sentence, &options).unwrap_or(best)
    }

    #[test]
    fn every_claim_holds_in_the_analysis_shown() {
        let (analyzer, mut wrong) = (Analyzer::shipped(), Vec::new());
        let fixture = ("the fixture".to_owned(), Lesson::parse(FIXTURE.as_bytes()).unwrap());
        for (name, lesson) in shipped().into_iter().chain([fixture]) {
            for example in lesson.steps.iter().flat_map(|step| &step.examples) {
                if !example.lexicon.is_empty() {
                    let grammar = crate::Grammar::read(&example.lexicon.join("\n"));
                    assert_eq!(grammar.mistakes(), [], "{name}");
                    assert!(
                        grammar.parse(&example.sentence, example.rules).as_marked,
                        "{name}: {}",
                        example.sentence
                    );
                    continue;
                }
                assert!(
                    example.claims.len() + example.pins.len() > 0,
                    "{name} claims nothing of {example:?}"
                );
                let analysis = analyze(&analyzer, example);
                assert_eq!(analysis.derivations.len(), 1, "{name}: {} is in fragments", example.sentence);
                let unmet = example.unmet(&analysis).into_iter();
                wrong.extend(unmet.map(|claim| format!("{name}: {} {claim}", example.sentence)));
            }
        }
        assert!(wrong.is_empty(), "{wrong:#?}");
    }

    #[test]
    fn false_claims_do_not_hold() {
        let analysis = Analyzer::shipped().analyze_sentence("The dog slept.", &Options::default()).unwrap();
        let claims = "category dog NP, supertag dog [<D>]_lxm, pos dog VERB, head dog The, head dog ROOT, \
                      relation dog obj, phrase dog slept NP, phrase The dog N, rule The dog <, depth 2, depth dog 2, \
                      shared-bits The dog 9, same-cluster The dog, pos cat NOUN, pos dog#2 NOUN, pos dog#0 NOUN";
        for claim in claims.split(", ") {
            assert!(!Claim::parse(claim).unwrap().holds(&analysis), "{claim}");
        }
    }
}
