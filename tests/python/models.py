"""Small models that several tests use."""

import random

import numpy as np

import cleave

SIZES, CAPACITY, BINS = [6, 6, 6, 4, 4, 4, 5, 5], 10, 6
FEWEST_BINS = 4
PACKING_BLOCKS = [[f"fits_{b}"] for b in range(BINS)]


def packing() -> cleave.Model:
    """Each bin's variables are `put_b_i` for each item, then `used_b`."""
    items = len(SIZES)
    once = np.tile(np.eye(items, items + 1), BINS)
    fits = np.kron(np.eye(BINS), [*SIZES, -CAPACITY])
    return cleave.Model(
        np.tile([0] * items + [1], BINS),
        np.vstack([once, fits]),
        row_lower=[1] * items + [-np.inf] * BINS,
        row_upper=[1] * items + [0] * BINS,
        upper=1,
        integer=True,
        variable_names=[name for b in range(BINS) for name in [*(f"put_{b}_{i}" for i in range(items)), f"used_{b}"]],
        row_names=[f"once_{i}" for i in range(items)] + [f"fits_{b}" for b in range(BINS)],
    )


def market_split_weights() -> list[list[int]]:
    """Splitting each of these rows in half with the same 50 binaries is far beyond branch-and-bound."""
    generator = random.Random(1)
    return [[generator.randrange(100) for _ in range(50)] for _ in range(6)]


def endless() -> cleave.Model:
    """Minimises a market split's shortfall. All zeros is a solution, and the proof takes hours."""
    weights = np.array(market_split_weights())
    halves = weights.sum(axis=1) // 2
    return cleave.Model(-weights.sum(axis=0), weights, row_upper=halves, upper=1, integer=True, constant=halves.sum())
