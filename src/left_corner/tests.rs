use super::survey::random_order;
use super::*;
use crate::tree::{ArcKind, Bunsetsu, Upos, Word, is_projective, is_tree};

/// Heads counted from 1, with 0 for the root.
fn heads(numbers: &[usize]) -> Vec<Option<usize>> {
    numbers.iter().map(|number| number.checked_sub(1)).collect()
}

fn random_trees() -> impl Iterator<Item = Vec<Option<usize>>> {
    let mut random = fastrand::Rng::with_seed(2);
    (1..30).cycle().take(3000).map(move |size| {
        let reach = random.usize(1..=size);
        let head = |word: usize| (word > 0).then(|| random.usize(word.saturating_sub(reach)..word));
        let tree: Vec<_> = (0..size).map(head).collect();
        random_order(&tree, &mut random)
    })
}

fn sentence(tags: &str, heads: &[Option<usize>]) -> Sentence {
    let word =
        |(tag, &head)| Word { upos: if tag == '.' { Upos::Punct } else { Upos::X }, head, ..Word::default() };
    Sentence { words: tags.chars().zip(heads).map(word).collect(), ..Sentence::default() }
}

#[test]
fn textbook_sentences_have_their_depths() {
    let cases: [(&str, &[usize], &[usize], usize); 6] = [
        ("prepared his dinner", &[0, 3, 1], &[1, 1, 1], 1),
        ("prepared the cat 's dinner", &[0, 3, 5, 3, 1], &[1, 2, 2, 1, 1], 1),
        ("The rat that the cat bit died", &[2, 7, 6, 5, 6, 2, 0], &[1, 1, 1, 2, 1, 1, 1], 1),
        (
            "The rat that the cat that the dog chased bit died",
            &[2, 11, 10, 5, 10, 9, 8, 9, 5, 2, 0],
            &[1, 1, 1, 2, 2, 2, 3, 2, 1, 1, 1],
            2,
        ),
        (
            "The reporter who the senator who Mary met attacked ignored the president",
            &[2, 10, 9, 5, 9, 8, 8, 5, 2, 0, 12, 10],
            &[1, 1, 1, 2, 2, 2, 2, 1, 1, 1, 1, 1],
            2,
        ),
        (
            "書記が 代議士が 首相が うたた寝したと 抗議したと 報告した",
            &[6, 5, 4, 5, 6, 0],
            &[1, 2, 3, 2, 1, 1],
            2,
        ),
    ];
    for (text, numbers, expected, relaxed) in cases {
        assert_eq!(oracle::depths(&heads(numbers)), expected, "{text}");
        assert_eq!(Binary::of_dependencies(&heads(numbers)).depths(3).iter().max(), Some(&relaxed), "{text}");
    }
}

#[cfg(feature = "web")]
#[test]
fn the_oracle_agrees_with_the_binarisation() {
    for heads in random_trees() {
        assert!(is_tree(&heads) && is_projective(&heads));
        let binary = Binary::of_dependencies(&heads);
        assert_eq!(oracle::depths(&heads), binary.depths(1), "{heads:?}");
        let spans = |steps: Vec<Step>| -> Vec<Vec<_>> {
            steps.into_iter().map(|step| step.stack.into_iter().map(|item| item.words).collect()).collect()
        };
        assert_eq!(spans(steps(&heads)), spans(binary.steps()), "{heads:?}");
    }
}

#[cfg(feature = "web")]
#[test]
fn a_words_depth_counts_the_embeddings_that_go_on_after_it() {
    for (heads, free) in random_trees().zip((1..5).cycle()) {
        let binary = Binary::of_dependencies(&heads);
        let embeddings = binary.embeddings(free);
        for (word, depth) in binary.depths(free).into_iter().enumerate() {
            let open = embeddings.iter().filter(|span| span.words.start <= word && word + 1 < span.words.end);
            assert_eq!(depth, 1 + open.count());
        }
    }
}

#[cfg(feature = "web")]
#[test]
fn the_actions_alone_rebuild_the_tree() {
    /// A head that may be missing, and the dummy's parent and left dependents.
    #[derive(Default)]
    struct Spine(Option<usize>, Option<usize>, Vec<usize>);
    for heads in random_trees() {
        let (mut built, mut stack) = (vec![None; heads.len()], Vec::<Spine>::new());
        for (index, step) in steps(&heads).iter().enumerate() {
            let mut fill = |spine: Spine, word: usize| {
                built[word] = spine.1;
                spine.2.iter().for_each(|&dependent| built[dependent] = Some(word));
                spine.0.or(Some(word))
            };
            let mut pop = || stack.pop().unwrap();
            let spine = match step.action {
                Action::Shift => Spine(Some(index / 2), None, vec![]),
                Action::Insert => Spine(fill(pop(), index / 2), None, vec![]),
                action => match (action, pop().0.unwrap()) {
                    (Action::LeftPred, head) => Spine(None, None, vec![head]),
                    (Action::RightPred, head) => Spine(Some(head), Some(head), vec![]),
                    (Action::RightComp, head) => Spine(fill(pop(), head), Some(head), vec![]),
                    (_, head) => {
                        let mut below = pop();
                        below.2.push(head);
                        below
                    }
                },
            };
            stack.push(spine);
        }
        assert_eq!((built, stack.len()), (heads, 1));
    }
}

#[cfg(feature = "web")]
#[test]
fn only_left_corner_is_flat_on_both_kinds_of_branching() {
    let most = |numbers: &[usize]| {
        let size = |stacks: Vec<Vec<usize>>| stacks.iter().map(Vec::len).max();
        let heads = heads(numbers);
        [oracle::depths(&heads).into_iter().max(), size(arc_standard(&heads)), size(arc_eager(&heads))]
    };
    assert_eq!(most(&[2, 3, 4, 5, 0]), [1, 1, 1].map(Some));
    assert_eq!(most(&[0, 1, 2, 3, 4]), [1, 4, 5].map(Some));
    for heads in random_trees() {
        let root = heads.iter().position(Option::is_none).unwrap();
        assert_eq!(arc_standard(&heads).pop(), Some(vec![root]));
        let last = arc_eager(&heads).pop().unwrap();
        assert!(last[0] == root && last.windows(2).all(|pair| heads[pair[1]] == Some(pair[0])));
    }
}

#[test]
fn punctuation_and_morphemes_borrow_their_depth() {
    assert_eq!(depths(&sentence(".ww.www.", &heads(&[2, 0, 5, 5, 7, 5, 2, 2]))), [1, 1, 2, 2, 2, 1, 1, 1]);
    assert_eq!(depths(&sentence("...", &heads(&[0, 1, 1]))), [1, 1, 1]);
    assert_eq!(depths(&Sentence::default()), [0; 0]);
    let mut japanese = sentence("wwwwwww.", &[None; 8]);
    let bunsetsu =
        |(index, head)| Bunsetsu { start: 2 * index, end: 2 * index + 2, head, kind: ArcKind::Dependency };
    japanese.bunsetsu = heads(&[4, 3, 4, 0]).into_iter().enumerate().map(bunsetsu).collect();
    assert_eq!(depths(&japanese), [1, 1, 2, 2, 1, 1, 1, 1]);
}

#[test]
fn removing_punctuation_leaves_a_projective_tree() {
    let mut random = fastrand::Rng::with_seed(3);
    for heads in random_trees() {
        let tags: String = heads.iter().map(|_| if random.bool() { '.' } else { 'w' }).collect();
        let units = Units::of(&sentence(&tags, &heads));
        assert_eq!(units.heads.len(), tags.matches('w').count());
        assert!(units.heads.is_empty() || (is_tree(&units.heads) && is_projective(&units.heads)));
    }
}

#[test]
fn a_very_deep_tree_needs_no_deep_recursion() {
    let n = 100_000;
    let nested =
        (0..n).map(|word| Some(if word < n / 2 { n - 1 - word } else { word + 1 }).filter(|&head| head < n));
    let heads: Vec<_> = nested.collect();
    assert_eq!(oracle::depths(&heads).iter().max(), Some(&(n / 2)));
    assert_eq!(Binary::of_dependencies(&heads).depths(1), oracle::depths(&heads));
}
