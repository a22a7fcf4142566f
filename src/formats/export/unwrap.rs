//! Words that a hard wrap cuts, made whole for the formats that keep a word on one line.

use crate::analysis::Analysis;
use crate::text;

/// The analysis of the text without the wraps inside its words, if it has any.
pub fn unwrapped(analysis: &Analysis) -> Option<Analysis> {
    analysis.tokens.iter().find(|token| text::unwrapped(&token.form) != token.form)?;
    let (mut whole, mut typed) = (analysis.clone(), analysis.text.chars());
    let (mut read, mut written) = (0, 0);
    whole.text.clear();
    for token in &mut whole.tokens {
        let gap = token.start - read;
        token.form = text::unwrapped(&token.form).into();
        whole.text.extend(typed.by_ref().take(gap).chain(token.form.chars()));
        typed.by_ref().take(token.end - token.start).for_each(drop);
        read = token.end;
        (token.start, token.end) = (written + gap, written + gap + token.form.chars().count());
        written = token.end;
    }
    whole.text.extend(typed);
    whole.alternatives = analysis.alternatives.iter().filter_map(unwrapped).collect();
    Some(whole)
}
