//! What a reader keeps whole in either language: addresses and emoticons.

const LONGEST_NAME: usize = 64;

fn starts_with(letters: &[char], prefix: &str) -> bool {
    letters.len() >= prefix.len() && prefix.chars().zip(letters).all(|(a, b)| a.eq_ignore_ascii_case(b))
}

/// The length of the web or mail address that `letters` begin with.
pub fn address(letters: &[char]) -> Option<usize> {
    let is_web = ["http://", "https://", "ftp://", "www.", "mailto:"]
        .iter()
        .any(|scheme| starts_with(letters, scheme));
    let mut length = if is_web {
        let mut open = 0;
        let goes_on = |c: &&char| {
            open += i32::from(**c == '(') - i32::from(**c == ')');
            c.is_ascii_graphic() && !"<>\"[]".contains(**c) && open >= 0
        };
        letters.iter().take_while(goes_on).count()
    } else {
        let name = |letters: &[char]| {
            letters
                .iter()
                .take(LONGEST_NAME)
                .take_while(|c| c.is_ascii_alphanumeric() || "._-+".contains(**c))
                .count()
        };
        let local = name(letters);
        (local > 0 && letters.get(local) == Some(&'@') && letters.get(local + 1)?.is_ascii_alphanumeric())
            .then_some(())?;
        local + 1 + name(&letters[local + 1..])
    };
    while length > 1 && ".,;:!?'".contains(letters[length - 1]) {
        length -= 1;
    }
    Some(length)
}

/// The length of the emoticon that `letters` begin with: `:-)`, `^_^`, `(^o^)`.
pub fn emoticon(letters: &[char]) -> Option<usize> {
    let length = match letters {
        [':' | ';' | '=', '-', ')' | '(' | 'D' | 'P' | 'p' | '/', ..] | ['^', '_', '^', ..] => 3,
        [':' | ';' | '=', ')' | '(' | 'D' | 'P' | 'p', ..] | [':', '/'] | ['<', '3'] | ['^', '^', ..] => 2,
        ['(', face @ ..] => {
            let end = face.iter().take(9).position(|&c| c == ')')?;
            let is_part = |c: &char| "^_><*;'`-・ω∀▽Д≧≦oT゜°".contains(*c);
            (end >= 2
                && face[..end].iter().all(is_part)
                && !face[..end].iter().all(char::is_ascii_alphabetic))
            .then_some(end + 2)?
        }
        _ => return None,
    };
    letters.get(length).is_none_or(|next| !next.is_ascii_alphanumeric()).then_some(length)
}
