//! What its spelling tells of an English verb's form.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

/// The principal parts of an irregular verb.
pub struct Irregular {
    pub plain: &'static str,
    pub past: &'static str,
    pub participle: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Inflection {
    Plain,
    ThirdSingular,
    Past,
    PastParticiple,
    Gerund,
}

pub fn irregular_verbs() -> impl Iterator<Item = Irregular> {
    include_str!("irregular-verbs.txt").split([',', '\n']).filter_map(|verb| {
        let mut parts = verb.split_whitespace();
        Some(Irregular { plain: parts.next()?, past: parts.next()?, participle: parts.next()? })
    })
}

impl Inflection {
    /// Whether a verb that is spelt so, in lower case, can have this form.
    pub fn is(self, verb: &str) -> bool {
        Self::all_of(verb).contains(&self)
    }

    pub fn is_only(self, verb: &str) -> bool {
        Self::all_of(verb) == [self]
    }

    fn all_of(verb: &str) -> &'static [Self] {
        use Inflection::*;
        static IRREGULAR: LazyLock<FxHashMap<&str, Vec<Inflection>>> = LazyLock::new(|| {
            let mut forms = FxHashMap::<_, Vec<_>>::default();
            for Irregular { plain, past, participle } in irregular_verbs() {
                for (spelling, form) in [(plain, Plain), (past, Past), (participle, PastParticiple)] {
                    forms.entry(spelling).or_default().push(form);
                }
            }
            forms
        });
        let has_stem = |ending| {
            verb.strip_suffix(ending).is_some_and(|stem| stem.contains(['a', 'e', 'i', 'o', 'u', 'y']))
        };
        match verb {
            "be" => &[Plain],
            "been" => &[PastParticiple],
            "is" | "has" => &[ThirdSingular],
            "was" | "were" => &[Past],
            "am" | "are" => &[],
            "got" | "agreed" | "disagreed" | "freed" | "guaranteed" => &[Past, PastParticiple],
            _ if has_stem("ed") && !verb.ends_with("eed") && verb != "embed" => &[Past, PastParticiple],
            _ if let Some(forms) = IRREGULAR.get(verb) => forms,
            _ if has_stem("ing") => &[Gerund],
            _ if verb.ends_with('s') && !["ss", "us", "as"].iter().any(|end| verb.ends_with(end)) => {
                &[ThirdSingular]
            }
            _ => &[Plain],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::Inflection::*;

    #[test]
    fn spelling_tells_the_forms() {
        for verb in ["bring", "focus", "miss", "need", "walk"] {
            assert!(Plain.is_only(verb), "{verb}");
        }
        assert!(Plain.is("cut") && Past.is("cut") && PastParticiple.is("cut"));
        assert!(Past.is_only("sang") && Gerund.is_only("singing") && ThirdSingular.is_only("sings"));
    }
}
