//! A number with its counter, each of which may change the other's sound.

use super::context::Context;
use super::kana::{self, Onset};
use super::numerals;
use crate::text::Script;
use crate::tree::{Juman, Word, Xpos};

/// Counters that are read otherwise by themselves, and units that have no kana.
const COUNTERS: &str = "人:にん 日:にち 日間:にちかん 月:がつ 年:ねん 時:じ 分:ふん 分間:ふんかん 本:ほん 匹:ひき \
    杯:はい 泊:はく 歩:ほ 発:はつ 票:ひょう 編:へん 辺:へん 遍:へん 品:ひん 敗:はい 班:はん 片:へん 版:はん 羽:わ \
    階:かい 軒:けん 足:そく 歳:さい 才:さい 頭:とう 名:めい 円:えん 回:かい 個:こ 冊:さつ 枚:まい 台:だい 度:ど \
    着:ちゃく 通:つう 巻:かん 話:わ 色:しょく 重:じゅう 国:こく 角:かく 行:ぎょう 種:しゅ 世:せい 代:だい 位:い \
    次:じ 条:じょう 点:てん 件:けん 倍:ばい 番:ばん 秒:びょう 週:しゅう 組:くみ 箱:はこ 晩:ばん 皿:さら 粒:つぶ \
    袋:ふくろ 束:たば 桁:けた 口:くち 言:こと 切れ:きれ 通り:とおり 部屋:へや 駅:えき つ:つ \
    %:ぱーせんと m:めーとる km:きろめーとる cm:せんちめーとる mm:みりめーとる g:ぐらむ kg:きろぐらむ °C:ど °:ど";
/// After these, one and two are ひと and ふた.
const NATIVE: &str = "組 箱 晩 皿 粒 袋 束 桁 口 言 切れ 通り 部屋 駅 坪 り";
/// The counters that ん voices: さんぼん.
const VOICING: &str = "本 匹 杯 階 軒 足 遍";
/// Each number as it is read before つ, and before the か of days.
const OLD_NUMBERS: [(&str, &str, &str); 10] = [
    ("いち", "ひと", ""),
    ("に", "ふた", "ふつ"),
    ("さん", "みっ", "みっ"),
    ("よん", "よっ", "よっ"),
    ("ご", "いつ", "いつ"),
    ("ろく", "むっ", "むい"),
    ("なな", "なな", "なの"),
    ("はち", "やっ", "よう"),
    ("きゅう", "ここの", "ここの"),
    ("じゅう", "とお", "とお"),
];

/// The readings of a number and its counter.
struct Counted {
    number: String,
    counter: String,
}

/// Replaces the readings of the numbers and their counters.
pub fn read_numbers(words: &[Word], readings: &mut [String]) {
    for (index, word) in words.iter().enumerate() {
        let context = Context { words, index };
        let counter = context.neighbour(1).filter(|next| may_count(next));
        // 何 and 数 are words of their own too, and 一 and 千 are names.
        let has_unit = is_among(context.form(1), "十 百 千 万 億 兆");
        let is_number = word.xpos == Xpos::Numeral
            && (counter.is_some() || has_unit || !is_among(&word.form, "何 数"))
            || word.form.starts_with(|first: char| first.is_ascii_digit())
            || word.form != "数" && counter.is_some_and(|next| next.xpos == Xpos::Classifier);
        if !is_number {
            continue;
        }
        let Some(number) = numerals::read(&word.form) else {
            if let Some(whole) = read_whole(&word.form).filter(|_| word.form.contains(char::is_numeric)) {
                readings[index] = whole;
            }
            continue;
        };
        readings[index] = number;
        if index > 0 && words[index - 1].xpos == Xpos::Numeral && is_among(&word.form, "百 千") {
            let (before, unit) = readings.split_at_mut(index);
            unit[0] = numerals::unit_after(&mut before[index - 1], &unit[0]);
        }
        let Some(next) = counter else { continue };
        let counter = listed(&next.form).unwrap_or_else(|| readings[index + 1].clone());
        let plain = Counted { number: readings[index].clone(), counter };
        let counted = in_context(&plain, context).unwrap_or_else(|| plain.joined(&next.form));
        (readings[index], readings[index + 1]) = (counted.number, counted.counter);
    }
}

/// A number and its counter that were not cut apart.
pub fn read_whole(form: &str) -> Option<String> {
    let counter =
        form.trim_start_matches(|character| numerals::is_numeric(character) || ",.".contains(character));
    let number = numerals::read(&form[..form.len() - counter.len()])?;
    let in_kana = || (!kana::has_kanji(counter)).then(|| kana::hiragana(counter));
    let counted = Counted { number, counter: listed(counter).or_else(in_kana)? }.joined(counter);
    Some(counted.number + &counted.counter)
}

fn may_count(word: &Word) -> bool {
    let is_nominal = matches!(word.xpos.juman(), Some(Juman::Noun | Juman::Suffix));
    (is_nominal && numerals::read(&word.form).is_none()) || listed(&word.form).is_some()
}

fn listed(counter: &str) -> Option<String> {
    // ヶ月, か国 and カ所 are spelt in many ways.
    match counter.strip_prefix(['ヶ', 'ケ', 'ヵ', 'カ', 'か', '箇']) {
        Some("月") => Some("かげつ".into()),
        Some("月間") => Some("かげつかん".into()),
        Some("国") => Some("かこく".into()),
        Some("所") => Some("かしょ".into()),
        _ => COUNTERS
            .split(' ')
            .find_map(|pair| pair.strip_prefix(counter)?.strip_prefix(':'))
            .map(String::from),
    }
}

fn is_among(form: &str, list: &str) -> bool {
    list.split(' ').any(|item| item == form)
}

/// The readings that depend on the words around the pair. `context` is that of the number.
fn in_context(plain: &Counted, context: Context) -> Option<Counted> {
    let (before, after) = (context.form(-1), context.form(2));
    // 3分の1, but not 5分の2回.
    let is_fraction = after == "の"
        && context.tag(3) == Xpos::Numeral.as_ref()
        && context.tag(4) != Xpos::Classifier.as_ref();
    let (number, counter) = match (plain.number.as_str(), context.form(1)) {
        ("いち", "日") if before.ends_with('月') && !before.ends_with("ヶ月") => ("つい", "たち"),
        ("にじゅう", "歳" | "才") if !is_among(after, "以上 以下 未満 代") => ("はた", "ち"),
        (number, "人") if before == "第" || is_among(after, "前 称") => {
            (if number == "よん" { "よ" } else { number }, "にん")
        }
        (number, "分") if is_fraction => (number, "ぶん"),
        (number, "分") if before == "割" => (number, "ぶ"),
        _ => return None,
    };
    Some(Counted { number: number.into(), counter: counter.into() })
}

impl Counted {
    /// `written` is the counter's form.
    fn joined(mut self, written: &str) -> Self {
        let old = OLD_NUMBERS.iter().find(|(number, ..)| *number == self.number);
        let is_one_or_two = is_among(&self.number, "いち に");
        match (written, old) {
            ("つ", Some((_, native, _))) => self.number = (*native).into(),
            ("人", Some((_, native, _))) if is_one_or_two => {
                (self.number, self.counter) = ((*native).into(), "り".into());
            }
            (_, Some((_, native, _))) if is_one_or_two && is_among(written, NATIVE) => {
                self.number = (*native).into();
            }
            ("日" | "日間", _) => self.count_days(old.map(|&(.., days)| days)),
            ("月", _) if self.number != "すう" => {
                self.shorten(&[("よん", "し"), ("なな", "しち"), ("きゅう", "く")])
            }
            ("時" | "時半", _) => self.shorten(&[("よん", "よ"), ("なな", "しち"), ("きゅう", "く")]),
            ("時間", _) => self.shorten(&[("よん", "よ"), ("きゅう", "く")]),
            _ if written.starts_with(['年', '人', '円']) => self.shorten(&[("よん", "よ")]),
            _ => self.assimilate(written),
        }
        self
    }

    fn count_days(&mut self, old: Option<&str>) {
        match old.filter(|old| !old.is_empty()) {
            Some(old) => self.number = old.into(),
            None if self.number == "にじゅう" => self.number = "はつ".into(),
            None if self.number.ends_with("じゅうよん") => self.shorten(&[("よん", "よっ")]),
            None => return self.shorten(&[("なな", "しち"), ("きゅう", "く")]),
        }
        self.counter = self.counter.replace("にち", "か");
    }

    fn shorten(&mut self, endings: &[(&str, &str)]) {
        let shortened =
            |(long, short): &(&str, &str)| Some(self.number.strip_suffix(long)?.to_owned() + short);
        if let Some(number) = endings.iter().find_map(shortened) {
            self.number = number;
        }
    }

    /// いっぽん, ろっかい, さんびき.
    fn assimilate(&mut self, written: &str) {
        let Some(onset) = Onset::of(&self.counter) else { return };
        // A noun such as 本塁 keeps its h.
        if onset == Onset::H && written.chars().count() > 1 && listed(written).is_none() {
            return;
        }
        let ends_in = |endings: &str| endings.split(' ').any(|ending| self.number.ends_with(ending));
        let is_loan = written.chars().all(|it| !matches!(Script::of(it), Script::Kanji | Script::Hiragana));
        let is_stop = matches!(onset, Onset::K | Onset::H | Onset::P);
        let geminates = match is_loan {
            true => onset != Onset::H && ends_in("じゅう"),
            false => ends_in("いち はち じゅう") || (is_stop && ends_in("ろく ひゃく びゃく ぴゃく")),
        };
        if geminates {
            self.counter = kana::geminate(&mut self.number, &self.counter);
        } else if is_among(written, VOICING) {
            if ends_in("さん なん せん ぜん まん") {
                self.counter = kana::voiced(&self.counter);
            }
        } else if ends_in("ん") && listed(written).is_some() && !is_among(written, NATIVE) {
            self.counter = kana::with_p(&self.counter);
        }
    }
}
