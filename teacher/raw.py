"""The raw sentences to label, in Kozue's words. They are shuffled, so the first shards are a fair sample."""

from collections.abc import Iterable
from random import Random

from . import held_out
from .files import Failure, lines, read_rows, read_text, write_rows
from .held_out import HeldOut
from .job import Job
from .sentence import Sentence

FEWEST_WORDS, MOST_WORDS = 2, 60
QUESTION_SHARE = 0.2
# How many characters are tokenised for each word wanted, so that there are questions to choose from.
CHARACTERS_READ = {"en": 20, "ja": 5}


def is_question(words: list[str]) -> bool:
    return "?" in words[-2:] or words[-2:] == ["か", "。"]


def choose(sentences: Iterable[list[str]], quota: int, barred: HeldOut, seen: set[str]) -> list[list[str]]:
    """About `quota` words: questions up to their share, and then whatever comes."""
    fit = [words for words in sentences if FEWEST_WORDS <= len(words) <= MOST_WORDS]
    chosen, count = [], 0
    for pool, most in ((list(filter(is_question, fit)), quota * QUESTION_SHARE), (fit, quota)):
        for words in pool:
            if count >= most:
                break
            text = " ".join(words)
            if (key := held_out.key(text)) and key not in seen and text not in barred:
                seen.add(key)
                chosen.append(words)
                count += len(words)
    return chosen


def tokenized(job: Job, pattern: str, quota: int) -> list[list[str]]:
    paragraphs = []
    for path in sorted(job.corpora.glob(pattern)):
        text = read_text(path)
        # These spaces follow another tag set.
        paragraphs += lines(text.replace(" ", "") if path.name.endswith("spaced.txt.xz") else text)
    if not paragraphs:
        raise Failure(f"there is no text in {job.corpora / pattern}")
    Random(1).shuffle(paragraphs)
    language, sample, size = job.recipe.language, [], 0
    while paragraphs and size < quota * CHARACTERS_READ[language]:
        sample.append(paragraphs.pop())
        size += len(sample[-1])
    found = job.kozue("tokenize", "--normalize", "--lang", language, text="\n\n".join(sample) + "\n")
    return [line.split() for line in lines(found)]


def load(job: Job) -> list[Sentence]:
    path = job.work / "raw.jsonl.gz"
    if not path.exists():
        barred = HeldOut(held_out.files(job.data, job.recipe.language, job.cases))
        seen: set[str] = set()
        rows: list[tuple[str, list[str]]] = []
        for pattern, most in job.recipe.raw.items():
            quota = min(most, 10 * job.limit) if job.limit else most
            chosen = choose(tokenized(job, pattern, quota), quota, barred, seen)[: job.limit]
            job.say(f"chose {len(chosen)} sentences, {sum(map(len, chosen))} words, of {pattern}")
            rows += [(pattern.split("/")[0], words) for words in chosen]
        Random(1).shuffle(rows)
        write_rows(path, rows)
    return [Sentence(words, source=source) for source, words in read_rows(path)]
