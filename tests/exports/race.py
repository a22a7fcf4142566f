"""Times `kozue parse` and NLTK's chart parser on the same lexicon, for scripts/benchmarks/grammar."""

import json
import os
import re
import resource
import subprocess
import tempfile
import time
from pathlib import Path

from nltk.ccg import chart, lexicon

SENTENCES = [
    "Ada saw the old owl in the barn in the barns and waited in Ben",
    "we saw the owl that saw the barn in the old barns and waited quietly",
    "the owl in the barn saw the barns that wait in Ada and saw Ben",
]
REPEATS = 20


def kozue(text: str, sentence: str) -> tuple[float, int]:
    """Processor seconds for one sentence, with its share of start-up and output, and its readings."""
    with tempfile.NamedTemporaryFile("w", suffix=".ccg", encoding="utf-8") as file:
        file.write(text)
        file.flush()
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        command = [os.environ["KOZUE"], "parse", "--lexicon", file.name, "--format", "json"]
        run = subprocess.run(
            command, input=f"{sentence}\n" * REPEATS, check=True, capture_output=True, text=True
        )
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return seconds / REPEATS, len(json.loads(run.stdout.splitlines()[0])["readings"])


def race(text: str, has_meanings: bool) -> None:
    """Both do the same job: all derivations, with their meanings if the lexicon has them."""
    parser = chart.CCGChartParser(lexicon.fromstring(text, has_meanings), chart.DefaultRuleSet)
    totals = [0.0, 0.0]
    for sentence in SENTENCES:
        ours, readings = kozue(text, sentence)
        start = time.process_time()
        trees = sum(1 for _ in parser.parse(sentence.split()))
        theirs = time.process_time() - start
        totals = [totals[0] + ours, totals[1] + theirs]
        print(
            f"Kozue {1000 * ours:5.1f} ms, {readings} readings; NLTK {1000 * theirs:6.0f} ms, {trees} trees"
        )
    print(f"{'With' if has_meanings else 'Without'} meanings: {totals[1] / totals[0]:.0f} times as fast")


def main() -> None:
    text = (Path(__file__).parent / "ambiguous.ccg").read_text("utf-8")
    race(text, True)
    race(re.sub(r" {.*}", "", text), False)


if __name__ == "__main__":
    main()
