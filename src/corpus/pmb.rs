//! The Parallel Meaning Bank's gold categories.

use crate::ccg::{Category, Shape, Slash};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sentence {
    pub text: String,
    /// Each token with its category. `~` joins the words of a token such as `John~Lennon`.
    pub words: Vec<(String, Category)>,
    /// One for each token.
    pub lemmas: Vec<String>,
}

/// The sentences of a seven-column file, in our spelling. One with an unreadable line is left out whole.
pub fn read(text: &str) -> Vec<Sentence> {
    let lines: Vec<_> = text.lines().collect();
    lines.split(|line| line.trim().is_empty()).filter_map(sentence).collect()
}

fn sentence(block: &[&str]) -> Option<Sentence> {
    let mut sentence = Sentence::default();
    for line in block {
        if let Some(text) = line.strip_prefix("# raw sent = ") {
            sentence.text = text.into();
        } else if !line.starts_with("# ") && !line.starts_with("###") {
            let [form, _, lemma, _, category, _, _] = line.split('\t').collect::<Vec<_>>()[..] else {
                return None;
            };
            sentence.words.push((form.into(), respell(category)?));
            sentence.lemmas.push(lemma.into());
        }
    }
    (!sentence.words.is_empty()).then_some(sentence)
}

/// `(s:dcl\np)/np` becomes `(S[dcl]\NP)/NP`. The feature `X` is a variable, as our bare `S` is.
fn respell(category: &str) -> Option<Category> {
    let mut spelt = String::new();
    for piece in category.split_inclusive(['(', ')', '/', '\\']) {
        let atom = piece.trim_end_matches(['(', ')', '/', '\\']);
        match atom.split_once(':').filter(|(base, _)| !base.is_empty()) {
            Some((base, "X")) => spelt += &base.to_uppercase(),
            Some((base, feature)) => spelt += &format!("{}[{feature}]", base.to_uppercase()),
            None if atom == "conj" => spelt += atom,
            None => spelt += &atom.to_uppercase(),
        }
        spelt += &piece[atom.len()..];
    }
    spelt.parse().ok()
}

/// The sentence in the words of Universal Dependencies, with the categories that our grammar shares.
pub fn for_training(sentence: &Sentence) -> Vec<(String, Option<Category>)> {
    let (noun, attribute) = (Category::literal("N"), Category::literal("N/N"));
    let mut words = Vec::new();
    let mut quote_is_open = false;
    let mut opens_tag = false;
    for (form, category) in &sentence.words {
        // In a tag question PMB's comma takes the gapped clause. Our auxiliary just takes its subject.
        let is_tag = std::mem::replace(
            &mut opens_tag,
            form == "," && category.target().feature() == Some("q") && !category.is_modifier(),
        );
        if let Some(mark) = punctuation(form, category, &mut quote_is_open) {
            words.push((form.clone(), Some(Category::literal(mark))));
            continue;
        }
        let category = if is_tag { Some(Category::literal("S[q]/NP")) } else { adapt(form, category) };
        let parts = split(form);
        // The words of a name or a compound noun modify its last, unless a function word is among them.
        let is_compound =
            category.as_ref().is_some_and(|own| *own.target() == noun && *own != noun.backward(&noun))
                && parts.iter().all(|part| !FUNCTION_WORDS.contains(&part.to_lowercase().as_str()));
        for (at, part) in parts.iter().enumerate() {
            let own = match *part {
                _ if parts.len() == 1 => category.clone(),
                "-" => Some(Category::literal(":")),
                _ if !is_compound => None,
                _ if at + 1 == parts.len() => category.clone(),
                _ => Some(attribute.clone()),
            };
            words.push((part.to_string(), own));
        }
    }
    words
}

const FUNCTION_WORDS: [&str; 17] = [
    "of", "the", "a", "and", "in", "on", "to", "for", "at", "or", "'s", "&", ",", "o'clock", "than", "as",
    "by",
];

/// Prefixes that keep their hyphen in the UD treebanks.
const PREFIXES: [&str; 10] = ["e", "ex", "co", "re", "non", "anti", "pre", "post", "mid", "semi"];

fn split(form: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    for word in form.split('~').filter(|word| !word.is_empty()) {
        let pieces: Vec<_> = word.split('-').collect();
        let is_compound = pieces.iter().all(|piece| !piece.is_empty())
            && word.contains(char::is_alphabetic)
            && !PREFIXES.contains(&pieces[0].to_lowercase().as_str());
        if let Some(owner) = word.strip_suffix("'s").filter(|owner| !owner.is_empty()) {
            parts.extend([owner, "'s"]);
        } else if is_compound {
            parts.extend(pieces.iter().flat_map(|piece| ["-", piece]).skip(1));
        } else {
            parts.push(word);
        }
    }
    if parts.is_empty() { vec![form] } else { parts }
}

/// PMB often makes a modifier of a punctuation mark. Ours are absorbed.
fn punctuation(form: &str, category: &Category, quote_is_open: &mut bool) -> Option<&'static str> {
    Some(match form {
        _ if category.is_atom("conj") => return None,
        "." | "?" | "!" | "!!" | "..." => ".",
        "," => ",",
        ";" => ";",
        ":" | "-" | "–" | "—" => ":",
        "(" | "“" => "LRB",
        ")" | "”" => "RRB",
        "\"" => {
            *quote_is_open = !*quote_is_open;
            if *quote_is_open { "LRB" } else { "RRB" }
        }
        _ => return None,
    })
}

/// Our category for the same analysis, or none where PMB's would teach what our grammar does not do.
fn adapt(form: &str, category: &Category) -> Option<Category> {
    let plain = plain(category);
    let form = form.to_lowercase();
    let is_reflexive = form.ends_with("self") || form.ends_with("selves");
    Some(match plain.to_string().as_str() {
        _ if form == "'" && !plain.to_string().starts_with("(NP/") => return None,
        _ if is_reflexive && !plain.is_modifier() => Category::literal("NP"),
        "NP/NP" if form.ends_with("ing") => Category::literal(r"(S[ng]\NP)/NP"),
        "PP/N" => Category::literal("PP/NP"),
        // Our verbs take their object first, wherever it stands.
        spelling if spelling.ends_with(r"\NP)/NP)/PP") => return None,
        _ => plain,
    })
}

/// Without the features that we do not write: those of modifiers, `N[num]` and `NP[expl]`.
fn plain(category: &Category) -> Category {
    match category.shape() {
        Shape::Atom(base, Some(feature)) if matches!(&**feature, "num" | "expl") => {
            Category::atom(base, None)
        }
        Shape::Functor(result, slash, argument) => {
            let is_degree = *slash == Slash::Forward && result.target().feature() == Some("adj");
            let is_auxiliary =
                *slash == Slash::Forward && matches!(result.target().feature(), Some("b" | "ng"));
            match category.is_modifier() && !is_degree && !is_auxiliary {
                true => category.without_features(),
                false => Category::functor(plain(result), *slash, plain(argument)),
            }
        }
        _ => category.clone(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn file(words: &[(&str, &str)]) -> String {
        let line =
            |(form, category): &(&str, &str)| format!("{form}\t{form}\t{form}\tX\t{category}\tO\t[]\n");
        format!("# raw sent = Text.\n{}\n", words.iter().map(line).collect::<String>())
    }

    #[test]
    fn categories_are_respelt() {
        let text =
            file(&[("saw", r"(s:dcl\np)/np"), ("and", "conj"), ("so", r"s:X\s:X"), ("(", "lrb"), (":", ":")]);
        let sentences = read(&text.replace('\n', "\r\n"));
        let spelt: Vec<_> = sentences[0].words.iter().map(|(_, category)| category.to_string()).collect();
        assert_eq!(spelt, [r"(S[dcl]\NP)/NP", "conj", r"S\S", "LRB", ":"]);
        assert_eq!(sentences[0].text, "Text.");
    }

    #[test]
    fn a_damaged_sentence_is_left_out() {
        assert_eq!(read(&(file(&[("a", "np/")]) + "short\tline\n\n" + &file(&[("b", "n")]))).len(), 1);
    }

    #[test]
    fn training_words_are_those_of_ud() {
        let text = file(&[
            ("\"", "s:dcl/s:dcl"),
            ("Ada~King", "n"),
            ("is", r"(s:dcl\np)/(s:adj\np)"),
            ("well-off", r"s:adj\np"),
            ("now", r"(s:dcl\np)\(s:dcl\np)"),
            ("\"", r"s:dcl\s:dcl"),
        ]);
        let show = |(form, category): (String, Option<Category>)| {
            format!("{form}|{}", category.map_or("?".into(), |category| category.to_string()))
        };
        let words: Vec<_> = for_training(&read(&text)[0]).into_iter().map(show).collect();
        let expected =
            r#""|LRB Ada|N/N King|N is|(S[dcl]\NP)/(S[adj]\NP) well|? -|: off|? now|(S\NP)\(S\NP) "|RRB"#;
        assert_eq!(words.join(" "), expected);
    }
}
