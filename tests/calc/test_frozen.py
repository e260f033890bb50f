"""`frozen` gives what `dataclass(frozen=True)` gives."""

import copy
import dataclasses
import inspect
import pickle
from dataclasses import FrozenInstanceError, dataclass, field, replace

import pytest

from sanemo.calc.expr import Conversion, Number, constant
from sanemo.calc.frozen import frozen
from sanemo.calc.messages import _


def define(decorator):
    @decorator
    class Pipe:
        diameter: float
        material: str = "PVC"
        notes: list = field(default_factory=list, compare=False, repr=False)
        radius: float = field(init=False)

        def __post_init__(self):
            object.__setattr__(self, "radius", self.diameter / 2)

    return Pipe


@pytest.fixture(params=[frozen, dataclass(frozen=True)], ids=["frozen", "dataclass"])
def pipe(request):
    return define(request.param)


def test_fields_defaults_and_signature(pipe):
    assert dataclasses.astuple(pipe(4)) == (4, "PVC", [], 2)
    assert dataclasses.astuple(replace(pipe(4, notes=[1]), diameter=6)) == (6, "PVC", [1], 3)
    assert pipe(4).notes is not pipe(4).notes
    assert (*inspect.signature(pipe).parameters,) == ("diameter", "material", "notes")
    assert pipe.__match_args__ == ("diameter", "material", "notes")
    assert repr(pipe(4)).endswith("Pipe(diameter=4, material='PVC', radius=2.0)")
    with pytest.raises(TypeError, match=r"Pipe.*diameter"):
        pipe()


def test_equal_values_are_one_key(pipe):
    assert len({pipe(4), pipe(4, notes=[1]), pipe(4, "iron"), pipe(5)}) == 3
    assert pipe(4) != (4, "PVC", 2)


def test_nothing_can_be_changed(pipe):
    with pytest.raises(FrozenInstanceError):
        pipe(4).diameter = 5
    with pytest.raises(FrozenInstanceError):
        del pipe(4).diameter


@pytest.mark.parametrize("decorator", [frozen, dataclass(frozen=True)])
def test_either_kind_can_inherit(pipe, decorator):
    @decorator
    class Main(pipe):
        length: float = 0

    assert Main(4, length=9) == Main(4, length=9) != Main(4)
    assert (Main(4).radius, Main(4) == pipe(4)) == (2, False)


def test_values_survive_copying_and_pickling():
    formula = constant("g", 9.81, "m/s^2", _("gravity")) * Conversion(60, "s/min")
    assert pickle.loads(pickle.dumps(formula)) == copy.deepcopy(formula) == formula
    assert Number(60, "s/min") != Conversion(60, "s/min")


def test_a_changed_quantity_leaves_the_original():
    gravity = constant("g", 9.81, "m/s^2", _("gravity"))
    assert gravity.but(value=10, name="g") == replace(gravity, value=10, name="g") != gravity
