//! Sentences of the kind typed in a syntax class. They are never trained or tuned on.

use crate::*;

const LEAST_RIGHT: usize = 27;

fn check(cases: &str, is_right: impl Fn(&[&str]) -> bool) {
    let cases: Vec<_> = cases.lines().filter(|line| !line.starts_with('#')).collect();
    let wrong: Vec<_> =
        cases.iter().filter(|case| !is_right(&case.split('\t').collect::<Vec<_>>())).collect();
    println!("{} of {} are right; wrong: {wrong:#?}", cases.len() - wrong.len(), cases.len());
    assert!(cases.len() - wrong.len() >= LEAST_RIGHT);
}

#[test]
fn english_arcs_and_categories() {
    check(include_str!("../cases/classroom-en.tsv"), |columns| {
        let analysis = analyze(columns[0]);
        let arcs: Vec<_> =
            analysis.tokens.iter().map(|t| format!("{}>{}", t.form, head_form(&analysis, t))).collect();
        let categories: Vec<_> =
            analysis.tokens.iter().map(|t| format!("{}={}", t.form, plain_category(t))).collect();
        columns[1].split(' ').all(|arc| arcs.contains(&arc.into()))
            && columns[2].split(' ').all(|pair| categories.contains(&pair.into()))
    });
}

#[test]
fn japanese_arcs_and_cases() {
    check(include_str!("../cases/classroom-ja.tsv"), |columns| {
        let text: String = columns[0].split(' ').filter_map(|bunsetsu| bunsetsu.split('>').next()).collect();
        let analysis = analyze(&text);
        let spell = |b: &kozue::Bunsetsu| {
            forms(&analysis)[b.start..b.end].concat()
                + &b.head.map_or(String::new(), |head| format!(">{head}"))
        };
        let has_frame = |frame: &str| {
            let (verb, cases) = frame.split_once('=').unwrap();
            let takes = |token: &Token, case: &str| category(token).contains(&format!("NP[{case}]"));
            let fits = |token: &Token| {
                ["ga", "o", "ni", "to"]
                    .iter()
                    .all(|case| takes(token, case) == cases.split(',').any(|c| c == *case))
            };
            analysis.tokens.iter().any(|token| token.form == verb && fits(token))
        };
        analysis.bunsetsu.iter().map(spell).eq(columns[0].split(' '))
            && columns[1..].iter().flat_map(|frames| frames.split(' ')).all(has_frame)
    });
}

#[test]
fn embedded_sentences_have_the_textbook_depths() {
    let cases = [
        ("prepared his dinner", "111"),
        ("prepared the cat's dinner", "12211"),
        ("The rat that the cat bit died", "1112111"),
        ("The rat that the cat that the dog chased bit died", "11122232111"),
        ("The reporter who the senator who Mary met attacked ignored the president", "111222211111"),
        ("書記が代議士が首相がうたた寝したと抗議したと報告した", "123211"),
    ];
    for (text, expected) in cases {
        let analysis = analyze(text);
        let shown =
            |word: &usize| analysis.bunsetsu.is_empty() || analysis.bunsetsu.iter().any(|b| b.start == *word);
        let depths: String = (0..analysis.tokens.len())
            .filter(shown)
            .map(|word| analysis.tokens[word].depth.to_string())
            .collect();
        assert_eq!(depths, expected, "{text}");
    }
}

#[test]
fn kojimas_examples_derive_as_in_the_paper() {
    let meeting = serde_json::to_string(&analyze("太郎が花子に会う").derivations).unwrap();
    assert_eq!(
        (meeting.matches(r#""rule":">T""#).count(), meeting.matches(r#""rule":">B""#).count()),
        (2, 2)
    );
    let analysis = analyze("ロシア側は首都制圧の最終段階に入ったとみられる");
    assert_eq!(plain_category(token(&analysis, "入った")), r"(S\NP)\NP");
    assert_eq!(plain_category(token(&analysis, "られる")), r"S\S");
    assert!(category(token(&analysis, "み")).contains("CP"));
}
