"""Times SciPy on a square table of 64-bit integers, and checks a claimed least worst entry.

Usage: scipy_peer.py FILE WORST RUNS
Prints the median seconds, the least total, and 1 if WORST is right.
"""
import math
import statistics
import sys
import time

import numpy
from scipy.optimize import linear_sum_assignment
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import maximum_flow


def has_assignment(allowed: numpy.ndarray) -> bool:
    size = len(allowed)
    network = numpy.zeros((2 * size + 2, 2 * size + 2), dtype=numpy.int32)
    network[:size, size:-2] = allowed
    network[-2, :size] = network[size:-2, -1] = 1
    return bool(maximum_flow(csr_matrix(network), 2 * size, 2 * size + 1).flow_value == size)


def main(path: str, worst: int, runs: int) -> None:
    entries = numpy.fromfile(path, dtype=numpy.int64)
    table = entries.reshape(math.isqrt(entries.size), -1)
    floats = table.astype(numpy.float64)
    seconds = []
    for _ in range(runs):
        start = time.process_time()
        rows, columns = linear_sum_assignment(floats)
        seconds.append(time.process_time() - start)
    right = has_assignment(table <= worst) and not has_assignment(table < worst)
    print(statistics.median(seconds), table[rows, columns].sum(), int(right))


main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]))
