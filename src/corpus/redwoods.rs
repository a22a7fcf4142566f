//! Redwoods lexical types, one item a line.

use std::ops::Range;

use super::Malformed;

#[derive(Debug, Default)]
pub struct Sentence {
    pub text: String,
    pub items: Vec<Item>,
}

/// A lexical item, which may be several words: `lap top`.
#[derive(Debug, PartialEq)]
pub struct Item {
    /// In bytes of the text.
    pub span: Range<usize>,
    /// `None` where the type could not be reconstructed.
    pub lexical_type: Option<String>,
}

pub fn read(text: &str) -> Result<Vec<Sentence>, Malformed> {
    let mut sentences = Vec::<Sentence>::new();
    let mut id = "";
    for (index, line) in text.lines().enumerate() {
        if let Some(text) = line.strip_prefix("# text = ") {
            sentences.push(Sentence { text: text.to_owned(), items: Vec::new() });
        } else if line.is_empty() || line.starts_with("# ") {
            id = line.strip_prefix("# id = ").unwrap_or(id);
        } else if sentences.last_mut().and_then(|sentence| sentence.add(line)).is_none() {
            let cause = "expected seven columns, the last a span of the text above".to_owned();
            return Err(Malformed { line: index + 1, id: id.to_owned(), cause });
        }
    }
    Ok(sentences)
}

impl Sentence {
    fn add(&mut self, line: &str) -> Option<()> {
        let [_, _, lexical_type, _, _, _, span] = line.split('\t').collect::<Vec<_>>()[..] else {
            return None;
        };
        let byte = |characters: &str| {
            let boundaries = self.text.char_indices().map(|(byte, _)| byte);
            boundaries.chain([self.text.len()]).nth(characters.parse().ok()?)
        };
        let (start, end) = span.split_once(':')?;
        let span = Some(byte(start)?..byte(end)?).filter(|span| span.start <= span.end)?;
        self.items.push(Item { span, lexical_type: (lexical_type != "_").then(|| lexical_type.to_owned()) });
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const HEADER: &str = "# id = a/1\n# text = #Café noir\n";

    #[test]
    fn spans_become_bytes_and_unknown_types_are_masked() {
        let text = format!("{HEADER}#\t#\t_\t_\t_\t_\t0:1\ncafé noir\tCafé noir\tn_-_m_le\tdec\tx\t_\t1:10");
        let Sentence { text, items } = &read(&text).unwrap()[0];
        assert_eq!(items[0], Item { span: 0..1, lexical_type: None });
        assert_eq!(
            (&text[items[1].span.clone()], items[1].lexical_type.as_deref()),
            ("Café noir", Some("n_-_m_le"))
        );
    }

    #[test]
    fn a_bad_line_is_named() {
        for line in ["word\tword", "a\ta\t_\t_\t_\t_\t3:11", "a\ta\t_\t_\t_\t_\t3:2"] {
            let error = read(&format!("{HEADER}{line}")).unwrap_err();
            assert_eq!((error.line, &*error.id), (3, "a/1"));
        }
    }
}
