//! The limits on input that a user can meet. `docs/limits.md` says what happens past each.

/// Words in a sentence that is searched whole. A longer one is analysed in pieces, with a note.
pub const SENTENCE_WORDS: usize = 200;
/// Text that runs on for longer is cut, at white space if there is any.
pub const SENTENCE_BYTES: usize = 20_000;
/// Items that one pass of the search may take from its agenda.
pub const SEARCH_STEPS: usize = 20_000;
/// Readings of one sentence.
pub const READINGS: usize = 20;
/// Bytes in a written category or template, which also bounds its nesting.
pub const CATEGORY_BYTES: usize = 256;
/// Bytes that a model file's header may declare.
pub const MODEL_BYTES: usize = 64 << 20;

/// Bytes of a user's own lexicon.
pub const GRAMMAR_BYTES: usize = 200_000;
/// Atoms in one of its categories, or in one that is derived from them.
pub const GRAMMAR_ATOMS: usize = 120;
/// Words in a sentence that is parsed with it.
pub const GRAMMAR_WORDS: usize = 60;
/// Readings of such a sentence.
pub const GRAMMAR_READINGS: usize = 5_000;
/// Pairs of categories that are tried for such a sentence, weighed by their size.
pub const CHART_WORK: usize = 12_000_000;
/// Ways to make a phrase or a meaning that are kept for it.
pub const CHART_WAYS: usize = 300_000;
/// Parts of terms that are reduced for it.
pub const CHART_REDUCTION: usize = 12_000_000;

/// Words in a sentence of an imported tree, which also bounds its nesting.
#[cfg(any(feature = "train", feature = "web"))]
pub const IMPORTED_WORDS: usize = 1_000;
/// Different tags to induce a grammar over. The model grows with the square of this.
#[cfg(any(feature = "train", feature = "web"))]
pub const INDUCED_TAGS: usize = 200;

/// A reader's corrections of the kakari-uke dictionary, which are all replayed on each visit.
#[cfg(any(feature = "cli", feature = "web"))]
pub const CORRECTIONS: usize = 2_000;
/// Words in a sentence that is written as LaTeX. TeX has no length past 5.7 m, which more may need.
#[cfg(any(feature = "cli", feature = "web"))]
pub const LATEX_WORDS: usize = 120;

/// β-reductions in one step of a derivation.
pub const REDUCTION_STEPS: usize = 2_000;
/// Variables, constants and operators in a term.
pub const TERM_SIZE: usize = 10_000;
/// Operators around one part of a term, which is followed by recursion.
pub const TERM_NESTING: usize = 300;
/// Brackets, binders and negations around one part of a term that is read from text.
pub const WRITTEN_TERM_NESTING: usize = 60;
/// Bytes of a line that is to be exactly one sentence.
#[cfg(feature = "cli")]
pub const LINE_BYTES: usize = 100_000;
/// Words in one SVG document, which is held in memory until its size is known.
#[cfg(feature = "cli")]
pub const SVG_WORDS: usize = 20_000;

#[cfg(feature = "web")]
pub use page::*;
#[cfg(feature = "web")]
mod page {
    /// Characters of text in the page.
    pub const PAGE_CHARACTERS: usize = 500_000;
    /// Characters in a sentence that the page draws.
    pub const PAGE_SENTENCE_CHARACTERS: usize = 6_000;
    /// Characters in a sentence of a lesson.
    pub const LESSON_SENTENCE_CHARACTERS: usize = 500;
    /// Characters in a sentence that stands beside another.
    pub const BESIDE_CHARACTERS: usize = 500;
    /// Test sentences in the Grammar view.
    pub const GRAMMAR_SENTENCES: usize = 200;
    /// Characters of a text whose words are merged into clusters in the page, and the different words that are.
    pub const MERGED_CHARACTERS: usize = 5_000;
    pub const MERGED_WORDS: usize = 24;
    /// Sentences of a reader's file that a grammar is induced from, and the words in each.
    pub const LIVE_SENTENCES: usize = 1_000;
    pub const LIVE_WORDS: usize = 15;
    /// Bytes of a file that the page opens.
    pub const PAGE_FILE_BYTES: usize = 32 << 20;
    /// Bunsetsu in a sentence of the page's kakari-uke view.
    pub const PAGE_BUNSETSU: usize = 200;

    /// Characters of a link. Firefox takes no address over a mebibyte.
    pub const LINK_CHARACTERS: usize = 1_000_000;
    /// Bytes of a link after decompression.
    pub const LINK_BYTES: usize = 4 << 20;
    /// Words in all the analyses of a link. Sentences past it travel as text only.
    pub const LINK_WORDS: usize = 10_000;
    /// Steps from the top of a link's derivation down to a word, which figures and exports follow by recursion.
    pub const LINK_NESTING: usize = 600;
}

#[cfg(feature = "train")]
pub use clustering::*;
#[cfg(feature = "train")]
mod clustering {
    /// Clusters to make. The counts of class bigrams are dense, so memory grows with the square of this.
    pub const CLUSTERS: usize = 10_000;
    /// Tokens to cluster. Counts go through signed 32-bit vector lanes.
    pub const CLUSTERED_TOKENS: u32 = i32::MAX as u32;
    /// Bytes in a token to cluster.
    pub const TOKEN_BYTES: usize = 1 << 16;
}
