"""Times SciPy on the problems of a JSON file, and prints the median milliseconds of each; nan where it has no routine."""

import json
import statistics
import sys
import time
import warnings

import numpy as np
from scipy import linalg, signal


def lqr(A, B, _poles):
    K = B.T @ linalg.solve_continuous_are(A, B, np.eye(len(A)), np.eye(B.shape[1]))
    return K, linalg.eigvals(A - B @ K)


ROUTINES = {"feedback/lqr": lqr, "feedback/place": signal.place_poles}

warnings.simplefilter("ignore")
with open(sys.argv[1]) as file:
    problems = json.load(file)
for problem in problems:
    routine = ROUTINES.get(problem["route"])
    data = np.array(problem["A"]), np.array(problem["B"]), np.array([complex(*pole) for pole in problem["poles"]])
    times = []
    while routine and (len(times) < 4 or sum(times) < 1):
        start = time.perf_counter()
        routine(*data)
        times.append(time.perf_counter() - start)
    print(1000 * statistics.median(times) if times else "nan")
