"""Reading and writing, such that a run may be stopped at any moment."""

import gzip
import hashlib
import json
import lzma
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any


class Failure(Exception):
    """A fault that the user can mend, shown without a traceback."""


def say(message: str) -> None:
    print(f"{time.strftime('%H:%M:%S')} {message}", flush=True)


def read_text(path: Path) -> str:
    content = path.read_bytes()
    unpack = {".xz": lzma.decompress, ".gz": gzip.decompress}.get(path.suffix, bytes)
    return unpack(content).decode()


def digest(path: Path) -> str:
    """Of the content, since gzip also stores the time."""
    content = path.read_bytes()
    return hashlib.sha256(gzip.decompress(content) if path.suffix == ".gz" else content).hexdigest()


def lines(text: str) -> list[str]:
    """Unlike `splitlines`, this leaves U+2028 and its like inside their line."""
    return [line for line in text.split("\n") if line]


@contextmanager
def whole(path: Path) -> Iterator[Path]:
    """A path to write to, which takes the name of `path` once it is complete."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".partial-{path.name}")
    yield partial
    partial.replace(path)


def write_rows(path: Path, rows: Iterable[object]) -> None:
    content = "".join(json.dumps(row, ensure_ascii=False, separators=(",", ":")) + "\n" for row in rows)
    packed = content.encode()
    if path.suffix in (".gz", ".xz"):
        packed = gzip.compress(packed, 6) if path.suffix == ".gz" else lzma.compress(packed, preset=0)
    with whole(path) as partial:
        partial.write_bytes(packed)


def read_rows(path: Path) -> list[Any]:
    return [json.loads(line) for line in lines(read_text(path))]
