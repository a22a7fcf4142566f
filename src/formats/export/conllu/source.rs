//! A sentence that came from CoNLL-U goes back as it came, with our depths added.

use super::super::escape::one_line;
use crate::analysis::Analysis;

/// `None` if it has no lines of its own, or they are not those of its words.
pub fn with_depths(id: &str, analysis: &Analysis) -> Option<String> {
    let has =
        |key: &str| analysis.source.lines().any(|line| line.trim_start_matches(['#', ' ']).starts_with(key));
    let (comments, rows): (Vec<_>, Vec<_>) = analysis.source.lines().partition(|line| line.starts_with('#'));
    let mut lines: Vec<String> = comments.into_iter().map(Into::into).collect();
    lines.extend((!has("sent_id")).then(|| format!("# sent_id = {id}")));
    lines.extend((!has("text =") && !has("text=")).then(|| format!("# text = {}", one_line(&analysis.text))));
    let mut tokens = analysis.tokens.iter();
    for row in rows {
        let (columns, misc) = row.rsplit_once('\t')?;
        let mut cells = row.split('\t');
        if cells.next()?.contains(['-', '.']) {
            lines.push(row.into());
            continue;
        }
        let depth =
            format!("Depth={}", tokens.next().filter(|token| Some(&*token.form) == cells.next())?.depth);
        let others = misc.split('|').filter(|item| *item != "_" && !item.starts_with("Depth="));
        lines.push(format!("{columns}\t{}", Vec::from_iter(others.chain([&*depth])).join("|")));
    }
    tokens.next().is_none().then(|| lines.join("\n") + "\n\n")
}
