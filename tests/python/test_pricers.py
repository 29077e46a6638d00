"""Custom pricers, and the vehicle routing example."""

import math
import random
from itertools import pairwise, permutations

import numpy as np
import pytest
from models import FEWEST_BINS, PACKING_BLOCKS, packing
from vehicle_routing import DEPOT, Routing

import cleave
from cleave.pulp import CLEAVE


def test_the_labelling_pricer_finds_the_optimum_of_the_model_alone() -> None:
    nodes = []
    for seed in (3, 6, 8):
        routing = Routing(customers=5, vehicles=3, capacity=16, seed=seed)
        alone = CLEAVE(msg=False, method="compact", threads=1)
        priced = CLEAVE(msg=False, decomposition=routing.blocks, pricers={0: routing.price}, cuts="off", threads=1)
        routing.problem.solve(alone)
        routing.problem.solve(priced)
        assert (priced.result.status, priced.result.objective) == ("optimal", alone.result.objective)
        nodes.append(priced.result.nodes)
    assert max(nodes) > 1, "an instance must need branching"


@pytest.mark.parametrize("seed", range(20))
def test_the_labelling_pricer_agrees_with_enumeration_under_decisions(seed: int) -> None:
    generator = random.Random(seed)
    routing = Routing(customers=5, vehicles=1, capacity=22, seed=seed)
    arcs = list(routing.length)
    costs = [generator.randint(-9, 9) for _ in arcs]
    lower = [int(generator.random() < 0.02) for _ in arcs]
    upper = [int(generator.random() > 0.1) for _ in arcs]
    rows = [cleave.Row({p: generator.choice([-1, 1]) for p in generator.sample(range(len(arcs)), 8)}, 0, 0)]
    loads = len(routing.customers)
    problem = cleave.PricingProblem(
        variables=list(range(len(routing.meaning))),
        names=list(routing.meaning),
        costs=costs + [0] * loads,
        lower=lower + list(routing.demand.values()),
        upper=upper + [routing.capacity] * loads,
        rows=rows,
        cutoff=math.inf,
    )
    tours = [tour for count in range(loads + 1) for tour in permutations(routing.customers, count)]
    tours = [tour for tour in tours if sum(routing.demand[i] for i in tour) <= routing.capacity]
    points = [[int(arc in pairwise((DEPOT, *tour, DEPOT))) for arc in arcs] for tour in tours]
    points = [x for x in points if all(low <= value <= high for low, value, high in zip(lower, x, upper, strict=True))]
    points = [x for x in points if sum(value * x[p] for p, value in rows[0].terms.items()) == 0]

    found = [column[: len(arcs)] for column in routing.price(problem).columns]

    assert all(x in points for x in found)
    assert min((np.dot(costs, x) for x in found), default=None) == min((np.dot(costs, x) for x in points), default=None)


def test_cleave_takes_over_when_a_pricer_declines() -> None:
    problems = []
    model = packing()
    assert cleave.solve(model, PACKING_BLOCKS, pricers={0: problems.append}).objective == FEWEST_BINS
    assert problems[0].names == [model.variable_names[index] for index in problems[0].variables]


@pytest.mark.parametrize(
    ("pricer", "error"),
    [
        (lambda problem: cleave.PricingResult([[1] * len(problem.costs)]), cleave.InputError),  # over the capacity
        (lambda problem: cleave.PricingResult([[1]]), cleave.InputError),
        (lambda problem: cleave.PricingResult([{0: 1}]), TypeError),
        (lambda problem: [problem.lower], TypeError),
        (lambda problem: 1 / 0, ZeroDivisionError),
    ],
)
def test_a_faulty_pricer_raises(pricer: object, error: type[Exception]) -> None:
    with pytest.raises(error):
        cleave.solve(packing(), PACKING_BLOCKS, pricers={0: pricer})
