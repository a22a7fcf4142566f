//! The figures' sample analyses, with the templates that their derivations give.

use crate::analysis::Analysis;
use crate::figure::samples;
use crate::supertag;

pub fn tagged(mut analysis: Analysis) -> Analysis {
    let sentence = analysis.sentence();
    let names =
        analysis.derivations.iter().flat_map(|part| supertag::extract(analysis.lang, &sentence, part));
    analysis.tokens.iter_mut().zip(names).for_each(|(token, name)| token.supertag = name);
    analysis
}

#[cfg(feature = "web")]
pub fn english() -> Analysis {
    tagged(samples::english())
}

pub fn japanese() -> Analysis {
    tagged(samples::japanese())
}
