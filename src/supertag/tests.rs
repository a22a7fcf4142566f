//! Templates and the signs that they lead to, on derivations written out here.

use super::{choose, extract};
use crate::ccg::{Category, Derivation, Grammar, Rule};
use crate::hpsg::{self, Notation, Phrase};
use crate::language::Language::{self, English, Japanese};
use crate::tree::{Sentence, Word};

struct Example {
    language: Language,
    sentence: Sentence,
    derivation: Derivation,
}

/// In postfix: `form|tag|category` is a word, a rule joins two parts, and `rule=category` changes one.
fn example(language: Language, steps: &str) -> Example {
    let (mut sentence, mut stack) = (Sentence::default(), Vec::<Derivation>::new());
    for step in steps.split_whitespace() {
        let node = if let [form, tag, category] = step.split('|').collect::<Vec<_>>()[..] {
            sentence.words.push(word(form, tag));
            Derivation::Leaf { token: sentence.words.len() - 1, category: category.parse().unwrap() }
        } else if let Some((rule, result)) = step.split_once('=') {
            let children = stack.split_off(stack.len() - 1);
            Derivation::Node { category: result.parse().unwrap(), rule: rule.parse().unwrap(), children }
        } else {
            let children = stack.split_off(stack.len() - 2);
            let mut results = Grammar::of(language).binary(children[0].category(), children[1].category());
            let category: Category =
                results.find(|found| Rule::binary(found.rule).name() == step).expect(step).result;
            drop(results);
            Derivation::Node { category, rule: step.parse().unwrap(), children }
        };
        stack.push(node);
    }
    assert_eq!(stack.len(), 1);
    Example { language, sentence, derivation: stack.remove(0) }
}

/// A tag is `XPOS`, or `XPOS:UPOS` where that matters.
fn word(form: &str, tag: &str) -> Word {
    let (xpos, upos) = tag.split_once(':').unwrap_or((tag, if tag.starts_with("VB") { "VERB" } else { "" }));
    let conjugation_form = if xpos.contains("動詞") { "基本形" } else { "" }.into();
    Word { form: form.into(), xpos: xpos.into(), upos: upos.into(), conjugation_form, ..Word::default() }
}

impl Example {
    fn templates(&self) -> Vec<String> {
        extract(self.language, &self.sentence, &self.derivation)
    }

    /// The tree of signs in brackets. It must be complete.
    fn tree(&self) -> String {
        let parse = hpsg::parse(
            self.language,
            std::slice::from_ref(&self.derivation),
            &self.sentence.heads(),
            &self.templates(),
        );
        assert!(parse.is_complete(), "{:?}", self.templates());
        self.brackets(&Notation::new(&parse), &parse.trees[0])
    }

    fn brackets(&self, notation: &Notation, phrase: &Phrase) -> String {
        let Some(schema) = phrase.schema else { return self.sentence.words[phrase.span.start].form.clone() };
        let parts: Vec<_> = phrase.daughters.iter().map(|part| self.brackets(notation, part)).collect();
        format!("[{}:{} {}]", notation.label(phrase.sign), schema.name(English), parts.join(" "))
    }

    fn is_complete_with(&self, index: usize, template: &str) -> bool {
        let mut templates = self.templates();
        templates[index] = template.into();
        hpsg::is_complete(
            self.language,
            std::slice::from_ref(&self.derivation),
            &self.sentence.heads(),
            &templates,
        )
    }
}

fn like() -> Example {
    example(English, r"I|PRP|NP like|VBP|(S[dcl]\NP)/NP the|DT|NP/N book|NN|N > > <")
}

const WATASHI_WA: &str = r"私|名詞|N >∃=T/(T\NP) は|助詞|(T\NP)/(T\NP[ga]) >B";
const HON_O: &str = r"本|名詞|N >∃=T/(T\NP) を|助詞|(T\NP)/(T\NP[o]) >B";
const YONDA: &str = r"読んだ|動詞|(S[ta]\NP[ga])\NP[o]";

#[test]
fn a_transitive_sentence_is_as_in_a_textbook() {
    let verb = "[NP.nom<V.bse>NP.acc]_lxm-no_singular3rd_verb_rule";
    assert_eq!(like().templates(), ["[<NP.no3sg.nom>]_lxm", verb, "[<D>]_lxm", "[D<N.3sg>]_lxm"]);
    assert_eq!(like().tree(), "[S:head-subject I [VP:head-complement like [NP:specifier-head the book]]]");

    let read = example(Japanese, &format!("{WATASHI_WA} {HON_O} {YONDA} > >"));
    let verb = "[NP.gaNP.o<V>]_lxm-past_verb_rule";
    assert_eq!(read.templates(), ["[<N>]_lxm", "[NP<P.ga>]_lxm", "[<N>]_lxm", "[NP<P.o>]_lxm", verb]);
    assert_eq!(
        read.tree(),
        "[S:head-subject [NP:head-complement 私 は] [VP:head-complement [NP:head-complement 本 を] 読んだ]]"
    );
}

#[test]
fn wrong_templates_fail() {
    assert!(like().is_complete_with(1, "[NP.nom<V.bse>NP.acc]_lxm-past_verb_rule"));
    for (index, template) in [
        (0, "[<NP.no3sg.acc>]_lxm"),
        (0, "[<NP.3sg.nom>]_lxm"),
        (1, "[NP.nom<V.bse>NP.acc]_lxm-singular3rd_verb_rule"),
        (1, "[NP.nom<V.bse>]_lxm-past_verb_rule"),
        (1, "[NP.nom<V.bse>PP]_lxm-past_verb_rule"),
        (1, "[NP.nom<V.bse>NP.accNP.acc]_lxm-past_verb_rule"),
        (1, "[NP.nomNP.acc<V.bse>]_lxm-past_verb_rule"),
        (1, "[NP.nom<V.bse>NP.accNP.acc]_lxm-past_verb_rule-movement_rule"),
        (1, "[NP.nom<V.bse>NP.acc]_lxm-past_verb_rule-inversion_rule"),
        (1, "[NP.nom<V.bse>NP.acc]_lxm-plural_noun_rule"),
        (2, "[<ADVP>]V_lxm"),
        (2, "N[<ADJP>]_lxm"),
        (3, "[<NP.3sg>]_lxm"),
        (3, "book"),
    ] {
        assert!(!like().is_complete_with(index, template), "{template}");
    }
    let read = example(Japanese, &format!("{WATASHI_WA} {HON_O} {YONDA} > >"));
    for (index, template) in [(3, "[NP<P.ni>]_lxm"), (1, "[NP<P.o>]_lxm"), (4, "[NP.ga<V>]_lxm")] {
        assert!(!read.is_complete_with(index, template), "{template}");
    }
}

#[test]
fn a_gap_passes_up_to_its_filler() {
    let relative = example(
        English,
        r"books|NNS|N that|WDT|(N\N)/(S[dcl]/NP) Kim|NNP|N lex=NP >T=S/(S\NP)
          has|VBZ:AUX|(S[dcl]\NP)/(S[pt]\NP) >B read|VBN|(S[pt]\NP)/NP >B > < lex=NP",
    );
    assert_eq!(relative.templates()[4], "[NP.nom<V.bse>NP.acc]_lxm-perfect_verb_rule-movement_rule");
    assert_eq!(
        relative.tree(),
        "[NP:bare noun phrase [N′:head-modifier books [S:relative clause [S:filler-head that \
         [S/NP:head-subject Kim [VP/NP:head-complement has read]]]]]]"
    );
    assert!(!relative.is_complete_with(4, "[NP.nom<V.bse>]_lxm-perfect_verb_rule"));
    assert!(!relative.is_complete_with(4, "[NP.nom<V.bse>NP.acc]_lxm-prp_verb_rule-movement_rule"));
}

#[test]
fn questions_passives_and_imperatives_name_their_lexeme() {
    let question = example(
        English,
        r"What|WP|S[wq]/(S[q]/NP) did|VBD:AUX|(S[q]/(S[b]\NP))/NP he|PRP|NP > buy|VB|(S[b]\NP)/NP >B >",
    );
    assert_eq!(question.templates()[1], "[NP.nom<V.aux.bse>VP.bse]_lxm-past_verb_rule-inversion_rule");
    assert_eq!(question.tree(), "[S:filler-head What [S/NP:head-complement [V′:head-subject did he] buy]]");

    let passive = example(English, r"It|PRP|NP was|VBD:AUX|(S[dcl]\NP)/(S[pss]\NP) eaten|VBN|S[pss]\NP > <");
    assert_eq!(passive.templates()[2], "[NP.nom<V.bse>NP.acc]_lxm-passive_verb_rule-drop_by_rule");
    assert_eq!(passive.tree(), "[S:head-subject It [VP:head-complement was eaten]]");
    assert!(!passive.is_complete_with(2, "[NP.nom<V.bse>]_lxm-passive_verb_rule"));

    let command = example(English, r"Close|VB|(S[b]\NP)/NP it|PRP|NP >");
    assert_eq!(command.templates()[0], "[NP.nom<V.bse>NP.acc]_lxm-imperative_rule");
    assert_eq!(command.tree(), "[S:head-complement Close it]");
}

#[test]
fn a_composition_is_undone_under_punctuation() {
    let listed = example(English, r",|,|, a|DT|NP/N series|NN|N/PP >B lp of|IN|PP/NP them|PRP|NP > >");
    assert_eq!(
        listed.tree(),
        "[NP:punctuation , [NP:specifier-head a [N′:head-complement series [PP:head-complement of them]]]]"
    );
}

#[test]
fn conjuncts_share_their_arguments() {
    let both = example(
        English,
        r"She|PRP|NP cooks|VBZ|(S[dcl]\NP)/NP and|CC|conj eats|VBZ|(S[dcl]\NP)/NP conj < it|PRP|NP > <",
    );
    assert_eq!(
        both.tree(),
        "[S:head-subject She [VP:head-complement [V′:coordination cooks [V′:conjunct and eats]] it]]"
    );
    assert!(!both.is_complete_with(3, "[NP.nom<V.bse>NP.acc]_lxm-no_singular3rd_verb_rule"));
}

#[test]
fn japanese_arguments_scramble_drop_and_leave_gaps() {
    let scrambled = example(Japanese, &format!("{HON_O} {WATASHI_WA} {YONDA} >Bx >"));
    assert!(scrambled.tree().ends_with("[V′:head-subject [NP:head-complement 私 は] 読んだ]]"));
    let dropped = example(Japanese, &format!("{HON_O} {YONDA} > pro=S[ta]"));
    assert!(dropped.tree().starts_with("[S:dropped argument [VP:head-complement"));
    let relative = example(Japanese, &format!("{WATASHI_WA} {YONDA} >Bx rel=N/N 本|名詞|N >"));
    assert_eq!(relative.templates()[2], "[NP.gaNP.o<V>]_lxm-past_verb_rule-movement_rule");
    assert!(relative.tree().starts_with("[NP:head-modifier [S:relative clause [S/NP:head-subject"));
}

#[test]
fn suffixes_take_over_the_arguments_of_their_verb() {
    let verb = r"読ま|動詞|(S[neg]\NP[ga])\NP[o]";
    let negative = example(Japanese, &format!(r"{WATASHI_WA} {HON_O} {verb} ない|助動詞|S[base]\S <B2 > >"));
    assert_eq!(negative.templates()[5], "[V<V.aux>]_lxm");
    assert!(negative.tree().ends_with("[V′:head-complement 読ま ない]]]"));

    let agent = r"母|名詞|N >∃=T/(T\NP) に|助詞|(T\NP)/(T\NP[ni]) >B";
    let suffix = r"れた|動詞性接尾辞|((S[ta]\NP[ga])\NP[ni])\((S\NP[ga])\NP[o])";
    let passive = example(Japanese, &format!("{WATASHI_WA} {agent} {verb} {suffix} < > >"));
    assert_eq!(passive.templates()[5], "[NP.gaNP.niVP.o<V.aux>]_lxm-past_verb_rule");
    assert!(passive.tree().starts_with("[S:head-subject"));
    assert!(!passive.is_complete_with(4, "[NP.ga<V>]_lxm-irrealis_rule"));
}

#[test]
fn the_best_guess_that_fits_is_chosen() {
    let Example { sentence, derivation, .. } = like();
    let past = "[NP.nom<V.bse>NP.acc]_lxm-past_verb_rule";
    let guesses = [
        vec!["[<NP.3sg.acc>]_lxm"],
        vec!["[<P>NP.acc]_lxm", "[NP.nom<V.bse>]_lxm-past_verb_rule", past],
        vec!["?"],
    ];
    let mut expected = like().templates();
    expected[1] = past.into();
    assert_eq!(choose(English, &sentence, &derivation, &guesses), expected);
}

/// Whatever the grammar can join, whatever the tags.
#[test]
fn any_legal_derivation_gives_names_that_read_back() {
    let spellings = r"N NP PP , conj N/N N\N NP/N N/PP PP/NP S\S S[ta]\S T/T T\T S[dcl]\NP (S[dcl]\NP)/NP S[pss]\NP
        (S\NP)\(S\NP) (N\N)/(S[dcl]/NP) S[wq]/(S[q]/NP) (S[q]/NP)/NP (T\NP)/(T\NP[ga]) (N\NP)/N (S[te]\NP[ga])\NP[o]";
    let categories: Vec<Category> = spellings.split_whitespace().map(|it| it.parse().unwrap()).collect();
    let mut random = fastrand::Rng::with_seed(1);
    for language in Language::ALL.into_iter().cycle().take(600) {
        let (grammar, mut sentence, mut stack) = (Grammar::of(language), Sentence::default(), Vec::new());
        for token in 0..12 {
            sentence.words.push(word("x", random.choice(["VBZ", "NN:NOUN", "動詞", "助詞", ""]).unwrap()));
            let mut top = Derivation::Leaf { token, category: random.choice(&categories).unwrap().clone() };
            loop {
                let joins =
                    stack.last().map(|left: &Derivation| grammar.binary(left.category(), top.category()));
                let mut steps: Vec<_> = joins
                    .into_iter()
                    .flatten()
                    .map(|step| (Rule::binary(step.rule), step.result, true))
                    .collect();
                steps.extend(
                    grammar
                        .unary(top.category())
                        .filter(|_| random.usize(..8) == 0)
                        .map(|step| (Rule::unary(step.rule), step.result, false)),
                );
                let Some((rule, category, is_binary)) = random.choice(steps) else { break };
                let children = stack.pop_if(|_| is_binary).into_iter().chain([top]).collect();
                top = Derivation::Node { category, rule, children };
            }
            stack.push(top);
        }
        let names: Vec<_> = stack.iter().flat_map(|part| extract(language, &sentence, part)).collect();
        for name in &names {
            assert_eq!(&name.parse::<hpsg::Template>().unwrap().to_string(), name);
        }
        let parse = hpsg::parse(language, &stack, &[], &names);
        assert!(parse.trees.iter().flat_map(|tree| tree.span.clone()).eq(0..12));
    }
}

#[test]
fn a_name_has_a_seam_between_its_items() {
    assert_eq!(crate::hpsg::Template::seams("[NP.nom<V.bse>PLNP.accPP]_lxm"), [16, 22]);
    assert_eq!(crate::hpsg::Template::seams("[NP.gaNP.ni<V>]_lxm"), [6]);
}
