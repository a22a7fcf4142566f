"""Finding trees, scoring them, and batching."""

from itertools import combinations, product
from random import Random
from unittest import TestCase

import numpy as np

from teacher.batches import batches
from teacher.eisner import best_tree
from teacher.score import score
from teacher.sentence import Sentence


def is_projective_tree(heads: tuple[int, ...]) -> bool:
    tops = list(heads)
    for _ in heads:
        tops = [heads[top] for top in tops]
    # The root's arc comes from outside, so that no arc may pass over it.
    arcs = [sorted((at, -1 if head == at else head)) for at, head in enumerate(heads)]
    crosses = any(a < c < b < d for (a, b), (c, d) in combinations(sorted(arcs), 2))
    return len(set(tops)) == 1 and not crosses


def tree(text: str, heads: list[int], relations: str) -> Sentence:
    units = [(at, at + 1) for at in range(len(heads))]
    return Sentence(text.split(), source="bank", units=units, heads=heads, relations=relations.split())


class TreeTest(TestCase):
    def test_the_best_tree_is_the_best_of_all(self) -> None:
        random = np.random.default_rng(1)
        for count in range(1, 6):
            trees = list(filter(is_projective_tree, product(range(count), repeat=count)))
            for scores in random.normal(size=(20, count, count)).astype(np.float32):
                totals = scores[np.arange(count), np.array(trees)].sum(1)
                self.assertEqual(tuple(best_tree(scores)), trees[totals.argmax()])

    def test_las_ignores_subtypes(self) -> None:
        gold = tree("my dog ran off", [1, 2, 2, 2], "nmod:poss nsubj root compound")
        found = tree("my dog ran off", [1, 2, 2, 2], "nmod nsubj root advmod")
        figures = score([(gold, found)])["bank"]
        self.assertEqual((figures["UAS"], figures["LAS"]), (100, 75))

    def test_a_wrong_split_costs_its_arcs(self) -> None:
        gold = tree("e-mail came", [1, 1], "nsubj root")
        found = tree("e- mail came", [1, 2, 2], "dep nsubj root")
        self.assertEqual(score([(gold, found)])["all"]["UAS"], 40)

    def test_japanese_roots_are_not_counted(self) -> None:
        gold, found = (tree("猫 魚 食べた", heads, "D D D") for heads in ([2, 2, 2], [1, 2, 2]))
        gold.labels = found.labels = {"bunsetsu": ["B", "B", "B"]}
        self.assertEqual(score([(gold, found)])["all"]["dependencies"], 50)

    def test_batches_hold_each_sentence_once_and_repeat_with_their_seed(self) -> None:
        lengths = [*range(1, 40), 500]
        plan = batches(lengths, 100, Random(1))
        self.assertEqual(plan, batches(lengths, 100, Random(1)))
        self.assertEqual(sorted(at for batch in plan for at in batch), list(range(40)))
        for batch in plan:
            self.assertTrue(len(batch) == 1 or len(batch) * max(lengths[at] for at in batch) <= 100)
