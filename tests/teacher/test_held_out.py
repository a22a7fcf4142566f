"""No sentence of a dev or test set, or of the cases, is chosen for labelling."""

from support import InFolder

from teacher import held_out, raw
from teacher.held_out import HeldOut

LONG = "The old ferry crossed the grey estuary twice a day until the bridge was finally opened."


class HeldOutTest(InFolder):
    def barred(self, language: str = "en") -> HeldOut:
        return HeldOut(held_out.files(self.job.data, language, self.job.cases))

    def test_every_split_but_train_is_barred(self) -> None:
        for split in ("train", "dev", "test", "eval", "testsuites"):
            self.write(f"data/en/bank/{split}.conllu.xz", f"# text = This is {split}.\n1\tThis\n")
            self.assertEqual(f"This is {split} ." in self.barred(), split != "train")

    def test_case_spacing_and_punctuation_make_no_difference(self) -> None:
        self.write("data/en/pmb/test.conll.xz", "# raw sent = Ann doesn’t swim.\n")
        self.assertIn("ann does n't swim !", self.barred())
        self.assertNotIn("Ann does swim .", self.barred())

    def test_other_sentence_breaks_make_no_difference(self) -> None:
        self.write("data/en/bank/dev.conllu.xz", f"# text = {LONG}\n\n# text = Go home. Stay there.\n")
        for text in (f"Chapter 2 {LONG} Then it sank.", LONG[:60], LONG[-60:], "Stay there ."):
            self.assertIn(text, self.barred())
        self.assertNotIn("The old ferry sank .", self.barred())

    def test_japanese_is_barred_with_or_without_its_parentheses(self) -> None:
        block = "# S-ID:1\n* -1D\n+ -1D\nＡ a Ａ 名詞\nは は は 助詞\n山 やま 山 名詞\nEOS\n"
        self.write("data/ja/bank/test.knp.xz", block + block.replace("山", "川"))
        for text in ("A は 山 。", "A ( えー ) は 川"):
            self.assertIn(text, self.barred("ja"))
        self.assertNotIn("A は 海", self.barred("ja"))

    def test_cases_and_inference_problems_are_barred(self) -> None:
        self.write("cases/a.tsv", "kind\tOwls hoot.\tOwls>hoot\nkind\t鳥が>1 鳴く。\n")
        self.write("cases/b.jsonl", '{"input": "Bees hum.", "expect": {"sentences": 1}}\n')
        self.write("data/inference/c.xml.xz", "<p>\n Cats &amp; dogs play.\n</p>")
        for text in ("Owls hoot .", "鳥 が 鳴く 。", "Bees hum .", "Cats & dogs play ."):
            self.assertIn(text, self.barred())

    def test_the_choice_skips_barred_repeated_and_unfit_sentences(self) -> None:
        self.write("cases/a.tsv", "Owls hoot.\n")
        texts = ["Owls hoot .", "Bees hum .", "bees hum !", "Yes", "* * *", "la " * 61, "Who hums ?"]
        chosen = raw.choose(map(str.split, texts), 100, self.barred(), set())
        self.assertEqual(chosen, [["Who", "hums", "?"], ["Bees", "hum", "."]])

    def test_the_choice_stops_at_its_quota(self) -> None:
        sentences = [["word", str(number)] for number in range(50)]
        self.assertEqual(len(raw.choose(sentences, 20, self.barred(), set())), 10)
