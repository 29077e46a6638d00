"""Capacitated vehicle routing, with a labelling algorithm as the pricer of the vehicles' blocks."""

import math
import random
from dataclasses import dataclass
from itertools import pairwise, permutations

import pulp

import cleave
from cleave.pulp import CLEAVE

DEPOT = 0
Arc = tuple[int, int]


class Routing:
    """A random instance and its model. Each vehicle is a block: one route from the depot, within the capacity."""

    def __init__(self, customers: int, vehicles: int, capacity: int, seed: int) -> None:
        generator = random.Random(seed)
        places = [(50, 50)] + [(generator.randrange(100), generator.randrange(100)) for _ in range(customers)]
        self.customers = range(1, customers + 1)
        self.demand = {i: generator.randint(3, 9) for i in self.customers}
        self.capacity = capacity
        self.length = {(i, j): round(math.dist(places[i], places[j])) for i, j in permutations(range(len(places)), 2)}
        self.problem = pulp.LpProblem("routing")
        self.meaning: dict[str, Arc | int] = {}  # by a variable's name: its arc, or the customer whose load it is
        self.drives: list[dict[Arc, pulp.LpVariable]] = []
        self.blocks = [self._add_vehicle(k) for k in range(vehicles)]
        self.problem += pulp.lpSum(self.length[arc] * drive[arc] for drive in self.drives for arc in drive)
        for j in self.customers:
            self.problem += pulp.lpSum(drive[arc] for drive in self.drives for arc in drive if arc[1] == j) == 1

    def _add_vehicle(self, k: int) -> list[pulp.LpConstraint]:
        drive = {(i, j): self.problem.add_variable(f"drive_{k}_{i}_{j}", cat="Binary") for i, j in self.length}
        load = {i: self.problem.add_variable(f"load_{k}_{i}", self.demand[i], self.capacity) for i in self.customers}
        self.drives.append(drive)
        self.meaning.update({variable.name: key for key, variable in [*drive.items(), *load.items()]})
        enter = {j: pulp.lpSum(drive[arc] for arc in drive if arc[1] == j) for j in [DEPOT, *self.customers]}
        leave = {i: pulp.lpSum(drive[arc] for arc in drive if arc[0] == i) for i in self.customers}
        rows = [enter[DEPOT] <= 1, pulp.lpSum(self.demand[j] * enter[j] for j in self.customers) <= self.capacity]
        rows += [enter[i] == leave[i] for i in self.customers]
        # The load rises along the route, so there is no cycle that misses the depot.
        for i, j in permutations(self.customers, 2):
            rows.append(load[j] >= load[i] + self.demand[j] - self.capacity * (1 - drive[i, j]))
        for row in rows:
            self.problem += row
        return rows

    def price(self, problem: cleave.PricingProblem) -> cleave.PricingResult | None:
        labelling = Labelling(self, problem)
        if labelling.loads_matter():
            return None  # Cleave's own pricer takes over
        routes = sorted((route for route in labelling.routes() if route.cost < problem.cutoff), key=lambda r: r.cost)
        return cleave.PricingResult([labelling.column(route) for route in routes[:10]], exact=True)


@dataclass(frozen=True)
class Label:
    """A path from the depot."""

    path: tuple[int, ...]
    visited: frozenset[int]
    cost: float
    load: int
    activities: tuple[float, ...]  # of the branching rows


class Labelling:
    """Finds the cheapest elementary routes that meet the branching decisions.

    An arc that is fixed to 0 is left out. Every other decision is a row, whose activity the labels carry as a resource.
    """

    def __init__(self, routing: Routing, problem: cleave.PricingProblem) -> None:
        self.routing = routing
        self.problem = problem
        self.position = {routing.meaning[name]: p for p, name in enumerate(problem.names)}
        forced = [self.position[arc] for arc in routing.length if problem.lower[self.position[arc]] > 0.5]
        self.rows = [*problem.rows, *(cleave.Row({p: 1}, 1, 1) for p in forced)]

    def loads_matter(self) -> bool:
        """A cut or a decision may involve the loads, which the labels cannot choose."""
        problem, routing = self.problem, self.routing
        return any(
            problem.costs[p] != 0
            or (problem.lower[p], problem.upper[p]) != (routing.demand[i], routing.capacity)
            or any(p in row.terms for row in self.rows)
            for i, p in ((i, self.position[i]) for i in routing.customers)
        )

    def routes(self) -> list[Label]:
        idle = Label((DEPOT,), frozenset(), 0, 0, (0,) * len(self.rows))
        routes, labels = [idle], [idle]
        kept: dict[tuple[int, tuple[float, ...]], list[Label]] = {}
        while labels:
            longer = [new for label in labels for j in self.routing.customers if (new := self._extend(label, j))]
            labels = []
            for label in sorted(longer, key=lambda label: label.cost):
                # Only labels that agree on the rows can dominate one another, since a row may have two sides.
                rivals = kept.setdefault((label.path[-1], label.activities), [])
                if not any(rival.cost <= label.cost and rival.visited <= label.visited for rival in rivals):
                    rivals.append(label)
                    labels.append(label)
            routes += [route for label in labels if (route := self._extend(label, DEPOT))]
        return [route for route in routes if self._meets_rows(route)]

    def column(self, route: Label) -> list[float]:
        x = [0.0] * len(self.position)
        for i, demand in self.routing.demand.items():
            x[self.position[i]] = demand
        for i, j in pairwise(route.path):
            x[self.position[i, j]] = 1
            if DEPOT not in (i, j):
                x[self.position[j]] += x[self.position[i]]
        return x

    def _extend(self, label: Label, j: int) -> Label | None:
        load = label.load + self.routing.demand.get(j, 0)
        if j in label.visited or load > self.routing.capacity:
            return None
        p = self.position[label.path[-1], j]
        if self.problem.upper[p] < 0.5:
            return None
        activities = tuple(old + row.terms.get(p, 0) for old, row in zip(label.activities, self.rows, strict=True))
        return Label((*label.path, j), label.visited | {j}, label.cost + self.problem.costs[p], load, activities)

    def _meets_rows(self, route: Label) -> bool:
        pairs = zip(self.rows, route.activities, strict=True)
        return all(row.lower - 1e-9 <= activity <= row.upper + 1e-9 for row, activity in pairs)


def main() -> None:
    routing = Routing(customers=12, vehicles=5, capacity=20, seed=1)
    # The vehicles are identical, so one pricer serves them all.
    routing.problem.solve(CLEAVE(decomposition=routing.blocks, pricers={0: routing.price}, cuts="off"))
    for drive in routing.drives:
        following = {i: j for (i, j), variable in drive.items() if variable.varValue > 0.5}
        stop = DEPOT
        while (stop := following.get(stop, DEPOT)) != DEPOT:
            print(stop, end=" " if following[stop] != DEPOT else "\n")


if __name__ == "__main__":
    main()
