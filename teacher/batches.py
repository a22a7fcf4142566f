"""Batches of sentences of like length."""

from collections.abc import Sequence
from random import Random


def batches(lengths: Sequence[int], size: int, random: Random | None = None) -> list[list[int]]:
    """Indices, in groups of at most `size` places with padding. `random` varies and shuffles them."""
    keys = [length * (random.uniform(0.9, 1.1) if random else 1) for length in lengths]
    groups: list[list[int]] = []
    longest = 0
    for index in sorted(range(len(lengths)), key=keys.__getitem__):
        longest = max(longest, lengths[index])
        if not groups or longest * (len(groups[-1]) + 1) > size:
            groups.append([])
            longest = lengths[index]
        groups[-1].append(index)
    if random:
        random.shuffle(groups)
    return groups
