"""The encoder's states for a list of sentences, computed once and saved in shards."""

import time
from collections.abc import Sequence

import numpy as np

from . import encoder
from .encoder import States
from .files import whole
from .job import Job
from .sentence import Sentence

SHARD_SENTENCES = 1000


def compute(job: Job, sentences: Sequence[Sentence]) -> list[States]:
    recipe = job.recipe
    return encoder.load(recipe.encoder, recipe.layers, job.threads).encode(recipe.language, sentences)


def load(job: Job, name: str, sentences: Sequence[Sentence]) -> list[States]:
    """Computes the shards that are missing."""
    found: list[States] = []
    for start in range(0, len(sentences), SHARD_SENTENCES):
        shard = sentences[start : start + SHARD_SENTENCES]
        path = job.work / "features" / f"{name}-{start // SHARD_SENTENCES:03}.npy"
        if not path.exists():
            began = time.process_time()
            states = np.concatenate(compute(job, shard))
            with whole(path) as partial:
                np.save(partial, states)
            speed = len(states) / (time.process_time() - began)
            job.say(
                f"features of {name}: {start + len(shard)}/{len(sentences)}, {speed:.0f} words a CPU second"
            )
        ends = np.cumsum([len(sentence.forms) for sentence in shard])
        found += np.split(np.asarray(np.load(path, mmap_mode="r")), ends[:-1])
    return found
