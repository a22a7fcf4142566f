//! `kozue parse`.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use anyhow::{anyhow, ensure};

use super::messages::say;
use crate::corpus::file::{self, FileError};
use crate::figure::{Kind, Settings, meanings};
use crate::formats::export::sheet::Sheet;
use crate::formats::export::{self, json, latex};
use crate::text::SentenceStream;
use crate::workbench::{self, Grammar, GrammarFile, Outcome, Parse, Rules};

const EXAMPLES: &str = "\
Examples:
  echo 'Kim sleeps' | kozue parse --lexicon english.ccg
  kozue parse homework.txt --lexicon answer.ccg --rules application --check";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// One sentence a line, with * before those that should fail; - for standard input
    #[arg(default_value = "-")]
    file: PathBuf,
    /// The lexicon, in NLTK's format
    #[arg(long, value_name = "FILE")]
    lexicon: PathBuf,
    /// Some of application, composition (or harmonic, crossed), raising, substitution, generalised
    /// [default: those that the page saved in the lexicon, or else all but the last]
    #[arg(long, value_name = "LIST")]
    rules: Option<Rules>,
    /// The form of the result
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Fail if the lexicon has a mistake, or a sentence does not behave as marked
    #[arg(long)]
    check: bool,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// Each reading's brackets and meaning, or why there is none
    Text,
    /// One object a line
    Json,
    /// A document with each reading's derivation
    Latex,
    /// One picture of all the derivations
    Svg,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    ensure!(
        args.file != args.lexicon || args.file.as_os_str() != "-",
        "the lexicon and the sentences cannot both be standard input"
    );
    let text = file::read(&args.lexicon)?;
    let (grammar, rules) =
        (Grammar::read(&text), args.rules.unwrap_or_else(|| GrammarFile::read(&text).rules));
    for mistake in grammar.mistakes() {
        say(format!("kozue: {}:{mistake}", args.lexicon.display()));
    }
    ensure!(!grammar.is_empty(), FileError::new(&args.lexicon, "the lexicon has no entry that can be read"));
    let (mut out, mut sheet, mut misbehaving) = (BufWriter::new(io::stdout().lock()), Sheet::default(), 0);
    sheet.kind = Kind::Derivation;
    let sentences = SentenceStream::new(file::open(&args.file)?, true);
    write!(out, "{}", if args.format == Format::Latex { latex::header() } else { String::new() })?;
    for sentence in sentences {
        let parse =
            grammar.parse(&sentence.map_err(|error| anyhow!(FileError::new(&args.file, error)))?, rules);
        misbehaving += usize::from(!parse.as_marked);
        match args.format {
            Format::Text => write!(out, "{}", report(&parse))?,
            Format::Json => writeln!(out, "{}", json::parse(&parse)?)?,
            Format::Latex | Format::Svg => draw(&grammar, &parse, args.format, &mut sheet, &mut out)?,
        }
        out.flush()?;
    }
    match args.format {
        Format::Latex => write!(out, "{}", latex::FOOTER)?,
        Format::Svg => write!(out, "{}", export::svg(&sheet.stack()))?,
        Format::Text | Format::Json => {}
    }
    out.flush()?;
    let mistakes = grammar.mistakes().iter().filter(|mistake| !mistake.is_warning).count();
    ensure!(
        !args.check || mistakes + misbehaving == 0,
        "mistakes in the lexicon: {mistakes}; sentences not as marked: {misbehaving}"
    );
    Ok(())
}

fn report(parse: &Parse) -> String {
    let forms: Vec<_> = parse.words.iter().map(String::as_str).collect();
    let mut lines = vec![format!("{} {}", if parse.as_marked { "ok  " } else { "FAIL" }, parse.text)];
    lines.extend(parse.failure.iter().map(|why| format!("     {why}")));
    for (reading, number) in parse.readings.iter().zip(1..) {
        let meaning = reading.meaning.as_ref().map_or(String::new(), |meaning| format!("  {meaning}"));
        let variants = if reading.variants > 1 {
            format!("  ({} derivations)", reading.variants)
        } else {
            String::new()
        };
        lines.push(format!(
            "{number:3}. {}{meaning}{variants}",
            export::bracketed(&reading.derivation, &forms)
        ));
    }
    lines.iter().map(|line| line.replace(char::is_control, " ") + "\n").collect()
}

fn draw(
    grammar: &Grammar,
    parse: &Parse,
    format: Format,
    sheet: &mut Sheet,
    out: &mut impl Write,
) -> anyhow::Result<()> {
    let Outcome::Parsed(forest) = &parse.outcome else {
        say(format_args!("kozue: {}", report(parse).trim_end()));
        return Ok(());
    };
    for tree in (0..).map_while(|reading| forest.variant(reading, 0)) {
        let trees = [tree];
        let analysis = workbench::analysis(&parse.words, parse.starred, &trees);
        let terms = if grammar.has_meanings { meanings::of_trees(&analysis, &trees) } else { Vec::new() };
        match format {
            Format::Latex => write!(out, "{}", latex::page(latex::derivation(&analysis, &terms)))?,
            _ => sheet.draw(&analysis, Some(Settings { meanings: terms, ..Settings::default() }))?,
        }
    }
    Ok(())
}
