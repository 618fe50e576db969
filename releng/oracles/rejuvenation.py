#!/usr/bin/env python3
"""The optima that RejuvenationSolverTest expects for a Weibull life with shape 2, whose limited mean is an error function."""
from mpmath import mp, mpf, diff, erf, exp, findroot, nstr, pi, sqrt

mp.dps = 40


def objectives(t):
    failing = 1 - exp(-(t / 2437) ** 2)
    up = 240 + 2437 * sqrt(pi) / 2 * erf(t / 2437)
    repair, restart = failing / 2, mpf("0.1667") * (1 - failing)
    cost, cycle = 5000 * repair + 500 * restart, up + repair + restart
    return {"cost-effectiveness": up / cost, "availability": up / cycle, "cost-rate": cost / cycle}


for name in objectives(mpf(1)):
    best = findroot(lambda t: diff(lambda x: objectives(x)[name], t), (100, 2000), solver="bisect", maxsteps=200)
    print(name, nstr(best, 13), nstr(objectives(best)[name], 13), sep=", ")
