"""Simulates assignment trials with numpy and scipy's solver, and prints one JSON object.

usage: assignment_scipy.py OBJECTS COMMON VARIANCE TRIALS SEED

Objects are uniform on [0, 100] in each common feature, and two regions see them with Gaussian noise. A trial is an
error when the least-squares matching is not the true one.
"""

import json
import sys
import time

import numpy as np
from scipy.optimize import linear_sum_assignment


def error_rate(objects, common, variance, trials, seed):
    rng = np.random.default_rng(seed)
    block = max(1, 200_000 // (objects * objects))
    errors = 0
    for start in range(0, trials, block):
        true = rng.uniform(0, 100, (min(block, trials - start), objects, common))
        x = true + variance**0.5 * rng.standard_normal(true.shape)
        y = true + variance**0.5 * rng.standard_normal(true.shape)
        costs = sum((x[:, :, None, k] - y[:, None, :, k]) ** 2 for k in range(common))
        matches = np.array([linear_sum_assignment(cost)[1] for cost in costs])
        errors += int((matches != np.arange(objects)).any(axis=1).sum())
    return errors / trials


if __name__ == "__main__":
    objects, common, variance, trials, seed = map(int, sys.argv[1:])
    start = time.perf_counter()
    rate = error_rate(objects, common, variance, trials, seed)
    print(json.dumps({"seconds": time.perf_counter() - start, "rate": rate}))
