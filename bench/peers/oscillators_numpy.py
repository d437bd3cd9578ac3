"""Simulates the oscillator network of docs/oscillators.md with numpy, finds its eigenmodes, and prints one JSON object.

usage: oscillators_numpy.py GRID SEED [NOISE START_SPREAD SETTLING SAMPLES]

GRID is a black and white text grid. What is not given is Percept Lab's default.
"""

import json
import sys
import time
from pathlib import Path

import numpy as np
from scipy.linalg import eigh

SLOPE, THRESHOLDS, DRIVE, SELF_EXCITATION = 2.0, (2.0, 1.0), 5.0, 0.6
J0, W0, REACH, SIGMA = 0.5, 0.1, 4, 1.5
DT, MODES = 0.25, 3


def blur(shape):
    """The truncated Gaussian sum over neighbours, as two matrix products."""

    def band(size):
        distance = np.arange(size)[:, None] - np.arange(size)
        return np.exp(-((distance / (2 * SIGMA)) ** 2)) * (abs(distance) <= REACH)

    rows, columns = band(shape[-2]), band(shape[-1])
    return lambda u: rows @ (u.reshape(-1, shape[-1]) @ columns).reshape(u.shape)


def derivative(driven):
    """For a state indexed by population (excitatory, inhibitory), layer, row and column."""
    around = blur(driven.shape)

    def normalised(weight, neighbours):
        return driven * weight / np.where(neighbours > 0, neighbours, np.inf)

    within, between = normalised(J0, around(driven)), normalised(W0, around(driven).sum(0))
    thresholds = np.reshape(THRESHOLDS, (2, 1, 1, 1))
    drive = DRIVE * driven

    def at(state):
        rates = SLOPE * np.maximum(state - thresholds, 0)
        (excitation, inhibition), (near_excitation, near_inhibition) = rates, around(rates)
        change = -state
        change[0] += SELF_EXCITATION * excitation - inhibition + drive + within * near_excitation
        change[1] += excitation - between * (near_inhibition.sum(0) - near_inhibition)
        return change

    return at


def simulate(driven, seed, noise=0.2, spread=4, settling=200, count=500):
    rng, f, on = np.random.default_rng(seed), derivative(driven), np.flatnonzero(driven)
    state = rng.uniform(0, spread, (2,) + driven.shape) * driven
    samples = []
    for _ in range(settling + count):
        for kick in noise * np.sqrt(DT) * rng.standard_normal((round(1 / DT), 2, len(on))):
            a = f(state)
            b = f(state + DT / 2 * a)
            c = f(state + DT / 2 * b)
            state = state + DT / 6 * (a + 2 * b + 2 * c + f(state + DT * c))
            state.reshape(2, -1)[:, on] += kick
        samples.append(state[0].ravel()[on])
    return np.array(samples[settling:])


def eigenmodes(samples):
    """The leading shares of variance and their modes, by the method of snapshots."""
    centred = samples - samples.mean(0)
    gram = centred @ centred.T
    values, vectors = eigh(gram, subset_by_index=[len(gram) - MODES, len(gram) - 1])
    modes = vectors.T[::-1] @ centred
    return values[::-1] / np.trace(gram), modes / np.linalg.norm(modes, axis=1, keepdims=True)


if __name__ == "__main__":
    grid = np.array([list(line) for line in Path(sys.argv[1]).read_text().split()])
    start = time.perf_counter()
    shares, _ = eigenmodes(simulate(np.array([grid == "o", grid == "#"], float), *map(json.loads, sys.argv[2:])))
    print(json.dumps({"seconds": time.perf_counter() - start, "share_1": shares[0]}))
