//! One of the parser's analyses as a lexicon to start from.
//!
//! A user's grammar changes no types, so each such step goes into the entry of its head word. Where a composition
//! stands between the two, the step becomes a silent word.

use super::file::GrammarFile;
use super::rules::{Join, Rules, Switch};
use crate::analysis::Analysis;
use crate::ccg::{Binary, Category, Derivation, Shape, Slash, Top, Unary};
use crate::language::Language;
use crate::logic::{self, Syntax, Term, Variable};
use crate::meaning::{Meaning, Step, Style};

const SILENT: &str = "∅";

struct Entry {
    word: String,
    category: Category,
    term: Term,
}

/// The entry that heads a phrase, and how many arguments it has been applied to.
type Head = Option<(usize, u8)>;

struct Writer<'a> {
    analysis: &'a Analysis,
    steps: std::slice::Iter<'a, Step>,
    entries: Vec<Entry>,
    rules: Rules,
}

/// `None` for a sentence without a whole derivation or a formula.
pub fn from_analysis(analysis: &Analysis) -> Option<GrammarFile> {
    let meaning = Meaning::new(analysis, Style::Simple).ok()?;
    let rules = Rules::NONE.with(Switch::Application, true);
    let mut writer = Writer { analysis, steps: meaning.steps.iter(), entries: Vec::new(), rules };
    writer.phrase(analysis.derivations.first()?)?;
    let top = &meaning.steps.last()?.category;
    if top.split().is_some() {
        let closing = Category::atom("S", None).forward(top);
        writer
            .entries
            .insert(0, Entry { word: SILENT.into(), category: closing, term: Term::constant("sentence") });
    }
    let (mut atoms, mut lines) = (
        vec![if top.split().is_some() { "S".into() } else { top.without_features().to_string() }],
        Vec::new(),
    );
    for Entry { word, category, term } in &writer.entries {
        let line = format!(
            "{word} => {} {{{}}}",
            spelt(category, &mut atoms),
            logic::tidy(term).written(Syntax::Nltk)
        );
        if !lines.contains(&line) {
            lines.push(line);
        }
    }
    Some(GrammarFile {
        lexicon: format!(":- {}\n\n{}", atoms.join(", "), lines.join("\n")),
        sentences: Vec::from_iter(writer.entries.iter().map(|entry| entry.word.as_str())).join(" "),
        rules: writer.rules,
    })
}

/// Only a Japanese case stays of the features, as the others would not pass through a modifier.
fn spelt(category: &Category, atoms: &mut Vec<String>) -> Category {
    match category.shape() {
        Shape::Functor(result, slash, argument) => {
            Category::functor(spelt(result, atoms), *slash, spelt(argument, atoms))
        }
        Shape::Atom(base, feature) => {
            let base = if base.chars().all(char::is_alphabetic) { base } else { "Mark" };
            if !atoms.iter().any(|atom| atom == base) {
                atoms.push(base.into());
            }
            Category::atom(base, feature.as_deref().filter(|case| base == "NP" && *case != "thr"))
        }
        Shape::Variable => category.clone(),
    }
}

impl Writer<'_> {
    /// Its head, and its category.
    fn phrase(&mut self, node: &Derivation) -> Option<(Head, Category)> {
        let first = self.entries.len();
        let mut parts = Vec::new();
        for child in node.children() {
            parts.push(self.phrase(child)?);
        }
        let step = self.steps.next()?;
        let head = match node.top() {
            Top::Word if step.kind.is_none() => None,
            Top::Word => {
                let form = &self.analysis.tokens[node.span().start].form;
                let word =
                    form.replace(|letter: char| letter.is_whitespace() || "#＃*＊>:".contains(letter), "_");
                self.entries.push(Entry { word, category: step.category.clone(), term: step.term.clone() });
                Some((first, 0))
            }
            Top::Unary(rule, _) => self.change(rule, first, &parts[0], step)?,
            Top::Binary(Binary::Conjoin, ..) => self.conjoin([parts[0].0, parts[1].0]),
            Top::Binary(rule, ..) => self.join(rule, [parts[0].0, parts[1].0]),
            Top::Malformed => return None,
        };
        Some((head, step.category.clone()))
    }

    /// A conjunction becomes a function of its own conjunct, and then of the one on its other side.
    fn conjoin(&mut self, [left, right]: [Head; 2]) -> Head {
        let ((entry, taken), [near, far]) = match self.analysis.lang {
            Language::English => (left?, [Slash::Forward, Slash::Backward]),
            Language::Japanese => (right?, [Slash::Backward, Slash::Forward]),
        };
        let category = &mut self.entries[entry].category;
        let (conjunct, _, own) = category.split()?;
        let (whole, _, other) = conjunct.split()?;
        *category =
            Category::functor(Category::functor(whole.clone(), far, other.clone()), near, own.clone());
        Some((entry, taken + 1))
    }

    fn join(&mut self, rule: Binary, [left, right]: [Head; 2]) -> Head {
        let applied = |head: Head| head.map(|(entry, taken)| (entry, taken + 1));
        let Some(join) = Join::of(crate::ccg::Rule::binary(rule)) else {
            return match rule {
                Binary::LeftPunctuation => right,
                Binary::RightPunctuation => left,
                _ => applied(left),
            };
        };
        self.rules = join.switches().fold(self.rules, |rules, switch| rules.with(switch, true));
        applied(join.ordered(left, right).0).filter(|_| join.degree == 0)
    }

    fn change(
        &mut self,
        rule: Unary,
        first: usize,
        (head, input): &(Head, Category),
        step: &Step,
    ) -> Option<Head> {
        if matches!(rule, Unary::ForwardRaising | Unary::BackwardRaising)
            && self.analysis.lang == Language::English
            && input.is_atom("NP")
        {
            self.rules = self.rules.with(Switch::Raising, true);
            return Some(None);
        }
        let logic::Shape::Apply(change, _) = step.unreduced.as_ref()?.shape() else { return None };
        let Some((entry, taken)) = *head else {
            let silent =
                Entry { word: SILENT.into(), category: step.category.forward(input), term: change.clone() };
            self.entries.insert(first, silent);
            return Some(Some((first, 1)));
        };
        let entry = &mut self.entries[entry];
        let passed: Vec<_> = (0..taken).map(|_| Variable::new('x')).collect();
        entry.term = logic::compose(change, &entry.term, &passed).reduced().ok()?;
        let arguments = entry.category.arguments();
        let own: &[(Slash, &Category)] = arguments.get(arguments.len().checked_sub(taken.into())?..)?;
        entry.category = own.iter().fold(step.category.clone(), |result, &(slash, argument)| {
            Category::functor(result, slash, argument.clone())
        });
        Some(*head)
    }
}
