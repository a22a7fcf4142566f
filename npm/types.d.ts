/** Splits a text into sentences and analyses each. A language's model is loaded when it is first needed. */
export function analyze(text: string, options?: AnalyzeOptions): Promise<Analysis[]>;

/** A figure of one analysis, as an SVG document that stands alone. */
export function svg(analysis: Analysis, options?: FigureOptions): Promise<string>;

/** Parses each line, split at white space, with a CCG lexicon in the format of NLTK. No model is loaded. */
export function parse(text: string, lexicon: string, options?: ParseOptions): Promise<Parses>;

export type Language = "en" | "ja";

/** How Japanese categories and derivations are written. */
export type Notation = "kojima" | "ccgbank";

/** With an event for each verb, or without. */
export type MeaningStyle = "events" | "simple";

export interface AnalyzeOptions {
  /** Overrides detection, which goes sentence by sentence. */
  lang?: Language;
  /** Takes each line that is not empty as exactly one sentence. */
  lines?: boolean;
  /** How many readings to look for after the best, up to 19. */
  alternatives?: number;
  /** Adds `meaning` to each sentence and to each step of its derivation. */
  meaning?: MeaningStyle;
  /** `kojima` unless given. */
  notation?: Notation;
}

export interface FigureOptions {
  /** `words` unless given. */
  figure?: "words" | "derivation" | "tree" | "phrases" | "hpsg";
  /** Rows to leave out of the figure of words. */
  hide?: ("arcs" | "furigana" | "romaji" | "gloss" | "pos" | "hpsg" | "ccg" | "cluster" | "depth" | "gaps")[];
  /** Draws each predicate's arguments as arcs under the words. */
  arguments?: boolean;
  /** Writes each term under its category, and the formula under the figure. */
  meaning?: MeaningStyle;
  /** The language of row names, tooltips and the text equivalent; `en` unless given. */
  ui?: Language;
  /** `ccgbank` converts the analysis before it is drawn. The `hpsg` figure needs one in Kojima's notation. */
  notation?: Notation;
}

/** One reading of one sentence. */
export interface Analysis {
  text: string;
  /** The marks with which the text begins to say how good it is, such as `*` or `??`. They are not parsed. */
  judgement?: string;
  lang: Language;
  /** Words, or in Japanese morphemes. */
  tokens: Token[];
  /** The greatest left-corner depth of its words. */
  depth: number;
  /** Japanese only. */
  bunsetsu?: Bunsetsu[];
  /** One CCG derivation of the whole sentence, or its fragments left to right. */
  derivations: Derivation[];
  /** Cautions, in English. */
  notes: string[];
  /** Faults in the sentence, and doubts about this reading. */
  warnings?: Warning[];
  /** The places of its displaced arguments, left to right. */
  gaps?: Gap[];
  /** This reading's share of the probability of the readings found. */
  probability: number;
  /** The next readings, best first, if any were asked for and found. */
  alternatives?: Analysis[];
  /** A closed formula in the syntax of NLTK, if it was asked for and there is one. */
  meaning?: string;
  /** The formula with two quantifiers, or one and a negation, in the other order. */
  other_scopes?: string[];
}

export interface Token {
  /** Exactly as typed. */
  form: string;
  /** An offset into the sentence's text in code points, not in UTF-16 units. */
  start: number;
  /** Exclusive. */
  end: number;
  lemma: string;
  /** The Universal Dependencies part of speech. */
  upos: string;
  /** The Penn or JUMAN tag. */
  xpos: string;
  conjugation_type?: string;
  conjugation_form?: string;
  /** In a projective tree. Counted from 1; 0 for the root. */
  head: number;
  deprel: string;
  /** The head that a linguist would draw, if it is another. Its arc may cross others. */
  syntactic_head?: number;
  /** The relation in the linguist's tree, if it is another. */
  syntactic_deprel?: string;
  /** If it is a predicate. */
  arguments?: Argument[];
  /** The roles that a Japanese predicate has, and that no word of the sentence fills. */
  dropped?: Role[];
  /** Japanese: the morpheme in hiragana, as it is read here. */
  reading?: string;
  /** Japanese: the same in Hepburn, with macrons. */
  romaji?: string;
  /** The HPSG lexical template. */
  supertag: string;
  /** The CCG category. */
  category: string;
  /** The Brown cluster's bit string. */
  cluster: string | null;
  /** The left-corner stack depth after this word. */
  depth: number;
  supertag_candidates?: Candidate<string>[];
  category_candidates?: Candidate<string>[];
  head_candidates?: Candidate<number>[];
}

/** As in the active voice. `comp` serves both languages. */
export type Role = "subj" | "obj" | "iobj" | "obl" | "comp" | "ga" | "o" | "ni" | "to";

export interface Argument {
  role: Role;
  /** The index of the filler's content word, from 0. */
  token: number;
}

/** The place of an argument that stands elsewhere. Tokens are counted from 0. */
export interface Gap {
  /** The token that is understood here. */
  filler: number;
  /** The token that lacks it. */
  head: number;
  /** The token before which it lies; the number of tokens if it ends the sentence. */
  before: number;
}

export interface Warning {
  /** `ungrammatical` claims a fault in the sentence. Any other code is a doubt. */
  code: string;
  /** What it is for, such as `singular-subject`. */
  reason: string;
  /** In English. */
  message: string;
  /** Indices from 0, in the order in which the message names them. */
  tokens: number[];
}

/** One of the model's guesses before the search. */
export interface Candidate<T> {
  value: T;
  probability: number;
}

export interface Bunsetsu {
  /** The index of its first token, from 0. */
  start: number;
  /** Exclusive. */
  end: number;
  /** The index of a bunsetsu, from 0; -1 for the root. */
  head: number;
  /** The head that a linguist would draw, if it is another. It may lie to the left. */
  syntactic_head?: number;
  /** Dependency, coordination, partial coordination or apposition. */
  kind: "D" | "P" | "I" | "A";
}

export type Derivation = Leaf | Step;

export interface Leaf {
  /** The index of a token, from 0. */
  token: number;
  category: string;
  meaning?: string;
}

export interface Step {
  category: string;
  rule: string;
  children: Derivation[];
  meaning?: string;
}

export interface ParseOptions {
  /** By default those that the page saved in the lexicon, or else all but `generalised`. */
  rules?: ("application" | "composition" | "harmonic" | "crossed" | "raising" | "substitution" | "generalised")[];
}

export interface Parses {
  /** A line with a mistake is left out, unless that is only a warning. */
  mistakes: { line: number; column: number; warning: boolean; message: string }[];
  sentences: Parse[];
}

export interface Parse {
  text: string;
  words: string[];
  /** Whether it begins with `*`, and so should have no reading. */
  starred: boolean;
  as_marked: boolean;
  /** One for each meaning, with its simplest derivation and the number of all. */
  readings: { derivation: Derivation; meaning?: string; variants: number }[];
  /** Why there is no reading. */
  failure?: string;
}
