//! A formula in TPTP's first-order syntax.
//!
//! Two things beyond first-order logic are encoded, so that they entail no more than they should.
//! A formula as an argument, as in `believe(x, φ)`, becomes some world that `x` believes and in which φ holds.
//! A relation of two properties, as in `most(N, P)`, becomes a set that is most of the `N` and whose members are `P`.

use super::term::{Binder, Connective, Shape, Term, Variable};
use crate::limits;

/// `None` if the term is no such formula.
pub fn tptp(formula: &Term) -> Option<String> {
    Writer { bound: Vec::new(), world: None, budget: 4 * limits::TERM_SIZE }.formula(formula)
}

struct Writer {
    bound: Vec<Variable>,
    /// `None` for the actual one.
    world: Option<String>,
    /// A set's property is written twice, so nesting would grow without bound.
    budget: usize,
}

/// ASCII, and the same for a word in any sentence.
fn ascii(name: &str) -> String {
    let is_plain = |letter: char| letter.is_ascii_lowercase() || letter.is_ascii_digit() || letter == '_';
    let spelt =
        |letter| if is_plain(letter) { String::from(letter) } else { format!("U{:04x}", u32::from(letter)) };
    let start = if name.starts_with(|letter: char| letter.is_ascii_lowercase()) { "" } else { "wZ" };
    start.to_owned() + &name.chars().map(spelt).collect::<String>()
}

impl Writer {
    fn formula(&mut self, term: &Term) -> Option<String> {
        self.budget = self.budget.checked_sub(1)?;
        if let Some((binder, variable, body)) = term.open() {
            let sign = match binder {
                Binder::All => '!',
                Binder::Exists => '?',
                Binder::Lambda | Binder::Iota => return None,
            };
            return self.binding(variable, |writer, name| {
                Some(format!("{sign}[{name}]: {}", writer.formula(&body)?))
            });
        }
        Some(match term.shape() {
            _ if term.is_truth() => "$true".into(),
            Shape::Not(only) => format!("~ {}", self.formula(only)?),
            Shape::Join(connective, left, right) => {
                let sign = match connective {
                    Connective::Equals => {
                        return Some(format!("({} = {})", self.thing(left)?, self.thing(right)?));
                    }
                    Connective::And => "&",
                    Connective::Or => "|",
                    Connective::Implies => "=>",
                    Connective::Iff => "<=>",
                };
                format!("({} {sign} {})", self.formula(left)?, self.formula(right)?)
            }
            _ => match term.spine() {
                (head, arguments) if arguments.iter().any(|argument| argument.is_lambda()) => {
                    self.generalised(head.name()?, &arguments)?
                }
                (head, arguments) => self.predication(head.name()?, &arguments, Vec::new())?,
            },
        })
    }

    fn binding(
        &mut self,
        variable: Variable,
        body: impl FnOnce(&mut Self, String) -> Option<String>,
    ) -> Option<String> {
        self.bound.push(variable);
        let written = body(self, format!("X{}", self.bound.len()));
        self.bound.pop();
        written
    }

    fn thing(&self, term: &Term) -> Option<String> {
        match term.shape() {
            Shape::Free(variable) => {
                Some(format!("X{}", self.bound.iter().position(|it| it == variable)? + 1))
            }
            Shape::Constant(name) if !term.is_truth() => Some(format!("{}_0", ascii(name))),
            _ => None,
        }
    }

    /// The number of arguments is part of a predicate's name, as one name has one arity.
    fn atom(&self, name: &str, mut arguments: Vec<String>) -> String {
        let (name, count) = (ascii(name), arguments.len());
        let place = if self.world.is_some() { "w" } else { "" };
        arguments.extend(self.world.clone());
        if arguments.is_empty() {
            format!("{name}_p")
        } else {
            format!("{name}_{count}{place}({})", arguments.join(","))
        }
    }

    /// `written` are the arguments before these.
    fn predication(&mut self, name: &str, arguments: &[&Term], mut written: Vec<String>) -> Option<String> {
        let Some((first, rest)) = arguments.split_first() else { return Some(self.atom(name, written)) };
        if let Some(thing) = self.thing(first) {
            written.push(thing);
            return self.predication(name, rest, written);
        }
        self.binding(Variable::new('w'), |writer, world| {
            let outer = writer.world.replace(world.clone());
            let content = writer.formula(first);
            writer.world = outer;
            written.push(world.clone());
            Some(format!("?[{world}]: ({} & {})", writer.predication(name, rest, written)?, content?))
        })
    }

    fn generalised(&mut self, name: &str, arguments: &[&Term]) -> Option<String> {
        let [restriction, scope] = arguments else { return None };
        let member = Variable::new('x');
        let holds = |property: &Term| property.of(&member.term()).reduced().ok();
        let (restriction, scope) = (holds(restriction)?, holds(scope)?);
        let [whole, part] = ["R", "S"].map(|letter| format!("{letter}{}", self.bound.len()));
        let relation = self.atom(name, vec![whole.clone(), part.clone()]);
        self.binding(member, |writer, x| {
            let (is_whole, is_part) =
                (writer.formula(&restriction)?, writer.formula(&restriction.and(&scope))?);
            Some(format!(
                "?[{whole},{part}]: ({relation} & ![{x}]: (member({x},{whole}) <=> {is_whole}) \
                 & ?[{x}]: member({x},{part}) & ![{x}]: (member({x},{part}) => {is_part}))"
            ))
        })
    }
}
