//! A tree read from the heads down.

/// Each word's dependents, from left to right.
pub fn dependents(heads: &[Option<usize>]) -> Vec<Vec<usize>> {
    let mut dependents = vec![Vec::new(); heads.len()];
    for (word, head) in heads.iter().enumerate() {
        head.iter().for_each(|&head| dependents[head].push(word));
    }
    dependents
}
