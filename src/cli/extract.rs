//! `kozue extract`.

use std::collections::BTreeMap;
use std::path::PathBuf;

use crate::corpus::Treebank;
use crate::extract;
use crate::language::Language;

#[derive(clap::Args)]
pub struct Args {
    /// Treebanks in CoNLL-U (English) or KNP (Japanese), plain or .xz
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// Name each sentence that is not converted, with the cause
    #[arg(long)]
    failures: bool,
    /// Print each word with its category
    #[arg(long)]
    categories: bool,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let (mut total, mut causes) = (0, BTreeMap::new());
    for file in &args.files {
        for mut sentence in Treebank::read(file)?.sentences {
            sentence.make_projective();
            total += 1;
            let language = if sentence.bunsetsu.is_empty() { Language::English } else { Language::Japanese };
            match extract::convert(language, &sentence) {
                Ok(derivation) if args.categories => {
                    let words = derivation.leaves().map(|(i, c)| format!("{}|{c}", sentence.words[i].form));
                    println!("{}", words.collect::<Vec<_>>().join(" "));
                }
                Ok(_) => {}
                Err(failure) => {
                    *causes.entry(failure.cause).or_insert(0) += 1;
                    if args.failures {
                        println!("{}\t{}\t{}\t{}", sentence.id, failure.cause, failure.detail, sentence.text);
                    }
                }
            }
        }
    }
    let converted = total - causes.values().sum::<usize>();
    println!("converted {converted} of {total} ({:.2}%)", 100.0 * converted as f64 / total.max(1) as f64);
    causes.iter().for_each(|(cause, count)| println!("{count:7} {cause}"));
    Ok(())
}
