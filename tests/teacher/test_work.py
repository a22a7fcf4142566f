"""The work folder: whole files, settings, and the gate's verdict."""

from dataclasses import replace

from support import InFolder

from teacher import verdict
from teacher.files import Failure, read_rows, whole, write_rows


class WorkTest(InFolder):
    def test_rows_read_back(self) -> None:
        rows = [{"word": "a\u2028猫"}, [1]]
        for name in ("rows.json", "rows.jsonl.gz"):
            write_rows(self.folder / name, rows)
            self.assertEqual(read_rows(self.folder / name), rows)

    def test_an_interrupted_write_keeps_the_old_file(self) -> None:
        path = self.folder / "rows.json"
        write_rows(path, [1])
        with self.assertRaises(KeyboardInterrupt), whole(path) as partial:
            partial.write_text("[")
            raise KeyboardInterrupt
        self.assertEqual(read_rows(path), [1])

    def test_other_settings_cannot_resume(self) -> None:
        self.job.claim_folder()
        replace(self.job, threads=2).claim_folder()
        with self.assertRaisesRegex(Failure, "other settings"):
            replace(self.job, limit=10).claim_folder()

    def test_only_a_higher_score_passes(self) -> None:
        self.write("work/teacher.pt", "weights")
        self.assertIsNone(verdict.has_passed(self.job))
        for figure, passes in ((86.9, False), (87.0, False), (87.1, True)):
            verdict.record(self.job, {"all": {"LAS": figure}}, {"all": {"LAS": 87.0}})
            self.assertIs(verdict.has_passed(self.job), passes)

    def test_a_verdict_does_not_carry_over_to_other_weights(self) -> None:
        self.write("work/teacher.pt", "weights")
        verdict.record(self.job, {"all": {"LAS": 90.0}}, {"all": {"LAS": 87.0}})
        self.write("work/teacher.pt", "other weights")
        self.assertIsNone(verdict.has_passed(self.job))
