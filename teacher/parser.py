"""The trained teacher: from sentences to distributions and best guesses."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import torch
from torch import Tensor

from .batches import batches
from .eisner import best_tree
from .encoder import States
from .files import Failure
from .job import Job
from .network import Network, padded, precision
from .sentence import Sentence, Span
from .spelling import edit_applies
from .vocabulary import Vocabulary

Distribution = list[tuple[int, float]]
"""The likeliest indices with their probabilities, best first."""

BATCH_WORDS = 1000
TOP = 8
LEAST_PROBABILITY = 0.002


@dataclass
class Parse:
    best: Sentence
    distributions: dict[str, list[Distribution]] = field(default_factory=dict)


def likeliest(scores: Tensor) -> list[Distribution]:
    shares, indices = scores.float().softmax(-1).topk(min(TOP, scores.shape[-1]))
    return [
        [(index, round(p, 4)) for index, p in zip(row, ps, strict=True) if p >= min(LEAST_PROBABILITY, ps[0])]
        for row, ps in zip(indices.tolist(), shares.tolist(), strict=True)
    ]


class Parser:
    def __init__(self, network: Network, vocabulary: Vocabulary) -> None:
        self.network, self.vocabulary = network, vocabulary

    @classmethod
    def load(cls, job: Job) -> "Parser":
        path = job.work / "teacher.pt"
        if not path.exists():
            raise Failure(f"there is no {path}: run the stage train first")
        saved = torch.load(path)
        vocabulary = Vocabulary(saved["vocabulary"])
        network = Network(job.recipe, vocabulary, saved["network"]["mean"].shape)
        network.load_state_dict(saved["network"])
        return cls(network, vocabulary)

    def parse(self, sentences: Sequence[Sentence], states: Sequence[States]) -> list[Parse]:
        """Of each sentence it sees the words alone."""
        self.network.eval()
        parses = [Parse(Sentence(each.forms, each.text, each.source)) for each in sentences]
        with torch.no_grad(), precision():
            for batch in batches([len(each.forms) for each in sentences], BATCH_WORDS):
                rows = [self.vocabulary.rows(sentences[index]) for index in batch]
                words = self.network.words([states[index] for index in batch], rows)
                self.tag([parses[index] for index in batch], words)
                self.attach([parses[index] for index in batch], words)
        return parses

    def tag(self, parses: Sequence[Parse], words: Tensor) -> None:
        for task, tagger in self.network.taggers.items():
            names = self.vocabulary.lists[task]
            for parse, scores in zip(parses, tagger(words), strict=True):
                found = likeliest(scores[: len(parse.best.forms)])
                if task == "lemma":
                    found = [
                        [option for option in options if edit_applies(names[option[0]], word)]
                        for word, options in zip(parse.best.words, found, strict=True)
                    ]
                parse.distributions[task] = found
                parse.best.labels[task] = [names[options[0][0]] if options else None for options in found]

    def attach(self, parses: Sequence[Parse], words: Tensor) -> None:
        spans = [units_of(parse.best) for parse in parses]
        units = self.network.units(words, spans)
        arcs = self.network.arcs(units, [len(own) for own in spans]).float().log_softmax(-1)
        for parse, own, scores in zip(parses, spans, arcs, strict=True):
            square = scores[: len(own), : len(own)]
            parse.best.units, parse.best.heads = own, best_tree(square.numpy())
            parse.distributions["head"] = likeliest(square)
        relations = self.network.relations(units, padded([parse.best.heads for parse in parses]))
        for parse, scores in zip(parses, relations, strict=True):
            found = parse.distributions["relation"] = likeliest(scores[: len(parse.best.units)])
            parse.best.relations = [self.vocabulary.lists["relation"][options[0][0]] for options in found]


def units_of(sentence: Sentence) -> list[Span]:
    marks = sentence.labels.get("bunsetsu")
    starts = [at for at in range(len(sentence.forms)) if at == 0 or not marks or marks[at] == "B"]
    return list(zip(starts, [*starts[1:], len(sentence.forms)], strict=True))
