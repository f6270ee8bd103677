"""Print the number of antichains of a poset, and the nanoseconds to list them.

The argument is a JSON list that holds, for each point, the points that it needs.
"""

import json
import sys
import time

import networkx

needs: list[list[int]] = json.loads(sys.argv[1])
graph = networkx.DiGraph(dict(enumerate(needs))).reverse()
start = time.perf_counter_ns()
count = sum(1 for _ in networkx.antichains(graph))
print(count, time.perf_counter_ns() - start)
