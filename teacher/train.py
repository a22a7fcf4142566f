"""Training on saved features, with a checkpoint after each epoch and within it."""

import time
from collections.abc import Sequence
from random import Random

import torch
from torch import Tensor
from torch.nn.functional import cross_entropy

from . import corpus, features
from .batches import batches
from .encoder import States
from .files import whole, write_rows
from .job import Job
from .network import NEVER, Network, padded, precision
from .parser import Parser
from .score import POOLED, describe, score
from .sentence import Sentence
from .vocabulary import UNLABELLED, Vocabulary

BATCH_WORDS = 700
LEARNING_RATE = 0.0015
WARM_UP_SHARE = 0.03
CHECKPOINT_BATCHES = 200


def loss(parser: Parser, sentences: Sequence[Sentence], states: Sequence[States]) -> Tensor:
    network, vocabulary = parser.network, parser.vocabulary
    words = network.words(states, [vocabulary.rows(each) for each in sentences])
    terms = []
    for task, tagger in network.taggers.items():
        rows = [
            vocabulary.labels(task, each.labels.get(task, [None] * len(each.forms))) for each in sentences
        ]
        wanted = padded(rows, UNLABELLED)
        is_given = wanted != UNLABELLED
        terms.append(cross_entropy(tagger(words[is_given]), wanted[is_given], reduction="sum"))
    if trees := [each for each in sentences if each.units]:
        has_tree = torch.tensor([bool(each.units) for each in sentences])
        units = network.units(words[has_tree], [each.units for each in trees])
        arcs = network.arcs(units, [len(each.units) for each in trees])
        heads = padded([each.heads for each in trees], UNLABELLED)
        # The few Japanese arcs that point left are barred, and teach nothing.
        is_open = arcs.detach().gather(2, heads.clamp(min=0)[..., None])[..., 0] > NEVER
        relations = padded([vocabulary.labels("relation", each.relations) for each in trees], UNLABELLED)
        for scores, wanted in (
            (arcs, heads.masked_fill(~is_open, UNLABELLED)),
            (network.relations(units, heads.clamp(min=0)), relations),
        ):
            terms.append(cross_entropy(scores.flatten(0, 1), wanted.flatten(), reduction="sum"))
    return torch.stack(terms).sum() / BATCH_WORDS


def report(job: Job, parser: Parser, epoch: int) -> None:
    dev = corpus.load(job, "dev")
    parses = parser.parse(dev, features.load(job, "dev", dev))
    figures = score((gold, parse.best) for gold, parse in zip(dev, parses, strict=True))
    write_rows(job.work / "dev" / f"epoch-{epoch:02}.json", [figures])
    for line in describe({name: row for name, row in figures.items() if name != POOLED}):
        job.say(f"epoch {epoch}/{job.recipe.epochs}, dev with gold words, {line}")


def run(job: Job) -> None:
    result, checkpoint = job.work / "teacher.pt", job.work / "checkpoint.pt"
    if result.exists():
        return
    sentences = corpus.load(job, "train")
    states = features.load(job, "train", sentences)
    torch.manual_seed(1)
    vocabulary = Vocabulary.count(sentences, job.recipe.tasks)
    network = Network(job.recipe, vocabulary, states[0].shape[1:])
    network.standardise(states[:: 1 + len(states) // 1000])
    parser = Parser(network, vocabulary)
    optimizer = torch.optim.AdamW(network.parameters(), betas=(0.9, 0.98), weight_decay=0.03, fused=True)
    done = (0, 0)
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        network.load_state_dict(saved["network"])
        optimizer.load_state_dict(saved["optimizer"])
        torch.set_rng_state(saved["random"])
        done = saved["done"]
        job.say(f"resuming epoch {done[0] + 1} after {done[1]} batches")

    def save(epoch: int, batch: int) -> None:
        state = {"network": network.state_dict(), "optimizer": optimizer.state_dict()}
        with whole(checkpoint) as partial:
            torch.save(state | {"random": torch.get_rng_state(), "done": (epoch, batch)}, partial)

    for epoch in range(done[0], job.recipe.epochs):
        began = time.process_time()
        plan = batches([len(each.forms) for each in sentences], BATCH_WORDS, Random(epoch))
        network.train()
        for step in range(done[1] if epoch == done[0] else 0, len(plan)):
            progress = (epoch + (step + 0.5) / len(plan)) / job.recipe.epochs
            optimizer.param_groups[0]["lr"] = LEARNING_RATE * min(progress / WARM_UP_SHARE, 1 - progress)
            optimizer.zero_grad()
            with precision():
                total = loss(parser, [sentences[at] for at in plan[step]], [states[at] for at in plan[step]])
            total.backward()
            torch.nn.utils.clip_grad_norm_(network.parameters(), 2.0, error_if_nonfinite=True)
            optimizer.step()
            if (step + 1) % CHECKPOINT_BATCHES == 0:
                save(epoch, step + 1)
        job.say(f"epoch {epoch + 1} took {time.process_time() - began:.0f} CPU seconds")
        report(job, parser, epoch + 1)
        save(epoch + 1, 0)
    with whole(result) as partial:
        torch.save({"network": network.state_dict(), "vocabulary": vocabulary.lists}, partial)
