//! Writing a reader's corrections into an analysis, where the parser cannot follow them.

use super::{Analysis, Note, Pin};
use crate::ccg::{Category, Derivation, Grammar, Rule};
use crate::left_corner;
use crate::tree::{self, ArcKind, morphemes};

impl Analysis {
    /// With every pin made to hold, a later one over an earlier. `None` if one names what is not there.
    pub(crate) fn edited(mut self, pins: &[Pin]) -> Option<Self> {
        let mut is_changed = false;
        for pin in pins {
            if !pin.holds(&self) {
                self.overwrite(pin)?;
                is_changed = true;
            }
        }
        if is_changed {
            // All these are about the parser's own analysis.
            (self.alternatives, self.warnings, self.probability) = (Vec::new(), Vec::new(), 1.0);
            self.notes.retain(|note| !matches!(note, Note::Unsure | Note::Edited));
            self.notes.push(Note::Edited);
        }
        Some(self)
    }

    fn overwrite(&mut self, pin: &Pin) -> Option<()> {
        let token = pin.token().filter(|&token| token < self.tokens.len())?;
        let bunsetsu = self.bunsetsu_of(token);
        match (pin, bunsetsu) {
            (Pin::Category { category, .. }, _) => self.set_category(token, category)?,
            (&Pin::Head { head, .. }, None) => self.set_word_head(token, head)?,
            (&Pin::Head { head, .. }, Some(bunsetsu)) => {
                let head = if let Some(head) = head { Some(self.bunsetsu_of(head)?) } else { None };
                self.set_bunsetsu_head(bunsetsu, head)?;
            }
            (Pin::Tag { tag, .. }, None) => {
                (self.tokens[token].upos, self.tokens[token].xpos) = (tag.clone(), String::new())
            }
            (Pin::Tag { tag, .. }, Some(_)) => {
                self.tokens[token].xpos = tag.clone();
                self.attach_morphemes();
            }
            (Pin::Relation { relation, .. }, None) => {
                (self.tokens[token].deprel, self.tokens[token].syntactic_deprel) = (relation.clone(), None);
                self.forget_roles_of(token..token + 1);
            }
            (Pin::Relation { relation, .. }, Some(bunsetsu)) => {
                self.bunsetsu[bunsetsu].kind = relation.parse().ok().and_then(ArcKind::from_letter)?.letter();
                self.attach_morphemes();
            }
            (Pin::Word { .. }, _) => return None,
        }
        Some(())
    }

    fn set_category(&mut self, token: usize, category: &Category) -> Option<()> {
        *self.tokens[token].category.as_mut()? = category.clone();
        let grammar = Grammar::of(self.lang);
        self.derivations =
            self.derivations.iter().flat_map(|tree| rederive(grammar, tree, token, category)).collect();
        self.tokens[token].arguments.clear();
        self.gaps.retain(|gap| gap.head != token);
        Some(())
    }

    fn set_word_head(&mut self, token: usize, head: Option<usize>) -> Option<()> {
        let before: Vec<_> = self.tokens.iter().map(|token| token.shown_head().checked_sub(1)).collect();
        let shown = reattached(&before, token, head)?;
        let mut projective = shown.clone();
        tree::lift(&mut projective);
        let counted = |head: Option<usize>| head.map_or(0, |head| head + 1);
        for index in 0..shown.len() {
            let word = &mut self.tokens[index];
            word.head = counted(projective[index]);
            word.syntactic_head = (shown[index] != projective[index]).then(|| counted(shown[index]));
            word.deprel = match (shown[index], before[index]) {
                (None, _) => "root".into(),
                (_, None) => "dep".into(),
                _ => word.shown_deprel().into(),
            };
            word.syntactic_deprel = None;
            if shown[index] != before[index] {
                self.forget_roles_of(index..index + 1);
            }
        }
        self.measure_depth();
        Some(())
    }

    fn set_bunsetsu_head(&mut self, index: usize, head: Option<usize>) -> Option<()> {
        let before: Vec<_> = self.bunsetsu.iter().map(|bunsetsu| bunsetsu.shown_head()).collect();
        let shown = reattached(&before, index, head)?;
        let mut projective = shown.clone();
        tree::lift(&mut projective);
        for ((bunsetsu, shown), projective) in self.bunsetsu.iter_mut().zip(shown).zip(projective) {
            bunsetsu.head = projective;
            bunsetsu.syntactic_head = (shown != projective).then(|| shown.map_or(-1, |head| head as i32));
        }
        self.forget_roles_of(self.bunsetsu[index].start..self.bunsetsu[index].end);
        self.attach_morphemes();
        self.measure_depth();
        Some(())
    }

    /// The trees over morphemes follow from the tags and from the trees over bunsetsu.
    fn attach_morphemes(&mut self) {
        let mut sentence = self.sentence();
        morphemes::attach(&mut sentence.words, &sentence.bunsetsu);
        let mut shown = sentence.clone();
        shown.bunsetsu.iter_mut().zip(&self.bunsetsu).for_each(|(shown, own)| shown.head = own.shown_head());
        morphemes::attach(&mut shown.words, &shown.bunsetsu);
        for ((token, word), shown) in self.tokens.iter_mut().zip(sentence.words).zip(shown.words) {
            token.syntactic_head = (shown.head != word.head).then(|| shown.head.map_or(0, |head| head + 1));
            token.syntactic_deprel = (shown.deprel != word.deprel).then_some(shown.deprel);
            (token.upos, token.head) = (word.upos.to_string(), word.head.map_or(0, |head| head + 1));
            token.deprel = word.deprel;
        }
    }

    /// A word that was moved or renamed no longer fills what the parser had it fill.
    fn forget_roles_of(&mut self, words: std::ops::Range<usize>) {
        self.tokens.iter_mut().for_each(|token| token.arguments.retain(|it| !words.contains(&it.token)));
        self.gaps.retain(|gap| !words.contains(&gap.filler));
    }

    fn measure_depth(&mut self) {
        let depths = left_corner::depths(&self.sentence());
        self.depth = depths.iter().copied().max().unwrap_or(1);
        self.tokens.iter_mut().zip(depths).for_each(|(token, depth)| token.depth = depth);
    }
}

/// The tree with one node under a new head. A head from below the node first takes the node's place.
fn reattached(heads: &[Option<usize>], node: usize, head: Option<usize>) -> Option<Vec<Option<usize>>> {
    let mut heads = heads.to_vec();
    match head {
        None => *heads.iter_mut().find(|head| head.is_none())? = Some(node),
        Some(head) if head == node || head >= heads.len() => return None,
        Some(head) => {
            if std::iter::successors(Some(head), |&at| heads[at]).take(heads.len()).any(|at| at == node) {
                heads[head] = heads[node];
            }
        }
    }
    heads[node] = head;
    tree::is_tree(&heads).then_some(heads)
}

/// The steps over a word with another category, as far as rules still join them. No illegal step is left.
fn rederive(grammar: &Grammar, node: &Derivation, token: usize, new: &Category) -> Vec<Derivation> {
    let Derivation::Node { rule: old, children, .. } = node else {
        let is_it = node.span().start == token;
        return vec![if is_it { Derivation::Leaf { token, category: new.clone() } } else { node.clone() }];
    };
    if !node.span().contains(&token) {
        return vec![node.clone()];
    }
    let parts: Vec<_> = children.iter().flat_map(|child| rederive(grammar, child, token, new)).collect();
    let steps: Vec<_> = match &parts[..] {
        _ if parts.len() != children.len() => Vec::new(),
        [only] => {
            let same = grammar.unary(only.category()).filter(|step| step.result == *node.category());
            same.map(|step| (Rule::unary(step.rule), step.result)).collect()
        }
        [left, right] => grammar
            .binary(left.category(), right.category())
            .map(|step| (Rule::binary(step.rule), step.result))
            .collect(),
        _ => Vec::new(),
    };
    match steps.into_iter().min_by_key(|(rule, _)| rule != old) {
        Some((rule, category)) => vec![Derivation::Node { category, rule, children: parts }],
        None => parts,
    }
}
