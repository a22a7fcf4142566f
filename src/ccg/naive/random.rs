//! Random categories for property tests.

use fastrand::Rng;

use crate::ccg::{Category, Shape, Slash};

const ATOMS: [&str; 9] = ["S", "S", "S[dcl]", "S[b]", "NP", "NP[ga]", "NP[o]", "N", "T"];
const MARKS: [&str; 3] = [",", "LRB", "conj"];

/// Two neighbours. Most nearly fit a rule, as two that are drawn apart seldom do.
pub fn random_pair(random: &mut Rng) -> (Category, Category) {
    let (first, second) = match random.u8(..12) {
        10 => {
            let (shared, gap) = (category(1, random), category(0, random));
            let adjunct = category(1, random).backward(&varied(&shared, random));
            (shared.forward(&gap), adjunct.forward(&varied(&gap, random)))
        }
        11 => {
            let conjunct = Category::literal("S").backward(&varied(&Category::literal(r"(S\NP)/NP"), random));
            (category(1, random), conjunct.backward(&conjunct))
        }
        0 => (Category::literal(MARKS[random.usize(..MARKS.len())]), category(2, random)),
        1 | 2 => (category(2, random), category(2, random)),
        _ => {
            let shared = category(2, random);
            let result = if random.u8(..4) == 0 { shared.clone() } else { category(1, random) };
            let mut secondary = varied(&shared, random);
            for _ in 0..random.u8(..5) {
                secondary = Category::functor(secondary, slash(random), category(1, random));
            }
            (Category::functor(result, slash(random), shared), secondary)
        }
    };
    if random.bool() { (first, second) } else { (second, first) }
}

fn category(depth: u8, random: &mut Rng) -> Category {
    if depth == 0 || random.bool() {
        return Category::literal(ATOMS[random.usize(..ATOMS.len())]);
    }
    Category::functor(category(depth - 1, random), slash(random), category(depth - 1, random))
}

fn slash(random: &mut Rng) -> Slash {
    if random.bool() { Slash::Forward } else { Slash::Backward }
}

/// The category with a few parts or features changed.
fn varied(original: &Category, random: &mut Rng) -> Category {
    match original.shape() {
        _ if random.u8(..10) == 0 => category(1, random),
        Shape::Functor(result, slash, argument) => {
            Category::functor(varied(result, random), *slash, varied(argument, random))
        }
        Shape::Atom(base, _) if random.bool() => {
            Category::atom(base, [None, Some("dcl"), Some("ga")][random.usize(..3)])
        }
        Shape::Atom(..) => original.clone(),
        Shape::Variable => category(1, random),
    }
}
