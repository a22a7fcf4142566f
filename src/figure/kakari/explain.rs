//! The dictionary's reasons, in words.

use crate::kakari::{Arc, Change, Dependency, Level, PartOfSpeech, Phrase, Reason, Sample};
use crate::language::Language;

pub fn level_name(level: Level, lang: Language) -> &'static str {
    match level {
        Level::Word => lang.say("word", "単語"),
        Level::Cluster => lang.say("cluster", "クラスタ"),
        Level::Hierarchy => lang.say("hierarchy", "階層"),
        Level::Backoff => lang.say("back-off", "バックオフ"),
    }
}

/// `犬＋が`
pub(super) fn split(lemma: &str, function: &str) -> String {
    let joint = if function.is_empty() || function.starts_with('〈') { "" } else { "＋" };
    format!("{lemma}{joint}{function}")
}

/// `犬＋が → 走る`
pub fn dependency(Dependency { kakari, function, uke }: &Dependency) -> String {
    format!("{} → {}", split(&kakari.lemma, function), uke.lemma)
}

/// Why `dependent` may depend on `head`.
pub fn reason(arc: &Arc, dependent: &Phrase, head: &Phrase, lang: Language) -> String {
    let (word, function) = (&dependent.word.lemma, &dependent.function);
    let pair = dependency(&dependent.on(head));
    let allowed = match &arc.reason {
        _ if arc.taught == Some(Level::Word) => {
            return lang.say(format!("You taught {pair}."), format!("「{pair}」は訂正で教わりました。"));
        }
        Reason::Word { count } => lang.say(
            format!("{pair} was seen {}.", times(*count)),
            format!("「{pair}」が {count} 回現れました。"),
        ),
        Reason::Cluster { kakari, uke, count } => {
            let (kakari, uke) = (set(kakari, lang), set(uke, lang));
            lang.say(
                format!("The cluster {kakari} depended on the cluster {uke} {}.", times(*count)),
                format!("クラスタ {kakari} がクラスタ {uke} に {count} 回係りました。"),
            )
        }
        Reason::Hierarchy { neighbour, uke, closeness } => {
            let neighbour = set(neighbour, lang);
            let link = format!("{} → {}", split(&neighbour, function), set(uke, lang));
            let closeness = format!("{closeness:.*}", if *closeness < 0.01 { 4 } else { 2 });
            lang.say(
                format!(
                    "{link} was seen, and {word} shares a multi-cluster with {neighbour} (closeness {closeness})."
                ),
                format!(
                    "「{link}」が現れ、「{word}」は {neighbour} と同じ階層多重クラスタに属します（密接度 {closeness}）。"
                ),
            )
        }
        Reason::Backoff { brown } => {
            let [from, to] = [dependent, head].map(|phrase| pos_name(phrase.word.pos, lang));
            let [a, b] = brown.each_ref().map(|bits| bits.as_deref().unwrap_or(lang.say("none", "なし")));
            let (kinds, percent) =
                (format!("{} → {to}", split(from, function)), (arc.probability * 100.0).clamp(1.0, 99.0));
            lang.say(
                format!(
                    "Not in the dictionary. {kinds} (Brown clusters {a} → {b}) gets about {percent:.0}% in this place."
                ),
                format!(
                    "辞書にありません。「{kinds}」（Brown クラスタ {a} → {b}）は、この位置で約 {percent:.0}% です。"
                ),
            )
        }
    };
    let taught = lang.say(
        " You taught this of other words in these clusters.",
        "同じクラスタの別の語について、訂正で教わりました。",
    );
    allowed + if arc.taught.is_some() { taught } else { "" }
}

/// What a correction did, a statement at a time.
pub fn change(change: &Change, lang: Language) -> Vec<String> {
    let [kakari, joined, uke] = [&change.kakari, &change.joined, &change.uke].map(|sample| set(sample, lang));
    let (new_words, members) = (change.new_words.join("、"), change.multi_cluster);
    let new_words =
        lang.say(format!("New to the dictionary: {new_words}."), format!("辞書に加わった語: {new_words}。"));
    let link = match change.is_new_link {
        true => lang.say(
            format!("A new link runs from {kakari} to {uke}."),
            format!("{kakari} から {uke} へのリンクができました。"),
        ),
        false => lang.say(
            format!("The link from {kakari} to {uke} is stronger."),
            format!("{kakari} から {uke} へのリンクが強まりました。"),
        ),
    };
    let clusters = match change.joined.size {
        0 => lang.say("No clusters merged.".into(), "クラスタの併合はありません。".into()),
        _ => lang.say(
            format!("{kakari} merged with {joined}, and they now share their links."),
            format!("{kakari} と {joined} が併合し、リンクを共有します。"),
        ),
    };
    let multi_cluster = match members {
        1 => lang.say(
            "It is alone in its multi-cluster.".into(),
            "この階層多重クラスタには、ほかのクラスタはありません。".into(),
        ),
        _ => lang.say(
            format!("Its multi-cluster holds {members} clusters."),
            format!("この階層多重クラスタには {members} 個のクラスタが属します。"),
        ),
    };
    (!change.new_words.is_empty())
        .then_some(new_words)
        .into_iter()
        .chain([link, clusters, multi_cluster])
        .collect()
}

fn set(Sample { words, size }: &Sample, lang: Language) -> String {
    let more = match size - words.len() {
        0 => String::new(),
        more => lang.say(format!(" and {more} more"), format!(" ほか {more} 語")),
    };
    format!("{{{}{more}}}", words.join("、"))
}

fn times(count: u64) -> String {
    if count == 1 { "once".into() } else { format!("{count} times") }
}

fn pos_name(pos: PartOfSpeech, lang: Language) -> &'static str {
    match pos {
        PartOfSpeech::Noun => lang.say("noun", "名詞"),
        PartOfSpeech::Verb => lang.say("verb", "動詞"),
        PartOfSpeech::Adjective => lang.say("adjective", "形容詞"),
        PartOfSpeech::Adnominal => lang.say("adnominal", "連体詞"),
        PartOfSpeech::Adverb => lang.say("adverb", "副詞"),
        PartOfSpeech::Pronoun => lang.say("pronoun", "代名詞"),
        PartOfSpeech::Conjunction => lang.say("conjunction", "接続詞"),
    }
}
