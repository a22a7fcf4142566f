//! Categories and rules in plain words, in either language.

use crate::ccg::{BankRule, Binary, Category, Combinator, Kind, Rule, Shape, Slash, Unary};
use crate::language::Language::{self, English, Japanese};

/// A symbol with its English and Japanese wording.
type Gloss = (&'static str, &'static str, &'static str);

const ATOMS: &[Gloss] = &[
    ("S", "a sentence", "文"),
    ("NP", "a noun phrase", "名詞句"),
    ("N", "a noun", "名詞"),
    ("PP", "a prepositional phrase", "前置詞句"),
    ("PR", "a particle", "不変化詞"),
    ("CP", "a quoted clause", "補文"),
    ("conj", "a conjunction", "等位接続詞"),
    (".", "a mark that ends a sentence", "文末の記号"),
    (",", "a comma", "読点"),
    (":", "a colon or a dash", "コロンやダッシュ"),
    (";", "a semicolon", "セミコロン"),
    ("LRB", "an opening bracket", "開き括弧"),
    ("RRB", "a closing bracket", "閉じ括弧"),
];

const CASES: &[Gloss] = &[("ga", "が", "ガ"), ("o", "を", "ヲ"), ("ni", "に", "ニ"), ("to", "と", "ト")];

const FEATURES: &[Gloss] = &[
    ("dcl", "declarative", "平叙"),
    ("q", "yes-no question", "真偽疑問"),
    ("wq", "wh-question", "疑問詞疑問"),
    ("qem", "embedded question", "間接疑問"),
    ("em", "embedded with “that”", "that 節"),
    ("for", "introduced by “for”", "for 節"),
    ("inv", "inverted", "倒置"),
    ("b", "bare infinitive", "原形"),
    ("to", "to-infinitive", "to 不定詞"),
    ("ng", "present participle", "現在分詞"),
    ("pt", "past participle", "過去分詞"),
    ("pss", "passive", "受動"),
    ("adj", "adjectival", "形容詞的"),
    ("intj", "interjection", "間投詞"),
    ("frg", "fragment", "断片"),
    ("thr", "existential “there”", "存在の there"),
    ("expl", "expletive “it”", "虚辞の it"),
    ("base", "basic form", "基本形"),
    ("ta", "past form", "タ形"),
    ("te", "te-form", "テ形"),
    ("cont", "continuative form", "連用形"),
    ("attr", "attributive form", "連体形"),
    ("cond", "conditional form", "条件形"),
    ("neg", "irrealis form", "未然形"),
    ("vol", "volitional form", "意志形"),
    ("imp", "imperative form", "命令形"),
    ("hyp", "conditional form", "仮定形"),
    ("nc", "with no case particle", "格助詞なし"),
    ("stem", "with no ending", "語幹"),
];

fn gloss(table: &[Gloss], symbol: &str, language: Language) -> Option<&'static str> {
    let &(_, english, japanese) = table.iter().find(|entry| entry.0 == symbol)?;
    Some(language.say(english, japanese))
}

/// What a category does: "takes a noun phrase on its right, then one on its left, to make a sentence".
pub fn explain(category: &Category, language: Language) -> String {
    let mut features = Vec::new();
    collect_features(category, language, &mut features);
    let action = with_variable(category, language).unwrap_or_else(|| action(category, language));
    match language {
        _ if features.is_empty() => action,
        English => format!("{action} ({})", features.join("; ")),
        Japanese => format!("{action}（{}）", features.join("、")),
    }
}

fn collect_features(category: &Category, language: Language, found: &mut Vec<String>) {
    if let Some((result, _, argument)) = category.split() {
        collect_features(result, language, found);
        collect_features(argument, language, found);
    } else if let Some(feature) = category.feature().filter(|_| case(category, language).is_none()) {
        let entry = gloss(FEATURES, feature, language).map(|meaning| format!("{feature}: {meaning}"));
        found.extend(entry.filter(|entry| !found.contains(entry)));
    }
}

fn case(category: &Category, language: Language) -> Option<&'static str> {
    gloss(CASES, category.feature().filter(|_| category.is_atom("NP"))?, language)
}

fn side(slash: Slash, language: Language) -> &'static str {
    match slash {
        Slash::Forward => language.say("on its right", "右"),
        Slash::Backward => language.say("on its left", "左"),
    }
}

/// The three uses of `T`, which read badly argument by argument.
fn with_variable(category: &Category, language: Language) -> Option<String> {
    let is_variable = |category: &Category| *category.shape() == Shape::Variable;
    let lacked = |category: &Category| match category.split()? {
        (result, Slash::Backward, argument) if is_variable(result) => Some(name(argument, language)),
        _ => None,
    };
    let (result, Slash::Forward, argument) = category.split()? else { return None };
    let (english, japanese) = match (lacked(result), lacked(argument)) {
        (None, Some(phrase)) if is_variable(result) => (
            format!(
                "is {phrase}, raised: it takes on its right anything that lacks {phrase}, and completes it"
            ),
            format!("繰り上げられた{phrase}。{phrase}を欠くものを右に取り、それを満たす"),
        ),
        (Some(phrase), Some(slot)) => (
            format!("lets {phrase} on its left serve as {slot} of the predicate on its right"),
            format!("左の{phrase}を、右の述語の{slot}にする"),
        ),
        (Some(phrase), None) if is_variable(argument) => (
            format!("makes {phrase} on its left an adjunct of the predicate on its right"),
            format!("左の{phrase}を、右の述語の付加語にする"),
        ),
        _ => return None,
    };
    Some(language.say(english, japanese))
}

fn action(category: &Category, language: Language) -> String {
    let (mut rest, mut taken, mut previous) = (category, Vec::new(), None);
    while let Some((result, slash, argument)) = rest.split().filter(|_| !rest.is_modifier()) {
        let (what, side) = (name(argument, language), side(slash, language));
        taken.push(match language {
            English if previous == Some((slash, argument)) => format!("another {side}"),
            English if previous.is_some_and(|(_, last)| last == argument) => format!("one {side}"),
            English => format!("{what} {side}"),
            Japanese => format!("{side}に{what}"),
        });
        (rest, previous) = (result, Some((slash, argument)));
    }
    let modified = rest.split().map(|(_, slash, what)| (name(what, language), side(slash, language)));
    let made = name(rest, language);
    let taken = taken.join(language.say(", then ", "、次に"));
    match (language, taken.is_empty(), modified) {
        (_, true, None) => made,
        (English, true, Some((what, side))) => format!("modifies {what} {side}"),
        (English, false, Some((what, side))) => format!("takes {taken}, and then modifies {what} {side}"),
        (English, false, None) => format!("takes {taken}, to make {made}"),
        (Japanese, true, Some((what, side))) => format!("{side}の{what}を修飾する"),
        (Japanese, false, Some((what, side))) => format!("{taken}を取り、{side}の{what}を修飾する"),
        (Japanese, false, None) => format!("{taken}を取って{made}になる"),
    }
}

/// A noun phrase that stands for the category.
fn name(category: &Category, language: Language) -> String {
    let say = |english: &str, japanese: &str| language.say(english, japanese).to_owned();
    match category.shape() {
        Shape::Variable => say("any predicate", "任意の述語"),
        Shape::Atom(base, _) => match case(category, language) {
            Some(case) => say(&format!("the {case} phrase"), &format!("{case}格名詞句")),
            None => gloss(ATOMS, base, language).unwrap_or(base).into(),
        },
        Shape::Functor(result, ..) if category.is_modifier() => {
            let what = name(result, language);
            say(&format!("a modifier of {what}"), &format!("{what}の修飾語"))
        }
        Shape::Functor(result, Slash::Backward, subject)
            if result.is_atom("S") && subject.is_atom("NP") && case(subject, language).is_none() =>
        {
            match result.feature() {
                Some("adj") => say("an adjective phrase", "形容詞句"),
                _ => say("a verb phrase", "動詞句"),
            }
        }
        Shape::Functor(result, _, argument) => {
            let (mut whole, mut lacking) = (result, vec![name(argument, language)]);
            while let Some((result, _, argument)) = whole.split().filter(|_| !whole.is_modifier()) {
                lacking.push(name(argument, language));
                whole = result;
            }
            let (whole, lacking) = (name(whole, language), lacking.join(&say(" and ", "と")));
            say(&format!("{whole} that lacks {lacking}"), &format!("{lacking}を欠く{whole}"))
        }
    }
}

/// The rule's name in words, and what it does.
pub fn explain_rule(rule: Rule, language: Language) -> String {
    match rule.kind() {
        Kind::Binary(rule) => explain_combinator(rule.combinator(), language),
        Kind::Unary(rule) => explain_change(rule, language).into(),
        Kind::Bank(rule) => explain_bank_rule(rule, language),
        Kind::ForwardSubstitution => {
            language.say("forward substitution: (X/Y)/Z  Y/Z ⇒ X/Z", "順置換: (X/Y)/Z  Y/Z ⇒ X/Z").into()
        }
    }
}

fn explain_bank_rule(rule: BankRule, language: Language) -> String {
    let say = |english: &str, japanese: &str| language.say(english, japanese).to_owned();
    match rule {
        BankRule::BackwardComposition1 => {
            explain_combinator(Binary::BackwardComposition.combinator(), language)
        }
        BankRule::ForwardCrossed1 => explain_combinator(Binary::ForwardCrossed.combinator(), language),
        BankRule::Sequence => say(
            "a sentence is followed by another, or by an afterthought",
            "文の連接: 文の後に、別の文や後置された句が続く",
        ),
        BankRule::InternalAdnominal => say(
            r"a clause modifies a noun that fills its gap: S\NP ⇒ NP/NP",
            r"内の関係の連体修飾（名詞が節の空所を埋める）: S\NP ⇒ NP/NP",
        ),
        BankRule::ExternalAdnominal => say(
            "a clause with no gap modifies a noun: S ⇒ NP/NP",
            "外の関係の連体修飾（節に空所がない）: S ⇒ NP/NP",
        ),
        BankRule::Adverbial => say(
            "a clause or a noun phrase modifies a predicate: S ⇒ S/S, NP ⇒ S/S",
            "節や名詞句による連用修飾: S ⇒ S/S、NP ⇒ S/S",
        ),
        BankRule::AdverbialSharingSubject => say(
            r"a clause modifies a predicate and shares its subject: S\NP ⇒ (S\NP)/(S\NP)",
            r"主語を共有する節による連用修飾: S\NP ⇒ (S\NP)/(S\NP)",
        ),
    }
}

fn explain_combinator(combinator: Combinator, language: Language) -> String {
    match combinator {
        Combinator::Compose { slash, degree, crossed } => {
            let (direction, main, other) = match slash {
                Slash::Forward => (language.say("forward ", "順"), '/', '\\'),
                Slash::Backward => (language.say("backward ", "逆"), '\\', '/'),
            };
            let kind = match (degree, crossed) {
                (0, _) => language.say("application", "関数適用"),
                (_, false) => language.say("composition", "関数合成"),
                (_, true) => language.say("crossed composition", "交差合成"),
            };
            let rest = match degree {
                0 => String::new(),
                _ => format!("{}Z{}", if crossed { other } else { main }, if degree > 1 { "…" } else { "" }),
            };
            match slash {
                Slash::Forward => format!("{direction}{kind}: X/Y  Y{rest} ⇒ X{rest}"),
                Slash::Backward => format!("{direction}{kind}: Y{rest}  X\\Y ⇒ X{rest}"),
            }
        }
        Combinator::Substitute => language
            .say(
                r"backward crossed substitution, by which one filler serves two gaps: Y/Z  (X\Y)/Z ⇒ X/Z",
                r"逆交差置換（一つの句が二つの空所を埋める）: Y/Z  (X\Y)/Z ⇒ X/Z",
            )
            .into(),
        Combinator::Gap => language
            .say(
                "gapping: the second conjunct lacks its verb, and takes that of the first",
                "空所化: 動詞を欠く後ろの等位項が、前の等位項の動詞を受け継ぐ",
            )
            .into(),
        Combinator::Conjoin => language
            .say(
                "coordination: a conjunction and one conjunct seek another of the same category",
                "等位接続: 接続詞と一方の句が、同じ範疇の句を求める",
            )
            .into(),
        Combinator::LeftPunctuation => {
            language.say("the punctuation mark on the left is absorbed", "左の記号を吸収する").into()
        }
        Combinator::RightPunctuation => {
            language.say("the punctuation mark on the right is absorbed", "右の記号を吸収する").into()
        }
    }
}

fn explain_change(rule: Unary, language: Language) -> &'static str {
    match rule {
        Unary::ForwardRaising => language.say(
            "forward type raising: an argument becomes a function that seeks its predicate on the right",
            "順型繰り上げ: 項を、右の述語を取る関数に変える",
        ),
        Unary::BackwardRaising => language.say(
            "backward type raising: an argument becomes a function that seeks its predicate on the left",
            "逆型繰り上げ: 項を、左の述語を取る関数に変える",
        ),
        Unary::Existential => {
            language.say("a common noun is quantified and raised", "普通名詞を存在量化して繰り上げる")
        }
        Unary::Complement => {
            language.say("a clause is raised to fill a CP", "節を繰り上げて補文 CP を埋める")
        }
        Unary::Relative => language
            .say("a clause with a gap becomes a modifier of a noun", "空所のある節を名詞の修飾語に変える"),
        Unary::Adnominal => language.say("a phrase becomes a modifier of a noun", "句を連体修飾語に変える"),
        Unary::Adverbial => {
            language.say("a phrase becomes a modifier of a predicate", "句を連用修飾語に変える")
        }
        Unary::ProDrop => language.say("an argument is left unsaid", "項を省略する"),
        Unary::Lexical => language.say(
            "a type change from the grammar's list, such as N ⇒ NP",
            "文法に挙げられた型変換（N ⇒ NP など）",
        ),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn categories_read_as_plain_words() {
        for (category, language, expected) in [
            (
                r"(S\NP)/NP",
                English,
                "takes a noun phrase on its right, then one on its left, to make a sentence",
            ),
            (r"S[dcl]\NP", English, "takes a noun phrase on its left, to make a sentence (dcl: declarative)"),
            (
                r"((S\NP)\(S\NP))/NP",
                English,
                "takes a noun phrase on its right, and then modifies a verb phrase on its left",
            ),
            (
                r"(N\N)/(S/NP)",
                English,
                "takes a sentence that lacks a noun phrase on its right, and then modifies a noun on its left",
            ),
            (r"(S\NP[ga])\NP[to]", Japanese, "左にト格名詞句、次に左にガ格名詞句を取って文になる"),
            (r"(T\NP)/(T\NP[ga])", Japanese, "左の名詞句を、右の述語のガ格名詞句にする"),
            ("N/N", Japanese, "右の名詞を修飾する"),
            ("XP", English, "XP"),
        ] {
            assert_eq!(explain(&Category::literal(category), language), expected);
        }
    }

    #[test]
    fn rules_show_their_schema() {
        assert_eq!(
            explain_rule("<Bx".parse().unwrap(), English),
            r"backward crossed composition: Y/Z  X\Y ⇒ X/Z"
        );
        assert_eq!(explain_rule(">".parse().unwrap(), Japanese), "順関数適用: X/Y  Y ⇒ X");
    }
}
