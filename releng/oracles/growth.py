#!/usr/bin/env python3
"""The highest log-likelihoods that FitsTest expects for the NTDS log, by the simplex method from several starts."""
import itertools

import numpy as np
from scipy.optimize import minimize

x = np.array([9, 12, 11, 4, 7, 2, 5, 8, 5, 7, 1, 6, 1, 9, 4, 1, 3, 3, 6, 1, 11, 33, 7, 91, 2, 1.0])
n, t, end = np.arange(26), np.cumsum(x), x.sum()


def chain(rates):
    return np.sum(np.log(rates) - rates * x)


MODELS = {
    "geometric": lambda a, b: chain(a * np.exp(-b * n)),
    "jelinski-moranda": lambda a, b: chain(b * (25 + a - n)),
    "delayed-s": lambda a, b: np.sum(np.log(a * b * b * t) - b * t) - a * (1 - (1 + b * end) * np.exp(-b * end)),
    "musa-okumoto": lambda a, b: np.sum(np.log(a * b / (1 + b * t))) - a * np.log1p(b * end),
    "power-law": lambda a, b: np.sum(np.log(a * b * t ** (b - 1))) - a * end ** b,
}

for name, likelihood in MODELS.items():
    starts = itertools.product([-1, 1, 3], [-5, -3, -1])
    best = min(minimize(lambda p: -likelihood(*np.exp(p)), start, method="Nelder-Mead", tol=1e-10).fun for start in starts)
    print(f"{name},{-best:.4f}")
