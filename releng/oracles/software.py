#!/usr/bin/env python3
"""Prints the expected values in the tests of the models of imperfect debugging.

It shares no method with them: partial fractions at 150 digits, closed forms, and matrix exponentials (mpmath, SciPy).
"""
import numpy as np
from mpmath import mp, mpf, exp, fprod, gamma, gammainc, hyp1f1, nstr, sqrt
from scipy import integrate, linalg, stats

mp.dps = 150
A = mpf("0.9")
failure = lambda n: mpf("0.2") * mpf("0.9") ** n
repair = lambda n: mpf("0.5") * mpf("0.94") ** n


def show(name, *values):
    print(name, *(nstr(mpf(x), 13) for x in values))


def stages(n):
    """The rates of the 2n exponential times that make up the time to correct n faults."""
    sums = [(failure(i) + repair(i), A * failure(i) * repair(i)) for i in range(n)]
    return [(s + sign * sqrt(s * s - 4 * p)) / 2 for s, p in sums for sign in (1, -1)]


def exact(rates, times):
    weights = [fprod(r / (r - x) for r in rates if r != x) for x in rates]
    return [(1 - sum(w * exp(-x * t) for w, x in zip(weights, rates)), sum(w * x * exp(-x * t) for w, x in zip(weights, rates)))
            for t in times]


def approximate(rates, times):
    mean, variance = (sum(x ** -k for x in rates) for k in (1, 2))
    shape, rate = mean * mean / variance, mean / variance
    return [(gammainc(shape, 0, rate * t, regularized=True), rate ** shape * t ** (shape - 1) * exp(-rate * t) / gamma(shape))
            for t in times]


def availability(times=(mpf(1000), mpf(1)), depth=55):
    print("AvailabilitySolverTest, at t = 1000 and 1")
    for suffix, method in (("", exact), ("-gamma", approximate)):
        rows = [method(stages(n + 1), times) for n in range(depth)]
        down = lambda i, part: sum(rows[n][i][part] / (A * repair(n)) for n in range(depth))
        show("  availability" + suffix, *(1 - down(i, 1) for i in range(2)))
        show("  average-availability" + suffix, *(1 - down(i, 0) / times[i] for i in range(2)))
        if method is exact:
            show("  faults-corrected", *(sum(row[i][0] for row in rows) for i in range(2)))
    for n in (5, 50):
        k1, k2, k3, k4 = (gamma(k) * sum(x ** -k for x in stages(n)) for k in (1, 2, 3, 4))
        third, fourth = 2 * k2 ** 2 / k1, 6 * k2 ** 3 / k1 ** 2 + 3 * k2 ** 2
        show(f"  {n} faults: mean, variance, moment errors", k1, k2, abs(1 - third / k3), abs(1 - fourth / (k4 + 3 * k2 ** 2)))
        show(f"  {n} faults: probability", *(row[0] for row in exact(stages(n), times)))


def performability(faults=60, per_fault=0.004, t=1000):
    """Each fault is corrected on its own, so the number left is binomial."""
    print("PerformabilitySolverTest")
    left = np.arange(faults + 1)
    stays = lambda s: np.exp(-0.9 * per_fault * s)
    ratio = lambda s: stats.binom.pmf(left, faults, stays(s)) @ (3 / (3 + per_fault * left)) ** 2
    arrived = 0.5 * t ** 1.3
    lost = integrate.quad(lambda s: (1 - ratio(s)) * 0.5 * 1.3 * s ** 0.3, 0, t, epsrel=1e-13)[0]
    show("  failures, completed, lost", faults * (1 - stays(t)) / 0.9, arrived - lost, lost)
    show("  completion-ratio, cumulative", ratio(t), 1 - lost / arrived)


def intervals(t=100):
    print("IntervalsSolverTest: mtbf, reliability")
    rate, m = failure(26), mpf("1.4")
    show("  beta(3, 2)", 2 / rate, hyp1f1(3, 5, -rate * t))
    show("  gamma(2, 2)", gamma(1 + 1 / m) * (2 * m / rate) ** (1 / m) * gamma(2 - 1 / m), (1 + rate * t ** m / m / 2) ** -2)


def field(t=100, depth=55):
    n = np.arange(depth)
    rates, repairs, start = 0.2 * 0.9 ** n, 0.5 * 0.94 ** n, stats.binom.pmf(n, 26, 0.9)
    mean = lambda f: integrate.quad_vec(lambda k: 4 * k * np.exp(-2 * k) * f(k), 0, 25, epsrel=1e-12)[0]
    step = np.eye(depth, k=1) - np.eye(depth)

    def now_and_average(generator, initial):
        size = len(initial)
        both = linalg.expm(np.block([[generator * t, np.eye(size)], [np.zeros((size, 2 * size))]]))
        return (initial @ both[:size]).reshape(2, size)

    corrected = lambda k: now_and_average((0.9 * k * rates)[:, None] * step, start)
    completes = lambda k: 4 / (4 + k * rates)
    now, average = mean(corrected)
    print("SystemabilitySolverTest")
    show("  failures, lost", (now - start) @ n / 0.9, 2 * t * average @ (1 - mean(completes)))
    show("  completion-ratio: separate, shared", now @ mean(completes), mean(lambda k: corrected(k)[0] @ completes(k)))

    def up(k):
        failing, repairing = np.diag(k * rates), np.diag(repairs)
        generator = np.block([[-failing, failing], [repairing @ (np.eye(depth) + 0.9 * step), -repairing]])
        return now_and_average(generator, np.append(start, np.zeros(depth)))[:, :depth].sum(axis=1)

    show("FieldAvailabilitySolverTest: availability, average", *mean(up))


availability()
performability()
intervals()
field()
