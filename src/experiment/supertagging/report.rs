//! The results as Markdown tables.

use super::paper;
use super::plan::Method;
use super::results::{Cell, Results, Score, TagSetResults};

impl Results {
    pub fn to_markdown(&self) -> String {
        let mut sections = vec![format!(
            "Clusters are of {} tagged tokens, {}. The tagger gets {:.2}% of the Penn tags of EWT's test set.\n",
            self.raw_tokens,
            match self.raw_every {
                1 => "all of the raw text".to_owned(),
                every => format!("one paragraph in {every} of the raw text"),
            },
            self.tagger_accuracy
        )];
        for tag_set in &self.tag_sets {
            sections.extend(accuracies(tag_set));
        }
        sections.extend([self.rare_words(), self.parts_of_speech(), self.example()]);
        sections.join("\n")
    }

    fn rare_words(&self) -> String {
        let names: Vec<_> = self.tag_sets.iter().map(|tag_set| tag_set.name).collect();
        let rows = paper::TABLE_7.iter().enumerate().map(|(row, (name, _, theirs))| {
            let ours = self.tag_sets.iter().map(|tag_set| share(&tag_set.rare_pos, row));
            format!("{name} | {} | {theirs:.1}%", ours.collect::<Vec<_>>().join(" | "))
        });
        table(
            "Parts of speech of rare words (table 7)",
            &format!("POS | {} | paper", names.join(" | ")),
            rows,
        )
    }

    fn parts_of_speech(&self) -> String {
        let rows = self.clusterings.iter().map(|ours| {
            let theirs = paper::TABLE_8.iter().find(|row| row.0 == ours.kind.clusters && !ours.kind.one_pos);
            let theirs = theirs.map_or(String::new(), |row| format!("{:.2} ± {:.2}", row.1, row.2));
            let (kind, bits) = (ours.kind.describe(), ours.information);
            format!("{kind} | {bits:.3} | {:.2} ± {:.2} | {theirs}", ours.pos_mean, ours.pos_deviation)
        });
        table("Parts of speech in a cluster (table 8)", "clusters | bits | mean ± deviation | paper", rows)
    }

    fn example(&self) -> String {
        let Some(first) = self.clusterings.first() else { return String::new() };
        let counts = &first.example_pos;
        let rows =
            counts.iter().enumerate().map(|(row, (pos, _))| format!("`{pos}` | {}", share(counts, row)));
        let title = format!("The cluster of `{}`, one of {} (table 9)", first.example, first.kind.clusters);
        table(&title, "POS | word types", rows)
    }
}

/// Table 6 under each of the conditions, then the learning curve.
fn accuracies(tag_set: &TagSetResults) -> Vec<String> {
    let TagSetResults { name, labels, words, masked, .. } = tag_set;
    let mut sections = vec![format!(
        "### {name}\n\n{labels} labels. Labelled words in train, dev and test: {words:?}; without a label: {masked:?}.\n"
    )];
    let blocks: Vec<_> =
        tag_set.cells.chunk_by(|a, b| a.setting.baseline() == b.setting.baseline()).collect();
    let (whole, parts): (Vec<_>, Vec<_>) =
        blocks.into_iter().partition(|block| block[0].setting.train_every == 1);
    for block in whole {
        let title = format!("{name}: {}", block[0].setting.conditions());
        let row = |cell: &Cell| format!("{} | {}", cell.setting.model(), scores(cell));
        if block[0].setting.penalised {
            let rows = block.iter().map(|cell| format!("{} | {}", row(cell), cell.penalty));
            sections.push(table(&title, "model | all words | rare words | λ", rows));
        } else {
            let rows = block.iter().zip(paper::TABLE_6);
            let rows = rows.map(|(cell, theirs)| {
                format!("{} | {:.2} | {:.2}", row(cell), theirs.accuracy, theirs.rare_accuracy)
            });
            sections.push(table(&title, "model | all words | rare words | paper, all | paper, rare", rows));
        }
    }
    if let Some(first) = parts.first() {
        let models: Vec<_> = first.iter().map(|cell| cell.setting.model()).collect();
        let rows = parts.iter().map(|block| {
            let cells: Vec<_> = block.iter().map(|cell| score(cell, &cell.all)).collect();
            format!("1/{} | {}", block[0].setting.train_every, cells.join(" | "))
        });
        let header = format!("training set | {}", models.join(" | "));
        sections.push(table(&format!("{name}: learning curve, all words"), &header, rows));
    }
    sections
}

fn scores(cell: &Cell) -> String {
    format!("{} | {}", score(cell, &cell.all), score(cell, &cell.rare))
}

fn score(cell: &Cell, score: &Score) -> String {
    let Score { accuracy, gain, interval: [low, high], .. } = score;
    match cell.setting.method {
        Method::Baseline => format!("{accuracy:.2}"),
        _ => format!("{accuracy:.2} ({gain:+.2}; {low:+.2} to {high:+.2})"),
    }
}

fn share<T>(counts: &[(T, usize)], row: usize) -> String {
    let total: usize = counts.iter().map(|count| count.1).sum();
    format!("{} ({:.1}%)", counts[row].1, 100.0 * counts[row].1 as f64 / total.max(1) as f64)
}

fn table(title: &str, header: &str, rows: impl Iterator<Item = String>) -> String {
    let rule = "|---".repeat(header.split('|').count());
    let rows: String = rows.map(|row| format!("| {row} |\n")).collect();
    format!("**{title}**\n\n| {header} |\n{rule}|\n{rows}")
}
