//! Closed lists of English words.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

/// How a word that takes a full stop behaves.
#[derive(Clone, Copy, PartialEq)]
pub enum Abbreviation {
    /// Leads into something, so never ends a sentence: `Dr.`, `e.g.`
    Leading,
    /// Is one only before a number: `No. 5`, but `I said no.`
    Numbering,
    /// May end a sentence: `etc.`, `U.S.`
    Free,
}

const LEADING: &str = "mr mrs ms dr prof messrs mme mlle rev gov capt lt sgt cpl adm pres hon \
    vs v e.g i.e eg ie cf viz approx attn esp incl mt";
const NUMBERING: &str =
    "no nos fig figs vol vols p pp ch chap sec art para ext eq eqs ex op ca c tel ref refs pt mar tab";
const FREE: &str = "etc inc corp ltd co bros jr sr st ave blvd rd ft dept univ assn al ed eds ph.d m.sc b.sc \
    jan feb apr jun jul aug sep sept oct nov dec tue tues thu thur thurs fri lb lbs oz yrs hrs mins sq \
    calif fla govt misc ibid esq ps";
/// Ordinary words unless they have a capital.
const FREE_WITH_CAPITAL: &str = "gen sen rep reps col maj mon wed sat va";

const PREFIXES: &str = "anti arch bi co counter cross de e eco ex extra hyper inter intra macro mega meta micro mid \
    mini mis multi neo non over pan post pre pro pseudo psycho quasi re semi socio sub super tri ultra un uni vice";

/// Endings that raw text also has as words, most often where it was itself hyphenated.
const SUFFIXES: &str =
    "ing ings ed er ers es est ly tion tions sion ment ments ness ity ties ous ive al ism ist ize";

/// Words written without an apostrophe, with a bar where they split.
const FUSED: &str = "can|not a|lot gon|na wan|na got|ta out|ta lem|me gim|me du|n|no do|nt does|nt did|nt wo|nt ca|nt ai|nt \
    is|nt are|nt was|nt were|nt has|nt have|nt had|nt could|nt would|nt should|nt must|nt i|m i|ve you|re you|ve \
    you|ll you|d they|re they|ve they|ll they|d we|ve it|ll that|s there|s what|s he|s she|s";

const OPENERS: &str = "The A An This That These Those There Here He She It We They You His Her Its Our Their My Your \
    But And So Yet However Then Also If When While Although Because After Before As In On At For With What Who \
    Why How Where Which Is Are Was Were Do Does Did Can Could Would Should Please Thanks Thank Some Many Most \
    All Each Every Nobody Everyone Now Not Let Yes";

const LEADING_WORDS: &str =
    "a an the of in on at to for from with by and or but as that is was are were than";

const DAYS_AND_ZONES: &str = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday Eastern Central Mountain Pacific \
    Greenwich January February March April May June July August September October November December";

const REPORTING: &str = "added agreed answered asked asks barked begged called continued cried cries demanded echoed \
    enquired exclaimed explained gasped groaned growled hissed inquired insisted interrupted laughed mumbled murmured \
    muttered objected offered pleaded protested repeated replied replies retorted roared said says screamed shouted \
    shouts shrieked sighed snapped sobbed stammered suggested thought urged warned whispered wondered wonders yelled";

type List<T> = LazyLock<FxHashMap<String, T>>;

fn entries<T: Copy>(list: &'static str, value: T) -> impl Iterator<Item = (String, T)> {
    list.split_whitespace().map(move |word| (word.into(), value))
}

fn is_in(list: &str, word: &[char]) -> bool {
    list.split(' ').any(|listed| listed.chars().eq(word.iter().copied()))
}

fn lowercase(word: &[char]) -> String {
    word.iter().map(char::to_ascii_lowercase).collect()
}

/// What sort of abbreviation these letters are when a full stop follows them.
pub fn abbreviation(word: &[char]) -> Option<Abbreviation> {
    static LIST: List<(Abbreviation, bool)> = LazyLock::new(|| {
        entries(counted()[0], (Abbreviation::Free, false))
            .chain(entries(LEADING, (Abbreviation::Leading, false)))
            .chain(entries(NUMBERING, (Abbreviation::Numbering, false)))
            .chain(entries(FREE, (Abbreviation::Free, false)))
            .chain(entries(FREE_WITH_CAPITAL, (Abbreviation::Free, true)))
            .collect()
    });
    let has_capital = word.first()?.is_uppercase();
    if word.len() == 1 && has_capital {
        return Some(Abbreviation::Free);
    }
    let is_dotted =
        word.len() > 1 && word.split(|&c| c == '.').all(|part| matches!(part, [c] if c.is_alphabetic()));
    let listed = LIST.get(&lowercase(word)).filter(|(_, needs_capital)| has_capital || !needs_capital);
    listed.map(|&(sort, _)| sort).or(is_dotted.then_some(Abbreviation::Free))
}

/// Abbreviations, and ordinary words in alphabetical order.
fn counted() -> [&'static str; 2] {
    let (_, lists) = include_str!("counted.txt").split_once('\n').unwrap_or_default();
    lists.split_once("\n\n").unwrap_or_default().into()
}

fn ordinary() -> &'static [&'static str] {
    static WORDS: LazyLock<Vec<&str>> = LazyLock::new(|| counted()[1].split_whitespace().collect());
    &WORDS
}

/// Whether this is a common word that is seldom part of a name, so that a capital shows the start of a sentence.
pub fn is_ordinary(word: &[char]) -> bool {
    let word = lowercase(word);
    let has = |word: &str| ordinary().binary_search(&word).is_ok();
    has(&word) || word.strip_suffix('s').is_some_and(has)
}

/// Whether no list has these letters, but they may be cut from a longer word: *Acad*, *Mgmt*.
pub fn may_be_shortened(word: &[char]) -> bool {
    let small = lowercase(word);
    let next = ordinary().get(ordinary().partition_point(|other| *other < small.as_str()));
    let is_beginning = next.is_some_and(|next| next.starts_with(&small) && next.len() > small.len() + 2);
    let lacks_vowels = !small.get(1..).is_some_and(|rest| rest.contains(['a', 'e', 'i', 'o', 'u', 'y']));
    let is_spelt = (2..=6).contains(&word.len())
        && word[0].is_alphabetic()
        && word[1..].iter().all(char::is_ascii_lowercase);
    is_spelt
        && !is_ordinary(word)
        && (is_beginning || lacks_vowels || word[0].is_uppercase() && word.len() <= 4)
}

/// Whether this verb may follow a quotation and its speaker.
pub fn is_reporting(word: &[char]) -> bool {
    is_in(REPORTING, word)
}

/// Whether this word asks for more, so that no heading ends in it, and no sentence trails off after it.
pub fn leads_on(word: &[char]) -> bool {
    is_in(LEADING_WORDS, word)
}

/// Whether this name may go on a time of day.
pub fn dates_a_time(word: &[char]) -> bool {
    is_in(DAYS_AND_ZONES, word)
}

/// Whether a hyphen after these letters stays inside the word, as in `e-mail`.
pub fn is_prefix(word: &[char]) -> bool {
    let word = lowercase(word);
    PREFIXES.split(' ').any(|prefix| prefix == word)
}

/// Whether these letters, in lower case, can only end a word.
pub fn is_suffix(word: &str) -> bool {
    SUFFIXES.split(' ').any(|suffix| suffix == word)
}

/// The lengths of the words in `cannot`, `gonna` or `dont`.
pub fn fused(word: &[char]) -> Option<impl Iterator<Item = usize>> {
    static LIST: List<&str> =
        LazyLock::new(|| FUSED.split(' ').map(|word| (word.replace('|', ""), word)).collect());
    // IM and HES are more likely acronyms.
    if word.len() > 8 || (word.len() < 4 && word.iter().all(|c| c.is_uppercase())) {
        return None;
    }
    Some(LIST.get(&lowercase(word))?.split('|').map(str::len))
}

/// Whether this word has its capital only at the start of a sentence.
pub fn is_opener(word: &[char]) -> bool {
    is_in(OPENERS, word)
}
