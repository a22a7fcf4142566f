//! Which language a sentence is in.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use super::{Gap, Letters, Script};
use crate::language::Language;

/// The language of a sentence.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Detection {
    /// The nearer of the two, which is the one to split it with.
    pub language: Language,
    /// There is good evidence of a third language.
    pub is_other: bool,
}

const ENGLISH: &str = "the of and to is are was were be been it that this these those with for from by at on not \
    you he she we they i his her their our my your have has had does did would can could should what which who how \
    when where why there but or if than about said say says means mean";
/// Common words of other languages in Latin letters that are not English words too.
const FOREIGN: &str = "le la les un une des du de est sont et je tu il elle nous vous ils elles ne pas que qui dans sur \
    avec ce cette suis mon très au aux être où bonjour merci \
    der das den dem ein eine einen einem ist sind und nicht ich sie wir ihr mit auf für von zu zum im auch sich \
    habe haben wie ein mein dass guten \
    el los las una es está están y por para con del se su muy pero como cómo qué yo tengo gusta hola en mi \
    lo gli di che è sono della nel sul questo molto ho \
    os um uma não são com da na em eu você muito \
    het een niet ik zijn van op dat och att är jag det inte på jeg ikke og \
    się nie jest jsem bir ve bu için yang dan saya tidak ini itu dengan và của là không tôi ang ng mga \
    wa ga wo desu masu watashi";
/// These also stand inside names: Oscar de la Hoya.
const NAME_PARTICLES: [&str; 14] =
    ["de", "la", "le", "du", "des", "del", "della", "di", "da", "van", "von", "y", "el", "los"];
/// Common in Chinese, simplified or traditional, and not written in Japanese.
const CHINESE_ONLY: &str = "这们么吗呢吧没说个你她很为对时过还东车书语话请谢爱欢见现发电问间开关长门马鱼鸟习汉读买卖让给从乐气饭\
    這們麼嗎沒說哪裡";
const CHINESE_GRAMMAR: &str = "我的是了在不有他也都和";

type Words = LazyLock<FxHashSet<&'static str>>;
static ENGLISH_WORDS: Words = LazyLock::new(|| ENGLISH.split(' ').collect());
static FOREIGN_WORDS: Words = LazyLock::new(|| FOREIGN.split(' ').collect());

/// The language of one sentence. Text without letters counts as English, unless its marks are Japanese.
pub fn detect(sentence: &str) -> Detection {
    let letters = Letters::new(sentence);
    let count = |script| letters.chars.iter().filter(|&&c| Script::of(c) == script).count();
    let (kana, kanji) = (count(Script::Hiragana) + count(Script::Katakana), count(Script::Kanji));
    let words = latin_words(&letters);
    let english = words.iter().filter(|word| ENGLISH_WORDS.contains(word.lowercase.as_str())).count();
    let lowercase = words.iter().filter(|word| !word.has_capital).count();

    // The words at the edges tell which language quotes the other.
    let mut scripts = letters.chars.iter().map(|&c| Script::of(c)).filter(|&script| script != Script::Symbol);
    let joints = joined_particles(&letters);
    let is_framed = joints == 0
        && english > 0
        && scripts.next() == Some(Script::Latin)
        && scripts.next_back() == Some(Script::Latin);
    let for_english = words.len() + lowercase + english + if is_framed { 30 } else { 0 };
    let marks = letters.chars.iter().filter(|&&c| c == '。' || c == '、').count();
    let for_japanese = kana + kanji + 8 * (joints + marks);
    let is_japanese = for_japanese > 0 && for_japanese >= for_english;

    let foreign = count(Script::Foreign);
    let is_other_script = foreign >= 3 && kana == 0 && english == 0 && foreign > count(Script::Latin) + kanji;
    let is_other = is_other_script
        || if is_japanese { kana == 0 && is_chinese(&letters.chars) } else { is_foreign(&words, english) };
    Detection { language: if is_japanese { Language::Japanese } else { Language::English }, is_other }
}

/// Whether a sentence in Latin letters has no function word of English, and few words that are known.
/// Names are passed over.
pub fn is_unfamiliar(sentence: &str, is_known: impl Fn(&str) -> bool) -> bool {
    let words = latin_words(&Letters::new(sentence));
    if words.iter().any(|word| word.lowercase.len() > 2 && ENGLISH_WORDS.contains(word.lowercase.as_str())) {
        return false;
    }
    let common = words.iter().enumerate().filter(|(index, word)| *index == 0 || !word.has_capital);
    let (mut count, mut strange) = (0, 0);
    for (_, LatinWord { lowercase, .. }) in common {
        count += 1;
        strange += usize::from(FOREIGN_WORDS.contains(lowercase.as_str()) || !is_known(lowercase));
    }
    count >= 3 && 2 * strange > count
}

struct LatinWord {
    lowercase: String,
    has_capital: bool,
}

/// Only the first word of an address or a compound counts.
fn latin_words(letters: &Letters) -> Vec<LatinWord> {
    let is_latin = |c: &char| Script::of(*c) == Script::Latin;
    let pieces = letters.runs().flat_map(|run| letters.chars[run].split(|&c| Script::of(c).is_japanese()));
    let words = pieces.filter_map(|piece| piece.split(|c| !is_latin(c)).find(|word| !word.is_empty()));
    words
        .map(|word| LatinWord {
            lowercase: word.iter().flat_map(|c| c.to_lowercase()).collect(),
            has_capital: word[0].is_uppercase(),
        })
        .collect()
}

/// Particles joined to something that is not Japanese.
fn joined_particles(letters: &Letters) -> usize {
    let is_joint = |&index: &usize| {
        let (before, c) = (letters.chars[index - 1], letters.chars[index]);
        let is_joined =
            letters.gaps[index] == Gap::None && (before.is_ascii_alphanumeric() || "」』)".contains(before));
        is_joined && Script::of(c) == Script::Hiragana
    };
    (1..letters.len()).filter(is_joint).count()
}

fn is_chinese(chars: &[char]) -> bool {
    let found = |list: &str| list.chars().filter(|c| chars.contains(c)).count();
    let is_sentence = chars.last().is_some_and(|&c| "。?!".contains(c));
    found(CHINESE_ONLY) > 0
        || (found("我是") > 0 && found(CHINESE_GRAMMAR) >= if is_sentence { 2 } else { 3 })
}

fn is_foreign(words: &[LatinWord], english: usize) -> bool {
    let is_particle = |word: &LatinWord| NAME_PARTICLES.contains(&word.lowercase.as_str());
    let (mut listed, mut accented) = (0, 0);
    for (index, word) in words.iter().enumerate().filter(|(index, word)| *index == 0 || !word.has_capital) {
        let next = words[index + 1..].iter().take(3).find(|next| !is_particle(next));
        let is_in_name = is_particle(word) && next.is_some_and(|next| next.has_capital);
        if FOREIGN_WORDS.contains(word.lowercase.as_str()) {
            listed += usize::from(!is_in_name);
        } else if !word.has_capital && !word.lowercase.is_ascii() {
            // English borrows café and naïve, but hardly any other accent.
            accented += if word.lowercase.chars().all(|c| c.is_ascii() || "éèïêñç".contains(c)) {
                1
            } else {
                2
            };
        }
    }
    let evidence = 2 * listed + accented;
    evidence >= 3 && evidence > 4 * english && 2 * evidence >= words.len() && (listed > 0 || evidence >= 4)
}
