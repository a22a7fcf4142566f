//! JUMAN's tags as a figure prints them.

use crate::language::Language;

/// By the last part of a tag that is listed.
const ENGLISH: [(&str, &str); 33] = [
    ("名詞", "noun"),
    ("サ変名詞", "verbal noun"),
    ("固有名詞", "name"),
    ("人名", "name"),
    ("地名", "place name"),
    ("組織名", "name"),
    ("数詞", "numeral"),
    ("形式名詞", "formal noun"),
    ("副詞的名詞", "adv. noun"),
    ("時相名詞", "time noun"),
    ("動詞", "verb"),
    ("形容詞", "adjective"),
    ("判定詞", "copula"),
    ("助動詞", "auxiliary"),
    ("副詞", "adverb"),
    ("連体詞", "adnominal"),
    ("接続詞", "conjunction"),
    ("感動詞", "interjection"),
    ("指示詞", "demonstr."),
    ("助詞", "particle"),
    ("格助詞", "case"),
    ("副助詞", "topic/focus"),
    ("接続助詞", "linker"),
    ("終助詞", "final part."),
    ("接頭辞", "prefix"),
    ("接尾辞", "suffix"),
    ("名詞性名詞助数辞", "counter"),
    ("特殊", "symbol"),
    ("句点", "stop"),
    ("読点", "comma"),
    ("括弧始", "bracket"),
    ("括弧終", "bracket"),
    ("未定義語", "unknown"),
];

/// In Japanese only the subdivision, where that says it all.
pub fn short_name(tag: &str, interface: Language) -> &str {
    if interface == Language::English {
        let english = |part| ENGLISH.iter().find(|(name, _)| *name == part);
        return tag.rsplit('-').find_map(english).map_or(tag, |(_, name)| name);
    }
    match tag.split_once('-') {
        Some((major @ ("接尾辞" | "接頭辞" | "指示詞"), _)) => major,
        Some((_, subdivision)) => subdivision,
        None => tag,
    }
}
