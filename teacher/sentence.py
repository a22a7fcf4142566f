"""A sentence with whatever labels it has."""

from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any

from .spelling import encode_lemma, normalize

Span = tuple[int, int]


@dataclass
class Sentence:
    forms: list[str]
    """As typed."""
    text: str = ""
    source: str = ""
    labels: dict[str, list[str | None]] = field(default_factory=dict)
    units: list[Span] = field(default_factory=list)
    """The words of each node of the tree: one word, or a bunsetsu. Empty without a tree."""
    heads: list[int] = field(default_factory=list)
    """The root heads itself."""
    relations: list[str] = field(default_factory=list)

    @property
    def words(self) -> list[str]:
        return [normalize(form) for form in self.forms]


def from_analysis(analysis: dict[str, Any], source: str) -> Sentence | None:
    """From Kozue's JSON, without morphemes of white space. None if a bunsetsu has no other."""
    is_kept = [bool(token["form"].strip()) for token in analysis["tokens"]]
    tokens = [token for token in analysis["tokens"] if token["form"].strip()]
    sentence = Sentence([token["form"] for token in tokens], analysis["text"], source)
    tags = ("upos", "xpos", "conjugation_type", "conjugation_form")
    sentence.labels = {
        "tag": ["\t".join(token.get(name, "") for name in tags) for token in tokens],
        "lemma": [
            None if token["lemma"] == "_" else encode_lemma(word, normalize(token["lemma"]))
            for word, token in zip(sentence.words, tokens, strict=True)
        ],
        "category": [token.get("category") for token in tokens],
        "template": [token.get("supertag") for token in tokens],
    }
    places = [0, *accumulate(map(int, is_kept))]
    if "bunsetsu" in analysis:
        nodes = [(b["start"], b["end"], b["head"], b["kind"]) for b in analysis["bunsetsu"]]
        starts = {places[node[0]] for node in nodes}
        sentence.labels["bunsetsu"] = ["B" if at in starts else "I" for at in range(len(tokens))]
    else:
        nodes = [(at, at + 1, t["head"] - 1, t["deprel"]) for at, t in enumerate(analysis["tokens"])]
    for at, (start, end, head, relation) in enumerate(nodes):
        sentence.units.append((places[start], places[end]))
        sentence.heads.append(at if head < 0 else head)
        sentence.relations.append(relation)
    return sentence if tokens and all(start < end for start, end in sentence.units) else None
