"""The labels that the teacher knows, and the spellings that it has embeddings for."""

from collections import Counter
from collections.abc import Iterable, Sequence

from .sentence import Sentence

LEAST_LABEL_COUNT = 3
LEAST_KEY_COUNT = 4
UNLABELLED = -100


def keys(word: str) -> list[str]:
    """What tells a word from its neighbour in the same piece, and shows its ending."""
    lower = word.lower()
    shape = "".join("A" if c.isupper() else "0" if c.isdigit() else "a" for c in word[:2])
    return [
        f"w{lower}",
        f"p{lower[:1]}",
        f"c{shape}{min(len(word), 5)}",
        *(f"{n}{lower[-n:]}" for n in (1, 2, 3)),
    ]


def frequent(items: Iterable[str | None], least: int) -> list[str]:
    return sorted(item for item, count in Counter(items).items() if item is not None and count >= least)


class Vocabulary:
    def __init__(self, lists: dict[str, list[str]]) -> None:
        """`lists` has the labels of each task, with `relation` and `key`."""
        self.lists = lists
        self.indices = {name: {item: at for at, item in enumerate(items)} for name, items in lists.items()}

    @classmethod
    def count(cls, sentences: Sequence[Sentence], tasks: Sequence[str]) -> "Vocabulary":
        lists = {
            task: frequent((label for s in sentences for label in s.labels.get(task, [])), LEAST_LABEL_COUNT)
            for task in tasks
        }
        lists["relation"] = frequent((label for s in sentences for label in s.relations), LEAST_LABEL_COUNT)
        lists["key"] = frequent((key for s in sentences for w in s.words for key in keys(w)), LEAST_KEY_COUNT)
        return cls(lists)

    def labels(self, task: str, labels: Sequence[str | None]) -> list[int]:
        return [self.indices[task].get(label or "", UNLABELLED) for label in labels]

    def rows(self, sentence: Sentence) -> list[list[int]]:
        """Each word's embeddings, from 1. An unknown key gets 0."""
        return [[self.indices["key"].get(key, -1) + 1 for key in keys(word)] for word in sentence.words]
