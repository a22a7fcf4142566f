"""The stages in their order."""

from collections.abc import Collection, Sequence
from itertools import zip_longest

import torch

from . import corpus, encoder, features, gate, label, train, verdict
from .files import Failure
from .job import Job


def run(jobs: Sequence[Job], stages: Collection[str]) -> None:
    torch.set_flush_denormal(True)
    for job in jobs:
        torch.set_num_threads(job.threads)
        job.claim_folder()
        if "features" in stages and not (job.work / "teacher.pt").exists():
            for split in ("train", "dev"):
                features.load(job, split, corpus.load(job, split))
            encoder.load.cache_clear()
        if "train" in stages:
            train.run(job)
        if "gate" in stages:
            gate.run(job)
    refused = [job for job in jobs if not verdict.has_passed(job)]
    if "label" in stages:
        # The languages take turns, so that a run cut short has labels for both.
        for _ in zip_longest(*(label.shards(job) for job in jobs if job not in refused)):
            pass
    if refused and ("label" in stages or "gate" in stages):
        names = " and ".join(job.recipe.language for job in refused)
        raise Failure(
            f"no labels for {names}: a teacher must first beat the shipped scorer in the stage gate"
        )
