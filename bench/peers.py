"""What a user would otherwise pick. Reads the rate histories and the policies as JSON; prints each baseline's median time in ms."""
import json
import math
import statistics
import sys
import time
from itertools import accumulate

import numpy
from scipy import optimize, stats

MONTH = 1 / 12
inputs = json.load(sys.stdin)
survivals = [math.exp(-0.00022 - 2.7e-6 * (1.124 ** (x + 1) - 1.124**x) / math.log(1.124)) for x in range(130)]


def columns(repetition):
    v = 1 / (1.05 + repetition * 1e-7)
    D = list(accumulate(survivals, lambda d, p: d * p * v, initial=1.0))
    N = list(accumulate(reversed(D)))[::-1]
    M = list(accumulate(v * D[x] - D[x + 1] for x in reversed(range(130))))[::-1]
    return D, N, M


def commutation(repetition, measure):
    """A rate table through one function for each value, as pyliferisk offers them."""
    D, N, M = columns(repetition)

    def endowment(x, n):
        return (M[x] - M[x + n] + D[x + n]) / D[x]

    def term_insurance(x, n):
        return (M[x] - M[x + n]) / D[x]

    def annuity_due(x, n):
        return (N[x] - N[x + n]) / D[x]

    def gross_row(x):
        annuities = ((n, annuity_due(x, n)) for n in range(1, 41))
        return [(endowment(x, n) + 0.02 + 0.001 * a) / (0.95 * a) for n, a in annuities]

    def reserve_row(x):
        premium = endowment(x, 40) / annuity_due(x, 40)
        return [endowment(x + t, 40 - t) - premium * annuity_due(x + t, 40 - t) for t in range(40)]

    def net_row(x):
        return [term_insurance(x, n) / annuity_due(x, n) for n in range(1, 41)]

    row = {"net": net_row, "gross": gross_row, "reserve": reserve_row}[measure]
    return [row(x) for x in range(20, 70)]


def from_cells(*names):
    return (numpy.array(inputs["book"][name]).ravel() for name in names)


def book_reserves(repetition):
    """An endowment's reserve is 1 - (annuity now) / (annuity at issue)."""
    age, term, benefit, duration = from_cells("ages", "terms", "benefits", "durations")
    D, N, _ = map(numpy.array, columns(repetition))
    now, end = age + duration, age + term
    return (benefit * (1 - (N[now] - N[end]) * D[age] / ((N[age] - N[end]) * D[now]))).reshape(-1, 1).tolist()


def book_premiums(repetition):
    """An endowment's premium is 1 / annuity - d. Exact ages need Makeham's law itself."""
    age, term, benefit = from_cells("exactAges", "terms", "benefits")
    v, ageing = 1 / (1.05 + repetition * 1e-7), 2.7e-6 * 1.124**age / math.log(1.124)
    years = range(term.max())
    annuity = sum((t < term) * v**t * numpy.exp(-0.00022 * t - ageing * (1.124**t - 1)) for t in years)
    return (benefit * (1 / annuity - (1 - v))).reshape(-1, 1).tolist()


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
    # A grid is over in a moment, so it gets several tries a round, as ours does.
    **{
        name: min(median_time(lambda j: commutation(j, name), 400) for _ in range(inputs["tries"]))
        for name in ("net", "gross", "reserve")
    },
    "bookReserves": median_time(book_reserves, 7),
    "bookPremiums": median_time(book_premiums, 5),
    "shortFit": median_time(lambda _: likelihood_fit(inputs["short"]), 30),
    "longFit": median_time(lambda _: likelihood_fit(inputs["long"]), 5),
    "paths": median_time(paths, 9),
}
print(json.dumps(baselines))
