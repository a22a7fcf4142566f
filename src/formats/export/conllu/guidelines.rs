//! The linguist's tree, mended where it breaks a rule of Universal Dependencies that the validator checks.

use super::features::{self, Features};
use crate::analysis::Analysis;

pub struct Row<'a> {
    upos: &'a str,
    pub features: Features,
    /// From 1, and 0 for the root.
    pub head: usize,
    pub relation: &'a str,
}

fn among(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

impl<'a> Row<'a> {
    /// The relation without its subtype.
    fn kind(&self) -> &'a str {
        self.relation.split(':').next().unwrap_or_default()
    }

    fn suits_its_tag(&self) -> bool {
        let upos = self.features.get("ExtPos").copied().unwrap_or(self.upos);
        match self.kind() {
            "det" => among(upos, "DET PRON"),
            "nummod" => among(upos, "NUM NOUN SYM"),
            "advmod" => among(upos, "ADV ADJ CCONJ DET PART SYM"),
            "expl" => among(upos, "PRON DET PART"),
            "aux" => upos == "AUX",
            "cop" => among(upos, "AUX PRON DET SYM"),
            "case" => !among(upos, "PROPN ADJ PRON DET NUM AUX"),
            "mark" => !among(upos, "NOUN PROPN ADJ PRON DET NUM AUX INTJ"),
            "cc" => !among(upos, "NOUN PROPN ADJ PRON DET NUM VERB AUX INTJ"),
            "punct" => upos == "PUNCT",
            _ => true,
        }
    }

    /// A function word takes few dependents.
    fn may_head(&self, child: &Self) -> bool {
        let allowed = match self.kind() {
            "punct" => return child.kind() == "punct",
            "mark" | "case" | "clf" => "advmod obl fixed",
            "aux" | "cop" | "cc" => "fixed",
            "det" => "det case advmod obl clf fixed flat compound discourse parataxis cc",
            "fixed" => "",
            _ => return true,
        };
        let is_negation = child.kind() == "advmod"
            && child.features.contains_key("Polarity")
            && among(child.upos, "PART ADV");
        is_negation || among(child.kind(), allowed) || among(child.kind(), "conj punct reparandum")
    }
}

/// An imported tree is its authors', and stays as it is.
pub fn rows(analysis: &Analysis) -> Vec<Row<'_>> {
    let row = |index: usize| {
        let token = &analysis.tokens[index];
        Row {
            upos: &token.upos,
            features: features::of(analysis, index),
            head: token.shown_head(),
            relation: token.shown_deprel(),
        }
    };
    let mut rows: Vec<_> = (0..analysis.tokens.len()).map(row).collect();
    if !analysis.derivations.is_empty() && !analysis.notes.contains(&crate::analysis::Note::Edited) {
        mend_directions(&mut rows);
        mend_tags(&mut rows);
        lift_off_function_words(&mut rows);
        mend_arguments(&mut rows);
        mend_marks(&mut rows);
    }
    rows
}

fn mend_directions(rows: &mut [Row]) {
    for index in 0..rows.len() {
        let (Some(head), kind) = (rows[index].head.checked_sub(1), rows[index].kind()) else { continue };
        let is_backwards = among(kind, "conj fixed flat appos") && index < head;
        let is_broken = kind == "fixed" && {
            let has_gap = (head + 1..index)
                .any(|between| rows[between].kind() != "fixed" || rows[between].head != head + 1);
            has_gap || rows[index].upos == "PROPN" || rows[head].upos == "PROPN"
        };
        if rows[index].upos == "PUNCT" {
            rows[index].relation = "punct";
        } else if is_backwards || is_broken || among(kind, "goeswith root") {
            rows[index].relation = "dep";
        } else if rows[index].relation == "flat:foreign" {
            rows[index].relation = "flat";
        }
    }
}

fn mend_tags(rows: &mut [Row]) {
    for index in 0..rows.len() {
        if rows.iter().any(|child| child.head == index + 1 && child.kind() == "fixed") {
            let external = match rows[index].kind() {
                "case" => "ADP",
                "mark" => "SCONJ",
                "cc" => "CCONJ",
                "det" => "DET",
                "obj" | "nsubj" | "iobj" | "obl" | "nmod" => "PRON",
                _ => "ADV",
            };
            rows[index].features.insert("ExtPos", external);
        }
        let row = &mut rows[index];
        if !row.suits_its_tag() {
            row.relation =
                if row.kind() == "advmod" && among(row.upos, "NOUN PROPN PRON NUM") { "obl" } else { "dep" };
        }
    }
}

fn lift_off_function_words(rows: &mut [Row]) {
    for index in 0..rows.len() {
        while let Some(head) =
            rows[index].head.checked_sub(1).filter(|&head| !rows[head].may_head(&rows[index]))
        {
            rows[index].head = rows[head].head;
            if among(rows[index].kind(), "fixed flat appos") {
                rows[index].relation = "dep";
            }
        }
    }
}

fn mend_arguments(rows: &mut [Row]) {
    for index in 0..rows.len() {
        let (Some(head), kind) = (rows[index].head.checked_sub(1), rows[index].kind()) else { continue };
        let has =
            |rows: &[Row], kinds| rows.iter().any(|row| row.head == head + 1 && among(row.kind(), kinds));
        let is_noun = among(rows[head].upos, "NOUN PROPN PRON") && !has(rows, "cop nsubj csubj");
        rows[index].relation = match kind {
            "nsubj" if has(&rows[index + 1..], "nsubj csubj") => "nsubj:outer",
            "csubj" if has(&rows[index + 1..], "nsubj csubj") => "csubj:outer",
            "obj" if has(&rows[index + 1..], "obj") => "iobj",
            "obl"
                if is_noun
                    && rows[head].head != 0
                    && !among(rows[head].kind(), "conj advcl ccomp xcomp acl parataxis") =>
            {
                "nmod"
            }
            "orphan" if !among(rows[head].kind(), "conj parataxis root csubj ccomp advcl acl") => "dep",
            _ => rows[index].relation,
        };
    }
}

/// A mark whose arc crosses another, or passes over a word that is not its head's, goes to its neighbour.
fn mend_marks(rows: &mut [Row]) {
    for mark in 1..=rows.len() {
        let head = rows[mark - 1].head;
        if rows[mark - 1].kind() != "punct" || head == 0 {
            continue;
        }
        let within = |word: usize| mark.min(head) < word && word < mark.max(head);
        let beyond = |word: usize| !within(word) && word != mark && word != head;
        let crosses =
            |(word, row): (usize, &Row)| within(word) && beyond(row.head) || beyond(word) && within(row.head);
        let neighbour =
            (1..mark).rev().chain(mark + 1..=rows.len()).find(|&word| rows[word - 1].kind() != "punct");
        if let Some(neighbour) = neighbour.filter(|_| (1..).zip(&*rows).any(crosses)) {
            rows[mark - 1].head = neighbour;
        }
    }
}
