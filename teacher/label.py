"""Model-labelled raw text, in shards."""

import time
from collections.abc import Iterator

from . import features, raw, verdict
from .files import Failure, digest, read_rows, write_rows
from .job import Job
from .parser import Parse, Parser

FORMAT, VERSION = "kozue-teacher-labels", 1
SHARD_SENTENCES = 2000


def row(parse: Parse) -> dict[str, object]:
    best, labels = parse.best, dict(parse.distributions)
    tree = {
        "units": best.units,
        "tree": best.heads,
        "head": labels.pop("head"),
        "relation": labels.pop("relation"),
    }
    return {"source": best.source, "words": best.forms, **tree, "labels": labels}


def shards(job: Job) -> Iterator[None]:
    """Writes the missing shards, and pauses after each. The caller has asked the gate."""
    parser, sentences = Parser.load(job), raw.load(job)
    header = {
        "format": FORMAT,
        "version": VERSION,
        "language": job.recipe.language,
        "encoder": job.recipe.encoder,
        "weights": verdict.fingerprint(job),
        "sentences": digest(job.work / "raw.jsonl.gz"),
        "labels": {name: items for name, items in parser.vocabulary.lists.items() if name != "key"},
    }
    folder = job.work / "labels"
    if (first := folder / "0000.jsonl.xz").exists() and read_rows(first)[0] != header:
        raise Failure(f"{folder} was made by another teacher or from other sentences: delete it")
    for start in range(0, len(sentences), SHARD_SENTENCES):
        path = folder / f"{start // SHARD_SENTENCES:04}.jsonl.xz"
        if not path.exists():
            began, shard = time.process_time(), sentences[start : start + SHARD_SENTENCES]
            write_rows(path, [header, *map(row, parser.parse(shard, features.compute(job, shard)))])
            speed = sum(len(each.forms) for each in shard) / (time.process_time() - began)
            job.say(f"labelled {start + len(shard)}/{len(sentences)}, {speed:.0f} words a CPU second")
            yield
