"""The array type of the contact solver, and what its modules do to histories of vectors."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calc.mechanics.errors import ModelError

Array = NDArray[np.float64]

VectorHistory = ArrayLike | Callable[[Array], ArrayLike]
"""A constant 3-vector, or a function from an array of times to one vector per time."""


def sample(name: str, history: VectorHistory, times: Array) -> Array:
    """Return the history's vector at each of `times`, with shape (instants, 3)."""
    values = np.asarray(history(times) if callable(history) else history, dtype=float)
    if values.shape not in {(3,), (len(times), 3)} or not np.isfinite(values).all():
        raise ModelError("bad_history", parameter=name)
    return np.broadcast_to(values, (len(times), 3))


def directions(vectors: Array) -> Array:
    """Return unit vectors; a zero vector keeps the direction before it.

    Leading zeros take the first direction there is, and a history of zeros points along z.

    >>> directions(np.array([[0.0, 0, 0], [2, 0, 0], [0, 0, 0], [0, -3, 0]])).tolist()
    [[1.0, 0.0, 0.0], [1.0, 0.0, 0.0], [1.0, 0.0, 0.0], [0.0, -1.0, 0.0]]
    """
    lengths = np.linalg.norm(vectors, axis=1)
    known = lengths > 0
    if not known.any():
        return np.tile([0.0, 0.0, 1.0], (len(vectors), 1))
    source = np.maximum.accumulate(np.where(known, np.arange(len(vectors)), np.argmax(known)))
    return np.asarray(vectors[source] / lengths[source, None])
