//! The signature: the sorts of feature structures, and their features.

macro_rules! hierarchy {
    ($($sort:ident $name:literal < $parent:ident,)*) => {
        /// The type of a feature structure. The sorts form a tree under `Top`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Sort { $($sort,)* }

        impl Sort {
            #[cfg(all(test, feature = "web"))]
            pub const ALL: &[Self] = &[$(Self::$sort,)*];

            #[cfg(any(feature = "cli", feature = "web"))]
            pub fn name(self) -> &'static str {
                match self { $(Self::$sort => $name,)* }
            }

            fn parent(self) -> Self {
                match self { $(Self::$sort => Self::$parent,)* }
            }
        }
    };
}

hierarchy! {
    Top "⊤" < Top,
    Sign "sign" < Top,
    List "list" < Top,
    Nil "⟨⟩" < List,
    Cons "nonempty-list" < List,
    Head "head" < Top,
    Nominal "nominal" < Head,
    Noun "noun" < Nominal,
    Adposition "adp" < Nominal,
    Verbal "verbal" < Head,
    Verb "verb" < Verbal,
    Adjectival "adjectival" < Verb,
    Complementizer "comp" < Verbal,
    Adjective "adj" < Head,
    Adverb "adv" < Head,
    Determiner "det" < Head,
    Subordinator "sconj" < Head,
    Particle "particle" < Head,
    Conjunction "conj" < Head,
    Punctuation "punct" < Head,
    Nominative "nom" < Top,
    Accusative "acc" < Top,
    Ga "ga" < Top,
    O "o" < Top,
    Ni "ni" < Top,
    To "to" < Top,
    ThirdSingular "3sg" < Top,
    NotThirdSingular "non-3sg" < Top,
    Base "bse" < Top,
    Finite "fin" < Top,
    Infinitive "inf" < Top,
    PresentParticiple "prp" < Top,
    PastParticiple "pap" < Top,
    Passive "pas" < Top,
    Imperative "imp" < Top,
    Te "te" < Top,
    Continuative "continuative" < Top,
    Irrealis "irrealis" < Top,
    Conditional "conditional" < Top,
    Volitional "volitional" < Top,
    Attributive "attributive" < Top,
    Stem "stem" < Top,
    Past "past" < Top,
    Present "present" < Top,
    Plus "+" < Top,
    Left "left" < Top,
    Right "right" < Top,
}

impl Sort {
    /// Whether this is `other` or lies below it.
    pub fn is(self, other: Self) -> bool {
        self == other || (self != Self::Top && self.parent().is(other))
    }

    /// The most general sort below both.
    pub fn meet(self, other: Self) -> Option<Self> {
        if self.is(other) { Some(self) } else { other.is(self).then_some(other) }
    }
}

/// An attribute, in the order in which matrices list them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Feature {
    Head,
    /// What a noun phrase stands for. Only a gap and its antecedent are given one.
    Index,
    Subj,
    Comps,
    Spr,
    Mod,
    Slash,
    Rel,
    Conj,
    /// On which side of its selector a selected sign stands.
    Side,
    Vform,
    Tense,
    Aux,
    Inv,
    Case,
    Agr,
    First,
    Rest,
}

impl Feature {
    pub const ALL: [Self; 18] = {
        use Feature::*;
        [
            Head, Index, Subj, Comps, Spr, Mod, Slash, Rel, Conj, Side, Vform, Tense, Aux, Inv, Case, Agr,
            First, Rest,
        ]
    };

    #[cfg(any(feature = "cli", feature = "web"))]
    pub fn name(self) -> String {
        format!("{self:?}").to_uppercase()
    }
}
