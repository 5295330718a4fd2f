"""Orientation code for `bitprobe crosscheck --command 'python3 examples/orient.py'`.

It reads one graph a line, and answers each with a list of [tail, head] pairs, or null.
"""

import json
import sys
from collections import defaultdict


def orient(graph):
    green = {frozenset(edge) for edge in graph["green"]}
    neighbours = defaultdict(list)
    for u, v in graph["edges"]:
        neighbours[u].append(v)
        neighbours[v].append(u)

    def forced_by(arc, fixed):
        """The arc and all that it forces, or None if that includes an edge both ways."""
        arcs, pending = {arc}, [arc]
        while pending:
            tail, head = pending.pop()
            for other in neighbours[head]:
                if other == tail or not {frozenset((tail, head)), frozenset((head, other))} & green:
                    continue
                if (other, head) in arcs:
                    return None
                if (head, other) not in arcs and (head, other) not in fixed:
                    arcs.add((head, other))
                    pending.append((head, other))
        return arcs

    fixed = set()
    for u, v in graph["edges"]:
        if (u, v) not in fixed and (v, u) not in fixed:
            arcs = forced_by((u, v), fixed) or forced_by((v, u), fixed)
            if arcs is None:
                return None
            fixed |= arcs
    return list(fixed)


for line in sys.stdin:
    # Without the flush, the answer would wait in Python's buffer.
    print(json.dumps(orient(json.loads(line))), flush=True)
