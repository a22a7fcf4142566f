//! The npm package's WebAssembly. Its exports stand here, so that the page and its worker do not carry them.

use kozue::web::package;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
#[derive(Default)]
pub struct Engine(package::Engine);

#[wasm_bindgen]
impl Engine {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn missing(&self, text: &str, options: &str) -> Result<Vec<String>, JsError> {
        thrown(self.0.missing(text, options))
    }

    pub fn load(&mut self, bytes: &[u8]) -> Result<(), JsError> {
        thrown(self.0.load(bytes))
    }

    pub fn analyze(&self, text: &str, options: &str) -> Result<Vec<String>, JsError> {
        thrown(self.0.analyze(text, options))
    }
}

#[wasm_bindgen]
pub fn svg(analysis: &str, options: &str) -> Result<String, JsError> {
    thrown(package::svg(analysis, options))
}

#[wasm_bindgen]
pub fn parse(text: &str, lexicon: &str, options: &str) -> Result<String, JsError> {
    thrown(package::parse(text, lexicon, options))
}

fn thrown<T>(result: Result<T, String>) -> Result<T, JsError> {
    result.map_err(|message| JsError::new(&format!("kozue: {message}")))
}

fn main() {
    console_error_panic_hook::set_once();
}
