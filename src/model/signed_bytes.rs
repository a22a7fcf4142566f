//! Reads stored weights in one copy. Postcard writes a list of `i8` exactly as it writes bytes.

use serde::{Deserialize, Deserializer};

pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<i8>, D::Error> {
    Ok(<&[u8]>::deserialize(deserializer)?.iter().map(|byte| byte.cast_signed()).collect())
}
