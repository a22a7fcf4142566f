//! The glossary's file: sections of terms, with tabs between the columns.

pub const PATH: &str = "glossary/terms.tsv";
const FIRST_LINE: &str = "kozue-glossary: 1";

#[derive(Debug, PartialEq)]
pub struct Section {
    pub name: String,
    /// In English, and in Japanese.
    pub title: [String; 2],
    pub terms: Vec<Term>,
}

#[derive(Debug, PartialEq)]
pub struct Term {
    pub symbol: String,
    /// In English, and in Japanese.
    pub meaning: [String; 2],
    /// May be empty.
    pub example: String,
}

pub fn parse(bytes: &[u8]) -> Result<Vec<Section>, String> {
    let mut lines = str::from_utf8(bytes).map_err(|_| "it is not UTF-8")?.lines();
    if lines.next().map(|line| line.trim_start_matches('\u{feff}')) != Some(FIRST_LINE) {
        return Err(format!("it does not start with “{FIRST_LINE}”"));
    }
    let mut sections: Vec<Section> = Vec::new();
    for (number, line) in (2..).zip(lines).filter(|(_, line)| !line.trim().is_empty()) {
        match (&line.split('\t').collect::<Vec<_>>()[..], sections.last_mut()) {
            (&["##", name, english, japanese], _) => sections.push(Section {
                name: name.into(),
                title: [english.into(), japanese.into()],
                terms: Vec::new(),
            }),
            (&[symbol, english, japanese, ref example @ ..], Some(section)) if example.len() < 2 => {
                let meaning = [english.into(), japanese.into()];
                section.terms.push(Term { symbol: symbol.into(), meaning, example: example.concat() });
            }
            _ => return Err(format!("line {number} is neither a heading nor a term under one")),
        }
    }
    Ok(sections)
}

pub fn section<'a>(glossary: &'a [Section], name: &str) -> &'a [Term] {
    glossary.iter().find(|section| section.name == name).map_or(&[], |section| &section.terms)
}

impl Term {
    /// Whether this is the very symbol, as it is stored or as a figure prints it: `<B²×`, `助詞-格助詞` as `格助詞`.
    pub fn is(&self, query: &str) -> bool {
        let plain = |text: &str| {
            let mut letters: Vec<_> = crate::text::normalize(text).replace('×', "x").chars().collect();
            if text.starts_with(['<', '>']) {
                letters.sort_unstable();
            }
            letters
        };
        plain(&self.symbol) == plain(query)
            || self.symbol.split_once('-').is_some_and(|(_, end)| end == query)
    }

    pub fn mentions(&self, query: &str) -> bool {
        let query = query.to_lowercase();
        self.meaning.iter().chain([&self.symbol]).any(|text| text.to_lowercase().contains(&query))
    }
}
