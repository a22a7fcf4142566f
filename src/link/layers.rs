//! The layers that have a section each. A section holds its layer for every analysis, in order.
//!
//! A layer's number and layout are frozen once released. What it cannot hold goes in a new one.

use strum::VariantArray;

use super::bits::{Reader, Writer};
use super::pronunciation;
use crate::analysis::{Analysis, Argument, Gap, Note, Role};
use crate::limits;

#[derive(Clone, Copy, VariantArray)]
pub enum Layer {
    LinguistsTree = 1,
    Arguments = 2,
    Gaps = 3,
    Warnings = 4,
    Judgement = 5,
    BunsetsuTree = 6,
    Dropped = 7,
    Pronunciation = 8,
    Edited = 9,
    Source = 10,
}

/// A role's place is its code: add only at the end. A reader drops an argument whose code it lacks.
const ROLES: [Role; 9] = [
    Role::Subject,
    Role::Object,
    Role::Complement,
    Role::Oblique,
    Role::IndirectObject,
    Role::Ga,
    Role::O,
    Role::Ni,
    Role::To,
];
/// The longest relation or judgement, in bytes.
const LONGEST_NAME: usize = 100;

impl Layer {
    pub fn is_in(self, analysis: &Analysis) -> bool {
        match self {
            Self::LinguistsTree => !displaced(analysis).is_empty(),
            Self::Arguments => analysis.tokens.iter().any(|token| !token.arguments.is_empty()),
            Self::Gaps => !analysis.gaps.is_empty(),
            Self::Warnings => !analysis.warnings.is_empty(),
            Self::Judgement => analysis.judgement.is_some(),
            Self::BunsetsuTree => analysis.bunsetsu.iter().any(|bunsetsu| bunsetsu.syntactic_head.is_some()),
            Self::Dropped => analysis.tokens.iter().any(|token| !token.dropped.is_empty()),
            Self::Pronunciation => pronunciation::is_in(analysis),
            Self::Source => !analysis.source.is_empty(),
            Self::Edited => analysis.notes.contains(&Note::Edited),
        }
    }

    pub fn write(self, out: &mut Writer, analysis: &Analysis) {
        match self {
            Self::LinguistsTree => write_tree(out, analysis),
            Self::Arguments => write_arguments(out, analysis),
            Self::Gaps => write_gaps(out, analysis),
            Self::Warnings => write_warnings(out, analysis),
            Self::Judgement => write_name(out, analysis.judgement.as_deref()),
            Self::BunsetsuTree => write_bunsetsu_tree(out, analysis),
            Self::Dropped => write_dropped(out, analysis),
            Self::Pronunciation => pronunciation::write(out, analysis),
            Self::Source => out.string(&analysis.source),
            Self::Edited => out.flag(self.is_in(analysis)),
        }
    }

    pub fn read(self, input: &mut Reader, analysis: &mut Analysis) -> Option<()> {
        match self {
            Self::LinguistsTree => read_tree(input, analysis),
            Self::Arguments => read_arguments(input, analysis),
            Self::Gaps => read_gaps(input, analysis),
            Self::Warnings => read_warnings(input, analysis),
            Self::Judgement => read_name(input).map(|marks| analysis.judgement = marks),
            Self::BunsetsuTree => read_bunsetsu_tree(input, analysis),
            Self::Dropped => read_dropped(input, analysis),
            Self::Pronunciation => pronunciation::read(input, analysis),
            Self::Source => input.string().map(|lines| analysis.source = lines),
            Self::Edited => input.flag().map(|is_so| analysis.notes.extend(is_so.then_some(Note::Edited))),
        }
    }
}

fn displaced(analysis: &Analysis) -> Vec<usize> {
    let is_displaced = |&word: &usize| {
        let token = &analysis.tokens[word];
        token.syntactic_head.is_some() || token.syntactic_deprel.is_some()
    };
    (0..analysis.tokens.len()).filter(is_displaced).collect()
}

fn write_tree(out: &mut Writer, analysis: &Analysis) {
    let words = displaced(analysis);
    out.number(words.len(), 0);
    for word in words {
        let token = &analysis.tokens[word];
        out.number(word, 3);
        out.number(token.syntactic_head.map_or(0, |head| head + 1), 3);
        write_name(out, token.syntactic_deprel.as_deref());
    }
}

fn read_tree(input: &mut Reader, analysis: &mut Analysis) -> Option<()> {
    for _ in 0..count(input)? {
        let token = analysis.tokens.get_mut(input.number(3)?)?;
        token.syntactic_head = input.number(3)?.checked_sub(1);
        token.syntactic_deprel = read_name(input)?;
    }
    Some(())
}

fn write_bunsetsu_tree(out: &mut Writer, analysis: &Analysis) {
    for (index, bunsetsu) in analysis.bunsetsu.iter().enumerate() {
        out.flag(bunsetsu.syntactic_head.is_some());
        if bunsetsu.syntactic_head.is_some() {
            out.place(index, bunsetsu.shown_head());
        }
    }
}

fn read_bunsetsu_tree(input: &mut Reader, analysis: &mut Analysis) -> Option<()> {
    for (index, bunsetsu) in analysis.bunsetsu.iter_mut().enumerate() {
        if input.flag()? {
            bunsetsu.syntactic_head = Some(input.place(index)?.map_or(-1, |head| head as i32));
        }
    }
    Some(())
}

fn write_role(out: &mut Writer, role: Role) {
    out.number(ROLES.iter().position(|&known| known == role).unwrap_or(ROLES.len()), 1);
}

fn write_dropped(out: &mut Writer, analysis: &Analysis) {
    for token in &analysis.tokens {
        out.number(token.dropped.len(), 0);
        token.dropped.iter().for_each(|&role| write_role(out, role));
    }
}

fn read_dropped(input: &mut Reader, analysis: &mut Analysis) -> Option<()> {
    for token in &mut analysis.tokens {
        for _ in 0..input.number(0).filter(|&count| count <= ROLES.len())? {
            token.dropped.extend(ROLES.get(input.number(1)?));
        }
    }
    Some(())
}

fn write_arguments(out: &mut Writer, analysis: &Analysis) {
    for (word, token) in analysis.tokens.iter().enumerate() {
        out.number(token.arguments.len(), 0);
        for argument in &token.arguments {
            write_role(out, argument.role);
            out.place(word, Some(argument.token));
        }
    }
}

fn read_arguments(input: &mut Reader, analysis: &mut Analysis) -> Option<()> {
    for (word, token) in analysis.tokens.iter_mut().enumerate() {
        for _ in 0..count(input)? {
            let (role, filler) = (ROLES.get(input.number(1)?), input.place(word)??);
            token.arguments.extend(role.map(|&role| Argument { role, token: filler }));
        }
    }
    Some(())
}

fn write_gaps(out: &mut Writer, analysis: &Analysis) {
    out.number(analysis.gaps.len(), 0);
    for gap in &analysis.gaps {
        [gap.filler, gap.head, gap.before].into_iter().for_each(|word| out.number(word, 3));
    }
}

fn read_gaps(input: &mut Reader, analysis: &mut Analysis) -> Option<()> {
    for _ in 0..count(input)? {
        analysis.gaps.push(Gap {
            filler: input.number(3)?,
            head: input.number(3)?,
            before: input.number(3)?,
        });
    }
    Some(())
}

/// A reason goes by its name, and its message is made afresh: a link cannot put words in the page's mouth.
fn write_warnings(out: &mut Writer, analysis: &Analysis) {
    out.number(analysis.warnings.len(), 0);
    for warning in &analysis.warnings {
        write_name(out, Some(warning.reason.into()));
        out.number(warning.tokens.len(), 0);
        warning.tokens.iter().for_each(|&word| out.number(word, 3));
    }
}

fn read_warnings(input: &mut Reader, analysis: &mut Analysis) -> Option<()> {
    for _ in 0..input.number(0).filter(|&count| count <= 2 * analysis.tokens.len())? {
        let name = read_name(input)??;
        let words = (0..count(input)?).map(|_| input.number(3)).collect::<Option<_>>()?;
        if let Ok(reason) = name.parse() {
            analysis.warnings.push(analysis.warning(reason, words));
        }
    }
    Some(())
}

fn write_name(out: &mut Writer, name: Option<&str>) {
    out.string(name.unwrap_or_default());
}

fn read_name(input: &mut Reader) -> Option<Option<String>> {
    let name = input.string().filter(|name| name.len() <= LONGEST_NAME)?;
    Some((!name.is_empty()).then_some(name))
}

fn count(input: &mut Reader) -> Option<usize> {
    input.number(0).filter(|&count| count <= limits::IMPORTED_WORDS)
}
