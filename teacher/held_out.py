"""The sentences that must never be labelled: those of every dev, test and eval set, and of the cases."""

import html
import json
import re
import unicodedata
from collections.abc import Iterable, Iterator
from pathlib import Path

from .files import lines, read_text

SPLITS = ("dev", "test", "eval", "testsuites")
STOP = re.compile(r"(?<=[.!?])[\"”']?\s+|[。！？\n]")
ASIDE = re.compile(r"[(（][^()（）]*[)）]")
# Some nine words of English, or fourteen characters of Japanese.
END_BYTES = 42


def key(text: str) -> str:
    """Letters and digits alone, so that width, case, spacing and punctuation make no difference."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", text).casefold()))


def texts(path: Path) -> Iterator[str]:
    """Every text in a file. Too many do no harm, so each column of a table counts as one."""
    content, kinds = read_text(path), path.suffixes
    if ".knp" in kinds:
        for block in content.split("\nEOS"):
            morphemes = [line for line in lines(block) if not re.match(r"# S-ID|[*+] -?\d+[DPIA]", line)]
            yield "".join(line.split(" ")[0] for line in morphemes)
    elif ".xml" in kinds:
        yield from map(html.unescape, re.split(r"<[^>]*>", content))
    elif ".jsonl" in kinds:
        for line in lines(content):
            yield from (value for value in json.loads(line).values() if isinstance(value, str))
    elif marked := re.findall(r"^# (?:text|raw sent) = (.*)", content, re.MULTILINE):
        yield from marked
    else:
        yield from re.split(r"[\t\n]", re.sub(r">\d+", "", content))


def files(data: Path, language: str, cases: Iterable[Path]) -> list[Path]:
    found = [path for split in SPLITS for path in (data / language).glob(f"*/{split}.*")]
    found += [*data.glob("inference/*.xz"), *(path for folder in cases for path in folder.rglob("*.*"))]
    return [path for path in found if ".derivations" not in path.suffixes]


class HeldOut:
    def __init__(self, paths: Iterable[Path]) -> None:
        whole = [text for path in paths for text in texts(path)]
        self.keys = {key(part) for text in whole for part in (text, *STOP.split(text))} - {""}
        long = [spelt for each in self.keys if len(spelt := each.encode()) >= END_BYTES]
        self.ends = {end for spelt in long for end in (spelt[:END_BYTES], spelt[-END_BYTES:])}

    def __contains__(self, text: str) -> bool:
        # The Japanese treebanks cut out what stands in parentheses.
        return any(map(self.matches, {key(text), key(ASIDE.sub("", text))}))

    def matches(self, spelt: str) -> bool:
        """Kozue may end a sentence elsewhere than the corpus does, so a long start or end is enough."""
        units = spelt.encode()
        stretches = (units[at : at + END_BYTES] for at in range(len(units) - END_BYTES + 1))
        return spelt in self.keys or not self.ends.isdisjoint(stretches)
