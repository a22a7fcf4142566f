"""What each language's teacher is made of, and what it labels."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Recipe:
    language: str
    encoder: str
    layers: tuple[int, ...]
    """The encoder's layers whose states are mixed, from 1. Those above the last are not run."""
    generated: int
    """Generated sentences to learn from, beside the treebanks."""
    tasks: tuple[str, ...]
    """The outputs with one label for each word."""
    measure: str
    """The figure that the gate judges."""
    epochs: int
    raw: dict[str, int]
    """The most words to label from each pattern of files."""


ENGLISH = Recipe(
    language="en",
    encoder="FacebookAI/roberta-base",
    layers=(3, 6, 8),
    generated=14_000,
    tasks=("tag", "lemma", "category", "template"),
    measure="LAS",
    epochs=8,
    raw={
        "raw-tatoeba/*.txt.xz": 900_000,
        "raw-fiction/*.txt.xz": 800_000,
        "raw-wikipedia/*part1.txt.xz": 500_000,
        "raw-oanc/travel_guides.txt.xz": 100_000,
        "raw-oanc/non-fiction.txt.xz": 75_000,
        "raw-oanc/government.txt.xz": 50_000,
        "raw-oanc/911report.txt.xz": 50_000,
        "raw-sotu/*.txt.xz": 25_000,
    },
)

JAPANESE = Recipe(
    language="ja",
    encoder="FacebookAI/xlm-roberta-base",
    layers=(3, 6, 8),
    generated=8_000,
    tasks=("tag", "lemma", "category", "template", "bunsetsu"),
    measure="dependencies",
    epochs=6,
    raw={
        "raw-tanaka/*.txt.xz": 1_000_000,
        "raw-wikinews/*.txt.xz": 400_000,
        "raw-jaquad/*.txt.xz": 350_000,
        "raw-kyoto-wiki/*.txt.xz": 200_000,
        "raw-jsquad/*.txt.xz": 50_000,
    },
)

RECIPES = {recipe.language: recipe for recipe in (ENGLISH, JAPANESE)}
