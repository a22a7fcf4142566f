//! Function morphemes and inflections, glossed by the Leipzig rules.

use strum::AsRefStr;

use super::context::Context;
use crate::analysis::{Analysis, Role};
use crate::language::Language;
use crate::tree::{Juman, Word, Xpos};

/// `as_ref` gives the abbreviation.
#[derive(Clone, Copy, Debug, PartialEq, AsRefStr)]
#[strum(serialize_all = "UPPERCASE")]
pub enum Gloss {
    Nom,
    Acc,
    Dat,
    Gen,
    Loc,
    Ins,
    All,
    Abl,
    Com,
    Lim,
    Cmpr,
    Top,
    Add,
    Foc,
    Conj,
    Quot,
    Q,
    Sfp,
    Nmlz,
    Clf,
    Pl,
    Hon,
    Cop,
    Pol,
    Neg,
    Pass,
    #[strum(serialize = "HON/POT")]
    HonOrPot,
    Caus,
    Des,
    Prog,
    Evid,
    Pst,
    Ger,
    Cond,
    Imp,
    Proh,
    Vol,
    Infer,
}

use Gloss::*;

impl Gloss {
    pub fn title(self, ui: Language) -> &'static str {
        match self {
            Nom => ui.say("nominative", "主格"),
            Acc => ui.say("accusative", "対格"),
            Dat => ui.say("dative", "与格"),
            Gen => ui.say("genitive", "属格"),
            Loc => ui.say("locative", "所格"),
            Ins => ui.say("instrumental", "具格"),
            All => ui.say("allative: to", "向格"),
            Abl => ui.say("ablative: from", "奪格"),
            Com => ui.say("comitative: with", "共格"),
            Lim => ui.say("limit: as far as", "限界"),
            Cmpr => ui.say("comparative: than", "比較"),
            Top => ui.say("topic", "主題"),
            Add => ui.say("additive: also", "累加"),
            Foc => ui.say("focus", "とりたて"),
            Conj => ui.say("conjunction", "接続"),
            Quot => ui.say("quotative", "引用"),
            Q => ui.say("question", "疑問"),
            Sfp => ui.say("sentence-final particle", "終助詞"),
            Nmlz => ui.say("nominaliser", "名詞化"),
            Clf => ui.say("classifier", "助数詞"),
            Pl => ui.say("plural", "複数"),
            Hon => ui.say("honorific", "敬語"),
            Cop => ui.say("copula", "コピュラ"),
            Pol => ui.say("polite", "丁寧"),
            Neg => ui.say("negative", "否定"),
            Pass => ui.say("passive", "受身"),
            HonOrPot => ui.say("honorific or potential", "尊敬または可能"),
            Caus => ui.say("causative", "使役"),
            Des => ui.say("desiderative: want to", "願望"),
            Prog => ui.say("progressive or resultative", "進行・結果状態"),
            Evid => ui.say("evidential", "証拠性"),
            Pst => ui.say("past", "過去"),
            Ger => ui.say("gerund: the te-form", "テ形"),
            Cond => ui.say("conditional", "条件"),
            Imp => ui.say("imperative", "命令"),
            Proh => ui.say("prohibitive", "禁止"),
            Vol => ui.say("volitional", "意志"),
            Infer => ui.say("inferential", "推量"),
        }
    }
}

/// The glosses of one morpheme.
#[derive(Default)]
pub struct Glossed {
    /// What it is, if it is a function morpheme.
    pub function: Option<Gloss>,
    /// What its conjugation form adds, as JUMAN keeps tense inside the word.
    pub inflection: Vec<Gloss>,
}

impl Glossed {
    pub fn parts(&self) -> impl Iterator<Item = Gloss> {
        self.function.into_iter().chain(self.inflection.iter().copied())
    }

    /// `COP.POL.PST`, or empty.
    pub fn text(&self) -> String {
        self.parts().map(|gloss| gloss.as_ref().to_owned()).collect::<Vec<_>>().join(".")
    }
}

/// One for each word of an analysis, whose categories tell a passive from its look-alikes.
pub fn of_analysis(analysis: &Analysis) -> Vec<Glossed> {
    let mut glosses = of_sentence(&analysis.sentence().words);
    for (index, token) in analysis.tokens.iter().enumerate().skip(1) {
        let keeps_cases = token.category.as_ref().is_some_and(|category| {
            category.without_features().is_modifier() && category.arguments().len() == 1
        });
        let verb = &analysis.tokens[token.head.saturating_sub(1)];
        let is_impersonal = verb.arguments.iter().any(|argument| argument.role == Role::Complement);
        let has_voice = !token.arguments.is_empty() || glosses[index - 1].function == Some(Caus);
        if glosses[index].function == Some(Pass) && keeps_cases && !is_impersonal && !has_voice {
            glosses[index].function = Some(if token.lemma == "れる" { Hon } else { HonOrPot });
        }
    }
    glosses
}

/// One for each word. Words without JUMAN tags have no parts.
pub fn of_sentence(words: &[Word]) -> Vec<Glossed> {
    let glossed = |index| Glossed {
        function: function(Context { words, index }),
        inflection: inflection(&words[index]),
    };
    (0..words.len()).map(glossed).collect()
}

fn function(context: Context) -> Option<Gloss> {
    let word = context.word();
    Some(match (word.xpos.juman()?, word.lemma.as_str()) {
        (Juman::Particle, _) => particle(context)?,
        (Juman::Copula, _) => Cop,
        (Juman::Prefix, "お" | "ご" | "御") => Hon,
        (Juman::Noun, "の" | "ん" | "こと") if word.xpos == Xpos::FormalNoun => Nmlz,
        (Juman::Suffix, _) if word.xpos == Xpos::Classifier => Clf,
        (Juman::Suffix | Juman::Auxiliary, lemma) => match lemma {
            "れる" | "られる" => Pass,
            "せる" | "させる" | "す" | "さす" => Caus,
            "ない" | "ぬ" | "まい" => Neg,
            "ます" => Pol,
            "です" | "だ" | "だろう" => Cop,
            "たい" => Des,
            "いる" | "る" | "おる" => Prog,
            "らしい" | "そうだ" => Evid,
            "のだ" | "んだ" | "さ" => Nmlz,
            "たち" | "達" | "ら" | "ども" => Pl,
            "さん" | "さま" | "様" => Hon,
            _ => return None,
        },
        _ => return None,
    })
}

fn particle(context: Context) -> Option<Gloss> {
    let word = context.word();
    let before = context.neighbour(-1);
    let follows_clause = before.is_some_and(|before| {
        let is_closing = matches!(before.xpos, Xpos::ClosingMark | Xpos::FinalParticle);
        is_closing || !matches!(before.conjugation_form.as_str(), "" | "語幹") || before.form == "か"
    });
    let is_case = word.xpos == Xpos::CaseParticle;
    Some(match word.form.as_str() {
        "は" => Top,
        "も" => Add,
        "を" => Acc,
        "へ" => All,
        "が" if is_case => Nom,
        "に" => Dat,
        "で" | "にて" if is_means(context) => Ins,
        "で" | "にて" => Loc,
        "から" if is_case => Abl,
        "まで" => Lim,
        "より" => Cmpr,
        "の" if word.xpos != Xpos::FinalParticle => Gen,
        "と" | "って" if is_reported(context) => Quot,
        "と" if follows_clause && context.form(1) == "、" => Cond,
        "と" | "って" if follows_clause => Quot,
        "と" if is_case && governor(context).is_some_and(|it| !it.conjugation_form.is_empty()) => Com,
        "と" => Conj,
        "って" => Top,
        "か" | "かい" | "かしら" => Q,
        "なら" => Cond,
        "な" if before.is_some_and(|it| it.xpos == Xpos::Verb && it.conjugation_form == "基本形") => Proh,
        _ => match word.xpos {
            Xpos::FinalParticle => Sfp,
            Xpos::FocusParticle => Foc,
            Xpos::ConjunctiveParticle => Conj,
            _ => return None,
        },
    })
}

/// The word that a particle's phrase depends on.
fn governor(context: Context<'_>) -> Option<&Word> {
    context.words.get(context.words.get(context.word().head?)?.head?)
}

fn is_reported(context: Context) -> bool {
    let verbs = ["いう", "言う", "思う", "考える", "呼ぶ", "聞く", "信じる", "述べる"];
    context.neighbour(1).is_some_and(|next| verbs.contains(&next.lemma.as_str()))
}

/// Tags do not tell a means from a place, so only the commonest tools, vehicles and languages count.
fn is_means(context: Context) -> bool {
    let means = "車 バス タクシー 飛行機 船 鉄 箸 ナイフ フォーク ペン 筆 鍵 手 足 鏡 電話 メール 語 はさみ 棒 パソコン";
    means.split(' ').any(|noun| context.form(-1).ends_with(noun))
}

fn inflection(word: &Word) -> Vec<Gloss> {
    let form = word.conjugation_form.as_str();
    let mut glosses = Vec::new();
    if matches!(word.lemma.as_str(), "のだ" | "んだ") {
        glosses.push(Cop);
    }
    if form.starts_with("デス列") || word.form.starts_with("です") || word.form.starts_with("でしょ")
    {
        glosses.push(Pol);
    }
    if form.ends_with("タ形") || form.ends_with("タ系推量形") {
        glosses.push(Pst);
    }
    let moods = [("テ形", Ger), ("条件形", Cond), ("命令形", Imp), ("意志形", Vol), ("推量形", Infer)];
    glosses.extend(moods.into_iter().find(|(name, _)| form.contains(name)).map(|(_, mood)| mood));
    if word.lemma == "だろう" && !glosses.contains(&Infer) {
        glosses.push(Infer);
    }
    glosses
}
