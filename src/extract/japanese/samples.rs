//! A short notation for the sentences of tests.

use crate::tree::{ArcKind, Bunsetsu, CaseLink, Sentence, Word, morphemes};

/// Tag, conjugation type, and words as `form` or `form:lemma:conjugation form`. The rest are common nouns.
const DICTIONARY: [(&str, &str, &str); 21] = [
    ("名詞-人名", "", "太郎 花子"),
    ("名詞-地名", "", "ロシア 東京"),
    ("名詞-サ変名詞", "", "制圧 報告"),
    ("名詞-時相名詞", "", "昨日"),
    ("名詞-形式名詞", "", "こと ん"),
    ("接尾辞-名詞性名詞接尾辞", "", "側 たち"),
    ("助詞-格助詞", "", "が を に と で から"),
    ("助詞-副助詞", "", "は も"),
    ("助詞-接続助詞", "", "の や"),
    ("特殊-句点", "", "。"),
    ("特殊-読点", "", "、"),
    ("特殊-括弧始", "", "（"),
    ("特殊-括弧終", "", "）"),
    ("判定詞", "判定詞", "だ:だ:基本形"),
    ("形容詞", "イ形容詞アウオ段", "長い:長い:基本形"),
    ("動詞", "サ変動詞", "した:する:タ形"),
    ("動詞", "子音動詞ワ行", "会う:会う:基本形 言った:言う:タ形 買った:買う:タ形 買って:買う:タ系連用テ形"),
    ("動詞", "子音動詞ラ行", "入った:入る:タ形 走る:走る:基本形 送った:送る:タ形"),
    ("動詞", "母音動詞", "み:みる:未然形 褒め:褒める:未然形 食べ:食べる:未然形 できる:できる:基本形"),
    ("接尾辞-動詞性接尾辞", "母音動詞", "られる:られる:基本形 させた:させる:タ形"),
    ("副詞", "", "とても"),
];

pub fn word(form: &str) -> Word {
    let mut word =
        Word { form: form.into(), lemma: form.into(), xpos: "名詞-普通名詞".into(), ..Word::default() };
    for (xpos, kind, entries) in DICTIONARY {
        for entry in entries.split(' ').map(|entry| entry.split(':').collect::<Vec<_>>()) {
            if entry[0] == form {
                (word.xpos, word.conjugation_type) = (xpos.into(), kind.into());
                if let [_, lemma, conjugation] = entry[..] {
                    (word.lemma, word.conjugation_form) = (lemma.into(), conjugation.into());
                }
            }
        }
    }
    word
}

/// Bunsetsu like `太郎+が>2:ガ`: morphemes, head, and the slot filled, `~ヲ` for a gap or `P` for a conjunct.
pub fn sentence(notation: &str) -> Sentence {
    let mut sentence = Sentence::default();
    let mut notes = Vec::new();
    for phrase in notation.split(' ') {
        let (forms, arc) = phrase.split_once('>').unwrap_or((phrase, ""));
        let (head, note) = arc.split_once(':').unwrap_or((arc, ""));
        let start = sentence.words.len();
        sentence.words.extend(forms.split('+').map(word));
        let kind = if note == "P" { ArcKind::Coordination } else { ArcKind::Dependency };
        sentence.bunsetsu.push(Bunsetsu { start, end: sentence.words.len(), head: head.parse().ok(), kind });
        notes.push(note);
    }
    for (own, note) in sentence.bunsetsu.iter().zip(notes).filter(|(_, note)| !matches!(*note, "" | "P")) {
        let head = &sentence.bunsetsu[own.head.unwrap()];
        let (predicate, case, filler) =
            note.strip_prefix('~').map_or((head, note, own), |gap| (own, gap, head));
        let link = |case: &str, argument| CaseLink {
            predicate: predicate.start..predicate.end,
            case: case.into(),
            argument,
        };
        sentence.case_links.extend([link(case, Some(filler.start..filler.end)), link("ガ", None)]);
    }
    morphemes::attach(&mut sentence.words, &sentence.bunsetsu);
    sentence
}
