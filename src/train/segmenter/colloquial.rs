//! Sentences respelt as people speak, which the treebanks hardly hold.

/// A morpheme's ending and the morpheme after it, and what the two become. A bar parts morphemes.
const CONTRACTIONS: [(&str, &str, &str); 14] = [
    ("て", "は", "ちゃ"),
    ("んで", "は", "んじゃ"),
    ("て", "いる", "てる"),
    ("て", "いた", "てた"),
    ("て", "い", "て"),
    ("んで", "いる", "んでる"),
    ("て", "しまう", "ちゃう"),
    ("て", "しまった", "ちゃった"),
    ("んで", "しまった", "んじゃった"),
    ("て", "おく", "とく"),
    ("て", "おいて", "といて"),
    ("なければ", "なら", "なきゃ|なら"),
    ("なくて", "は", "なくちゃ"),
    ("と", "いう", "って|いう"),
];
/// What speech puts after a verb in て, and at the end of a sentence.
const AFTER_TE: [&str; 4] = ["は|だめだ", "は|いけ|ない", "は|だめ", "しまった"];
const FINALS: [&str; 8] = ["よ", "ね", "よ|ね", "って", "ってば", "かな", "もん", "じゃん"];

/// Drops を, contracts, and ends in a particle. The sentence may be cut short after a verb in て.
pub fn respell(forms: &[String], random: &mut fastrand::Rng) -> Vec<String> {
    let mut words: Vec<&str> = forms.iter().map(String::as_str).filter(|form| *form != "。").collect();
    let is_te = |word: &&str| word.chars().count() > 1 && (word.ends_with('て') || word.ends_with("んで"));
    if let Some(verb) = words.iter().position(is_te).filter(|_| random.bool()) {
        words.truncate(verb + 1);
        words.extend(AFTER_TE[random.usize(..AFTER_TE.len())].split('|'));
    }
    words.extend(FINALS[random.usize(..FINALS.len())].split('|'));
    let mut spoken: Vec<String> = Vec::new();
    for word in words.into_iter().filter(|word| *word != "を") {
        let fits = |(ending, next, _): &&(&str, &str, &str)| {
            *next == word && spoken.last().is_some_and(|last| last.ends_with(ending))
        };
        match CONTRACTIONS.iter().find(fits).and_then(|contraction| Some((contraction, spoken.pop()?))) {
            Some(((ending, _, short), last)) => {
                let joined = format!("{}{short}", &last[..last.len() - ending.len()]);
                spoken.extend(joined.split('|').map(String::from));
            }
            None => spoken.push(word.into()),
        }
    }
    spoken.push("。".into());
    spoken
}
