//! Each cluster by its commonest words: a small file, for a page that has not loaded the table.

#[cfg(feature = "web")]
use std::collections::BTreeMap;

const FIRST_LINE: &str = "kozue-cluster-names: 1";

#[cfg(feature = "train")]
impl super::Table {
    /// A line for each cluster: its bit string and its words, between tabs.
    pub fn to_names(&self) -> String {
        // One more than a figure shows, as a word does not name itself.
        const WORDS: usize = 3;
        let mut file = format!("{FIRST_LINE}\n");
        for cluster in self.clusters() {
            file += &cluster.bits;
            for super::table::Entry { word, .. } in cluster.typical().take(WORDS) {
                file += &format!("\t{word}");
            }
            file.push('\n');
        }
        file
    }
}

#[cfg(feature = "web")]
pub struct Names(BTreeMap<String, Vec<String>>);

#[cfg(feature = "web")]
impl Names {
    pub fn parse(bytes: &[u8]) -> Result<Self, String> {
        let mut lines = str::from_utf8(bytes).unwrap_or_default().lines();
        if lines.next() != Some(FIRST_LINE) {
            return Err(format!("it does not start with “{FIRST_LINE}”"));
        }
        let clusters = lines.filter_map(|line| line.split_once('\t'));
        Ok(Self(
            clusters
                .map(|(bits, words)| (bits.into(), words.split('\t').map(Into::into).collect()))
                .collect(),
        ))
    }

    /// Two other words of a word's cluster, or the word itself if it has the cluster to itself.
    pub fn beside(&self, word: &str, bits: &str) -> Vec<String> {
        let all = self.0.get(bits).map_or(&[][..], Vec::as_slice);
        all.iter().filter(|other| *other != word || all.len() == 1).take(2).cloned().collect()
    }
}

#[cfg(all(test, feature = "train", feature = "web"))]
mod tests {
    use super::*;
    use crate::cluster::table::{Cluster, Table};

    #[test]
    fn a_word_is_named_by_its_common_fellows() {
        let cluster = |bits: &str, words: &[(&str, u32)]| Cluster {
            bits: bits.into(),
            words: words.iter().map(|&(word, count)| (word.into(), count)).collect(),
        };
        let colours = cluster("0", &[("red", 9), ("blue", 8), ("green", 7), ("mauve", 1)]);
        let table = Table::new(vec![colours, cluster("1", &[("the", 9000), ("teh", 2)])]);
        let names = Names::parse(table.to_names().as_bytes()).unwrap();
        assert_eq!(names.beside("blue", "0"), ["red", "green"]);
        assert_eq!(names.beside("mauve", "0"), ["red", "blue"]);
        assert_eq!(names.beside("the", "1"), ["the"]);
        assert!(Names::parse(b"0\tred").is_err());
    }
}
