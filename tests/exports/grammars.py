"""`kozue parse` finds the meanings that NLTK's chart parser finds."""

import json
import os
import random
import subprocess
import unittest
from pathlib import Path

from nltk.ccg import chart, lexicon
from nltk.sem.logic import Expression

LEXICON = Path(__file__).parent / "ambiguous.ccg"


def noun_phrase(draw, depth):
    if depth == 0 or draw.random() < 0.3:
        return draw.choice(["Ada", "Ben", "we", "the owl", "the barns"])
    phrase = f"the {draw.choice(['', 'old '])}{draw.choice(['owl', 'barn', 'barns'])}"
    tail = draw.choice([f"in {noun_phrase(draw, depth - 1)}", f"that {verb_phrase(draw, depth - 1)}"])
    return f"{phrase} {tail}"


def verb_phrase(draw, depth):
    phrase = draw.choice(["waits", "wait", "waited", f"saw {noun_phrase(draw, depth)}"])
    tails = [
        "",
        "",
        " quietly",
        f" in {noun_phrase(draw, 0)}",
        " and waited",
        f" and saw {noun_phrase(draw, 0)}",
    ]
    return phrase + draw.choice(tails)


def sentences(count):
    draw = random.Random(1)
    for _ in range(count):
        words = f"{noun_phrase(draw, 1)} {verb_phrase(draw, 2)}".split()
        if draw.random() < 0.15:
            words.pop(draw.randrange(len(words)))
        # The term of "and" is for verb phrases. Between transitive verbs it gives what NLTK cannot read back.
        if len(words) <= 16 and "saw and" not in " ".join(words):
            yield " ".join(words)


class Grammars(unittest.TestCase):
    def test_meanings_under_application(self):
        parser = chart.CCGChartParser(
            lexicon.fromstring(LEXICON.read_text("utf-8"), True), chart.ApplicationRuleSet
        )
        texts = list(sentences(200))
        command = [
            os.environ["KOZUE"],
            "parse",
            "--lexicon",
            LEXICON,
            "--rules",
            "application",
            "--format",
            "json",
        ]
        run = subprocess.run(command, input="\n".join(texts), check=True, capture_output=True, text=True)
        counts = []
        for text, line in zip(texts, run.stdout.splitlines(), strict=True):
            ours = [Expression.fromstring(reading["meaning"]) for reading in json.loads(line)["readings"]]
            theirs = [tree.label()[0].semantics() for tree in parser.parse(text.split())]
            self.assertEqual([ours.count(meaning) for meaning in theirs], [1] * len(theirs), text)
            self.assertTrue(all(meaning in theirs for meaning in ours), text)
            counts.append(len(ours))
        self.assertGreater(min(counts.count(0), counts.count(1), sum(count > 2 for count in counts)), 15)


if __name__ == "__main__":
    unittest.main()
