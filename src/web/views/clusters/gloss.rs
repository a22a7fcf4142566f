//! A Redwoods lexical type in plain words, from the parts of its name.
//!
//! A name is `category_complements_properties_le`. A list is joined by `-`, a lone `-` is an empty
//! one, and `*` marks an optional complement.

use crate::language::Language;

/// An abbreviation, in English and in Japanese.
type Glossary = &'static [(&'static str, &'static str, &'static str)];

const CATEGORIES: Glossary = &[
    ("n", "noun", "名詞"),
    ("v", "verb", "動詞"),
    ("aj", "adjective", "形容詞"),
    ("av", "adverb", "副詞"),
    ("p", "preposition or subordinator", "前置詞・従属接続詞"),
    ("pp", "word that acts as a prepositional phrase", "一語で前置詞句として働く語"),
    ("d", "determiner", "限定詞"),
    ("c", "conjunction", "等位接続詞"),
    ("cm", "complementiser", "補文標識"),
    ("pt", "punctuation mark", "句読点"),
    ("x", "word in a class of its own", "特殊な語"),
];

const COMPLEMENTS: Glossary = &[
    ("np", "a noun phrase", "名詞句"),
    ("nb", "a noun with no determiner", "限定詞のない名詞"),
    ("pp", "a prepositional phrase", "前置詞句"),
    ("ppto", "a phrase with “to”", "to 句"),
    ("ppfor", "a phrase with “for”", "for 句"),
    ("vp", "a verb phrase", "動詞句"),
    ("vpslnp", "a verb phrase with a gap", "空所のある動詞句"),
    ("cp", "a clause", "節"),
    ("rc", "a relative clause", "関係節"),
    ("sc", "a small clause", "小節"),
    ("ap", "an adjective phrase", "形容詞句"),
    ("adv", "an adverb", "副詞"),
    ("prd", "a predicative phrase", "叙述句"),
    ("p", "a particle", "不変化詞"),
    ("ptcl", "a particle", "不変化詞"),
    ("it", "an expletive “it”", "虚辞の it"),
    ("xp", "a phrase of any kind", "任意の句"),
];

/// Keyed by `category property` where the meaning depends on the category. Other properties, most
/// of which only name the one word of the type, get no gloss.
const PROPERTIES: Glossary = &[
    ("n c", "countable", "可算"),
    ("n m", "uncountable", "不可算"),
    ("n mc", "countable or not", "可算・不可算両用"),
    ("n pn", "a name", "固有名詞"),
    ("n pr", "a pronoun", "代名詞"),
    ("n ad", "can act as an adverb", "副詞的にも使える"),
    ("n of", "selects “of”", "of をとる"),
    ("n x", "expletive", "虚辞"),
    ("n dei", "demonstrative", "指示詞"),
    ("n cl", "a clitic", "接語"),
    ("n gr", "names a group", "集合を表す"),
    ("n meas", "a unit of measure", "単位"),
    ("n dow", "a day of the week", "曜日"),
    ("n dom", "a day of the month", "日付"),
    ("n dpt", "a part of the day", "時間帯"),
    ("n month", "a month", "月名"),
    ("n yoc", "a year", "年"),
    ("n ssn", "a season", "季節"),
    ("n tt", "a title", "称号"),
    ("n gq", "quoted or foreign", "引用・外国語"),
    ("v mdl", "modal", "法助動詞"),
    ("v qsmd", "quasi-modal", "準法助動詞"),
    ("v n", "negated", "否定形"),
    ("v cx", "contracted", "縮約形"),
    ("v unacc", "unaccusative", "非対格"),
    ("v ssr", "raising to subject", "主語への繰り上げ"),
    ("v sor", "raising to object", "目的語への繰り上げ"),
    ("v oeq", "object control", "目的語コントロール"),
    ("v prop", "takes a statement", "平叙の内容をとる"),
    ("v q", "can take a question", "疑問節もとる"),
    ("aj att", "only before a noun", "限定用法"),
    ("aj prd", "only as a predicate", "叙述用法"),
    ("aj er", "comparative in -er", "比較級は -er"),
    ("aj crd", "a cardinal number", "基数"),
    ("aj it", "with expletive “it” as subject", "虚辞の it が主語"),
    ("av dg", "of degree", "程度を表す"),
    ("av dc", "a discourse marker", "談話標識"),
    ("av s", "takes scope", "作用域をとる"),
    ("av i", "describes an event", "事象を修飾する"),
    ("av vp", "modifies a verb phrase", "動詞句にかかる"),
    ("av cp", "modifies a clause", "節にかかる"),
    ("av pr", "before what it modifies", "前から修飾する"),
    ("av po", "after what it modifies", "後ろから修飾する"),
    ("p s", "joins two clauses", "節と節をつなぐ"),
    ("p tmp", "of time", "時を表す"),
    ("p reg", "not of time", "時以外を表す"),
    ("p nm", "modifies a noun", "名詞にかかる"),
    ("p nnm", "does not modify a noun", "名詞にはかからない"),
    ("d prt", "can be partitive", "部分表現にも使える"),
    ("d pl", "plural", "複数"),
    ("d sgm", "singular or mass", "単数・不可算"),
    ("d plm", "plural or mass", "複数・不可算"),
    ("sg", "singular", "単数"),
    ("seq", "subject control", "主語コントロール"),
    ("bse", "with the base form", "原形"),
    ("ptcl", "selected by another word", "他の語に選択される"),
    ("poss", "possessive", "所有"),
    ("dir", "of direction", "方向"),
    ("wh", "a wh-word", "wh 語"),
    ("rel", "relative", "関係詞"),
    ("ord", "ordinal", "序数"),
    ("cmp", "comparative", "比較"),
    ("sup", "superlative", "最上級"),
    ("unk", "not in the grammar’s lexicon", "文法の辞書にない語"),
];

/// `None` if the name does not start with a known category.
pub fn gloss(lexical_type: &str, interface: Language) -> Option<String> {
    let english = interface == Language::English;
    let look_up = |glossary: Glossary, key: &str| {
        glossary.iter().find(|entry| entry.0 == key).map(|entry| interface.say(entry.1, entry.2))
    };
    let mut fields = lexical_type.trim_end_matches("_le").split('_');
    let category = fields.next()?;
    let name = look_up(CATEGORIES, category)?;
    let complement = |part: &str| {
        let phrase = look_up(COMPLEMENTS, part.trim_end_matches('*'))?;
        Some(match (part.ends_with('*'), english) {
            (false, _) => phrase.to_owned(),
            (true, true) => format!("{phrase} (optional)"),
            (true, false) => format!("{phrase}（省略可）"),
        })
    };
    let complements: Vec<_> = fields.next()?.split('-').filter_map(complement).collect();
    let property =
        |part| look_up(PROPERTIES, &format!("{category} {part}")).or_else(|| look_up(PROPERTIES, part));
    let properties: Vec<_> = fields.flat_map(|field| field.split('-')).filter_map(property).collect();
    let head = match (complements.is_empty(), english) {
        (true, true) if category == "v" => "verb with no complement".to_owned(),
        (true, false) if category == "v" => "補部をとらない動詞".to_owned(),
        (true, _) => name.to_owned(),
        (false, true) => format!("{name} that takes {}", complements.join(" and ")),
        (false, false) => format!("{}をとる{name}", complements.join("と")),
    };
    Some(match (properties.is_empty(), english) {
        (true, _) => head,
        (false, true) => format!("{head}; {}", properties.join(", ")),
        (false, false) => format!("{head}（{}）", properties.join("、")),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gloss_is_built_from_the_parts_of_the_name() {
        let english = |name| gloss(name, Language::English).unwrap();
        assert_eq!(
            english("v_np-vp_oeq_le"),
            "verb that takes a noun phrase and a verb phrase; object control"
        );
        assert_eq!(english("v_np*_le"), "verb that takes a noun phrase (optional)");
        assert_eq!(english("n_-_pr-it-x_le"), "noun; a pronoun, expletive");
        assert_eq!(english("av_-_i-vp-pr_le").matches("pronoun").count(), 0);
        assert_eq!(
            gloss("n_pp_c-of_le", Language::Japanese).unwrap(),
            "前置詞句をとる名詞（可算、of をとる）"
        );
        assert_eq!(["", "v", "zz_np_le"].map(|name| gloss(name, Language::English)), [None, None, None]);
    }
}
