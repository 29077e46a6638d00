"""Replays a tree from record_tree on clusters of many sizes, by the rules of src/cluster/dispatcher.cpp.

The tree is taken as fixed. A real cluster solves some nodes that one thread would have pruned, so these speed-ups are
the most to hope for.
"""

import argparse
import heapq
from dataclasses import dataclass, field
from pathlib import Path

TASKS_PER_THREAD = 2
SPLITTING_SECONDS = 0.02
LEAST_SECONDS = 0.3
SECONDS_PER_THREAD = 0.004
MOST_NODES_PER_TASK = 16


@dataclass
class Tree:
    """Nodes are numbered as one thread solved them, so the lowest open number is the best node. 0 is the root."""

    seconds: list[float]
    children: list[list[int]] = field(default_factory=lambda: [[]])  # those of the root start the passes

    def longest_path(self) -> float:
        below = self.seconds.copy()
        for node in range(len(below) - 1, 0, -1):
            below[node] += max((below[child] for child in self.children[node]), default=0)
        return self.seconds[0] + sum(below[start] for start in self.children[0])

    def search(self, nodes: list[int], budget: float) -> tuple[float, list[int]]:
        """One task's seconds, and the nodes that it leaves."""
        spent = 0.0
        while nodes and spent < budget:
            node = heapq.heappop(nodes)
            spent += self.seconds[node]
            for child in self.children[node]:
                heapq.heappush(nodes, child)
        return spent, nodes


def read_tree(path: Path) -> Tree:
    root, *lines = path.read_text().splitlines()
    tree = Tree([float(root)])
    for node, line in enumerate(lines, 1):
        parent, seconds = line.split()
        tree.seconds.append(float(seconds))
        tree.children.append([])
        tree.children[int(parent)].append(node)
    return tree


def simulate_pass(tree: Tree, start: int, workers: int, latency: float, overhead: float) -> float:
    places = TASKS_PER_THREAD * workers
    now = 0.0
    waiting = [start]
    free_at = [0.0] * workers
    out: list[tuple[float, list[int]]] = []
    while True:
        while waiting and len(out) < places:
            scarce = len(waiting) + len(out) < places
            budget = SPLITTING_SECONDS if scarce else max(LEAST_SECONDS, SECONDS_PER_THREAD * workers)
            size = min(max(len(waiting) // places, 1), MOST_NODES_PER_TASK)
            spent, left = tree.search([heapq.heappop(waiting) for _ in range(size)], budget)
            now += overhead
            done = max(now + latency / 2, free_at[0]) + spent
            heapq.heapreplace(free_at, done)
            heapq.heappush(out, (done + latency / 2, left))
        if not out:
            return now
        back, left = heapq.heappop(out)
        now = max(now, back)
        for node in left:
            heapq.heappush(waiting, node)


def simulate(tree: Tree, workers: int, latency: float, overhead: float) -> float:
    return tree.seconds[0] + sum(simulate_pass(tree, start, workers, latency, overhead) for start in tree.children[0])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tree", type=Path)
    parser.add_argument("--latency", type=float, default=0.01, help="seconds for a task's way out and back")
    parser.add_argument("--overhead", type=float, default=0.002, help="seconds of the coordinator's time for a task")
    arguments = parser.parse_args()
    tree = read_tree(arguments.tree)
    total = sum(tree.seconds)
    print(f"{len(tree.seconds) - 1} nodes in {len(tree.children[0])} passes take {total:.1f} s on one thread.")
    print(f"The root takes {tree.seconds[0]:.2f} s, and with the longest paths {tree.longest_path():.2f} s.\n")
    print("| Workers | Speed-up | If tasks cost nothing |\n| ---: | ---: | ---: |")
    for workers in (1, 2, 4, 16, 32, 64, 128, 256, 512, 1024):
        real = simulate(tree, workers, arguments.latency, arguments.overhead)
        print(f"| {workers} | {total / real:.1f} | {total / simulate(tree, workers, 0, 0):.1f} |")


if __name__ == "__main__":
    main()
