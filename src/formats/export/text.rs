//! Tags under words, for reading in a terminal.

use unicode_width::UnicodeWidthStr;

use super::escape::{field, one_line};
use super::reading::Reading;
use crate::analysis::{Analysis, Difference, Token};
use crate::ccg::Derivation;
use crate::figure::meanings;
use crate::language::Language;

const WIDTH: usize = 100;
const GAP: usize = 2;
const ROWS: [&str; 8] = ["", "POS", "head", "HPSG", "", "CCG", "cluster", "depth"];
const GUTTER: usize = 9;

type Column = [String; ROWS.len()];

pub fn sentence(index: usize, readings: &[Reading]) -> String {
    let Some(analysis) = readings.first().map(|best| best.written) else { return String::new() };
    let mut out = format!("[{}] {}\n\n", index + 1, one_line(&analysis.text));
    for (Reading { written: reading, meaning, .. }, rank) in readings.iter().zip(1..) {
        if !analysis.alternatives.is_empty() {
            let share = (100.0 * reading.probability).clamp(0.1, 99.9);
            let difference = Difference::between(reading, analysis, Language::English).statement;
            out += &wrap(
                format!("Reading {rank} ({share:.1}% of those found) {}", one_line(&difference)).trim_end(),
            );
        }
        out += &table(reading);
        let mut summary: Vec<_> = reading
            .derivations
            .iter()
            .map(|part| format!("{}: {}", part.category(), bracketed(part, &reading.forms())))
            .collect();
        summary.extend(arguments(&reading.tokens));
        let statements = meaning.iter().flat_map(|it| meanings::statements(it.as_ref(), Language::English));
        summary.extend(
            statements
                .enumerate()
                .map(|(place, line)| if place == 0 { format!("Meaning: {line}") } else { line }),
        );
        summary.extend(reading.warnings.iter().map(|warning| {
            format!(
                "{}: {}",
                if warning.is_ungrammatical() { "Ungrammatical" } else { "Doubt" },
                one_line(&warning.message)
            )
        }));
        summary.extend(reading.notes.iter().map(|note| format!("Note: {note}")));
        if !summary.is_empty() {
            out.extend(summary.iter().map(|line| wrap(line)).chain(["\n".into()]));
        }
    }
    out
}

/// `Arguments: ate(subj Mary, obj What)`, if there are any.
fn arguments(tokens: &[Token]) -> Option<String> {
    let mut predicates = Vec::new();
    for token in tokens.iter().filter(|token| !token.arguments.is_empty() || !token.dropped.is_empty()) {
        let mut parts: Vec<_> =
            token.arguments.iter().map(|it| format!("{} {}", it.role, tokens[it.token].form)).collect();
        parts.extend(token.dropped.iter().map(|role| format!("{role} ∅")));
        predicates.push(format!("{}({})", token.form, parts.join(", ")));
    }
    (!predicates.is_empty()).then(|| one_line(&format!("Arguments: {}", predicates.join("; "))).to_string())
}

fn table(analysis: &Analysis) -> String {
    let (mut out, mut block, mut used) = (String::new(), Vec::new(), GUTTER);
    for column in (0..analysis.tokens.len()).map(|index| column(analysis, index)) {
        let width = column.iter().map(|cell| cell.width()).max().unwrap_or(0);
        if used + width > WIDTH && !block.is_empty() {
            out += &rows(&std::mem::take(&mut block));
            used = GUTTER;
        }
        used += width + GAP;
        block.push((column, width + GAP));
    }
    out + &rows(&block)
}

fn column(analysis: &Analysis, index: usize) -> Column {
    let token = &analysis.tokens[index];
    let (template, rules) = token.supertag.split_at(token.supertag.find('-').unwrap_or(token.supertag.len()));
    let head = match token.shown_head().checked_sub(1) {
        Some(head) => format!("{}({})", token.shown_deprel(), analysis.tokens[head].form),
        None => token.shown_deprel().into(),
    };
    let starts_bunsetsu = index > 0 && analysis.bunsetsu.binary_search_by_key(&index, |b| b.start).is_ok();
    let cells = [
        &token.form,
        if analysis.bunsetsu.is_empty() { &token.upos } else { &token.xpos },
        &head,
        template,
        rules,
        &token.category.as_ref().map(ToString::to_string).unwrap_or_default(),
        token.cluster.as_deref().unwrap_or_default(),
        &token.depth.to_string(),
    ];
    cells.map(|cell| format!("{}{}", if starts_bunsetsu { "| " } else { "" }, field(cell, "")))
}

/// The rows that have something in them, and a blank line.
fn rows(block: &[(Column, usize)]) -> String {
    let mut out = String::new();
    for (row, name) in ROWS.iter().enumerate() {
        if row == 0 || block.iter().any(|(column, _)| !["", "| "].contains(&column[row].as_str())) {
            let cells = block
                .iter()
                .map(|(column, width)| column[row].clone() + &" ".repeat(width - column[row].width()));
            out.extend([format!("{name:GUTTER$}{}", String::from_iter(cells)).trim_end_matches(' '), "\n"]);
        }
    }
    out + "\n"
}

/// The words, bracketed as they combine.
pub fn bracketed(node: &Derivation, forms: &[&str]) -> String {
    match node.children() {
        [left, right] => format!("[{} {}]", bracketed(left, forms), bracketed(right, forms)),
        [only] => bracketed(only, forms),
        _ => field(forms[node.span().start], ""),
    }
}

fn wrap(line: &str) -> String {
    let (mut out, mut used) = (String::new(), 0);
    for word in line.split(' ') {
        if used > 0 {
            let is_full = used + word.width() > WIDTH;
            out += if is_full { "\n  " } else { " " };
            used = if is_full { 2 } else { used };
        }
        out += word;
        used += word.width() + 1;
    }
    out + "\n"
}
