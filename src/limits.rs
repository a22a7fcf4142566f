//! Every limit on input, in one place.

/// Words in a sentence that is searched whole. A longer one is analysed in pieces, with a note.
pub const SENTENCE_WORDS: usize = 200;
/// Items that one pass of the search may take from its agenda.
pub const SEARCH_STEPS: usize = 20_000;
/// Readings of one sentence.
pub const READINGS: usize = 20;
/// Characters of text in the page.
pub const PAGE_CHARACTERS: usize = 500_000;
/// Bytes of a link after decompression.
pub const LINK_BYTES: usize = 4 << 20;
/// Words in a sentence of an imported tree, which also bounds its nesting.
pub const IMPORTED_WORDS: usize = 1_000;
/// Bytes in a written category, which also bounds its nesting.
pub const CATEGORY_BYTES: usize = 256;
/// Bytes that a model file's header may declare.
pub const MODEL_BYTES: usize = 64 << 20;
/// Characters in a sentence that the page draws.
pub const PAGE_SENTENCE_CHARACTERS: usize = 6_000;
/// Characters in a sentence of a lesson.
pub const LESSON_SENTENCE_CHARACTERS: usize = 500;
/// Bytes of a file that the page opens.
pub const PAGE_FILE_BYTES: usize = 32 << 20;
/// Text that runs on for longer is cut, at white space if there is any.
pub const SENTENCE_BYTES: usize = 20_000;
/// Bunsetsu in a sentence of the page's kakari-uke view.
pub const PAGE_BUNSETSU: usize = 200;
/// A reader's corrections of the kakari-uke dictionary, which are all replayed on each visit.
pub const CORRECTIONS: usize = 2_000;
