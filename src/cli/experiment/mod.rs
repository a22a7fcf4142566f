//! `kozue experiment`.

mod dictionary;
mod induction;
mod results;
mod supertagging;

#[derive(clap::Subcommand)]
pub enum Paper {
    /// Yoshizawa et al.: Brown clusters for HPSG supertagging
    Supertagging(supertagging::Args),
    /// Noji and Miyao: grammar induction under a bound on left-corner depth
    Induction(induction::Args),
    /// Shirai et al.: a kakari-uke dictionary that learns
    Dictionary(dictionary::Args),
}

pub fn run(paper: Paper) -> anyhow::Result<()> {
    match paper {
        Paper::Supertagging(args) => supertagging::run(args),
        Paper::Induction(args) => induction::run(args),
        Paper::Dictionary(args) => dictionary::run(args),
    }
}
