"""From Kozue's JSON to words and labels."""

from unittest import TestCase

from teacher.sentence import from_analysis
from teacher.spelling import edit_applies, encode_lemma, normalize, running_text


class ReadingTest(TestCase):
    def test_bunsetsu_close_up_around_white_space(self) -> None:
        tokens = [{"form": form, "lemma": form} for form in ("猫", "\u3000", "が", "寝る")]
        bunsetsu = [
            {"start": 0, "end": 3, "head": 1, "kind": "D"},
            {"start": 3, "end": 4, "head": -1, "kind": "D"},
        ]
        sentence = from_analysis({"text": "", "tokens": tokens, "bunsetsu": bunsetsu}, "bank")
        assert sentence
        self.assertEqual((sentence.units, sentence.heads), ([(0, 2), (2, 3)], [1, 1]))
        self.assertEqual(sentence.labels["bunsetsu"], ["B", "I", "B"])

    def test_words_are_spelt_as_the_scorer_sees_them(self) -> None:
        for typed, seen in (("Ｗｅｂ３", "Web3"), ("n’t", "n't"), ("``", '"'), ("\u200b", "\ufffd")):
            self.assertEqual(normalize(typed), seen)

    def test_lemma_edits_carry_over(self) -> None:
        edit = encode_lemma("flies", "fly")
        self.assertEqual(edit, "lower\ties\ty")
        self.assertTrue(edit_applies(edit, "Tries"))
        self.assertFalse(edit_applies(edit, "dogs"))

    def test_running_text_keeps_each_word_in_its_span(self) -> None:
        words = ["I", "do", "n't", "(", "yet", ")", "."]
        text, spans = running_text("en", words)
        self.assertEqual(text, " I don't (yet).")
        self.assertEqual([text[start:end] for start, end in spans], words)
        self.assertEqual(running_text("ja", ["猫", "が"]), ("猫が", [(0, 1), (1, 2)]))
