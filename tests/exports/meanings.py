"""NLTK reads and reduces the terms of `--meaning`, and the E prover decides inferences from `--format tptp`."""

import json
import os
import re
import subprocess
import unittest
from pathlib import Path

from nltk.sem.logic import ApplicationExpression, Expression

HERE = Path(__file__).parent
CASES = HERE.parent / "cases"


def analyze(sentences, *options):
    command = [os.environ["KOZUE"], "analyze", "--lines", *options]
    run = subprocess.run(command, input="\n".join(sentences), check=True, capture_output=True, text=True)
    return run.stdout.splitlines()


def nodes(node):
    yield node
    for child in node.get("children", []):
        yield from nodes(child)


def sentences():
    for name in ("english.txt", "japanese.txt"):
        yield from (HERE / name).read_text("utf-8").splitlines()
    for name in ("meanings-events.txt", "meanings-simple.txt"):
        yield from (line.split(" | ")[0] for line in (CASES / name).read_text("utf-8").splitlines())


def follows(axioms, goal):
    problem = "".join(f"fof(a{n}, axiom, {axiom}).\n" for n, axiom in enumerate(axioms))
    command = ["eprover", "--auto", "--silent", "--processed-clauses-limit=3000"]
    problem += f"fof(h, conjecture, {goal})."
    run = subprocess.run(command, input=problem, check=False, capture_output=True, text=True)
    return re.search(r"SZS status (\w+)", run.stdout)[1] in ("Theorem", "ContradictoryAxioms")


class Meanings(unittest.TestCase):
    def test_an_application_is_its_children_reduced(self):
        for style in ("--meaning", "--meaning=simple"):
            applications = 0
            for sentence in map(json.loads, analyze(sentences(), "--format", "json", style)):
                if "meaning" not in sentence:
                    self.assertIn("There is no formula", sentence["notes"][-1])
                    continue
                for formula in (sentence["meaning"], *sentence["other_scopes"]):
                    self.assertEqual(Expression.fromstring(formula).free(), set(), formula)
                for node in nodes(sentence["derivations"][0]):
                    term = Expression.fromstring(node["meaning"])
                    if node.get("rule") in (">", "<"):
                        parts = [Expression.fromstring(child["meaning"]) for child in node["children"]]
                        function, argument = parts if node["rule"] == ">" else reversed(parts)
                        reduced = ApplicationExpression(function, argument).simplify()
                        self.assertEqual(reduced, term, sentence["text"])
                        applications += 1
            self.assertGreater(applications, 200)

    def test_inferences(self):
        rows = [line.split("\t") for line in (CASES / "inferences.tsv").read_text("utf-8").splitlines()]
        for answer, *texts in (row for row in rows if not row[0].startswith("#")):
            formulas = dict(
                re.fullmatch(r"fof\((\w+), axiom, (.*)\)\.", line).groups()
                for line in analyze(texts, "--format", "tptp")
            )
            goal = formulas.pop(f"s{len(texts)}")
            found = (follows(formulas.values(), goal), follows(formulas.values(), f"~ ({goal})"))
            with self.subTest(texts):
                self.assertEqual(found, (answer == "yes", answer == "no"))


if __name__ == "__main__":
    unittest.main()
