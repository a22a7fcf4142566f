"""Whether a teacher may label."""

from .files import digest, read_rows, write_rows
from .job import Job
from .score import POOLED, Figures


def fingerprint(job: Job) -> str:
    return digest(job.work / "teacher.pt")


def record(job: Job, teacher: Figures, shipped: Figures) -> None:
    measure = job.recipe.measure
    verdict = {
        "passed": teacher[POOLED][measure] > shipped[POOLED][measure],
        "measure": measure,
        "weights": fingerprint(job),
        "teacher": teacher,
        "shipped": shipped,
    }
    write_rows(job.work / "gate.json", [verdict])


def has_passed(job: Job) -> bool | None:
    """None if the present weights have not been judged."""
    path = job.work / "gate.json"
    if not (path.exists() and (job.work / "teacher.pt").exists()):
        return None
    [verdict] = read_rows(path)
    return bool(verdict["passed"]) if verdict["weights"] == fingerprint(job) else None
