#!/usr/bin/env python3
"""Prints how often the 90 % likelihood-ratio interval of a rate holds, for the exponential logs of FitCoverageTest."""
import numpy as np
from scipy import special, stats

lives = np.random.default_rng(1).exponential(1, (200_000, 30))
failures, exposure = (lives < 0.4).sum(axis=1), np.minimum(lives, 0.4).sum(axis=1)
deviance = 2 * (exposure - failures + special.xlogy(failures, failures / exposure))
print((deviance <= stats.chi2.ppf(0.9, 1)).mean())
