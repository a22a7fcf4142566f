"""What the tests share."""

import lzma
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest import TestCase

from teacher.job import Job
from teacher.recipe import ENGLISH


class InFolder(TestCase):
    """A test with an English job in an empty folder."""

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(TemporaryDirectory()))
        cases = (self.folder / "cases",)
        self.job = Job(ENGLISH, self.folder / "data", cases, self.folder / "work", "kozue", 1, None)

    def write(self, name: str, text: str) -> None:
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(lzma.compress(text.encode()) if path.suffix == ".xz" else text.encode())
