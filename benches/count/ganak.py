"""Times Ganak on one poset. `peers.rs` describes the input and the output.

Only the one call that counts is timed: not Python, and not the loading of the clauses.
"""

import statistics
import sys
import time

from pyganak import Counter  # type: ignore[import-not-found,unused-ignore]

REPEAT_SECONDS = 0.3


def main() -> None:
    points = int(sys.stdin.readline())
    clauses = [[int(literal) for literal in line.split()] for line in sys.stdin]
    times: list[float] = []
    first = time.perf_counter()
    while not times or time.perf_counter() - first < REPEAT_SECONDS:
        counter = Counter()
        counter.new_vars(points)
        counter.add_clauses(clauses)
        start = time.thread_time()
        count = counter.count()
        times.append(time.thread_time() - start)
    sys.set_int_max_str_digits(0)
    print(int(count), statistics.median(times))


if __name__ == "__main__":
    main()
