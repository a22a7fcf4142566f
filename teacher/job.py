"""One language's run: its recipe, inputs and work folder."""

import json
import subprocess
from dataclasses import asdict, dataclass
from pathlib import Path

from .files import Failure, read_rows, say, write_rows
from .recipe import Recipe

WORK_VERSION = 1


@dataclass(frozen=True)
class Job:
    recipe: Recipe
    data: Path
    cases: tuple[Path, ...]
    work: Path
    program: str
    threads: int
    limit: int | None
    """The most sentences to take from each source, for a trial."""

    @property
    def corpora(self) -> Path:
        return self.data / self.recipe.language

    def say(self, message: str) -> None:
        say(f"{self.recipe.language}: {message}")

    def claim_folder(self) -> None:
        """Refuses to resume from files that other settings made."""
        recipe = {name: value for name, value in asdict(self.recipe).items() if name != "raw"}
        settings = json.loads(json.dumps({"version": WORK_VERSION, "limit": self.limit, **recipe}))
        path = self.work / "settings.json"
        if not path.exists():
            write_rows(path, [settings])
        elif read_rows(path) != [settings]:
            raise Failure(f"{self.work} was made with other settings: delete it, or give another --work")

    def kozue(self, *arguments: str, text: str = "") -> str:
        command = [self.program, *arguments]
        done = subprocess.run(command, input=text.encode(), capture_output=True, check=False)
        if done.returncode:
            raise Failure(f"{' '.join(command)} failed: {done.stderr.decode().strip()}")
        return done.stdout.decode()
