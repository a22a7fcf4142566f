//! Analyses for the tests of figures, links and exports, which need no model.

use std::ops::Range;

use fastrand::Rng;
use strum::VariantArray;

use crate::analysis::{Analysis, Argument, Bunsetsu, Gap, Note, Reason, Role, Token};
use crate::ccg::{Category, Derivation, Rule};
use crate::language::Language;

/// `words` has a line for each: form, lemma, UPOS, XPOS, head, relation, template, category, depth.
/// `steps` is in postfix: `.` takes the next word, and `rule=category` joins two parts, or with `!` first, changes one.
fn written(lang: Language, text: &str, words: &str, steps: &str) -> Analysis {
    let mut rest = text;
    let token = |line: &str| {
        let field: Vec<_> = line.split_whitespace().collect();
        let start = text[..text.len() - rest.len() + rest.find(field[0]).unwrap()].chars().count();
        rest = rest.split_once(field[0]).unwrap().1;
        Token {
            lemma: field[1].into(),
            upos: field[2].into(),
            xpos: field[3].into(),
            head: field[4].parse().unwrap(),
            deprel: field[5].into(),
            supertag: field[6].into(),
            category: field[7].parse().ok(),
            cluster: Some(format!("{:010b}", crc32fast::hash(field[0].as_bytes()) >> 22)),
            depth: field[8].parse().unwrap(),
            ..bare(field[0], start)
        }
    };
    let tokens: Vec<_> = words.lines().map(token).collect();
    let (mut stack, mut leaves) = (Vec::new(), 0..);
    for step in steps.split_whitespace() {
        let node = if let Some((rule, category)) = step.split_once('=') {
            let children = stack.split_off(stack.len() - if rule.starts_with('!') { 1 } else { 2 });
            let rule = rule.trim_start_matches('!').parse().unwrap();
            Derivation::Node { category: category.parse().unwrap(), rule, children }
        } else {
            leaf(&tokens, leaves.next().unwrap())
        };
        stack.push(node);
    }
    whole(lang, text.into(), tokens, stack)
}

fn bare(form: &str, start: usize) -> Token {
    Token {
        form: form.into(),
        start,
        end: start + form.chars().count(),
        lemma: form.into(),
        upos: "NOUN".into(),
        xpos: "NN".into(),
        conjugation_type: String::new(),
        conjugation_form: String::new(),
        head: 0,
        deprel: "root".into(),
        supertag: String::new(),
        category: None,
        cluster: None,
        depth: 1,
        supertag_candidates: Vec::new(),
        category_candidates: Vec::new(),
        head_candidates: Vec::new(),
        syntactic_head: None,
        syntactic_deprel: None,
        dropped: Vec::new(),
        reading: None,
        romaji: None,
        arguments: Vec::new(),
    }
}

fn leaf(tokens: &[Token], token: usize) -> Derivation {
    Derivation::Leaf { token, category: tokens[token].category.clone().unwrap() }
}

fn whole(lang: Language, text: String, tokens: Vec<Token>, derivations: Vec<Derivation>) -> Analysis {
    Analysis {
        text,
        lang,
        depth: tokens.iter().map(|token| token.depth).max().unwrap(),
        tokens,
        bunsetsu: Vec::new(),
        notes: Vec::from_iter((derivations.len() > 1).then_some(Note::Fragments)),
        derivations,
        probability: 1.0,
        alternatives: Vec::new(),
        source: String::new(),
        judgement: None,
        gaps: Vec::new(),
        warnings: Vec::new(),
    }
}

pub fn english() -> Analysis {
    let words = r"The the DET DT 2 det [<D>]N_lxm NP/N 1
        rat rat NOUN NN 9 nsubj [D<N.3sg>]_lxm N 1
        that that PRON WDT 6 obj N[<NP>S]_lxm (N\N)/(S[dcl]/NP) 1
        the the DET DT 5 det [<D>]N_lxm NP/N 2
        cat cat NOUN NN 6 nsubj [D<N.3sg>]_lxm N 1
        bit bite VERB VBD 2 acl:relcl [NP.nom<V.bse>NP.acc]_lxm-movement_rule-past_verb_rule (S[dcl]\NP)/NP 1
        did do AUX VBD 9 aux [NP<V.do.bse>VP.bse]_lxm-past_verb_rule (S[dcl]\NP)/(S[b]\NP) 1
        n't not PART RB 9 advmod V[<ADVP>]_lxm (S\NP)\(S\NP) 1
        die die VERB VB 0 root [NP.nom<V.bse>]_lxm S[b]\NP 1
        . . PUNCT . 9 punct [<PU>]_lxm . 1";
    let steps = r". . . . . >=NP !>T=S/(S\NP) . >B=S[dcl]/NP >=N\N <=N >=NP
        . . <Bx=(S[dcl]\NP)/(S[b]\NP) . >=S[dcl]\NP <=S[dcl] . rp=S[dcl]";
    let mut analysis = written(Language::English, "The rat that the cat bit didn't die.", words, steps);
    let (subject, object) =
        (|token| Argument { role: Role::Subject, token }, |token| Argument { role: Role::Object, token });
    analysis.tokens[5].arguments = vec![subject(4), object(1)];
    analysis.tokens[8].arguments = vec![subject(1)];
    analysis.gaps = vec![Gap { filler: 2, head: 5, before: 6 }];
    analysis
}

pub fn japanese() -> Analysis {
    let words = r"太郎 太郎 PROPN 名詞-人名 5 nsubj [<NP>]_lxm NP 1
        が が ADP 助詞-格助詞 1 case [NP<P.ga>]_lxm (T\NP)/(T\NP[ga]) 1
        花子 花子 PROPN 名詞-人名 5 obl [<NP>]_lxm NP 1
        に に ADP 助詞-格助詞 3 case [NP<P.ni>]_lxm (T\NP)/(T\NP[ni]) 1
        会う 会う VERB 動詞 0 root [NP.gaNP.ni<V>]_lxm-base_form_rule (S[base]\NP[ga])\NP[ni] 1
        。 。 PUNCT 特殊-句点 5 punct [<PU>]_lxm . 1";
    let steps = r". !>T=T/(T\NP) . >B=T/(T\NP[ga]) . !>T=T/(T\NP) . >B=T/(T\NP[ni])
        . >=S[base]\NP[ga] >=S[base] . rp=S[base]";
    let mut analysis = written(Language::Japanese, "太郎が花子に会う。", words, steps);
    analysis.tokens[4].conjugation_type = "子音動詞ワ行".into();
    analysis.tokens[4].conjugation_form = "基本形".into();
    let bunsetsu = |(start, head)| Bunsetsu { start, end: start + 2, head, syntactic_head: None, kind: 'D' };
    analysis.bunsetsu = [(0, Some(2)), (2, Some(2)), (4, None)].map(bunsetsu).into();
    analysis
}

/// What one format or another reserves.
const FORMS: [&str; 26] = [
    "EOS",
    "#",
    "*",
    "+",
    "(",
    ")",
    "[",
    "}",
    "<b>",
    "&amp;",
    "|",
    "\"",
    "'",
    "\\",
    "_",
    "%41",
    "=",
    ",",
    "$^~",
    "猫",
    "走った",
    "😀",
    "cafe\u{301}",
    "a",
    "WWW",
    "internationalisation",
];
const SPACES: [&str; 7] = ["", "", " ", " ", "  ", "\t\r\n", "\u{3000}"];
const CATEGORIES: [&str; 6] =
    ["N", ",", "LRB", r"(S[dcl]\NP)/NP", r"(T\NP)/(T\NP[ga])", r"((S\NP)\(S\NP))/XP[odd]"];

/// A well-formed analysis of awkward words. Its steps follow no grammar.
pub fn random(seed: u64) -> Analysis {
    let random = &mut Rng::with_seed(seed);
    let (mut text, mut tokens) = (String::new(), Vec::new());
    for _ in 0..random.usize(1..16) {
        text += if tokens.is_empty() { "" } else { random.choice(SPACES).unwrap() };
        let form = random.choice(FORMS).unwrap();
        tokens.push(Token {
            lemma: if random.bool() { form } else { random.choice(FORMS).unwrap() }.into(),
            supertag: random
                .choice(["[<D>]N_lxm", "[NP.nom<V.bse>NP.acc]_lxm-past_verb_rule"])
                .unwrap()
                .into(),
            category: Some(category(random)),
            cluster: random.bool().then(|| format!("{:07b}", random.u16(..))),
            depth: random.usize(1..4),
            ..bare(form, text.chars().count())
        });
        text += form;
    }
    let lang = random.choice(Language::ALL).unwrap();
    let units = if lang == Language::Japanese {
        runs(random, tokens.len(), 2)
    } else {
        runs(random, tokens.len(), 1)
    };
    let mut heads = vec![None; units.len()];
    attach(random, 0..units.len(), &mut heads);
    for (unit, head) in units.iter().zip(&heads) {
        for (index, token) in unit.clone().zip(&mut tokens[unit.clone()]) {
            token.head = if index > unit.start {
                unit.start + 1
            } else {
                head.map_or(0, |head| units[head].start + 1)
            };
            if token.head > 0 {
                token.deprel = random.choice(["obj", "nsubj:pass", "compound:prt"]).unwrap().into();
            }
        }
    }
    let derivations =
        runs(random, tokens.len(), 20).into_iter().map(|span| derive(random, span, &tokens)).collect();
    let mut analysis = whole(lang, text, tokens, derivations);
    if lang == Language::Japanese {
        for token in &mut analysis.tokens {
            token.xpos = "名詞-普通名詞".into();
            // Every third sample goes without, as an imported tree does.
            if !seed.is_multiple_of(3) {
                let (reading, romaji) = match token.form.as_str() {
                    "猫" => ("ねこ", "neko"),
                    "走った" => ("はしった", "hashitta"),
                    "a" => ("えーゔぃ", "ēvi"),
                    other => (other, other),
                };
                (token.reading, token.romaji) = (Some(reading.into()), Some(romaji.into()));
            }
        }
        let bunsetsu = |(span, head): (Range<usize>, _)| Bunsetsu {
            start: span.start,
            end: span.end,
            head,
            syntactic_head: None,
            kind: random.choice(['D', 'D', 'P', 'I']).unwrap(),
        };
        analysis.bunsetsu = units.into_iter().zip(heads).map(bunsetsu).collect();
    } else {
        add_layers(random, &mut analysis);
    }
    analysis
}

/// Crossing arcs, arguments, gaps and warnings.
fn add_layers(random: &mut Rng, analysis: &mut Analysis) {
    let count = analysis.tokens.len();
    for _ in 0..random.usize(..count) {
        let (word, other) = (random.usize(..count), random.usize(..count));
        let is_leaf = analysis.tokens.iter().all(|token| token.shown_head() != word + 1);
        let token = &mut analysis.tokens[word];
        match random.u8(..5) {
            _ if word == other => {}
            0 if is_leaf && token.head != other + 1 && token.head > 0 => {
                (token.syntactic_head, token.syntactic_deprel) = (Some(other + 1), Some("nmod".into()));
            }
            1 => analysis.gaps.push(Gap { filler: other, head: word, before: word + 1 }),
            2 => analysis
                .warnings
                .push(analysis.warning(*random.choice(Reason::VARIANTS).unwrap(), vec![word, other])),
            _ => {
                let role = random.choice([Role::Subject, Role::IndirectObject, Role::Complement]).unwrap();
                token.arguments.push(Argument { role, token: other });
            }
        }
    }
}

fn category(random: &mut Rng) -> Category {
    Category::literal(random.choice(CATEGORIES).unwrap())
}

/// Cuts `0..length` into runs of about `mean` words.
fn runs(random: &mut Rng, length: usize, mean: usize) -> Vec<Range<usize>> {
    let cuts: Vec<_> = (0..=length).filter(|cut| cut % length == 0 || random.usize(..mean) == 0).collect();
    cuts.windows(2).map(|pair| pair[0]..pair[1]).collect()
}

/// Builds a projective tree over the span, and tells its root.
fn attach(random: &mut Rng, span: Range<usize>, heads: &mut [Option<usize>]) -> usize {
    if span.len() == 1 {
        return span.start;
    }
    let cut = random.usize(span.start + 1..span.end);
    let mut pair = [attach(random, span.start..cut, heads), attach(random, cut..span.end, heads)];
    random.shuffle(&mut pair);
    heads[pair[0]] = Some(pair[1]);
    pair[1]
}

fn derive(random: &mut Rng, span: Range<usize>, tokens: &[Token]) -> Derivation {
    let node = |random: &mut Rng, children| {
        let rule = random.choice(Vec::from_iter(Rule::all())).unwrap();
        Derivation::Node { category: category(random), rule, children }
    };
    let part = if span.len() == 1 {
        leaf(tokens, span.start)
    } else {
        let cut = random.usize(span.start + 1..span.end);
        let children = vec![derive(random, span.start..cut, tokens), derive(random, cut..span.end, tokens)];
        node(random, children)
    };
    if random.usize(..5) == 0 { node(random, vec![part]) } else { part }
}
