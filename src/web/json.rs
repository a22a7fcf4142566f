//! An analysis read back from its JSON, as it comes from a worker or from a caller of the npm package.

use serde::Deserialize;

use crate::analysis::Analysis;

pub fn read_analysis(json: &str) -> serde_json::Result<Analysis> {
    let mut reader = serde_json::Deserializer::from_str(json);
    // A long sentence's derivation is deeper than the default allows.
    reader.disable_recursion_limit();
    Analysis::deserialize(&mut reader)
}
