"""Figures as `kozue eval` counts them: words and bunsetsu are matched by their spans."""

import re
from collections import defaultdict
from collections.abc import Iterable
from itertools import accumulate, pairwise

from .sentence import Sentence

Figures = dict[str, dict[str, float]]
"""Percentages by set and measure."""

POOLED = "all"


def facts(sentence: Sentence) -> dict[str, set[object]]:
    """What the sentence asserts, for each measure."""
    words = list(pairwise([0, *accumulate(len("".join(form.split())) for form in sentence.forms)]))

    def labelled(task: str) -> list[tuple[object, str]]:
        return [(words[at], label) for at, label in enumerate(sentence.labels.get(task, [])) if label]

    if sentence.source == "pmb":
        return {"categories": {(word, re.sub(r"\[\w+\]", "", label)) for word, label in labelled("category")}}
    found: dict[str, set[object]] = {
        "UPOS": {(word, tag.split("\t")[0]) for word, tag in labelled("tag")},
        "XPOS": {(word, tag.split("\t")[1]) for word, tag in labelled("tag")},
        "lemma edits": set(labelled("lemma")),
        "own categories": set(labelled("category")),
        "templates": set(labelled("template")),
    }
    units = [(words[start][0], words[end - 1][1]) for start, end in sentence.units]
    arcs = [(unit, units[head]) for unit, head in zip(units, sentence.heads, strict=True)]
    if any(sentence.labels.get("bunsetsu", [])):
        return found | {"bunsetsu": set(units), "dependencies": {arc for arc in arcs if arc[0] != arc[1]}}
    relations = [relation.split(":")[0] for relation in sentence.relations]
    return found | {"UAS": set(arcs), "LAS": set(zip(arcs, relations, strict=True))}


def score(pairs: Iterable[tuple[Sentence, Sentence]]) -> Figures:
    """F1 over pairs of gold and found, but recall for categories, which not every gold word has."""
    right: dict[tuple[str, str], int] = defaultdict(int)
    total: dict[tuple[str, str], int] = defaultdict(int)
    for gold, found in pairs:
        given = facts(found)
        for measure, wanted in facts(gold).items():
            offered = given.get(measure, set())
            for name in (gold.source, POOLED):
                right[name, measure] += 2 * len(wanted & offered)
                total[name, measure] += len(wanted) + len(wanted if measure == "categories" else offered)
    figures: Figures = {}
    for (name, measure), count in sorted(total.items(), key=lambda item: item[0][0]):
        figures.setdefault(name, {})[measure] = round(100 * right[name, measure] / max(count, 1), 2)
    return figures


def describe(figures: Figures) -> list[str]:
    return [
        f"{name}: " + ", ".join(f"{measure} {value:.2f}" for measure, value in row.items())
        for name, row in figures.items()
    ]
