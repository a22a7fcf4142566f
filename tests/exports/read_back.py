"""Reads every export of `kozue analyze` with other people's readers, and compares it with the JSON."""

import csv
import json
import lzma
import os
import re
import subprocess
import sys
import tempfile
import unicodedata
import unittest
from pathlib import Path
from xml.etree import ElementTree

import conllu
import pyknp
import rhoknp

HERE = Path(__file__).parent
DATA = HERE.parents[2] / "shared" / "data"
SVG = "{http://www.w3.org/2000/svg}"
BRACKETS = dict(zip("()[]{}<>", ["-LRB-", "-RRB-", "-LSB-", "-RSB-", "-LCB-", "-RCB-", "-LAB-", "-RAB-"]))


def column(sentence, key):
    return [token[key] for token in sentence["tokens"]]


def narrow(words):
    """KNP has a word in full width if it would look like a header."""
    return [unicodedata.normalize("NFKC", word) for word in words]


def corpus_sentences(lang):
    treebank = DATA / {"en": "en/ud-gum-open/dev.conllu.xz", "ja": "ja/kwdlc/dev.knp.xz"}[lang]
    text = lzma.decompress(treebank.read_bytes()).decode() if treebank.exists() else ""
    if lang == "en":
        return re.findall(r"(?m)^# text = (.*)", text)
    return ["".join(re.findall(r"(?m)^([^#*+ \n]+) ", block)) for block in text.split("EOS\n")]


def phrase_heads(sentence):
    """Those of the bunsetsu, or in English of the words."""
    return [b["head"] for b in sentence.get("bunsetsu", [])] or [h - 1 for h in column(sentence, "head")]


def shape(node, leaf, spell=str):
    """A derivation as nested pairs of a category and what is under it."""
    below = leaf(node["token"]) if "token" in node else [shape(c, leaf, spell) for c in node["children"]]
    return (spell(node["category"]), below)


def read_auto(fields):
    """One node from an iterator over space-separated fields."""
    if next(fields) == "(<L":
        category, _, _, word, end = (next(fields) for _ in range(5))
        assert end == category + ">)"
        return (category, word)
    category, _, count = (next(fields) for _ in range(3))
    children = [read_auto(fields) for _ in range(int(count.removesuffix(">")))]
    assert next(fields) == ")"
    return (category, children)


def read_jigg(spans, name):
    span = spans[name]
    below = span.get("terminal") or [read_jigg(spans, child) for child in span.get("child").split()]
    return (shorten(span.get("category")), below)


def shorten(category):
    """A category with one value for a feature, and none for a variable, `nb` or `nc`."""
    category = re.sub(r"\[nb=true\]|=true|\[\w+=X1.*?\]", "", category)
    category = re.sub(r"\[(?:mod=\w+,form|case)=(\w+).*?\]", r"[\1]", category)
    return category.replace("[nc]", "")


class English(unittest.TestCase):
    lang, file, engines = "en", "english.txt", ("pdflatex", "lualatex")

    @classmethod
    def export(cls, form, *more):
        command = [os.environ["KOZUE"], "analyze", "--lines", "--lang", cls.lang, "--format", form, *more]
        return subprocess.run([*command, HERE / cls.file], check=True, stdout=subprocess.PIPE).stdout.decode()

    @classmethod
    def setUpClass(cls):
        cls.sentences = [json.loads(line) for line in cls.export("json").splitlines()]

    def beside(self, others):
        return zip(self.sentences, others, strict=True)

    def test_json(self):
        for sentence, line in self.beside((HERE / self.file).read_text("utf-8").splitlines()):
            slices = [sentence["text"][token["start"] : token["end"]] for token in sentence["tokens"]]
            self.assertEqual((sentence["text"], slices), (line, column(sentence, "form")))

    def test_conllu(self):
        for sentence, read in self.beside(conllu.parse(self.export("conllu"))):
            words = [word for word in read if isinstance(word["id"], int)]
            forms = [unicodedata.normalize("NFC", form) for form in column(sentence, "form")]
            self.assertEqual([word["form"] for word in words], forms)
            for key in ("head", "deprel", "upos"):
                self.assertEqual([word[key] for word in words], column(sentence, key))
            for key in ("supertag", "category", "depth"):
                self.assertEqual(
                    [w["misc"][key.title()] for w in words], list(map(str, column(sentence, key)))
                )
            inside = {
                n for word in read if word not in words for n in range(word["id"][0], word["id"][2] + 1)
            }
            written = [word for word in read if word["id"] not in inside]
            text = "".join(w["form"] + ("" if "SpaceAfter" in (w["misc"] or {}) else " ") for w in written)
            self.assertEqual(text.rstrip(), read.metadata["text"])

    def test_knp(self):
        blocks = re.findall(r"(?ms).*?^EOS\n", self.export("knp"))
        for sentence, read in self.beside(map(rhoknp.Sentence.from_knp, blocks)):
            self.assertEqual(narrow(m.text for m in read.morphemes), narrow(column(sentence, "form")))
            self.assertEqual([morpheme.lemma for morpheme in read.morphemes], column(sentence, "lemma"))
            self.assertEqual([phrase.parent_index for phrase in read.phrases], phrase_heads(sentence))

    def test_knp_in_pyknp(self):
        blocks = re.findall(r"(?ms).*?^EOS\n", self.export("knp"))
        for sentence, read in self.beside(map(pyknp.BList, blocks)):
            self.assertEqual(narrow(m.midasi for m in read.mrph_list()), narrow(column(sentence, "form")))
            self.assertEqual([phrase.parent_id for phrase in read], phrase_heads(sentence))

    def test_uds_validator(self):
        """On the constructions, and on the dev sets' raw text where the corpora are at hand."""
        cases = (HERE.parent / "cases" / f"constructions-{self.lang}.tsv").read_text("utf-8")
        texts = re.findall(r"(?m)(?:^|\t)([^#\t\n][^\t\n]*[.?。])\t", cases) + corpus_sentences(self.lang)
        command = [os.environ["KOZUE"], "analyze", "--lines", "--lang", self.lang, "--format", "conllu"]
        written = subprocess.run(command, input="\n".join(texts), check=True, capture_output=True, text=True)
        self.assertGreater(len(texts), 50)
        with tempfile.NamedTemporaryFile("w", encoding="utf-8") as file:
            print(written.stdout, end="", file=file, flush=True)
            validator = [Path(sys.executable).with_name("udvalidate"), "--lang", self.lang, "--level", "3"]
            run = subprocess.run([*validator, file.name], check=False, capture_output=True, text=True)
        self.assertEqual(run.returncode, 0, run.stdout + run.stderr)

    def test_cabocha(self):
        for sentence, block in self.beside(re.findall(r"(?ms)(.*?)^EOS\n", self.export("cabocha"))):
            words = [line.split("\t") for line in block.splitlines() if "\t" in line]
            self.assertEqual([surface for surface, _ in words], column(sentence, "form"))
            self.assertEqual([row[4] for row in csv.reader(f for _, f in words)], column(sentence, "lemma"))
            heads = re.findall(r"(?m)^\* \d+ (-?\d+)D \d+/\d+ [\d.]+$", block)
            self.assertEqual(list(map(int, heads)), phrase_heads(sentence))

    def test_auto(self):
        expected = []
        for sentence in self.sentences:
            forms = [form.translate(str.maketrans(BRACKETS)) for form in column(sentence, "form")]
            expected += [shape(part, forms.__getitem__) for part in sentence["derivations"]]
        lines = self.export("auto").splitlines()
        self.assertTrue(all(line.startswith("ID=") for line in lines[::2]))
        self.assertEqual([read_auto(iter(line.split(" "))) for line in lines[1::2]], expected)

    def test_jigg(self):
        root = ElementTree.fromstring(self.export("jigg"))
        converted = map(json.loads, self.export("json", "--notation", "ccgbank").splitlines())
        for sentence, read in zip(converted, root.findall("document/sentences/sentence"), strict=True):
            tokens = read.findall("tokens/token")
            self.assertEqual([token.get("surf") for token in tokens], column(sentence, "form"))
            if '"ADV1"' in json.dumps(sentence):
                continue  # Jigg has ADV0 there.
            ids, spans = [t.get("id") for t in tokens], {span.get("id"): span for span in read.iter("span")}
            self.assertEqual(
                [read_jigg(spans, ccg.get("root")) for ccg in read.findall("ccg")],
                [shape(part, ids.__getitem__, shorten) for part in sentence["derivations"]],
            )

    def test_svg(self):
        for figure in ("words", "derivation", "tree"):
            root = ElementTree.fromstring(self.export("svg", "--figure", figure))
            words = [group.find(SVG + "text").text for group in root.iterfind(".//*[@data-token]")]
            self.assertEqual(
                words, [form for sentence in self.sentences for form in column(sentence, "form")]
            )

    def test_latex(self):
        self.compile(self.export("latex"))

    def test_latex_with_meanings(self):
        self.compile(self.export("latex", "--meaning"))

    def compile(self, source):
        for engine in self.engines:
            with tempfile.TemporaryDirectory() as folder:
                Path(folder, "figures.tex").write_text(source, "utf-8")
                command = [
                    engine,
                    "-interaction=nonstopmode",
                    "-halt-on-error",
                    "-no-shell-escape",
                    "figures.tex",
                ]
                run = subprocess.run(command, cwd=folder, capture_output=True, check=False)
                log = Path(folder, "figures.log").read_text("utf-8", "replace")
                self.assertEqual(run.returncode, 0, log[-2000:])
                self.assertIn("langsci-avm.sty", log)
                pages = int(re.search(r"Output written on figures.pdf \((\d+) pages", log)[1])
                self.assertEqual(pages, source.count(r"\begin{preview}"))
                self.assertGreaterEqual(pages, 2 * len(self.sentences))
                # No text font has emoji.
                self.assertEqual(re.findall(r"Missing character: There is no [^👨👩👧\u200d].*", log), [])


class Japanese(English):
    lang, file, engines = "ja", "japanese.txt", ("lualatex",)

    def test_latex_in_the_ccgbanks_notation(self):
        self.compile(self.export("latex", "--notation", "ccgbank"))


if __name__ == "__main__":
    unittest.main()
