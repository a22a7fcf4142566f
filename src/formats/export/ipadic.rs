//! JUMAN's parts of speech under the names of IPADIC, by which ccg2lambda's templates know words.

use crate::analysis::Token;

/// The part of speech and its subdivisions, as far as JUMAN's tag tells them.
pub fn part_of_speech(token: &Token) -> Vec<&str> {
    let known: &[&str] = match token.xpos.as_str() {
        _ if token.upos == "PRON" => &["名詞", "代名詞", "一般"],
        "名詞-普通名詞" => &["名詞", "一般"],
        "名詞-サ変名詞" => &["名詞", "サ変接続"],
        "名詞-固有名詞" => &["名詞", "固有名詞", "一般"],
        "名詞-人名" => &["名詞", "固有名詞", "人名"],
        "名詞-地名" => &["名詞", "固有名詞", "地域"],
        "名詞-組織名" => &["名詞", "固有名詞", "組織"],
        "名詞-数詞" => &["名詞", "数"],
        "名詞-形式名詞" => &["名詞", "非自立", "一般"],
        "名詞-副詞的名詞" => &["名詞", "非自立", "副詞可能"],
        "名詞-時相名詞" => &["名詞", "副詞可能"],
        "指示詞-名詞形態指示詞" => &["名詞", "代名詞", "一般"],
        "指示詞-連体詞形態指示詞" => &["連体詞"],
        "指示詞-副詞形態指示詞" => &["副詞"],
        "判定詞" => &["助動詞"],
        "接尾辞-名詞性名詞助数辞" => &["名詞", "接尾", "助数詞"],
        "接尾辞-動詞性接尾辞" => &["動詞", "接尾"],
        // ない and たい. Were they adjectives, the templates would read their clause as one.
        "接尾辞-形容詞性述語接尾辞" => &["助動詞"],
        "特殊-句点" => &["記号", "句点"],
        "特殊-読点" => &["記号", "読点"],
        "特殊-括弧始" => &["記号", "括弧開"],
        "特殊-括弧終" => &["記号", "括弧閉"],
        tag if tag.starts_with("特殊") => &["記号", "一般"],
        tag if tag.starts_with("接尾辞") => &["名詞", "接尾", "一般"],
        tag if tag.starts_with("接頭辞") => &["接頭詞"],
        tag => return tag.split('-').collect(),
    };
    known.to_vec()
}
