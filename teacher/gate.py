"""The teacher against the shipped scorer: the same dev text, the same words, the same counting."""

import json

from . import corpus, features, verdict
from .files import Failure, lines
from .job import Job
from .parser import Parser
from .score import describe, score
from .sentence import from_analysis


def run(job: Job) -> None:
    if verdict.has_passed(job) is None:
        compare(job)
    job.say(f"gate: {'passed' if verdict.has_passed(job) else 'failed'}; see {job.work / 'gate.json'}")


def compare(job: Job) -> None:
    parser, gold = Parser.load(job), corpus.load(job, "dev")
    options = ("--lines", "--format", "json", "--lang", job.recipe.language, "--threads", str(job.threads))
    rows = lines(job.kozue("analyze", *options, text="".join(f"{each.text}\n" for each in gold)))
    shipped = [
        sentence
        for row, each in zip(rows, gold, strict=False)
        if (sentence := from_analysis(json.loads(row), each.source))
    ]
    if not len(rows) == len(shipped) == len(gold):
        raise Failure(f"kozue analyze gave {len(shipped)} analyses for {len(gold)} dev sentences")
    taught = [parse.best for parse in parser.parse(shipped, features.compute(job, shipped))]
    ours, theirs = (score(zip(gold, found, strict=True)) for found in (taught, shipped))
    for name, figures in (("teacher", ours), ("shipped", theirs)):
        for line in describe(figures):
            job.say(f"gate, dev from raw text, {name}, {line}")
    verdict.record(job, ours, theirs)
