//! The word clusters of one side.

/// A cluster is numbered after one of its words, and the numbers of its other words stand for no cluster.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Partition {
    cluster_of: Vec<usize>,
    members: Vec<Vec<usize>>,
}

impl Partition {
    pub fn singletons(words: usize) -> Self {
        let mut partition = Self::default();
        partition.grow(words);
        partition
    }

    /// Gives each new word a cluster of its own.
    pub fn grow(&mut self, words: usize) {
        for word in self.cluster_of.len()..words {
            self.cluster_of.push(word);
            self.members.push(vec![word]);
        }
    }

    pub fn merge(&mut self, into: usize, from: usize) {
        let moved = std::mem::take(&mut self.members[from]);
        moved.iter().for_each(|&word| self.cluster_of[word] = into);
        self.members[into].extend(moved);
    }

    pub fn of(&self, word: usize) -> usize {
        self.cluster_of[word]
    }

    pub fn members(&self, cluster: usize) -> &[usize] {
        &self.members[cluster]
    }

    pub fn size(&self, cluster: usize) -> usize {
        self.members[cluster].len()
    }

    pub fn clusters(&self) -> impl Iterator<Item = usize> {
        (0..self.members.len()).filter(|&cluster| self.size(cluster) > 0)
    }
}
