use super::Treebank;
use crate::limits;

const CONLLU: &str = include_str!("../../tests/fixtures/treebanks/marks.conllu");
const KNP: &str = include_str!("../../tests/fixtures/treebanks/marks.knp");

fn parse(text: &str) -> Treebank {
    Treebank::parse(text).unwrap()
}

#[test]
fn conllu_without_text_is_spelt_from_its_forms_and_keeps_its_bunsetsu() {
    let [english, japanese] = &parse(CONLLU).sentences[..] else { panic!("expected two sentences") };
    assert_eq!((english.id.as_str(), english.text.as_str(), english.words.len()), ("a", "Don't go!", 4));
    assert_eq!((japanese.text.as_str(), japanese.bunsetsu_heads()), ("猫が寝た", vec![Some(1), None]));
    assert_eq!(japanese.words[2].conjugation_form, "タ形");
}

#[test]
fn the_marks_of_knp_can_be_morphemes() {
    let texts: Vec<_> = parse(KNP).sentences.into_iter().map(|sentence| sentence.text).collect();
    assert_eq!(texts, ["#*+EOS\u{3000}", "寝た"]);
}

#[test]
fn untidy_files_give_the_result_of_the_clean_one() {
    for clean in [CONLLU, KNP] {
        for untidy in [
            clean.replace('\n', "\r\n"),
            clean.replace('\n', "\r"),
            clean.replace('\n', "\n\n"),
            clean.replace('\n', " \n"),
            clean.replace("\n\n", "\n").replace("\nEOS\n", "\n"),
            clean.trim_end().into(),
            format!("\u{FEFF}\n{clean}\n\n# the end\n"),
        ] {
            let treebank = parse(&untidy);
            assert_eq!(
                (treebank.sentences, treebank.malformed),
                (parse(clean).sentences, vec![]),
                "{untidy}"
            );
        }
    }
}

#[test]
fn a_bad_line_is_named_and_costs_one_sentence() {
    for (clean, from, to, line, cause) in [
        (CONLLU, "\t3\taux", "\t_\taux", 3, "no head"),
        (CONLLU, "\t3\taux", "\tx\taux", 3, "not a number"),
        (CONLLU, "\t3\tadvmod", "\t9\tadvmod", 4, "outside"),
        (CONLLU, "\t3\tpunct", "\t0\tpunct", 7, "second root"),
        (CONLLU, "\t3\taux", "\t1\taux", 3, "cycle"),
        (CONLLU, "\tRB\t", " RB\t", 4, "found 9"),
        (CONLLU, "4\t!", "5\t!", 7, "word number 4"),
        (KNP, "* 1D", "* 7D", 2, "outside"),
        (KNP, "* 1D", "* xD", 2, "expected a head"),
        (KNP, " 母音動詞 1 タ形 10 NIL", "", 14, "found 7"),
    ] {
        let treebank = parse(&clean.replace(from, to));
        let [fault] = &treebank.malformed[..] else { panic!("{to}: {:?}", treebank.malformed) };
        assert!(fault.line == line && fault.cause.contains(cause), "{to}: {fault}");
        assert_eq!(treebank.sentences.len(), 1);
    }
}

#[test]
fn what_is_no_treebank_gets_its_cause() {
    assert!(Treebank::parse("\nOwls hunt.").is_err_and(|fault| fault.line == 2));
    assert!(parse("1\tGo\t_\t_\t_\t_\t0\t_\t_\t_").malformed[0].cause.contains("no tags"));
    let chain =
        |words| (0..words).map(|i| format!("{}\ta\ta\tX\t_\t_\t{i}\tdep\t_\t_\n", i + 1)).collect::<String>();
    assert_eq!(parse(&chain(limits::IMPORTED_WORDS)).sentences.len(), 1);
    assert!(parse(&chain(limits::IMPORTED_WORDS + 1)).malformed[0].cause.contains("limit"));
}

#[test]
fn whatever_is_read_from_a_damaged_file_is_a_tree() {
    let mut random = fastrand::Rng::with_seed(1);
    for clean in [CONLLU, KNP].repeat(2000) {
        let mut chars: Vec<_> = clean.chars().collect();
        for _ in 0..random.usize(1..6) {
            let (from, to) = (random.usize(..chars.len()), random.usize(..chars.len()));
            if random.bool() { chars[to] = chars[from] } else { _ = chars.remove(to) }
        }
        for sentence in Treebank::parse(&String::from_iter(chars)).unwrap_or_default().sentences {
            assert!(crate::tree::is_tree(&sentence.heads()), "{sentence:?}");
        }
    }
}
