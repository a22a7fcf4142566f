//! The categories that the passes build others from.

use crate::ccg::{Category, Slash};

pub fn n() -> Category {
    Category::atom("N", None)
}

pub fn np() -> Category {
    Category::atom("NP", None)
}

pub fn pp() -> Category {
    Category::atom("PP", None)
}

pub fn pr() -> Category {
    Category::atom("PR", None)
}

pub fn s(feature: &str) -> Category {
    Category::atom("S", Some(feature))
}

/// `S[feature]\NP`.
pub fn vp(feature: &str) -> Category {
    s(feature).backward(&np())
}

/// The `S` of a verb phrase.
pub fn clause_of(category: &Category) -> Option<&Category> {
    let (result, slash, subject) = category.split()?;
    (slash == Slash::Backward && result.is_atom("S") && subject.is_atom("NP")).then_some(result)
}

/// What a phrase is as an argument: a bare noun counts as a noun phrase.
pub fn as_argument(category: Category) -> Category {
    if category.is_atom("N") { np() } else { category }
}

/// What a phrase becomes when it stands before a clause that lacks it.
pub fn topicalised(topic: &Category) -> Category {
    s("dcl").forward(&s("dcl").forward(topic))
}

/// A complement that seeks its verb on the left, to make a `result`.
pub fn raised(complement: &Category, result: &Category) -> Category {
    result.backward(&result.forward(complement))
}

/// `S\NP`, for a verb phrase of any form.
pub fn any_vp() -> Category {
    Category::atom("S", None).backward(&np())
}
