//! The figures' sample analyses, with the templates that their derivations give.

use crate::analyzer::Analysis;
use crate::extract::templates;
use crate::figure::samples;

pub fn tagged(mut analysis: Analysis) -> Analysis {
    let sentence = analysis.sentence();
    let names =
        analysis.derivations.iter().flat_map(|part| templates::extract(analysis.lang, &sentence, part));
    analysis.tokens.iter_mut().zip(names).for_each(|(token, name)| token.supertag = name);
    analysis
}

pub fn english() -> Analysis {
    tagged(samples::english())
}

pub fn japanese() -> Analysis {
    tagged(samples::japanese())
}
