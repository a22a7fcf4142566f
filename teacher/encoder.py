"""The frozen encoder: from words to their states."""

import json
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import numpy as np
import onnxruntime
from huggingface_hub import hf_hub_download
from numpy.typing import NDArray
from safetensors import safe_open
from tokenizers import Tokenizer

from .batches import batches
from .graph import Graph
from .sentence import Sentence
from .spelling import running_text

States = NDArray[np.float16]
"""Words by layers by width."""

BATCH_PIECES = 512


class Encoder:
    def __init__(self, name: str, layers: tuple[int, ...], threads: int) -> None:
        config = json.loads(Path(hf_hub_download(name, "config.json")).read_text())
        self.tokenizer = Tokenizer.from_file(hf_hub_download(name, "tokenizer.json"))
        with safe_open(hf_hub_download(name, "model.safetensors"), "numpy") as file:

            def weight(key: str) -> NDArray[np.float32]:
                return np.asarray(file.get_tensor(f"roberta.{key}"), np.float32)

            self.pieces = weight("embeddings.word_embeddings.weight")
            self.places = weight("embeddings.position_embeddings.weight")[config["pad_token_id"] + 1 :]
            self.places = self.places + weight("embeddings.token_type_embeddings.weight")[0]
            model = Graph(config, weight).build(layers)
        self.tokenizer.enable_truncation(len(self.places))
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = threads
        self.session = onnxruntime.InferenceSession(model, options, providers=["CPUExecutionProvider"])

    def encode(self, language: str, sentences: Sequence[Sentence]) -> list[States]:
        """A word's state is the mean of the pieces that overlap it, or zero past the encoder's last place."""
        texts = [running_text(language, sentence.words) for sentence in sentences]
        encodings = [self.tokenizer.encode(text) for text, _ in texts]
        lengths = [len(encoding.ids) for encoding in encodings]
        found = {}
        for batch in batches(lengths, BATCH_PIECES):
            longest = max(lengths[index] for index in batch)
            ids = np.zeros((len(batch), longest), np.int64)
            mask = np.full((len(batch), 1, 1, longest), -1e4, np.float32)
            for row, index in enumerate(batch):
                ids[row, : lengths[index]] = encodings[index].ids
                mask[row, ..., : lengths[index]] = 0
            inputs = {"embedded": self.pieces[ids] + self.places[:longest], "mask": mask}
            states = np.stack(self.session.run(None, inputs), 2)
            for row, index in enumerate(batch):
                words, pieces = np.array(texts[index][1]), np.array(encodings[index].offsets)
                overlaps = (pieces[:, 0] < words[:, 1:]) & (pieces[:, 1] > words[:, :1])
                shares = (overlaps / np.maximum(overlaps.sum(1, keepdims=True), 1)).astype(np.float32)
                found[index] = np.tensordot(shares, states[row, : lengths[index]], 1).astype(np.float16)
        return [found[index] for index in range(len(sentences))]


@cache
def load(name: str, layers: tuple[int, ...], threads: int) -> Encoder:
    return Encoder(name, layers, threads)
