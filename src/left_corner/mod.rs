//! Left-corner transitions and stack depth.

use crate::tree::Sentence;

/// Each word's depth: over words without punctuation in English, over bunsetsu in Japanese.
pub fn depths(sentence: &Sentence) -> Vec<usize> {
    if !sentence.bunsetsu.is_empty() {
        let depths = sentence.bunsetsu.iter().zip(by_binarisation(&sentence.bunsetsu_heads()));
        return depths
            .flat_map(|(bunsetsu, depth)| std::iter::repeat_n(depth, bunsetsu.end - bunsetsu.start))
            .collect();
    }
    let words = &sentence.words;
    let kept: Vec<_> =
        (0..words.len()).filter(|&word| words[word].upos != "PUNCT" || words[word].head.is_none()).collect();
    let head = |&word: &usize| {
        std::iter::successors(words[word].head, |&head| words[head].head)
            .find_map(|head| kept.binary_search(&head).ok())
    };
    let depths = by_binarisation(&kept.iter().map(head).collect::<Vec<_>>());
    (0..words.len())
        .map(|word| {
            kept.partition_point(|&other| other <= word).checked_sub(1).map_or(1, |unit| depths[unit])
        })
        .collect()
}

fn by_binarisation(heads: &[Option<usize>]) -> Vec<usize> {
    let (mut depths, mut dependents) = (vec![1; heads.len()], vec![Vec::new(); heads.len()]);
    heads
        .iter()
        .enumerate()
        .for_each(|(word, head)| head.iter().for_each(|&head| dependents[head].push(word)));
    let root = heads.iter().position(Option::is_none);
    let mut nodes: Vec<_> = root.map(|root| (root, 0..heads.len(), 1, false)).into_iter().collect();
    while let Some((head, span, depth, is_right_child)) = nodes.pop() {
        let inside = |word: &usize| span.contains(word);
        let left = dependents[head].iter().copied().find(inside).filter(|&word| word < head);
        let right = dependents[head].iter().copied().rfind(inside).filter(|&word| word > head);
        let Some(outer) =
            (if heads[head].is_none_or(|above| above > head) { right.or(left) } else { left.or(right) })
        else {
            continue;
        };
        let edge = |pick: fn(&[usize]) -> Option<&usize>| {
            let outwards = |&word: &usize| {
                pick(&dependents[word]).copied().filter(|&next| (next > word) == (outer < head))
            };
            std::iter::successors(Some(outer), outwards).last().unwrap_or(outer)
        };
        let split = if outer < head { edge(<[_]>::last) + 1 } else { edge(<[_]>::first) };
        depths[split - 1] = depth;
        nodes.push((
            head.min(outer),
            span.start..split,
            depth + usize::from(is_right_child && split - span.start > 1),
            false,
        ));
        nodes.push((head.max(outer), split..span.end, depth, true));
    }
    depths
}
