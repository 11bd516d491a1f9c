"""The script an engineer writes for example:slab-flux: Duhamel matrix, first-order Tikhonov, GCV.

Usage: dense_tikhonov.py MEASUREMENTS.csv FLUX.csv
"""
import sys

import numpy as np
import scipy.linalg as la

data = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1)
t, rise = data[1:, 0], (data[1:, 1:] - 20).T.ravel()
k, heat, length, m = 16.0, 7900 * 500.0, 0.01, np.arange(1, 200) * np.pi
fourier = k / heat * t / length**2


def step_response(x):
    return length / k * (fourier + 1 / 3 - x + x * x / 2 - 2 * np.exp(-np.outer(fourier, m * m)) @ (np.cos(m * x) / m**2))


# The unknowns are the jumps of the flux, which makes the penalty an identity.
X = np.vstack([la.toeplitz(step_response(x), 0 * t) for x in (0.2, 1.0)])
U, s, Vt = la.svd(X, full_matrices=False)
c = U.T @ rise
outside = rise @ rise - c @ c


def gcv(weight):
    kept = s * s / (s * s + weight)
    return (np.sum(((1 - kept) * c) ** 2) + outside) / (len(rise) - kept.sum()) ** 2


weight = min(s[0] ** 2 * np.logspace(-16, 0, 200), key=gcv)
flux = np.cumsum(Vt.T @ (s * c / (s * s + weight)))
np.savetxt(sys.argv[2], np.column_stack([t - t[0] / 2, flux]), delimiter=",", header="time,estimate", comments="")
