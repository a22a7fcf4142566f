//! CCGbank's AUTO format.

use super::escape::field;
use crate::analysis::Analysis;
use crate::ccg::Derivation;
use crate::tree::Sentence;

/// An entry for the derivation, or for each fragment: the format has no way to join them.
pub(super) fn sentence(id: &str, analysis: &Analysis) -> String {
    let sentence = analysis.sentence();
    match &analysis.derivations[..] {
        [whole] => entry(id, &sentence, whole),
        parts => {
            parts.iter().zip(1..).map(|(part, n)| entry(&format!("{id}.{n}"), &sentence, part)).collect()
        }
    }
}

/// The `ID=` line and the tree's line.
pub fn entry(id: &str, sentence: &Sentence, derivation: &Derivation) -> String {
    format!("ID={} PARSER=KOZUE NUMPARSE=1\n{}\n", escape(id), tree(sentence, derivation))
}

/// The derivation on one line. The head of a step is the child that reaches higher in the dependency tree.
pub fn tree(sentence: &Sentence, derivation: &Derivation) -> String {
    let mut out = String::new();
    let ancestors = |word: usize| std::iter::successors(Some(word), |&word| sentence.words[word].head);
    let distances: Vec<_> =
        (0..sentence.words.len()).map(|word| ancestors(word).take(sentence.words.len()).count()).collect();
    write(&mut out, sentence, &distances, derivation);
    out
}

/// `distances` tells how far each word is from the root.
fn write(out: &mut String, sentence: &Sentence, distances: &[usize], node: &Derivation) {
    let (category, children) = (node.category(), node.children());
    if let Derivation::Leaf { token, .. } = node {
        let word = &sentence.words[*token];
        let pos = escape(word.xpos.as_ref());
        return out.push_str(&format!("(<L {category} {pos} {pos} {} {category}>)", escape(&word.form)));
    }
    let head = (0..children.len()).min_by_key(|&child| distances[children[child].span()].iter().min());
    out.push_str(&format!("(<T {category} {} {}> ", head.unwrap_or(0), children.len()));
    for child in children {
        write(out, sentence, distances, child);
        out.push(' ');
    }
    out.push(')');
}

fn escape(text: &str) -> String {
    let mut out = String::new();
    for character in field(text, "_").chars() {
        match "()[]{}<>".find(character) {
            Some(index) => {
                out += ["-LRB-", "-RRB-", "-LSB-", "-RSB-", "-LCB-", "-RCB-", "-LAB-", "-RAB-"][index]
            }
            None => out.push(if character.is_whitespace() { '_' } else { character }),
        }
    }
    out
}
