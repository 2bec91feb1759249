"""What a user would otherwise pick. Reads the rate histories as JSON; prints each baseline's median time in ms."""
import json
import math
import statistics
import sys
import time
from itertools import accumulate

import numpy
from scipy import optimize, stats

MONTH = 1 / 12
histories = json.load(sys.stdin)
survivals = [math.exp(-0.00022 - 2.7e-6 * (1.124 ** (x + 1) - 1.124**x) / math.log(1.124)) for x in range(130)]


def commutation(repetition):
    """P = (Mx - Mx+n) / (Nx - Nx+n) through one function for each value, as pyliferisk offers them."""
    v = 1 / (1.05 + repetition * 1e-7)
    D = list(accumulate(survivals, lambda d, p: d * p * v, initial=1.0))
    N = list(accumulate(reversed(D)))[::-1]
    M = list(accumulate(v * D[x] - D[x + 1] for x in reversed(range(130))))[::-1]

    def term_insurance(x, n):
        return (M[x] - M[x + n]) / D[x]

    def annuity_due(x, n):
        return (N[x] - N[x + n]) / D[x]

    return [[term_insurance(x, n) / annuity_due(x, n) for n in range(1, 41)] for x in range(20, 70)]


def transition(kappa, theta, sigma):
    """Scale, degrees of freedom, and noncentrality per unit of the last rate."""
    scale = -(sigma**2) * math.expm1(-kappa * MONTH) / (4 * kappa)
    return scale, 4 * kappa * theta / sigma**2, math.exp(-kappa * MONTH) / scale


def likelihood_fit(history):
    rates = numpy.array(history)

    def deviance(logs):
        scale, degrees, per_rate = transition(*numpy.exp(logs))
        return -stats.ncx2.logpdf(rates[1:], degrees, per_rate * rates[:-1], scale=scale).sum()

    slope = numpy.polyfit(rates[:-1], numpy.diff(rates), 1)[0]
    noise = numpy.std(numpy.diff(rates) / numpy.sqrt(rates[:-1] * MONTH))
    guess = numpy.log([max(-slope / MONTH, 0.01), rates.mean(), noise])
    return optimize.minimize(deviance, guess, method="Nelder-Mead", tol=1e-6)


def paths(seed):
    generator = numpy.random.default_rng(seed)
    scale, degrees, per_rate = transition(0.3, 0.05, 0.08)
    rows = [numpy.full(8000, 0.04)]
    while len(rows) <= 120:
        rows.append(scale * generator.noncentral_chisquare(degrees, per_rate * rows[-1]))
    return rows


def median_time(work, repeat):
    times = []
    for repetition in range(repeat):
        began = time.perf_counter()
        work(repetition)
        times.append(1000 * (time.perf_counter() - began))
    return statistics.median(times)


baselines = {
    "commutation": median_time(commutation, 400),
    "shortFit": median_time(lambda _: likelihood_fit(histories["short"]), 30),
    "longFit": median_time(lambda _: likelihood_fit(histories["long"]), 5),
    "paths": median_time(paths, 9),
}
print(json.dumps(baselines))
