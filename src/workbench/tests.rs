use super::*;
use crate::analyzer::{Analyzer, Options};
use crate::language::Language;

const STARTERS: [&str; 5] = [
    include_str!("starters/english.ccg"),
    include_str!("starters/extraction.ccg"),
    include_str!("starters/japanese.ccg"),
    include_str!("starters/dutch.ccg"),
    include_str!("../../tests/fixtures/grammar-v1.ccg"),
];

fn parse(lexicon: &str, sentence: &str, rules: &str) -> Parse {
    Grammar::read(lexicon).parse(sentence, rules.parse().unwrap())
}

fn meanings(parse: &Parse) -> Vec<&str> {
    parse.readings.iter().map(|reading| reading.meaning.as_deref().unwrap()).collect()
}

fn mistakes(lexicon: &str) -> Vec<String> {
    Grammar::read(lexicon).mistakes().iter().map(Mistake::to_string).collect()
}

#[test]
fn the_starters_behave_as_marked_and_are_saved_whole() {
    for file in STARTERS.map(GrammarFile::read) {
        assert_eq!(mistakes(&file.lexicon), [""; 0]);
        assert!(file.sentences.lines().count() >= 5);
        for sentence in file.sentences.lines() {
            let parse = Grammar::read(&file.lexicon).parse(sentence, file.rules);
            assert!(parse.as_marked, "{sentence}: {:?}", parse.failure);
        }
        assert_eq!(GrammarFile::read(&file.written()), file);
    }
}

#[test]
fn a_gap_needs_composition_and_raising_and_a_parasitic_one_substitution() {
    let parses = |sentence, rules| !parse(STARTERS[1], sentence, rules).readings.is_empty();
    let (relative, parasitic) =
        ("the letter that Ada wrote arrived", "the letter that Ben burned without reading arrived");
    for rules in ["application", "application,composition", "application,raising"] {
        assert!(!parses(relative, rules), "{rules}");
    }
    assert!(
        parses(relative, "application,composition,raising")
            && !parses(parasitic, "application,composition,raising")
    );
    assert!(parses(parasitic, "application,composition,raising,substitution"));
    let why = parse(STARTERS[1], relative, "application").failure.unwrap();
    assert!(why.ends_with("It parses with harmonic composition and type raising on."), "{why}");
}

#[test]
fn dutch_arguments_cross() {
    let parse = parse(
        STARTERS[3],
        "dat ik Anna Wim de katten zag helpen voeren",
        "application,composition,generalised",
    );
    assert_eq!(meanings(&parse), ["dat(zien(ik,helpen(anna,wim,voeren(wim,de(katten)))))"]);
}

#[test]
fn variants_are_distinct_and_mean_the_same_and_one_branches_left() {
    let parse = parse(STARTERS[0], "Ada saw the old owl", "application,composition,raising");
    let Outcome::Parsed(forest) = &parse.outcome else { panic!() };
    let variants: Vec<_> = (0..).map_while(|rank| forest.variant(0, rank)).collect();
    assert_eq!((parse.readings.len(), variants.len() as u64), (1, parse.readings[0].variants));
    assert!(variants.len() > 10);
    for (rank, variant) in variants.iter().enumerate() {
        assert!(variant.term() == variants[0].term() && !variants[..rank].contains(variant));
    }
    let is_application = |node: &crate::Derivation| !matches!(node, crate::Derivation::Node { rule, .. } if rule.name().len() > 1);
    assert!(variants[0].derivation.nodes().all(is_application));
    let incremental = &variants[forest.most_incremental(0) as usize].derivation;
    assert!(
        incremental.nodes().all(|node| node.children().get(1).is_none_or(|right| right.span().len() == 1))
    );
}

#[test]
fn without_meanings_readings_differ_in_who_takes_whom() {
    let lexicon: Vec<_> = STARTERS[0].lines().map(|line| line.split('{').next().unwrap()).collect();
    let parse = parse(&lexicon.join("\n"), "Ben saw the owl in the barn", "application,harmonic");
    assert_eq!(parse.readings.len(), 2);
    assert!(parse.readings.iter().all(|reading| reading.meaning.is_none() && reading.variants > 1));
}

#[test]
fn features_slashes_and_var_mean_what_they_do_in_nltk() {
    let lexicon = ":- S, NP\nshe => NP[3sg,f]\nthey => NP[pl]\nit => NP\nruns => S\\NP[3sg]\nran => S\\NP\n\
        and => var\\.,var/.,var\nsaw => (S\\NP)/NP\nlately => (S\\NP)\\.(S\\NP)\nthen => (S\\NP)\\(S\\NP)";
    let grammar = Grammar::read(lexicon);
    let good = ["she runs", "she ran", "it and it ran and ran", "it saw and saw it", "it saw then it"];
    for sentence in good.into_iter().chain(["*it runs", "*they runs", "*it and ran", "*it saw lately it"]) {
        let rules = if sentence.contains("lately") {
            "application,composition".parse().unwrap()
        } else {
            Rules::default()
        };
        assert!(grammar.parse(sentence, rules).as_marked, "{sentence}");
    }
    // Raising must not smuggle a subject past the verb's demand.
    assert!(grammar.parse("*they runs and it ran", Rules::default()).as_marked);
}

#[test]
fn signs_are_read_as_people_type_them() {
    let typed = "\u{feff}：－　Ｓ，ＮＰ\r\n猫 ⇒ ＮＰ［case=ga］ ｛猫｝ ＃ cat\r寝る→ S￥NP[case = ga] {λx.寝る（x）}\n";
    assert_eq!(mistakes(typed), [""; 0]);
    assert_eq!(meanings(&parse(typed, "猫　寝る", "application")), ["寝る(猫)"]);
}

#[test]
fn a_mistake_has_its_place_and_the_rest_works() {
    let lexicon = ":- S, NP\nAda => NP {ada}\nBen => Np\nsees => (S\\NP/NP\nwaits => S\\NP {\\x.wait(x)}\nno arrow\n\
        naps => S\\NP {\\x.nap(x}\nloops => NP {(\\X.X(X))(\\X.X(X))}\nruns => S\\NP {\\x y.run(x,y)}\nlikes => (S\\NP)/NP {\\x.like(x)}";
    let found = mistakes(lexicon);
    let places: Vec<_> = found.iter().map(|mistake| mistake.split(": ").next().unwrap()).collect();
    assert_eq!(places, ["3:8", "4:17", "6:1", "7:23", "8:13", "9:14", "10:20"]);
    assert!(
        found[5].contains("warning: the term does not fit the type of S\\NP") && found[6].contains("warning")
    );
    assert_eq!(meanings(&parse(lexicon, "Ada waits", "application")), ["wait(ada)"]);
}

#[test]
fn a_failure_says_why() {
    let why = |sentence| parse(STARTERS[0], sentence, "application").failure.unwrap();
    assert_eq!(why("We wait"), "The lexicon lacks “We”. It has “we”: case and marks count.");
    assert!(
        why("we waits")
            .ends_with("“waits” seeks NP[sg] on its left, and “we” gives NP[pl]: the feature sg is not met.")
    );
    assert_eq!(why("saw the owl"), "The words make [saw the owl] S\\NP, and not S.");
}

#[test]
fn what_would_never_end_is_refused() {
    let is_refused = |parse: Parse| matches!(parse.outcome, Outcome::Refused(_)) && !parse.as_marked;
    assert!(is_refused(parse(":- S, NP\na => S/NP {\\X.X(X)}\nb => NP {\\X.X(X)}", "*a b", "application")));
    let all = "application,composition,raising,substitution,generalised";
    assert!(is_refused(parse(":- S\na => S\na => (S/S)\\S\na => var/var\\var", &"a ".repeat(40), all)));
    assert!(is_refused(parse(":- S\na => S\na => S/S\na => S\\S", &"a ".repeat(30), "application")));
    assert!(mistakes(&"a => S\n".repeat(40_000))[0].contains("larger than 200 kB"));
}

#[test]
fn a_derivation_is_built_by_hand() {
    let (grammar, words) = (Grammar::read(STARTERS[0]), ["Ada", "saw", "Ben"].map(String::from));
    let rule = |name: &str| Join::of(name.parse().unwrap()).unwrap();
    let start = Bench::new(&grammar, &words).unwrap();
    let why = start.joining(0, rule("<")).err().unwrap();
    assert!(why.say(Language::English).contains("seeks nothing on its left"));
    let is_forward = |raised: &super::by_hand::Constituent| raised.category.to_string().starts_with("S/");
    let raised =
        start.replacing(0, start.raisings(&grammar, &words, 0).into_iter().find(is_forward).unwrap());
    let end = raised.joining(0, rule(">B")).unwrap().joining(0, rule(">")).unwrap();
    assert!(end.is_finished(&grammar));
    assert_eq!(format!("{:?}", end.0[0].tree.term()), "see(ada,ben)");
}

#[test]
fn an_analysis_becomes_a_grammar_that_parses_its_sentence() {
    let analyzer = Analyzer::shipped();
    let cases = [
        include_str!("../../tests/cases/meanings-events.txt"),
        include_str!("../../tests/cases/meanings-simple.txt"),
    ];
    let mut unparsed = String::new();
    for text in cases.iter().flat_map(|file| file.lines()).filter_map(|line| line.split(" | ").next()) {
        let analysis = analyzer.analyze_sentence(text, &Options::default()).unwrap();
        let file = from_analysis(&analysis).unwrap();
        let grammar = Grammar::read(&file.lexicon);
        assert!(grammar.mistakes().is_empty(), "{}\n{:?}", file.lexicon, grammar.mistakes());
        let is_gapped = serde_json::to_string(&analysis.derivations).unwrap().contains("\"gap\"");
        if !is_gapped && !grammar.parse(&file.sentences, file.rules).as_marked {
            unparsed += &file.written();
        }
    }
    assert!(unparsed.is_empty(), "{unparsed}");
}
