//! `kozue train`.

use std::io::Cursor;
use std::path::{Path, PathBuf};

use anyhow::Context;

use super::progress;
use crate::corpus::file;
use crate::language::Language;
use crate::model::clusters;
use crate::model::features::RawWords;
use crate::model::segmenter::Segmenter;
use crate::train::recipe::Recipe;
use crate::train::scorer::{Sources, Training, raw_words};
use crate::train::{checkpoint, raw, segmenter};

#[derive(clap::Args)]
pub struct Args {
    /// Train this language alone
    #[arg(long)]
    lang: Option<Language>,
    /// The folder of the corpora
    #[arg(long, default_value = "../shared/data")]
    data: PathBuf,
    /// The folder of the cluster tables
    #[arg(long, default_value = "www/clusters")]
    clusters: PathBuf,
    /// Where the models go
    #[arg(long, default_value = "www/models")]
    output: PathBuf,
    /// Where work in progress is kept; a stopped run goes on from there
    #[arg(long, default_value = "checkpoints")]
    checkpoints: PathBuf,
    /// Start from this scorer instead of from random weights, for fewer epochs at a lower rate
    #[arg(long, value_name = "FILE", requires = "lang")]
    from: Option<PathBuf>,
    /// Also learn from raw text as labelled by `scripts/teacher`, whose work folder this is
    #[arg(long, value_name = "FOLDER")]
    teacher: Option<PathBuf>,
    /// Overrides the recipe's number of epochs; --teacher adds its closing ones
    #[arg(long)]
    epochs: Option<usize>,
    /// Write the model as it stands after this epoch; a later run goes on from there
    #[arg(long, value_name = "EPOCH")]
    stop_after: Option<usize>,
    #[arg(long, default_value_t = 1)]
    seed: u64,
}

pub fn run(args: Args) -> anyhow::Result<()> {
    let mut languages =
        Language::ALL.into_iter().filter(|&language| args.lang.is_none_or(|only| only == language));
    languages.try_for_each(|language| train(&args, language))
}

fn train(args: &Args, language: Language) -> anyhow::Result<()> {
    let (code, recipe) = (language.code(), Recipe::of(language));
    let recipe = if args.teacher.is_some() { recipe.with_teacher() } else { recipe };
    let recipe = if args.from.is_some() { recipe.continued() } else { recipe };
    let recipe = Recipe { epochs: args.epochs.unwrap_or(recipe.epochs), ..recipe };
    let vectors = args.checkpoints.join(format!("{code}.vectors"));
    let mut segmenter = None;
    if language == Language::Japanese {
        let path = args.output.join(Segmenter::FILE);
        // The vectors come next, so a run that has them is past this step.
        if !((vectors.exists() || args.from.is_some()) && path.exists()) {
            eprintln!("{code}: training the segmenter");
            file::write(
                &path,
                &segmenter::train(&args.data, &recipe.trees(&args.data, "train")?, args.seed)?,
            )?;
        }
        segmenter = Some(file::parsed(&path, Segmenter::from_bytes)?);
    }
    let state = args.checkpoints.join(format!("{code}.checkpoint"));
    let labels = args.teacher.as_ref().map(|work| work.join(code).join("labels"));
    let sources = Sources { data: &args.data, labels: labels.as_deref() };
    let mut training = match &args.from {
        Some(path) => Training::from_scorer(&recipe, sources, path, segmenter.as_ref(), args.seed)?,
        None => {
            let raw = word_vectors(args, &recipe, &vectors, segmenter.as_ref())?;
            Training::from_scratch(&recipe, sources, raw, segmenter.as_ref(), args.seed)?
        }
    };
    training.resume(&state)?;
    let bar = progress::bar(code, 1);
    while training.epoch < recipe.all_epochs().min(args.stop_after.unwrap_or(usize::MAX)) {
        training.run_epoch(&bar);
        training.save(&state)?;
        let report = training.report();
        bar.suspend(|| {
            eprintln!("{code}: epoch {} of {}; dev {report}", training.epoch, recipe.all_epochs())
        });
    }
    bar.finish_and_clear();
    let (path, bytes) = (args.output.join(format!("{code}.kzm")), training.finish());
    file::write(&path, &bytes)?;
    eprintln!("{code}: wrote {} ({} bytes)", path.display(), bytes.len());
    Ok(())
}

/// Computes them, unless `path` has them from an earlier run.
fn word_vectors(
    args: &Args,
    recipe: &Recipe,
    path: &Path,
    segmenter: Option<&Segmenter>,
) -> anyhow::Result<RawWords> {
    if let Some(raw) = checkpoint::load(path)? {
        return Ok(raw);
    }
    let code = recipe.language.code();
    eprintln!("{code}: computing word vectors from the raw corpora");
    let table = file::parsed(&args.clusters.join(format!("{code}.bin")), clusters::unpack)?;
    let tokens = raw::tokens(&recipe.folder(&args.data), segmenter)?;
    let raw = raw_words(&table, Cursor::new(tokens)).context("counting contexts")?;
    checkpoint::save(path, &raw)?;
    Ok(raw)
}
