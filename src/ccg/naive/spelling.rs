//! Categories as plain trees, read from and written as their bracketed spelling.

/// Every part remembers which input it came from, as each input has its own `T` and its own bare `S`.
#[derive(Clone, Debug, PartialEq)]
pub enum Tree {
    Atom { base: String, feature: Option<String>, input: usize },
    T { input: usize },
    Functor(Box<Tree>, char, Box<Tree>),
}

impl Tree {
    pub fn read(text: &str, input: usize) -> Self {
        let mut depth = 0;
        for (at, sign) in text.char_indices() {
            match sign {
                '(' => depth += 1,
                ')' => depth -= 1,
                '/' | '\\' if depth == 0 => {
                    return Self::functor(
                        Self::read(&text[..at], input),
                        sign,
                        Self::read(&text[at + 1..], input),
                    );
                }
                _ => {}
            }
        }
        if text.starts_with('(') {
            return Self::read(&text[1..text.len() - 1], input);
        }
        match text.trim_end_matches(']').split_once('[') {
            None if text == "T" => Self::T { input },
            None => Self::Atom { base: text.into(), feature: None, input },
            Some((base, feature)) => Self::Atom { base: base.into(), feature: Some(feature.into()), input },
        }
    }

    pub fn functor(result: Self, slash: char, argument: Self) -> Self {
        Self::Functor(Box::new(result), slash, Box::new(argument))
    }

    pub fn spell(&self) -> String {
        let bracketed = |part: &Self| match part {
            Self::Functor(..) => format!("({})", part.spell()),
            _ => part.spell(),
        };
        match self {
            Self::Atom { base, feature: None, .. } => base.clone(),
            Self::Atom { base, feature: Some(feature), .. } => format!("{base}[{feature}]"),
            Self::T { .. } => "T".into(),
            Self::Functor(result, slash, argument) => {
                format!("{}{slash}{}", bracketed(result), bracketed(argument))
            }
        }
    }

    /// The tree itself, and every tree within it.
    pub fn parts(&self) -> Vec<&Self> {
        match self {
            Self::Functor(result, _, argument) => [vec![self], result.parts(), argument.parts()].concat(),
            _ => vec![self],
        }
    }

    pub fn map_leaves(&self, replace: &impl Fn(&Self) -> Self) -> Self {
        match self {
            Self::Functor(result, slash, argument) => {
                Self::functor(result.map_leaves(replace), *slash, argument.map_leaves(replace))
            }
            leaf => replace(leaf),
        }
    }

    /// The leaves of two trees side by side, if their slashes are the same.
    pub fn facing<'a>(&'a self, other: &'a Self) -> Option<Vec<[&'a Self; 2]>> {
        match (self, other) {
            (Self::Functor(a, s, b), Self::Functor(c, t, d)) if s == t => {
                Some([a.facing(c)?, b.facing(d)?].concat())
            }
            (Self::Functor(..), _) | (_, Self::Functor(..)) => None,
            _ => Some(vec![[self, other]]),
        }
    }

    pub fn is_modifier(&self) -> bool {
        matches!(self, Self::Functor(result, _, argument) if result == argument)
    }
}
