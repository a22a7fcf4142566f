"""The best projective tree with one root."""

import numpy as np
from numpy.typing import NDArray


def best_tree(scores: NDArray[np.float32]) -> list[int]:
    """Heads, from scores by dependent and head. The root heads itself, in the scores too."""
    count = len(scores)
    # Spans by first and last word: whole ones headed at either end, and the inside of an arc.
    left, right, inside = np.zeros((3, count, count))
    left_split, right_split, inside_split = np.zeros((3, count, count), int)
    for width in range(1, count):
        starts = np.arange(count - width)
        first, last = starts[:, None], starts[:, None] + width
        mid = first + np.arange(width)
        options = left[first, mid] + right[mid + 1, last]
        inside[starts, starts + width] = options.max(1)
        inside_split[starts, starts + width] = starts + options.argmax(1)
        options = inside[first, mid + 1] + scores[mid + 1, first] + left[mid + 1, last]
        left[starts, starts + width] = options.max(1)
        left_split[starts, starts + width] = starts + options.argmax(1) + 1
        options = right[first, mid] + inside[mid, last] + scores[mid, last]
        right[starts, starts + width] = options.max(1)
        right_split[starts, starts + width] = starts + options.argmax(1)

    root = int((right[0] + left[:, -1] + scores.diagonal()).argmax())
    heads = [root] * count
    pending = [(root, 0), (root, count - 1)]
    while pending:
        head, end = pending.pop()
        if head != end:
            child = int(left_split[head, end] if head < end else right_split[end, head])
            heads[child] = head
            low, high = sorted((head, child))
            split = int(inside_split[low, high])
            pending += [(child, end), (low, split), (high, split + 1)]
    return heads
