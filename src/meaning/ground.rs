//! Finds what each `T` stands for, from the top of a derivation down. A term must know how many arguments it passes on.

use crate::ccg::{Category, Shape, Slash};

/// What the `T` of a category is in an instance of it.
fn value(category: &Category, instance: &Category) -> Option<Category> {
    match (category.shape(), instance.split()) {
        (Shape::Variable, _) => Some(instance.clone()).filter(|instance| !instance.has_variable()),
        (Shape::Functor(result, _, argument), Some((other_result, _, other_argument))) => {
            value(result, other_result).or_else(|| value(argument, other_argument))
        }
        _ => None,
    }
}

/// A `T` that nothing decides is a clause.
pub fn with_value(category: &Category, value: Option<&Category>) -> Category {
    match category.shape() {
        Shape::Variable => value.cloned().unwrap_or_else(|| Category::atom("S", None)),
        Shape::Functor(result, slash, argument) if category.has_variable() => {
            Category::functor(with_value(result, value), *slash, with_value(argument, value))
        }
        _ => category.clone(),
    }
}

/// The input of a unary rule, whose `T` is that of its output.
pub fn input(input: &Category, output: &Category, grounded: &Category) -> Category {
    with_value(input, value(output, grounded).as_ref())
}

/// The primary and the secondary of a composition, or of an application at degree 0.
pub fn composed(
    primary: &Category,
    secondary: &Category,
    degree: u8,
    result: &Category,
) -> Option<[Category; 2]> {
    let (gives, _, wants) = primary.split()?;
    let offered = secondary.result_after(degree)?;
    let own = value(gives, result.result_after(degree)?).or_else(|| value(wants, offered));
    let primary = with_value(primary, own.as_ref());
    let passed: Vec<(Slash, &Category)> = result.arguments();
    let passed = &passed[passed.len().checked_sub(degree.into())?..];
    let sought = primary.split()?.2.clone();
    let instance = passed
        .iter()
        .fold(sought, |result, &(slash, argument)| Category::functor(result, slash, argument.clone()));
    let secondary = with_value(secondary, value(secondary, &instance).as_ref());
    Some([primary, secondary])
}
