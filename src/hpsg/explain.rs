//! Templates and schemas in plain words, in either language.

use super::schema::Schema;
use super::template::{Item, Label, LexicalRule, Mark, Side, Template};
use crate::language::Language::{self, English, Japanese};

/// What a template says of its word, or `None` if the name is no template's.
pub fn explain(name: &str, language: Language) -> Option<String> {
    let template: Template = name.parse().ok()?;
    let subject =
        template.subject().map(|index| (&template.left[index], language.say("as its subject", "主語に")));
    let specifier =
        template.specifier().map(|at| (&template.left[at], language.say("as its specifier", "指定部に")));
    let complements = template.complements().map(|(side, item)| match side {
        Side::Left => (item, language.say("as a complement on its left", "左の補部に")),
        Side::Right => (item, language.say("as a complement on its right", "右の補部に")),
    });
    let arguments = subject.into_iter().chain(specifier).chain(complements);
    let arguments: Vec<_> = arguments.map(|(item, role)| (phrase(item, language), role)).collect();
    let modifies = template.modifies.map(|(side, label)| (side == Side::Left, class(label, language)));
    let head = own_class(&template, language);
    let mut text = match language {
        _ if template.relative && arguments.is_empty() && modifies.is_none() => language
            .say(
                "A relative word. HPSG makes it the filler of the gap in the clause on its right, where CCG has it take that clause.",
                "関係詞。HPSG では右の節の空所を埋めるフィラーで、CCG ではその節を取る。",
            )
            .into(),
        English => english(head, &arguments, modifies),
        Japanese => japanese(head, &arguments, modifies),
    };
    let space = language.say(" ", "");
    template.rules.iter().for_each(|&rule| text.extend([space, lexical_rule(rule, language)]));
    Some(text)
}

fn english(head: &str, arguments: &[(String, &str)], modifies: Option<(bool, &str)>) -> String {
    let arguments: Vec<_> = arguments.iter().map(|(phrase, role)| format!("{phrase} {role}")).collect();
    let takes = (!arguments.is_empty()).then(|| format!("takes {}", arguments.join(" and ")));
    let side = |is_left| if is_left { "left" } else { "right" };
    let modifies = modifies.map(|(is_left, class)| format!("modifies {class} on its {}", side(is_left)));
    let does = Vec::from_iter(takes.into_iter().chain(modifies)).join(", and then ");
    let does = if does.is_empty() { "selects nothing" } else { &does };
    format!("{}{} that {does}.", head[..1].to_uppercase(), &head[1..])
}

fn japanese(head: &str, arguments: &[(String, &str)], modifies: Option<(bool, &str)>) -> String {
    let takes: Vec<_> = arguments.iter().map(|(phrase, role)| format!("{role}{phrase}を")).collect();
    let modifies =
        modifies.map(|(is_left, class)| format!("{}の{class}を修飾する", if is_left { "左" } else { "右" }));
    match (takes.join("、"), modifies) {
        (takes, None) if takes.is_empty() => format!("何も要求しない{head}。"),
        (takes, None) => format!("{takes}取る{head}。"),
        (takes, Some(modifies)) if takes.is_empty() => format!("{modifies}{head}。"),
        (takes, Some(modifies)) => format!("{takes}取り、{modifies}{head}。"),
    }
}

fn own_class(template: &Template, language: Language) -> &'static str {
    match &template.head {
        _ if template.relative => language.say("a relative word", "関係詞"),
        head if head.has(Mark::Inf) => language.say("an infinitive marker", "不定詞の標識"),
        head if head.has(Mark::Aux) => language.say("an auxiliary or copula", "助動詞・コピュラ"),
        head if head.has(Mark::Adj) => class(Label::Adj, language),
        head if head.has(Mark::Ga) => language.say("a particle of the が case", "ガ格を示す助詞"),
        head if head.has(Mark::O) => language.say("a particle of the を case", "ヲ格を示す助詞"),
        head if head.has(Mark::Ni) => language.say("a particle of the に case", "ニ格を示す助詞"),
        head if head.has(Mark::To) => language.say("a particle of the と case", "ト格を示す助詞"),
        Item { label: Label::Np, .. } => language.say("a nominal", "名詞類"),
        Item { label: Label::Adjp, .. } => class(Label::Adj, language),
        Item { label: Label::Advp, .. } => class(Label::Adv, language),
        Item { label: Label::P, .. } if !template.left.is_empty() => {
            language.say("a postposition", "後置詞（助詞）")
        }
        Item { label: Label::P, .. } => language.say("a preposition", "前置詞"),
        head => class(head.label, language),
    }
}

fn class(label: Label, language: Language) -> &'static str {
    let (english, japanese) = match label {
        Label::N => ("a noun", "名詞"),
        Label::Np => ("a noun phrase", "名詞句"),
        Label::V => ("a verb", "動詞"),
        Label::Vp => ("a verb phrase", "動詞句"),
        Label::S => ("a sentence", "文"),
        Label::P | Label::Pp => ("an adpositional phrase", "接置詞句"),
        Label::Adj => ("an adjective", "形容詞"),
        Label::Adjp => ("an adjective phrase", "形容詞句"),
        Label::Adv => ("an adverb", "副詞"),
        Label::Advp => ("an adverb phrase", "副詞句"),
        Label::C => ("a complementizer", "補文標識"),
        Label::Cp => ("a complement clause", "補文"),
        Label::Sc => ("a subordinator", "従属接続辞"),
        Label::D => ("a determiner", "限定詞"),
        Label::Pl => ("a particle", "小辞"),
        Label::Pu => ("a punctuation mark", "句読点"),
        Label::Conjp => ("a conjunction", "等位接続詞"),
        Label::Xp => ("a phrase of any kind", "任意の句"),
    };
    language.say(english, japanese)
}

fn phrase(item: &Item, language: Language) -> String {
    let name = match item.label {
        Label::Pp => language.say("a prepositional phrase", "前置詞句"),
        label => class(label, language),
    };
    let marks = item.marks.iter().map(|&value| mark(value, language).to_owned());
    let gap = item.gap.map(|gap| class(gap, language));
    let gap = gap.map(|gap| language.say(format!("lacking {gap}"), format!("{gap}の空所あり")));
    match (Vec::from_iter(marks.chain(gap)), language) {
        (notes, _) if notes.is_empty() => name.into(),
        (notes, English) => format!("{name} ({})", notes.join(", ")),
        (notes, Japanese) => format!("{name}（{}）", notes.join("、")),
    }
}

fn mark(mark: Mark, language: Language) -> &'static str {
    let (english, japanese) = match mark {
        Mark::Nom => ("nominative", "主格"),
        Mark::Acc => ("accusative", "対格"),
        Mark::Ga => ("が", "ガ格"),
        Mark::O => ("を", "ヲ格"),
        Mark::Ni => ("に", "ニ格"),
        Mark::To => ("と", "ト格"),
        Mark::ThirdSingular => ("third person singular", "三人称単数"),
        Mark::NotThirdSingular => ("not third person singular", "三人称単数以外"),
        Mark::Aux => ("auxiliary", "助動詞"),
        Mark::Adj => ("adjectival", "形容詞的"),
        Mark::Bse => ("base form", "原形"),
        Mark::Fin => ("finite", "定形"),
        Mark::Inf => ("to-infinitive", "to 不定詞"),
        Mark::Prp => ("present participle", "現在分詞"),
        Mark::Pap => ("past participle", "過去分詞"),
        Mark::Pas => ("passive", "受動"),
    };
    language.say(english, japanese)
}

fn lexical_rule(rule: LexicalRule, language: Language) -> &'static str {
    use LexicalRule::*;
    let (english, japanese) = match rule {
        Singular3rd => {
            ("It is in the present tense, with a third person singular subject.", "三人称単数現在形。")
        }
        NoSingular3rd => (
            "It is in the present tense, with a subject other than third person singular.",
            "三人称単数以外の現在形。",
        ),
        Past => ("It is in the past tense.", "過去形。"),
        Finite => ("It is finite, and agrees with any subject.", "主語と一致しない定形。"),
        PresentParticiple => ("It is a present participle.", "現在分詞。"),
        Perfect => ("It is a past participle.", "過去分詞。"),
        Imperative => ("As an imperative it does without its subject.", "命令形なので主語は現れない。"),
        Plural => ("It is plural.", "複数形。"),
        Passive => (
            "In the passive its first complement becomes its subject.",
            "受動形なので最初の補部が主語になる。",
        ),
        DropBy => ("The agent is no longer a complement.", "動作主は補部から外れる。"),
        Inversion => ("Its subject follows it.", "倒置により主語は右に来る。"),
        SubjectExtraction => ("Its subject is a gap, kept in SLASH.", "主語は空所として SLASH に入る。"),
        Movement => {
            ("Its first complement is a gap, kept in SLASH.", "最初の補部は空所として SLASH に入る。")
        }
        Movement2 => {
            ("Its second complement is a gap, kept in SLASH.", "二つ目の補部は空所として SLASH に入る。")
        }
        Movement3 => {
            ("Its third complement is a gap, kept in SLASH.", "三つ目の補部は空所として SLASH に入る。")
        }
        Te => ("It is in the て form.", "テ形。"),
        Continuative => ("It is in the continuative form.", "連用形。"),
        Irrealis => ("It is in the irrealis form.", "未然形。"),
        Conditional => ("It is in the conditional form.", "条件形。"),
        Volitional => ("It is in the volitional form.", "意志形。"),
        Command => ("It is in the imperative form.", "命令形。"),
        Attributive => ("It is in the attributive form.", "連体形。"),
        Stem => ("It is a bare stem.", "語幹。"),
    };
    language.say(english, japanese)
}

impl Schema {
    pub fn name(self, language: Language) -> &'static str {
        let (english, japanese) = match self {
            Self::HeadSubject => ("head-subject", "主辞–主語"),
            Self::HeadComplement(_) => ("head-complement", "主辞–補部"),
            Self::SpecifierHead => ("specifier-head", "指定部–主辞"),
            Self::HeadModifier => ("head-modifier", "主辞–修飾語"),
            Self::FillerHead => ("filler-head", "フィラー–主辞"),
            Self::Conjunct => ("conjunct", "等位項"),
            Self::Coordination => ("coordination", "等位接続"),
            Self::Punctuation => ("punctuation", "句読点"),
            Self::BareNoun => ("bare noun phrase", "裸の名詞句"),
            Self::Dropped(_) => ("dropped argument", "項の省略"),
            Self::Relative(_) => ("relative clause", "関係節"),
            Self::Adjunct(..) => ("adjunct", "付加語化"),
            Self::Nominalization => ("nominalization", "名詞化"),
            Self::Predication => ("predicate noun", "名詞述語"),
        };
        language.say(english, japanese)
    }

    pub fn explain(self, language: Language) -> &'static str {
        let (english, japanese) = match self {
            Self::HeadSubject => (
                "The head's SUBJ unifies with the other daughter.",
                "主辞の SUBJ がもう一方の子と単一化する。",
            ),
            Self::HeadComplement(_) => (
                "One member of the head's COMPS unifies with the other daughter.",
                "主辞の COMPS の要素が一つ、もう一方の子と単一化する。",
            ),
            Self::SpecifierHead => {
                ("The head's SPR unifies with the daughter before it.", "主辞の SPR が左の子と単一化する。")
            }
            Self::HeadModifier => {
                ("The modifier's MOD unifies with the head.", "修飾語の MOD が主辞と単一化する。")
            }
            Self::FillerHead => (
                "The gap in the head's SLASH unifies with the filler.",
                "主辞の SLASH の空所がフィラーと単一化する。",
            ),
            Self::Conjunct => {
                ("A conjunction marks a phrase as a conjunct.", "接続詞が句を等位項として示す。")
            }
            Self::Coordination => {
                ("The conjuncts' valence and gaps unify.", "等位項どうしの結合価と空所が単一化する。")
            }
            Self::Punctuation => {
                ("A mark joins a phrase and changes nothing.", "句読点が句に付き、何も変えない。")
            }
            Self::BareNoun => ("A noun does without a determiner.", "名詞が限定詞なしで名詞句になる。"),
            Self::Dropped(_) => ("An argument is left unsaid.", "項が一つ、言われないまま満たされる。"),
            Self::Relative(_) => (
                "A clause comes to modify a noun, which binds its gap if it has one.",
                "節が名詞の修飾語になる。空所があれば、その名詞が束縛する。",
            ),
            Self::Adjunct(..) => ("A phrase comes to modify another.", "句がほかの句の修飾語になる。"),
            Self::Nominalization => ("A verb phrase serves as a noun phrase.", "動詞句が名詞句として働く。"),
            Self::Predication => {
                ("A noun is a predicate without a copula.", "名詞がコピュラなしで述語になる。")
            }
        };
        language.say(english, japanese)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn templates_are_put_in_words() {
        assert_eq!(
            explain("[NP.nom<V.bse>NP.acc]_lxm-past_verb_rule", English).unwrap(),
            "A verb that takes a noun phrase (nominative) as its subject and a noun phrase (accusative) \
             as a complement on its right. It is in the past tense."
        );
        assert_eq!(
            explain("[<ADJP>]N_lxm", English).unwrap(),
            "An adjective that modifies a noun on its right."
        );
        assert_eq!(
            explain("[NP.gaNP.ni<V>]_lxm", Japanese).unwrap(),
            "主語に名詞句（ガ格）を、左の補部に名詞句（ニ格）を取る動詞。"
        );
        assert_eq!(explain("noun", English), None);
    }
}
