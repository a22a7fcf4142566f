//! Lexical templates and their names, in the notation of Enju.

use std::{fmt, str::FromStr};

use crate::limits;

/// An enum whose every variant has a spelling in the notation.
macro_rules! spelt {
    ($(#[$doc:meta])* $kind:ident { $($variant:ident $name:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $kind { $($variant,)* }

        impl $kind {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }
        }
    };
}

spelt! {
    /// A word class or a kind of phrase.
    Label {
        Conjp "CONJP", Adjp "ADJP", Advp "ADVP", Adj "ADJ", Adv "ADV",
        Np "NP", Vp "VP", Pp "PP", Cp "CP", Xp "XP", Sc "SC", Pl "PL", Pu "PU",
        N "N", V "V", S "S", P "P", C "C", D "D",
    }
}

spelt! {
    /// A feature value written after a dot.
    Mark {
        Nom "nom", Acc "acc", Ga "ga", O "o", Ni "ni", To "to",
        ThirdSingular "3sg", NotThirdSingular "no3sg",
        Aux "aux", Adj "adj",
        Bse "bse", Fin "fin", Inf "inf", Prp "prp", Pap "pap", Pas "pas",
    }
}

spelt! {
    /// A rule that makes one lexical entry of another.
    LexicalRule {
        Singular3rd "singular3rd_verb", NoSingular3rd "no_singular3rd_verb", Past "past_verb",
        Finite "finite_verb", PresentParticiple "prp_verb", Perfect "perfect_verb",
        Imperative "imperative", Plural "plural_noun",
        Passive "passive_verb", DropBy "drop_by", Inversion "inversion",
        SubjectExtraction "subject_extraction",
        Movement "movement", Movement2 "movement2", Movement3 "movement3",
        Te "te_form", Continuative "continuative", Irrealis "irrealis", Conditional "conditional",
        Volitional "volitional", Command "command", Attributive "attributive", Stem "stem",
    }
}

impl LexicalRule {
    /// The rules that extract the first, second and third complement.
    pub const MOVEMENTS: [Self; 3] = [Self::Movement, Self::Movement2, Self::Movement3];
}

/// A word's own class, or something that it selects: `V.bse`, `NP.nom`, `S^[NP]`.
#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub label: Label,
    pub marks: Vec<Mark>,
    /// What is missing inside the selected phrase.
    pub gap: Option<Label>,
}

/// The side of a word on which another stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
}

/// A lexeme's class with the lexical rules applied to it: `[NP.nom<V.bse>NP.acc]_lxm-past_verb_rule`.
#[derive(Clone, Debug, PartialEq)]
pub struct Template {
    /// What it selects on its left, in the order of the sentence.
    pub left: Vec<Item>,
    pub head: Item,
    pub right: Vec<Item>,
    pub modifies: Option<(Side, Label)>,
    /// Whether it is a relative word: `N/[<NP>]_lxm`.
    pub relative: bool,
    pub rules: Vec<LexicalRule>,
}

/// Text that names no template.
#[derive(Debug, PartialEq, thiserror::Error)]
#[error("{0:?} is not a template; write it like [NP.nom<V.bse>NP.acc]_lxm-past_verb_rule")]
pub struct TemplateError(String);

impl Item {
    pub fn new(label: Label, marks: &[Mark]) -> Self {
        Self { label, marks: marks.to_vec(), gap: None }
    }

    pub fn has(&self, mark: Mark) -> bool {
        self.marks.contains(&mark)
    }
}

impl Template {
    /// A word that selects and modifies nothing.
    pub fn new(head: Item) -> Self {
        Self { left: Vec::new(), head, right: Vec::new(), modifies: None, relative: false, rules: Vec::new() }
    }

    /// Which of the left items is the subject.
    pub fn subject(&self) -> Option<usize> {
        let marked = self.left.iter().position(|item| item.has(Mark::Nom) || item.has(Mark::Ga));
        // An English verb's subject need not be a noun phrase.
        marked.or((self.head.has(Mark::Bse) && !self.left.is_empty()).then_some(0))
    }

    /// Which of the left items is the specifier: a noun's determiner, or the possessor of *'s*.
    #[cfg(any(feature = "train", feature = "web"))]
    pub fn specifier(&self) -> Option<usize> {
        let wanted = if self.head.label == Label::D { Label::Np } else { Label::D };
        self.left.iter().position(|item| item.label == wanted && item.marks.is_empty())
    }

    /// The other items, left to right.
    #[cfg(any(feature = "train", feature = "web"))]
    pub fn complements(&self) -> impl Iterator<Item = (Side, &Item)> {
        let taken = [self.subject(), self.specifier()];
        let left = self.left.iter().enumerate().filter(move |(index, _)| !taken.contains(&Some(*index)));
        left.map(|(_, item)| (Side::Left, item)).chain(self.right.iter().map(|item| (Side::Right, item)))
    }
}

impl fmt::Display for Item {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.label.name())?;
        self.marks.iter().try_for_each(|mark| write!(f, ".{}", mark.name()))?;
        self.gap.map_or(Ok(()), |gap| write!(f, "^[{}]", gap.name()))
    }
}

impl fmt::Display for Template {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let modified = |side| self.modifies.filter(|(own, _)| *own == side).map_or("", |(_, it)| it.name());
        write!(f, "{}{}[", if self.relative { "N/" } else { "" }, modified(Side::Left))?;
        self.left.iter().try_for_each(|item| item.fmt(f))?;
        write!(f, "<{}>", self.head)?;
        self.right.iter().try_for_each(|item| item.fmt(f))?;
        write!(f, "]{}_lxm", modified(Side::Right))?;
        self.rules.iter().try_for_each(|rule| write!(f, "-{}_rule", rule.name()))
    }
}

impl Template {
    /// The bytes of a name at which one item follows another. None if it is no template's name.
    #[cfg(any(feature = "cli", feature = "web"))]
    pub fn seams(name: &str) -> Vec<usize> {
        let Some(Self { left, right, .. }) = template(name) else { return Vec::new() };
        let mut seams = Vec::new();
        for (opener, items) in [('[', left), ('>', right)] {
            let mut at = name.find(opener).map_or(0, |opener| opener + 1);
            for item in &items[..items.len().saturating_sub(1)] {
                at += item.to_string().len();
                seams.push(at);
            }
        }
        seams
    }
}

impl FromStr for Template {
    type Err = TemplateError;

    fn from_str(name: &str) -> Result<Self, TemplateError> {
        let parsed = (name.len() <= limits::CATEGORY_BYTES).then(|| template(name));
        parsed.flatten().ok_or_else(|| TemplateError(name.chars().take(60).collect()))
    }
}

fn template(name: &str) -> Option<Template> {
    let (lexeme, rules) = name.split_once("_lxm")?;
    let (before, rest) = lexeme.split_once('[')?;
    let (inside, after) = rest.rsplit_once(']')?;
    let (left, rest) = inside.split_once('<')?;
    let (head, right) = rest.split_once('>')?;
    let (relative, before) = before.strip_prefix("N/").map_or((false, before), |rest| (true, rest));
    let modifies = match (before, after) {
        ("", "") => None,
        (label, "") => Some((Side::Left, whole_label(label)?)),
        ("", label) => Some((Side::Right, whole_label(label)?)),
        _ => return None,
    };
    let head = Label::ALL.iter().find_map(|&label| item(label, head).filter(|(_, rest)| rest.is_empty()))?.0;
    let rule = |name: &str| {
        let name = name.strip_prefix('-')?.strip_suffix("_rule")?;
        LexicalRule::ALL.iter().copied().find(|rule| rule.name() == name)
    };
    let rules = rules.split_inclusive("_rule").map(rule).collect::<Option<_>>()?;
    Some(Template { left: items(left)?, head, right: items(right)?, modifies, relative, rules })
}

fn whole_label(name: &str) -> Option<Label> {
    Label::ALL.iter().copied().find(|label| label.name() == name)
}

/// Items have no separator. `P` is never selected, so `NPP` can only be `N` and `PP`.
fn items(mut text: &str) -> Option<Vec<Item>> {
    let selectable = || Label::ALL.iter().copied().filter(|&label| label != Label::P);
    let starts_item = |rest: &str| rest.is_empty() || selectable().any(|next| rest.starts_with(next.name()));
    let mut found = Vec::new();
    while !text.is_empty() {
        let (item, rest) =
            selectable().find_map(|label| item(label, text).filter(|(_, rest)| starts_item(rest)))?;
        found.push(item);
        text = rest;
    }
    Some(found)
}

fn item(label: Label, text: &str) -> Option<(Item, &str)> {
    let mut rest = text.strip_prefix(label.name())?;
    let mut item = Item::new(label, &[]);
    while let Some(marked) = rest.strip_prefix('.') {
        let length = marked.bytes().take_while(|c| c.is_ascii_lowercase() || c.is_ascii_digit()).count();
        item.marks.push(*Mark::ALL.iter().find(|mark| mark.name() == &marked[..length])?);
        rest = &marked[length..];
    }
    if let Some(gapped) = rest.strip_prefix("^[") {
        let (gap, after) = gapped.split_once(']')?;
        (item.gap, rest) = (Some(whole_label(gap)?), after);
    }
    Some((item, rest))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_read_back() {
        for name in [
            "[NP.nom<V.bse>NP.acc]_lxm-passive_verb_rule-drop_by_rule",
            "[<ADJP>]N_lxm",
            "V[<P>NP.acc]_lxm",
            "N/[<NP>]_lxm",
            "[NP.gaNP.ni<V>]_lxm",
            "[NP.nom<ADJP>VP.inf^[NP]]_lxm",
        ] {
            assert_eq!(name.parse::<Template>().unwrap().to_string(), name);
        }
    }

    #[test]
    fn items_are_told_apart_without_separators() {
        let labels = |text| items(text).unwrap().iter().map(|item| item.label).collect::<Vec<_>>();
        assert_eq!(labels("NPPP"), [Label::Np, Label::Pp]);
        assert_eq!(labels("NPP"), [Label::N, Label::Pp]);
        assert_eq!(labels("SCP"), [Label::S, Label::Cp]);
        assert_eq!(labels("PLNP.accADJP"), [Label::Pl, Label::Np, Label::Adjp]);
    }

    #[test]
    fn misspellings_are_refused() {
        let long = format!("[{}<V>]_lxm", "NP".repeat(100_000));
        for name in ["", "[<V>]", "[<>]_lxm", "N[<V>]N_lxm", "[NP.が<V>]_lxm", "[<V>]_lxm-x_rule", &long] {
            assert!(name.parse::<Template>().is_err(), "{name}");
        }
    }
}
