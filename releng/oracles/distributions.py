#!/usr/bin/env python3
"""Computes the tables of DistributionTest with mpmath, from the arguments in that file, and prints each row anew."""
import pathlib
import re

from mpmath import mp, mpf, beta, betainc, exp, hyp1f1, linspace, log, loggamma, ncdf, npdf, nstr, quad, sqrt

mp.dps = 60
TEST = pathlib.Path(__file__).parents[2] / "bundles/org.sojourn.stochastic/test/org/sojourn/stochastic/DistributionTest.java"


def gamma_tails(a, x):
    """Integrates over log t, from x outwards into the smaller tail."""
    sign = -1 if x < a else 1
    width = 1 / max(abs(x - a), sqrt(a))
    front = a * log(x) - x - loggamma(a)
    ends = [0] + [width * 2 ** k for k in range(-12, 11) if sign < 0 or x * exp(width * 2 ** (k - 1)) < 10 * (x + 100)]
    tail = exp(front) * quad(lambda v: exp(sign * a * v - x * (exp(sign * v) - 1)), ends)
    return (tail, 1 - tail) if sign < 0 else (1 - tail, tail)


def tails(kind, a, b, x):
    """F(x), 1 - F(x) and the density."""
    if kind == "gamma":
        return *gamma_tails(a, b * x), exp(a * log(b * x) - b * x - loggamma(a)) / x
    if kind == "lognormal":
        z = (log(x) - a) / b
        return ncdf(z), ncdf(-z), npdf(z) / b / x
    if kind == "weibull":
        h = (x / b) ** a
        return 1 - exp(-h), exp(-h), a * h / x * exp(-h)
    density = lambda t: t ** (a - 1) * (1 - t) ** (b - 1) / beta(a, b)
    below = 1 - quad(density, linspace(x, x + mpf("0.03"), 30)) if a > 1000 else betainc(a, b, 0, x, regularized=True)
    return below, 1 - below, density(x)


def laplace(kind, a, b, s):
    """E[exp(-sX)] and 1 minus it."""
    if kind == "beta":
        value = hyp1f1(a, a + b, -s)
    elif kind == "weibull":
        value = quad(lambda u: exp(u - exp(u) - min(s * b * exp(u / a), 1000)), linspace(-130, 6, 137))
    else:
        value = quad(lambda z: npdf(z) * exp(-min(s * exp(a + b * z), 1000)), linspace(-20, 20, 81))
    return value, 1 - value


for row in re.findall(r'"(\w+(?:, [-+.\de]+){5,6})"', TEST.read_text()):
    kind, *cells = row.split(", ")
    found = (tails if len(cells) == 6 else laplace)(kind, *map(mpf, cells[:3]))
    agrees = all(abs(x / mpf(cell) - 1) < 1e-11 for x, cell in zip(found, cells[3:]))
    print(", ".join([kind, *cells[:3], *(nstr(x, 13) for x in found)]), "" if agrees else "DIFFERS")
