//! The indices of a derivation, as a graph along which words flow into the slots that they fill.
//!
//! Plain unification would not do: it makes two conjuncts one, and so gives each the other's relative clause.

/// Where words arrive.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Index(usize);

/// An argument of a category.
#[derive(Clone)]
pub struct Slot {
    pub index: Index,
    /// The arguments that its filler still lacks, innermost first, which this side must supply.
    pub lacks: Vec<Slot>,
}

/// Why one slot has what another has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Passage {
    /// They are one place in the sentence, as an auxiliary's subject and its verb's are.
    Same,
    /// The second is understood.
    Control,
    /// The second is a gap, and the first a word that has a place of its own: *the **song** I wrote*.
    Antecedent,
    /// The second is a gap, and the first belongs there: ***what** I wrote*.
    Extraction,
}

/// A word in a slot, with the last passage on its way there that was not [`Passage::Same`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Filler {
    pub word: usize,
    pub passage: Passage,
}

#[derive(Default)]
pub struct Flow {
    nodes: Vec<Node>,
}

#[derive(Default)]
struct Node {
    words: Vec<usize>,
    feeds: Vec<Feed>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Feed {
    from: Index,
    passage: Passage,
}

impl Flow {
    pub fn index(&mut self) -> Index {
        self.nodes.push(Node::default());
        Index(self.nodes.len() - 1)
    }

    pub fn put(&mut self, index: Index, words: &[usize]) {
        self.nodes[index.0].words.extend(words);
    }

    pub fn feed(&mut self, from: Index, to: Index, passage: Passage) {
        self.nodes[to.0].feeds.push(Feed { from, passage });
    }

    /// Makes a slot a gap, with these words as its fillers.
    pub fn extract(&mut self, words: &[usize], gap: Index) {
        let fronted = self.index();
        self.put(fronted, words);
        self.feed(fronted, gap, Passage::Extraction);
    }

    /// Hands on what fills each slot of one row to the other row, and hands back what that filler lacks.
    pub fn pass(&mut self, from: &[Slot], to: &[Slot]) {
        for (from, to) in from.iter().zip(to) {
            self.feed(from.index, to.index, Passage::Same);
            self.pass(&to.lacks, &from.lacks);
        }
    }

    /// All that reaches an index, in the order of the sentence.
    pub fn fillers(&self, index: Index) -> Vec<Filler> {
        let (mut fillers, mut next) = (Vec::new(), 0);
        let mut reached = vec![Feed { from: index, passage: Passage::Same }];
        while let Some(&Feed { from, passage }) = reached.get(next) {
            next += 1;
            let node = &self.nodes[from.0];
            fillers.extend(node.words.iter().map(|&word| Filler { word, passage }));
            for feed in &node.feeds {
                let feed = if passage == Passage::Same { *feed } else { Feed { passage, ..*feed } };
                if !reached.contains(&feed) {
                    reached.push(feed);
                }
            }
        }
        fillers.sort_by_key(|filler| filler.word);
        fillers.dedup_by_key(|filler| filler.word);
        fillers
    }
}
