//! The Japanese constructions of a syntax class, by their arcs, case frames and arguments.

use kozue::Role;

use crate::*;

const FILES: [&str; 2] =
    [include_str!("../cases/textbook-ja.tsv"), include_str!("../cases/constructions-ja.tsv")];

fn spelling(bunsetsu: &str) -> &str {
    bunsetsu.split('>').next().unwrap()
}

fn has_arcs(analysis: &Analysis, arcs: &str) -> bool {
    let is_right = |(wanted, found): (&str, &kozue::Bunsetsu)| {
        let head = wanted.split_once('>').map(|(_, head)| head.parse().unwrap());
        forms(analysis)[found.start..found.end].concat().trim() == spelling(wanted).trim_matches('_')
            && (head.is_none() || head == found.shown_head())
    };
    arcs.split(' ').count() == analysis.bunsetsu.len()
        && arcs.split(' ').zip(&analysis.bunsetsu).all(is_right)
}

fn has_frame(analysis: &Analysis, frame: &str) -> bool {
    let (verb, cases) = frame.split_once('=').unwrap();
    let fits = |token: &Token| {
        let takes = |case: &&str| category(token).contains(&format!("NP[{case}]"));
        ["ga", "o", "ni", "to"].iter().all(|case| takes(case) == cases.split(',').any(|own| own == *case))
    };
    analysis.tokens.iter().any(|token| token.form == verb && fits(token))
}

#[test]
fn nine_in_ten_have_every_arc_frame_and_argument() {
    for file in FILES {
        let cases: Vec<_> = file.lines().filter(|line| !line.starts_with('#')).collect();
        let is_right = |case: &str| {
            let mut columns = case.split('\t').skip(1);
            let [arcs, frames, arguments] = [(); 3].map(|()| columns.next().unwrap_or_default());
            let analysis = analyze(&arcs.split(' ').map(spelling).collect::<String>().replace('_', " "));
            has_arcs(&analysis, arcs)
                && frames.split_whitespace().all(|frame| has_frame(&analysis, frame))
                && textbook::holds(arguments, &analysis)
        };
        let wrong: Vec<_> = cases.iter().filter(|case| !is_right(case)).collect();
        println!("{} of {} are right; wrong: {wrong:#?}", cases.len() - wrong.len(), cases.len());
        assert!(10 * wrong.len() <= cases.len());
    }
}

#[test]
fn a_dropped_argument_is_named() {
    let analysis = analyze("本を読んだ。");
    assert_eq!(token(&analysis, "読んだ").dropped, [Role::Ga]);
    assert_eq!(token(&analyze("姉が本を読んだ。"), "読んだ").dropped, []);
    assert_eq!(token(&analyze("窓が割られた。"), "割ら").dropped, [Role::Ga]);
}

#[test]
fn the_linguists_arcs_may_cross_or_point_left() {
    let heads = |text| {
        Vec::from_iter(analyze(text).bunsetsu.iter().map(|bunsetsu| (bunsetsu.head, bunsetsu.syntactic_head)))
    };
    assert_eq!(heads("帰ったよ、太郎が。"), [(Some(1), Some(-1)), (None, Some(0))]);
    assert_eq!(heads("ケーキを母は弟が食べたと信じている。")[0], (Some(4), Some(3)));
    let analysis = analyze("帰ったよ、太郎が。");
    let subject = token(&analysis, "太郎");
    assert_eq!((subject.shown_head(), subject.shown_deprel()), (1, "nsubj"));
}

#[test]
fn two_objects_and_a_lone_shika_are_ungrammatical() {
    for (bad, good, words) in [
        ("母が子供を本を読ませた。", "母が子供に本を読ませた。", &["子供", "本"][..]),
        ("弟は肉しか食べる。", "弟は肉しか食べない。", &["しか"]),
        ("学生しか来ました。", "学生しか来ませんでした。", &["しか"]),
        ("兄は米をパンを食べた。", "兄は米を、弟はパンを食べた。", &["米", "パン"]),
    ] {
        let analysis = analyze(bad);
        let [warning] = &analysis.warnings[..] else { panic!("{bad}: {:?}", analysis.warnings) };
        assert!(
            warning.is_ungrammatical()
                && warning.tokens.iter().map(|&word| forms(&analysis)[word]).eq(words.iter().copied()),
            "{bad}"
        );
        assert_eq!(analyze(good).warnings, [], "{good}");
    }
}

#[test]
fn readings_step_through_the_bracketings_and_no_others() {
    let mut options = Options::default();
    options.alternatives = 9;
    let best = ANALYZER.analyze_sentence("黒い目の大きな女の子", &options).unwrap();
    let heads =
        |reading: &Analysis| Vec::from_iter(reading.bunsetsu.iter().filter_map(|bunsetsu| bunsetsu.head));
    let readings: Vec<_> = std::iter::once(&best).chain(&best.alternatives).map(heads).collect();
    assert!(
        [[1, 2, 3], [1, 3, 3], [3, 2, 3]].iter().all(|wanted| readings.iter().any(|heads| heads == wanted)),
        "{readings:?}"
    );
    assert!(readings.iter().all(|heads| heads[0] != 2), "{readings:?}");
    assert_eq!(ANALYZER.analyze_sentence("姉が弟に辞書を貸した。", &options).unwrap().alternatives, []);
}
