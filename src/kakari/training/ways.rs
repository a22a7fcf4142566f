//! The three ways of learning (section 4), to choose from and compare.

use crate::kakari::dictionary::{Dictionary, Triple};
use crate::kakari::learn::Change;
use crate::kakari::phrase::Dependency;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    /// The paper's 非構造化: the clusters stay as they are.
    Link,
    /// Its A: all words are clustered afresh.
    Rebuild,
    /// Its B: kakari clusters that have drawn together are merged.
    Restructure { filter: f64 },
}

impl Dictionary {
    pub fn learn(&mut self, dependencies: &[Dependency], way: Way) {
        let triples: Vec<_> = dependencies.iter().map(|dependency| self.count(dependency)).collect();
        self.place(&triples, way);
    }

    /// Like [`Self::correct`], in any way.
    pub fn teach(&mut self, dependency: &Dependency, way: Way) -> Change {
        self.teach_by(dependency, |dictionary, triple| dictionary.place(&[triple], way))
    }

    fn place(&mut self, triples: &[Triple], way: Way) {
        match way {
            Way::Link => self.add_links(triples),
            Way::Rebuild => self.cluster(),
            Way::Restructure { filter } => self.restructure(triples, filter),
        }
    }
}
