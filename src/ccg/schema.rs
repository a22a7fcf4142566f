//! Which parts of two categories a rule matches and which it passes on, for any kind of category.

use super::Slash;

pub trait Functor: Sized {
    /// Result, slash and argument, if this is a functor.
    fn parts(&self) -> Option<(&Self, Slash, &Self)>;
}

/// `X|Y` and `Y|Z₁…|Zₙ`, which give `X|Z₁…|Zₙ` if the two `Y` match.
pub struct Composition<'a, C> {
    pub result: &'a C,
    pub wanted: &'a C,
    pub offered: &'a C,
    /// The layers of the secondary whose arguments are passed on, innermost first.
    pub passed: Vec<&'a C>,
}

/// Application is at degree 0. A composition is crossed if `Z₁`'s slash is not the primary's.
pub fn composition<'a, C: Functor>(
    primary: &'a C,
    secondary: &'a C,
    slash: Slash,
    degree: u8,
    crossed: bool,
) -> Option<Composition<'a, C>> {
    let (result, _, wanted) = primary.parts().filter(|(_, own, _)| *own == slash)?;
    let (mut offered, mut passed, mut first) = (secondary, Vec::new(), None);
    for _ in 0..degree {
        let (inner, slash, _) = offered.parts()?;
        passed.insert(0, offered);
        (offered, first) = (inner, Some(slash));
    }
    first.is_none_or(|first| (first != slash) == crossed).then_some(Composition {
        result,
        wanted,
        offered,
        passed,
    })
}

/// Of `(X|Y)/Z` and `Y/Z`, the `X|Y`. With the same gap on both sides, the rest of substitution is composition.
pub fn substitution<'a, C: Functor + PartialEq>(primary: &'a C, secondary: &C) -> Option<&'a C> {
    let (functor, Slash::Forward, gap) = primary.parts()? else { return None };
    let (_, Slash::Forward, other_gap) = secondary.parts()? else { return None };
    (gap == other_gap).then_some(functor)
}
