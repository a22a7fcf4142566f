//! Unification of parts of two categories.
//!
//! Each category has its own `T`, and its own feature variable, which all its bare `S` atoms share.
//! Any other bare atom matches every feature and passes none on.

use super::{Category, Shape};

/// Which of the two categories a part belongs to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    Primary,
    Secondary,
}

#[derive(Default)]
pub struct Bindings<'a> {
    variables: [Option<(&'a Category, Side)>; 2],
    features: [Option<&'a str>; 2],
    /// The side whose unbound `T` has gone into the result: a category has room for only one.
    kept: Option<Side>,
}

impl<'a> Bindings<'a> {
    pub fn unify(&mut self, a: (&'a Category, Side), b: (&'a Category, Side)) -> bool {
        let (a, b) = (self.resolve(a), self.resolve(b));
        match (a.0.shape(), b.0.shape()) {
            (Shape::Variable, Shape::Variable) if a.1 == b.1 => true,
            (Shape::Variable, _) => self.bind(a.1, b),
            (_, Shape::Variable) => self.bind(b.1, a),
            (Shape::Functor(x, s, y), Shape::Functor(z, t, w)) => {
                s == t && self.unify((x, a.1), (z, b.1)) && self.unify((y, a.1), (w, b.1))
            }
            (Shape::Atom(x, f), Shape::Atom(y, g)) if x == y => match (f, g) {
                (Some(f), Some(g)) => f == g,
                (None, Some(g)) if &**x == "S" => self.bind_feature(a.1, g),
                (Some(f), None) if &**x == "S" => self.bind_feature(b.1, f),
                _ => true,
            },
            _ => false,
        }
    }

    /// The part with what is known filled in, unless two different variables would remain.
    pub fn substitute(&mut self, part: (&'a Category, Side)) -> Option<Category> {
        let (category, side) = self.resolve(part);
        match category.shape() {
            Shape::Variable => (*self.kept.get_or_insert(side) == side).then(|| category.clone()),
            Shape::Atom(base, None) if &**base == "S" => {
                Some(Category::atom(base, self.features[side as usize]))
            }
            Shape::Atom(..) => Some(category.clone()),
            Shape::Functor(result, slash, argument) => Some(Category::functor(
                self.substitute((result, side))?,
                *slash,
                self.substitute((argument, side))?,
            )),
        }
    }

    fn resolve(&self, part: (&'a Category, Side)) -> (&'a Category, Side) {
        match (part.0.shape(), self.variables[part.1 as usize]) {
            (Shape::Variable, Some(value)) => self.resolve(value),
            _ => part,
        }
    }

    fn bind(&mut self, side: Side, value: (&'a Category, Side)) -> bool {
        let possible = !self.occurs(side, value) && !value.0.is_punctuation() && !value.0.is_atom("conj");
        if possible {
            self.variables[side as usize] = Some(value);
        }
        possible
    }

    fn bind_feature(&mut self, side: Side, feature: &'a str) -> bool {
        *self.features[side as usize].get_or_insert(feature) == feature
    }

    fn occurs(&self, variable: Side, part: (&'a Category, Side)) -> bool {
        let (category, side) = self.resolve(part);
        match category.shape() {
            Shape::Variable => side == variable,
            Shape::Atom(..) => false,
            Shape::Functor(result, _, argument) => {
                self.occurs(variable, (result, side)) || self.occurs(variable, (argument, side))
            }
        }
    }
}
