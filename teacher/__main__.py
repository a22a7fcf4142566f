"""The command line, which scripts/teacher runs."""

import argparse
import fcntl
import os
import sys
from contextlib import ExitStack
from pathlib import Path

from .files import Failure, say
from .job import Job
from .recipe import RECIPES

STAGES = ("features", "train", "gate", "label")


def positive(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


def arguments() -> argparse.Namespace:
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    parser = argparse.ArgumentParser("scripts/teacher", description="Train the teachers and label raw text.")
    add = parser.add_argument
    add("--data", type=Path, default=Path("../shared/data"), help="the corpora [%(default)s]")
    add("--cases", type=Path, help="a folder of sentences never to label [cases, beside the corpora]")
    add("--work", type=Path, default=cache / "kozue/teacher", help="where results go [%(default)s]")
    add("--lang", choices=RECIPES, help="this language alone")
    add("--stage", choices=STAGES, action="append", help="this stage alone; may be repeated")
    add("--threads", type=positive, default=1, metavar="N", help="threads to use [%(default)s]")
    add("--limit", type=positive, metavar="N", help="a trial on N sentences of each source")
    return parser.parse_args()


def run(args: argparse.Namespace) -> None:
    for folder in (args.data, args.cases):
        if folder and not folder.is_dir():
            raise Failure(f"there is no folder {folder}: see --help")
    cases = (args.cases or args.data.resolve().parent / "cases", Path("tests/cases"))
    if not cases[0].is_dir():
        say(f"there is no {cases[0]}, so of the cases only {cases[1]} is left out")
    program = os.environ.get("KOZUE") or "kozue"
    jobs = [
        Job(recipe, args.data, cases, args.work / language, program, args.threads, args.limit)
        for language, recipe in RECIPES.items()
        if args.lang in (None, language)
    ]
    # The numerical libraries read these as they load.
    os.environ.update(
        OMP_NUM_THREADS=str(args.threads), OPENBLAS_NUM_THREADS="1", TOKENIZERS_PARALLELISM="false"
    )
    os.environ["RAYON_NUM_THREADS"] = str(args.threads)
    from . import stages

    with ExitStack() as locks:
        for job in jobs:
            job.work.mkdir(parents=True, exist_ok=True)
            try:
                fcntl.flock(locks.enter_context((job.work / "lock").open("w")), fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise Failure(f"another run is using {job.work}") from None
        stages.run(jobs, args.stage or STAGES)
    say(f"done; the results are in {args.work}")


if __name__ == "__main__":
    try:
        run(arguments())
    except (Failure, OSError) as failure:
        sys.exit(f"kozue: {failure}")
    except KeyboardInterrupt:
        sys.exit("kozue: stopped; the same command resumes")
