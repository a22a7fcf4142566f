"""Words and lemma edits as `src/text/normalize.rs` and `src/model/labels.rs` spell them."""

import re
import unicodedata
from collections.abc import Sequence
from os.path import commonprefix

PLAIN = {
    ord(mark): plain
    for marks, plain in [("‘’‚‛′´`ʼ", "'"), ("“”„‟″«»〝〞〟", '"'), ("‐‑‒−", "-"), ("―", "—"), ("〜", "~")]
    for mark in marks
}
LEANS_LEFT = re.compile(r"[.,;:!?%)\]]+|n't|'(s|m|d|re|ve|ll)", re.IGNORECASE)


def normalize(word: str) -> str:
    if word in ("``", "''", "‘‘", "’’"):
        return '"'
    word = unicodedata.normalize("NFKC", word.translate(PLAIN)).translate(PLAIN)
    return "".join(c for c in word if unicodedata.category(c) not in ("Cc", "Cf")).strip() or "\ufffd"


def recase(case: str, form: str) -> str:
    return {"lower": form.lower(), "title": form[:1].upper() + form[1:].lower()}.get(case, form)


def encode_lemma(form: str, lemma: str) -> str:
    def edit(case: str) -> str:
        cased = recase(case, form)
        shared = len(commonprefix([cased, lemma]))
        return f"{case}\t{cased[shared:]}\t{lemma[shared:]}"

    cases = ["keep", "title"] if any(c.isupper() for c in lemma) else ["lower"]
    return min(map(edit, cases), key=lambda label: len(label.encode()))


def edit_applies(edit: str, form: str) -> bool:
    case, cut, added = edit.split("\t")
    cased = recase(case, form)
    return cased.endswith(cut) and bool(cased.removesuffix(cut) + added)


def running_text(language: str, forms: Sequence[str]) -> tuple[str, list[tuple[int, int]]]:
    """The words spaced much as the encoder saw text in pretraining, and the span of each."""
    text, spans = "", []
    for form in forms:
        if language == "en" and not (text and (LEANS_LEFT.fullmatch(form) or text[-1] in "([$")):
            text += " "
        spans.append((len(text), len(text) + len(form)))
        text += form
    return text, spans
