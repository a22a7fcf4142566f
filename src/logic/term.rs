//! Terms. A bound variable is the number of binders between it and its own, so none is ever captured.

use std::hash::{Hash, Hasher};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

/// Two terms are equal if they differ only in the names of bound variables.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Term(Arc<Node>);

#[derive(PartialEq, Eq, Hash)]
struct Node {
    size: usize,
    depth: usize,
    /// How many binders it needs around it.
    loose: usize,
    has_redex: bool,
    has_free: bool,
    shape: Shape,
}

#[derive(PartialEq, Eq, Hash)]
pub enum Shape {
    Bound(usize),
    Free(Variable),
    Constant(Box<str>),
    Apply(Term, Term),
    Bind(Binder, Letter, Term),
    Not(Term),
    Join(Connective, Term, Term),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binder {
    Lambda,
    All,
    Exists,
    /// The one thing of which the body holds.
    Iota,
}

/// From the tightest to the loosest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Connective {
    Equals,
    And,
    Or,
    Implies,
    Iff,
}

/// The letter with which a bound variable was written. It tells no two terms apart.
#[derive(Clone, Copy, Eq)]
pub struct Letter(pub char);

impl PartialEq for Letter {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Hash for Letter {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

/// Stands for a bound variable while a term is built or taken apart.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Variable {
    id: usize,
    pub letter: char,
}

impl Variable {
    pub fn new(letter: char) -> Self {
        static MADE: AtomicUsize = AtomicUsize::new(0);
        Self { id: MADE.fetch_add(1, Ordering::Relaxed), letter }
    }

    pub fn term(self) -> Term {
        Term::new(Shape::Free(self))
    }

    pub fn bind(self, binder: Binder, body: &Term) -> Term {
        Term::new(Shape::Bind(binder, Letter(self.letter), body.closing(self, 0)))
    }
}

impl Shape {
    pub fn parts(&self) -> impl Iterator<Item = &Term> {
        let parts = match self {
            Self::Bound(_) | Self::Free(_) | Self::Constant(_) => [None, None],
            Self::Bind(_, _, only) | Self::Not(only) => [Some(only), None],
            Self::Apply(left, right) | Self::Join(_, left, right) => [Some(left), Some(right)],
        };
        parts.into_iter().flatten()
    }
}

pub(super) const TRUE: &str = "True";

impl Term {
    pub fn new(shape: Shape) -> Self {
        let (mut size, mut depth, mut loose) = (1_usize, 0, 0);
        let mut has_redex = matches!(&shape, Shape::Apply(function, _) if function.is_lambda());
        let mut has_free = matches!(shape, Shape::Free(_));
        for Self(part) in shape.parts() {
            size = size.saturating_add(part.size);
            depth = depth.max(part.depth + 1);
            loose = loose.max(part.loose);
            has_redex |= part.has_redex;
            has_free |= part.has_free;
        }
        match shape {
            Shape::Bound(index) => loose = index + 1,
            Shape::Bind(..) => loose = loose.saturating_sub(1),
            _ => {}
        }
        Self(Arc::new(Node { size, depth, loose, has_redex, has_free, shape }))
    }

    pub fn constant(name: &str) -> Self {
        Self::new(Shape::Constant(name.into()))
    }

    pub fn binding(binder: Binder, letter: char, body: impl FnOnce(Self) -> Self) -> Self {
        let variable = Variable::new(letter);
        variable.bind(binder, &body(variable.term()))
    }

    pub fn lambda(letter: char, body: impl FnOnce(Self) -> Self) -> Self {
        Self::binding(Binder::Lambda, letter, body)
    }

    /// The function of these variables, the outermost first.
    pub fn over(&self, variables: &[Variable]) -> Self {
        variables.iter().rev().fold(self.clone(), |body, variable| variable.bind(Binder::Lambda, &body))
    }

    pub fn of(&self, argument: &Self) -> Self {
        Self::new(Shape::Apply(self.clone(), argument.clone()))
    }

    pub fn of_all(&self, arguments: impl IntoIterator<Item = Self>) -> Self {
        arguments.into_iter().fold(self.clone(), |function, argument| function.of(&argument))
    }

    pub fn join(&self, connective: Connective, right: &Self) -> Self {
        Self::new(Shape::Join(connective, self.clone(), right.clone()))
    }

    pub fn negated(&self) -> Self {
        Self::new(Shape::Not(self.clone()))
    }

    pub fn shape(&self) -> &Shape {
        &self.0.shape
    }

    pub fn size(&self) -> usize {
        self.0.size
    }

    pub fn depth(&self) -> usize {
        self.0.depth
    }

    pub fn has_redex(&self) -> bool {
        self.0.has_redex
    }

    pub fn is_lambda(&self) -> bool {
        matches!(self.shape(), Shape::Bind(Binder::Lambda, ..))
    }

    pub fn name(&self) -> Option<&str> {
        match self.shape() {
            Shape::Constant(name) => Some(name),
            _ => None,
        }
    }

    pub fn is_truth(&self) -> bool {
        self.name() == Some(TRUE)
    }

    /// The function and its arguments: `f` and `[a, b]` of `f(a)(b)`.
    pub fn spine(&self) -> (&Self, Vec<&Self>) {
        let (mut head, mut arguments) = (self, Vec::new());
        while let Shape::Apply(function, argument) = head.shape() {
            arguments.push(argument);
            head = function;
        }
        arguments.reverse();
        (head, arguments)
    }

    /// What a binder binds, as a new variable, and its body.
    #[cfg(any(feature = "cli", feature = "web"))]
    pub fn open(&self) -> Option<(Binder, Variable, Self)> {
        let Shape::Bind(binder, Letter(letter), body) = self.shape() else { return None };
        let variable = Variable::new(*letter);
        Some((*binder, variable, body.filled(&variable.term())))
    }

    /// The body of a binder, with a value for its variable.
    pub(super) fn filled(&self, value: &Self) -> Self {
        self.filled_at(value, 0)
    }

    fn filled_at(&self, value: &Self, binders: usize) -> Self {
        match *self.shape() {
            _ if self.0.loose <= binders => self.clone(),
            Shape::Bound(index) if index == binders => value.shifted(binders, 0),
            Shape::Bound(index) => Self::new(Shape::Bound(index - 1)),
            _ => self.rebuilt(binders, |part, binders| part.filled_at(value, binders)),
        }
    }

    fn shifted(&self, by: usize, binders: usize) -> Self {
        match *self.shape() {
            _ if by == 0 || self.0.loose <= binders => self.clone(),
            Shape::Bound(index) => Self::new(Shape::Bound(index + by)),
            _ => self.rebuilt(binders, |part, binders| part.shifted(by, binders)),
        }
    }

    pub(super) fn closing(&self, variable: Variable, binders: usize) -> Self {
        match self.shape() {
            _ if !self.0.has_free => self.clone(),
            Shape::Free(own) if *own == variable => Self::new(Shape::Bound(binders)),
            _ => self.rebuilt(binders, |part, binders| part.closing(variable, binders)),
        }
    }

    /// `change` is given each part, and the number of binders that it stands under.
    pub(super) fn rebuilt(&self, binders: usize, mut change: impl FnMut(&Self, usize) -> Self) -> Self {
        Self::new(match self.shape() {
            Shape::Bound(_) | Shape::Free(_) | Shape::Constant(_) => return self.clone(),
            Shape::Apply(function, argument) => {
                Shape::Apply(change(function, binders), change(argument, binders))
            }
            Shape::Bind(binder, letter, body) => Shape::Bind(*binder, *letter, change(body, binders + 1)),
            Shape::Not(only) => Shape::Not(change(only, binders)),
            Shape::Join(connective, left, right) => {
                Shape::Join(*connective, change(left, binders), change(right, binders))
            }
        })
    }
}
