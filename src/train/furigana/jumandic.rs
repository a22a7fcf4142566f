//! The readings in jumandic's CSV files.

use std::path::Path;

use super::entries::{Attested, Entries};
use crate::corpus::file::FileError;
use crate::corpus::jumandic::for_each_row;
use crate::furigana::kana;
use crate::furigana::lexicon::Origin;
use crate::text::normalize;

/// Longer titles of Wikipedia are mostly cut into several morphemes.
const LONGEST_TITLE: usize = 3;

pub fn read(path: &Path) -> Result<Entries, FileError> {
    let mut entries = Entries::default();
    for_each_row(path, |file, row| add_row(&mut entries, file, row))?;
    Ok(entries)
}

pub fn add_row(entries: &mut Entries, file: &str, row: &str) {
    let fields: Vec<_> = row.splitn(11, ',').collect();
    let [form, _, _, _, pos, subdivision, _, _, lemma, reading, remarks] = fields[..] else { return };
    let origin = match file {
        "Emoticon.csv" | "Rengo.csv" | "Auto.csv" => return,
        "Wikipedia.csv" if form.chars().count() > LONGEST_TITLE => return,
        "Wikipedia.csv" => Origin::Wikipedia,
        _ if remarks.contains("漢字読み:音") => Origin::On,
        _ if remarks.contains("漢字読み:訓") => Origin::Kun,
        _ => Origin::Dictionary,
    };
    let tag = if subdivision == "*" { pos.into() } else { format!("{pos}-{subdivision}") };
    let (form, lemma, reading) = (normalize(form), normalize(lemma), kana::hiragana(reading));
    entries.add(Attested { form: &form, lemma: &lemma, tag: &tag, reading: &reading }, origin);
}
