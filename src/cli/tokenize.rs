//! `kozue tokenize`.

use std::io::{self, BufRead, BufWriter, Write};
use std::path::{Path, PathBuf};

use anyhow::Context;

use crate::corpus::file;
use crate::text::{self, SentenceStream};

#[derive(clap::Args)]
pub struct Args {
    /// Text files, plain or .xz [default: standard input]
    files: Vec<PathBuf>,
    /// Take each line that is not blank as exactly one sentence
    #[arg(long)]
    lines: bool,
    /// Write words as the models see them: NFKC, straight quotes, nothing invisible
    #[arg(long)]
    normalize: bool,
    /// Write words in lower case
    #[arg(long)]
    lowercase: bool,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let mut output = BufWriter::new(io::stdout().lock());
    let standard_input = [PathBuf::from("-")];
    for path in if args.files.is_empty() { &standard_input[..] } else { &args.files } {
        let input: Box<dyn BufRead> =
            if path == Path::new("-") { Box::new(io::stdin().lock()) } else { file::open(path)? };
        for sentence in SentenceStream::new(input, args.lines) {
            let sentence = sentence.with_context(|| path.display().to_string())?;
            let words = text::english::words(&sentence);
            let words: Vec<_> = words.into_iter().map(|word| args.spell(&sentence[word])).collect();
            writeln!(output, "{}", words.join(" "))?;
        }
    }
    Ok(output.flush()?)
}

impl Args {
    fn spell(&self, word: &str) -> String {
        let word = if self.normalize { text::normalize(word) } else { word.into() };
        if self.lowercase { word.to_lowercase() } else { word }
    }
}
