"""From a Pyomo model to Cleave's."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from pyomo.core import Block, Constraint, Objective, Suffix, Var, maximize
from pyomo.core.base.component import ActiveComponent
from pyomo.repn import generate_standard_repn

from cleave import _native
from cleave._model import Model
from cleave._native import InputError
from cleave._plugin import limits


class Translation:
    """The active constraints and objective as `model`, whose variables are `variables`. Fixed ones are constants."""

    def __init__(self, source: Any) -> None:
        _check_components(source)
        objectives = list(source.component_data_objects(Objective, active=True))
        if len(objectives) > 1:
            raise InputError(f"the model has {len(objectives)} active objectives, but Cleave takes one")
        self.maximizes: bool = bool(objectives) and objectives[0].sense == maximize
        objective = _linear(objectives[0].expr if objectives else 0, "the objective")
        constraints = list(source.component_data_objects(Constraint, active=True))
        bodies = [_linear(constraint.body, f"constraint '{constraint.name}'") for constraint in constraints]
        self._row_of = {id(constraint): row for row, constraint in enumerate(constraints)}
        self.variables = _variables_in([objective, *bodies], source)

        index = {id(variable): position for position, variable in enumerate(self.variables)}
        costs = dict(zip(map(id, objective.linear_vars), map(float, objective.linear_coefs), strict=True))
        columns = [(*limits(*each.bounds), costs.get(id(each), 0.0), _is_integer(each)) for each in self.variables]
        rows = [_to_row(constraint, body, index) for constraint, body in zip(constraints, bodies, strict=True)]
        names = [variable.name for variable in self.variables], [constraint.name for constraint in constraints]
        data = source.name, self.maximizes, float(objective.constant), columns, rows, *names
        self.model = Model._wrap(_native.Model(data))

    def blocks(self, decomposition: Any) -> list[list[int | str]]:
        return [list(self._rows(block)) for block in _members(decomposition)]

    def _rows(self, item: Any) -> Iterator[int | str]:
        if isinstance(item, str):
            yield item
        elif isinstance(item, Block._ComponentDataClass):
            yield from self._rows(item.component_data_objects(Constraint, active=True))
        elif not isinstance(item, Constraint._ComponentDataClass):
            for member in _members(item):
                yield from self._rows(member)
        elif id(item) in self._row_of:
            yield self._row_of[id(item)]
        elif item.active:
            raise InputError(f"a block lists constraint '{item.name}', which is not an active part of the model")


def _members(item: Any) -> Iterable[Any]:
    if isinstance(item, Block | Constraint | dict):
        return list(item.values())
    if not isinstance(item, Iterable) or isinstance(item, Var):
        raise InputError(f"decomposition: expected blocks or constraints, but found {item}")
    return item


def _check_components(source: Any) -> None:
    """A kind of constraint that was passed over in silence would give a wrong optimum."""
    if not source.is_constructed():
        raise InputError("the model is abstract; solve what its create_instance() returns")
    for kind in source.collect_ctypes(active=True):
        if issubclass(kind, ActiveComponent) and kind not in (Block, Constraint, Objective, Suffix):
            raise InputError(f"Cleave does not support components of the type {kind.__name__}")


def _linear(expression: Any, owner: str) -> Any:
    form = generate_standard_repn(expression, quadratic=False)
    if not form.is_linear():
        raise InputError(f"{owner} is not linear")
    return form


def _variables_in(forms: list[Any], source: Any) -> list[Any]:
    """In the order of their declaration. When a sub-block is solved, some may belong to its parent."""
    used = {id(variable): variable for form in forms for variable in form.linear_vars}
    declared = [used.pop(id(variable)) for variable in source.component_data_objects(Var) if id(variable) in used]
    return [*declared, *used.values()]


def _is_integer(variable: Any) -> bool:
    if not variable.is_integer() and not variable.is_continuous():
        raise InputError(f"variable '{variable.name}' is neither continuous nor integer")
    return bool(variable.is_integer())


def _to_row(constraint: Any, body: Any, index: dict[int, int]) -> _native._Row:
    lower, upper = limits(constraint.lb, constraint.ub)
    indices = [index[id(variable)] for variable in body.linear_vars]
    return indices, list(map(float, body.linear_coefs)), lower - float(body.constant), upper - float(body.constant)
