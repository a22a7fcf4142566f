//! The worker that gives English words their Redwoods lexical types.

use super::Job;
use crate::cluster::Table;
use crate::model::clusters;
use crate::model::maxent::{Supertagger, Word};
use crate::text;

const TABLE: &str = "clusters/en.bin";
const MODEL: &str = "clusters/lexical-types.bin";

#[derive(Default)]
pub struct Clusters {
    table: Table,
    model: Option<Supertagger>,
}

impl Job for Clusters {
    const NAME: &'static str = "clusters";
    /// Each word's form and Penn tag.
    type Request = Vec<(String, String)>;
    type Response = Vec<String>;

    fn files(_: &Self::Request) -> Vec<String> {
        vec![TABLE.into(), MODEL.into()]
    }

    fn load(&mut self, path: &str, bytes: &[u8]) -> Result<(), String> {
        let loaded = match path {
            TABLE => clusters::unpack(bytes).map(|table| self.table = table),
            _ => Supertagger::unpack(bytes).map(|model| self.model = Some(model)),
        };
        loaded.map_err(|error| error.to_string())
    }

    fn run(&mut self, words: Self::Request) -> Result<Self::Response, String> {
        let model = self.model.as_ref().ok_or("the model of lexical types is not loaded")?;
        let forms: Vec<_> = words.iter().map(|(form, _)| text::normalize(form).to_lowercase()).collect();
        let words: Vec<_> =
            forms.iter().zip(&words).map(|(form, (_, pos))| Word::new(form, pos, &self.table)).collect();
        Ok(model
            .tag(&words, 1)
            .iter()
            .map(|best| best.first().map_or("", |best| best.0).to_owned())
            .collect())
    }
}
