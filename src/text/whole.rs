//! What a reader keeps whole in either language: addresses and faces.
//!
//! Each function takes normalised letters up to the next white space, and gives the length of what
//! starts there.

use super::Script;

/// Bounds the look ahead from each word for an `@` or a domain.
const LONGEST_NAME: usize = 80;

const ENDINGS: &str = "com org net edu gov mil info io jp uk de fr ca au ru cn dev \
    htm html php asp pdf doc docx xls xlsx ppt pptx txt csv jpg jpeg png gif zip exe url wpd rs py js md";

const SIDEWAYS_FACES: [&str; 22] = [
    ":-)", ":-(", ";-)", ":-D", ":-P", ":-p", ":-/", ":'(", ":)", ":(", ";)", ":D", ";D", ":P", ":p", ";P",
    ":O", "=)", "=(", "=D", "<3", "^^",
];

/// Whether the letters begin with this text.
pub fn starts_with(chars: &[char], text: &str) -> bool {
    let mut chars = chars.iter();
    text.chars().all(|c| chars.next() == Some(&c))
}

/// How many letters at the start pass the test.
pub fn count(chars: &[char], test: impl Fn(char) -> bool) -> usize {
    chars.iter().take_while(|&&c| test(c)).count()
}

/// A web or mail address, a DOI, a file name or path, or a name such as `C++`.
pub fn address(chars: &[char]) -> Option<usize> {
    chars.first().filter(|c| c.is_ascii_alphanumeric())?;
    let near = &chars[..chars.len().min(LONGEST_NAME)];
    let is_in_name = |c: char| c.is_ascii_alphanumeric() || "._-+".contains(c);
    let name = count(near, is_in_name);
    let trimmed =
        |end: usize| chars[..end].iter().rposition(char::is_ascii_alphanumeric).map_or(0, |i| i + 1);
    let is_drive = matches!(chars, ['A'..='Z', ':', '\\', ..]);
    let is_doi = name >= 7 && starts_with(chars, "10.") && chars.get(name) == Some(&'/');
    let has_scheme = ["www.", "mailto:", "doi:10."].iter().any(|scheme| starts_with(chars, scheme));
    if starts_with(&chars[name..], "://") || has_scheme || is_drive || is_doi {
        return Some(url(chars));
    }
    if let ['C', '+', '+', after @ ..] | ['C' | 'F', '#', after @ ..] = chars
        && !after.first().is_some_and(char::is_ascii_alphabetic)
    {
        return Some(chars.len() - after.len());
    }
    if near.get(name) == Some(&'@') && near.get(name + 1).is_some_and(char::is_ascii_alphabetic) {
        return Some(trimmed(name + 1 + count(&chars[name + 1..], is_in_name)));
    }
    let name = trimmed(name);
    let dot = chars[..name].iter().rposition(|&c| c == '.').filter(|&dot| chars[dot - 1] != '.')?;
    let ending: String = chars[dot + 1..name].iter().map(char::to_ascii_lowercase).collect();
    let has_path = chars.get(name) == Some(&'/');
    // Three parts in lower case, as in the name of a newsgroup, are no sentences run together.
    let parts = || chars[..name].split(|&c| c == '.');
    let is_dotted = parts().count() > 2 && parts().all(|part| part.len() > 1 && part[0].is_ascii_lowercase());
    (is_dotted || ENDINGS.split(' ').any(|known| known == ending))
        .then(|| if has_path { url(chars) } else { name })
}

/// Up to the first character that cannot be in a URL, less the punctuation of the sentence around it.
fn url(chars: &[char]) -> usize {
    let (mut open, mut end, mut is_in_path) = (0, 0, false);
    for (index, &c) in chars.iter().enumerate() {
        match c {
            '(' | '[' => open += 1,
            ')' | ']' if open > 0 => (open, end) = (open - 1, index + 1),
            ')' | ']' | '<' | '>' | '"' => break,
            '.' | ',' | ';' | ':' | '!' | '?' | '\'' => {}
            _ if c.is_ascii() || Script::of(c) == Script::Latin => end = index + 1,
            // A browser shows a path in any script. Hiragana is more likely the sentence going on.
            _ if is_in_path
                && matches!(Script::of(c), Script::Kanji | Script::Katakana | Script::Foreign) =>
            {
                end = index + 1;
                continue;
            }
            _ => break,
        }
        is_in_path = "/=#_(".contains(c);
    }
    end
}

/// A path from the root with at least two parts, such as `/usr/bin`.
pub fn path(chars: &[char]) -> Option<usize> {
    let ['/', after @ ..] = chars else { return None };
    let folder = count(after, |c| c.is_ascii_lowercase());
    let goes_on = matches!(after[folder..], ['/', next, ..] if next.is_ascii_alphanumeric());
    (folder > 1 && goes_on).then(|| url(chars))
}

/// A title or initials with their full stops, such as `Dr.` or `U.S.A.`, in Japanese text.
pub fn initials(chars: &[char]) -> Option<usize> {
    let pairs = chars.chunks(2).take_while(|pair| matches!(pair, ['A'..='Z', '.'])).count();
    let title =
        ["Dr.", "Mr.", "Mrs.", "Ms.", "Mt.", "St."].into_iter().find(|title| starts_with(chars, title));
    if pairs > 1 {
        Some(2 * pairs + count(&chars[2 * pairs..], |c| c.is_ascii_uppercase()))
    } else {
        title.map(str::len)
    }
}

/// An emoticon, such as `:-)` or `(^_^)`.
pub fn face(chars: &[char]) -> Option<usize> {
    let stands_alone = |length: &usize| !chars.get(*length).is_some_and(char::is_ascii_alphanumeric);
    match chars {
        ['(', inside @ ..] => {
            let near = &inside[..inside.len().min(10)];
            let length = count(near, |c| {
                c != ')' && c != '(' && (Script::of(c) == Script::Symbol || "ToOωдДεσ゚ノーロ".contains(c))
            });
            let has_feature = near[..length].iter().any(|&c| "^_;><*'・∀▽ωдД≧°".contains(c));
            (length >= 2 && has_feature && inside.get(length) == Some(&')')).then_some(length + 2)
        }
        [left @ ('^' | '-' | '>' | 'T'), '_', right, ..] if right == left || *right == '<' => {
            Some(3).filter(stands_alone)
        }
        [':' | ';' | '=' | '<' | '^', ..] => {
            let face = SIDEWAYS_FACES.iter().find(|face| starts_with(chars, face))?;
            // `<3` is a heart, but not in `x<3.5`.
            Some(face.len()).filter(stands_alone).filter(|&length| chars[0] != '<' || length == chars.len())
        }
        _ => None,
    }
}
