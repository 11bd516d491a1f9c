"""Prints the GFLOP/s of OpenBLAS's product and Cholesky factorisation for n = 1000, each the median of 30."""
import statistics
import timeit

import numpy as np
import scipy.linalg as la

n = 1000
a, b = np.random.default_rng(1).random((2, n, n))
definite = np.asfortranarray(a @ a.T + n * np.eye(n))


def rate(operations, work):
    return operations / statistics.median(timeit.repeat(work, number=1, repeat=30)) / 1e9


print(rate(2 * n**3, lambda: a @ b), rate(n**3 / 3, lambda: la.lapack.dpotrf(definite, lower=1, clean=0)))
