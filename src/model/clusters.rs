//! The file of a cluster table.

use serde::{Deserialize, Serialize};

use super::ModelError;
use super::container::Format;
use crate::cluster::{Cluster, Table};

const FORMAT: Format = Format { magic: b"KOZUEclu", version: 1 };

/// One item a cluster in each list: like beside like compresses best.
#[derive(Default, Serialize, Deserialize)]
struct Columns {
    bits: Vec<String>,
    /// Separated by spaces, which no word holds.
    words: Vec<String>,
    counts: Vec<Vec<u32>>,
}

#[cfg(feature = "train")]
pub fn pack(table: &Table) -> Vec<u8> {
    let mut columns = Columns::default();
    for cluster in table.clusters() {
        let (words, counts): (Vec<_>, _) =
            cluster.words.iter().map(|(word, count)| (&**word, *count)).unzip();
        columns.bits.push(cluster.bits.clone());
        columns.words.push(words.join(" "));
        columns.counts.push(counts);
    }
    FORMAT.pack(&columns)
}

pub fn unpack(bytes: &[u8]) -> Result<Table, ModelError> {
    let Columns { bits, words, counts } = FORMAT.unpack(bytes)?;
    if bits.len() != words.len() || bits.len() != counts.len() {
        return Err(ModelError::Damaged);
    }
    let clusters = bits.into_iter().zip(words).zip(counts).map(|((bits, words), counts)| {
        let sound = bits.bytes().all(|bit| b"01".contains(&bit)) && words.split(' ').count() == counts.len();
        let words = words.split(' ').map(str::to_owned).zip(counts).collect();
        sound.then_some(Cluster { bits, words }).ok_or(ModelError::Damaged)
    });
    Ok(Table::new(clusters.collect::<Result<_, _>>()?))
}

#[cfg(all(test, feature = "train"))]
mod tests {
    use super::*;

    const FIXTURE: &[u8] = include_bytes!("../../tests/fixtures/clusters-v1.bin");

    #[test]
    fn version_1_opens_and_is_written_again() {
        let table = unpack(FIXTURE).unwrap();
        let cat = table.get("cat").unwrap();
        let words: Vec<_> =
            table.commonest(cat.bits, 5).iter().map(|entry| (entry.word, entry.count)).collect();
        assert_eq!(words, [("cat", 3), ("犬", 2)]);
        assert_eq!(table.commonest("", 1)[0].word, "the");
        assert_eq!(table.under("0").len() + table.under("1").len(), 3);
        assert_eq!(table.get("bird"), None);
        assert_eq!(unpack(&pack(&table)).unwrap().to_paths(), table.to_paths());
    }

    #[test]
    fn columns_that_disagree_are_damage() {
        let columns = Columns { bits: vec!["0".into()], words: vec!["a b".into()], counts: vec![vec![1]] };
        assert_eq!(unpack(&FORMAT.pack(&columns)).err(), Some(ModelError::Damaged));
    }

    #[test]
    fn the_shipped_names_are_those_of_the_shipped_tables() {
        let read =
            |path: String| std::fs::read(format!("{}/www/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        for code in ["en", "ja"] {
            let table = unpack(&read(format!("clusters/{code}.bin"))).unwrap();
            assert!(table.to_names().into_bytes() == read(format!("names/{code}.tsv")), "{code}");
        }
    }
}
