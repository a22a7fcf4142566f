"""The train and dev sets. Kozue reads the corpora, so the labels are those that its scorer learns."""

import json

from .files import lines, read_rows, write_rows
from .job import Job
from .sentence import Sentence


def load(job: Job, split: str) -> list[Sentence]:
    path = job.work / f"{split}.jsonl.gz"
    if not path.exists():
        generated = job.recipe.generated if split == "train" else 0
        options = ("--lang", job.recipe.language, "--data", str(job.data), "--generated", str(generated))
        rows = [json.loads(line) for line in lines(job.kozue("examples", "--split", split, *options))]
        # PMB repeats some texts of its train set in its dev set.
        seen = {each.text for each in load(job, "train")} if split == "dev" else set()
        rows = [row for row in rows if row["source"] != "pmb" or row["text"] not in seen]
        sources = dict.fromkeys(row["source"] for row in rows)
        groups = [[row for row in rows if row["source"] == source] for source in sources]
        write_rows(path, (row for group in groups for row in group[: job.limit]))
    return [Sentence(**row) for row in read_rows(path)]
