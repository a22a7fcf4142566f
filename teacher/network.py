"""The part that is trained: a mix of the encoder's layers, BiLSTMs, taggers and a biaffine scorer."""

from collections.abc import Sequence

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional
from torch.nn.utils.rnn import pad_sequence

from .encoder import States
from .recipe import Recipe
from .sentence import Span
from .vocabulary import Vocabulary

SPELLING, WIDTH, ARC, RELATION = 64, 448, 256, 128
FARTHEST = 16
DROPOUT, INPUT_DROPOUT = 0.3, 0.15
NEVER = -1e4


def precision() -> torch.autocast:
    """Products in bfloat16 where the processor has it."""
    return torch.autocast("cpu", torch.bfloat16, enabled=torch.cpu._is_avx512_bf16_supported())


def padded(rows: Sequence[Sequence[object]], padding: int = 0) -> Tensor:
    return pad_sequence([torch.tensor(row) for row in rows], batch_first=True, padding_value=padding)


def drop(x: Tensor, share: float, is_training: bool) -> Tensor:
    """Dropout with one mask for a whole sentence."""
    return x * functional.dropout(x.new_ones(len(x), 1, x.shape[-1]), share) if is_training else x


def pick(x: Tensor, places: Tensor) -> Tensor:
    return x.gather(1, places[..., None].expand(-1, -1, x.shape[-1]))


class BiLstm(nn.Module):
    """A residual layer. Padding stays at the end in both directions, so nothing needs packing."""

    def __init__(self) -> None:
        super().__init__()
        self.ahead = nn.LSTM(WIDTH, WIDTH // 2, batch_first=True)
        self.back = nn.LSTM(WIDTH, WIDTH // 2, batch_first=True)
        self.norm = nn.LayerNorm(WIDTH)
        self.gain = nn.Parameter(torch.full((WIDTH,), 2.0))

    def forward(self, x: Tensor, lengths: Tensor) -> Tensor:
        mirror = (lengths[:, None] - 1 - torch.arange(x.shape[1])) % x.shape[1]
        seen = drop(x, DROPOUT, self.training)
        both = torch.cat([self.ahead(seen)[0], pick(self.back(pick(seen, mirror))[0], mirror)], -1)
        return self.norm(x + self.gain * both)


class Network(nn.Module):
    def __init__(self, recipe: Recipe, vocabulary: Vocabulary, shape: Sequence[int]) -> None:
        """`shape` is that of one word's states."""
        super().__init__()
        sizes = {name: len(items) for name, items in vocabulary.lists.items()}
        self.has_bunsetsu = "bunsetsu" in recipe.tasks
        self.register_buffer("mean", torch.zeros(*shape))
        self.register_buffer("deviation", torch.ones(*shape))
        self.mix = nn.Parameter(torch.full(tuple(shape), 1 / shape[0]))
        self.project = nn.Linear(shape[1], WIDTH - SPELLING)
        self.spelling = nn.Embedding(sizes["key"] + 1, SPELLING, padding_idx=0)
        self.spelling.weight.data *= 0.1
        self.layers = nn.ModuleList([BiLstm(), BiLstm()])
        self.taggers = nn.ModuleDict({task: nn.Linear(WIDTH, sizes[task]) for task in recipe.tasks})
        if self.has_bunsetsu:
            self.join, self.unit_layer = nn.Linear(3 * WIDTH, WIDTH), BiLstm()
        self.roles = nn.Linear(WIDTH, 2 * ARC + 2 * RELATION)
        self.arc, self.root = nn.Linear(ARC, ARC), nn.Linear(ARC, 1)
        nn.init.zeros_(self.arc.weight)
        self.distance = nn.Linear(ARC, 2 * FARTHEST + 1)
        self.relate = nn.Sequential(
            nn.Linear(3 * RELATION + 1, 2 * RELATION), nn.GELU(), nn.Linear(2 * RELATION, sizes["relation"])
        )

    def standardise(self, sample: Sequence[States]) -> None:
        """A few of the encoder's dimensions are far larger than the rest."""
        states = torch.from_numpy(np.concatenate(sample)).float()
        self.mean.copy_(states.mean(0))
        self.deviation.copy_(states.std(0) + 1e-3)

    def words(self, states: Sequence[States], rows: Sequence[list[list[int]]]) -> Tensor:
        raw = pad_sequence([torch.tensor(each) for each in states], batch_first=True).float()
        mixed = (raw.sub_(self.mean) * (self.mix / self.deviation)).sum(2)
        keys = padded(rows)
        if self.training:
            keys = keys * (torch.rand(keys.shape) > INPUT_DROPOUT)
        projected = self.project(drop(mixed, INPUT_DROPOUT, self.training))
        x = torch.cat([projected, self.spelling(keys).sum(2)], -1)
        for layer in self.layers:
            x = layer(x, torch.tensor([len(row) for row in rows]))
        return drop(x, DROPOUT, self.training)

    def units(self, words: Tensor, units: Sequence[Sequence[Span]]) -> Tensor:
        """Each node of the tree as a dependent and as a head, for arcs and then for relations."""
        x = words[:, : max(map(len, units))]
        if self.has_bunsetsu:
            starts, ends = padded(units).unbind(-1)
            places = torch.arange(words.shape[1])
            inside = ((places >= starts[..., None]) & (places < ends[..., None])).float()
            mean = inside @ words / inside.sum(-1, keepdim=True).clamp(min=1)
            x = self.join(torch.cat([pick(words, starts), pick(words, (ends - 1).clamp(min=0)), mean], -1))
            x = drop(self.unit_layer(x, torch.tensor([len(row) for row in units])), DROPOUT, self.training)
        return drop(functional.leaky_relu(self.roles(x), 0.1), INPUT_DROPOUT, self.training)

    def arcs(self, units: Tensor, counts: Sequence[int]) -> Tensor:
        """Scores by sentence, dependent and head. The diagonal stands for the root."""
        dependents, heads = units[..., :ARC], units[..., ARC : 2 * ARC]
        places = torch.arange(units.shape[1])
        offsets = places - places[:, None]
        buckets = (offsets.clamp(-FARTHEST, FARTHEST) + FARTHEST).expand(len(units), -1, -1)
        scores = self.arc(dependents) @ heads.transpose(1, 2) / 4 + self.distance(dependents).gather(
            2, buckets
        )
        scores = torch.where(offsets == 0, self.root(dependents), scores)
        last = torch.tensor(counts)[:, None, None] - 1
        is_barred = places > last
        if self.has_bunsetsu:
            is_barred = is_barred | ((offsets <= 0) & (places != last))
        return scores.masked_fill(is_barred, NEVER)

    def relations(self, units: Tensor, heads: Tensor) -> Tensor:
        own, head = units[..., -2 * RELATION : -RELATION], pick(units[..., -RELATION:], heads)
        side = (heads - torch.arange(heads.shape[1])).sign()[..., None]
        return self.relate(torch.cat([own, head, own * head, side], -1))
