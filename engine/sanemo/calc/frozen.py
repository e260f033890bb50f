"""Frozen dataclasses that are quick to define and to make.

`dataclass(frozen=True)` compiles six methods for each class, and sets each field through a call.
With some sixty classes and tens of thousands of values, that is a tenth of a short build.
"""

from collections.abc import Callable
from dataclasses import MISSING, Field, FrozenInstanceError, dataclass, field, fields, is_dataclass
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: type[T]) -> type[T]:
    """`dataclass(frozen=True)`, for a class with no `InitVar` and no keyword-only field."""
    cls.__doc__ = cls.__doc__ or cls.__name__  # Or `dataclass` would work one out, slowly.
    # Only the heir of a frozen class has to be declared frozen, which compiles two methods.
    made: Any = dataclass(cls, frozen=is_dataclass(cls), init=False, repr=False, eq=False)
    made.__dataclass_params__.frozen = True
    compared = [each.name for each in fields(made) if each.compare]
    key = attrgetter(*compared) if compared else type

    def __eq__(self: object, other: object) -> Any:
        return key(self) == key(other) if type(other) is type(self) else NotImplemented

    def __hash__(self: object) -> int:
        return hash(key(self))

    for method in (_initializer(made), __eq__, __hash__, __repr__, __setattr__, __delattr__):
        if method.__name__ not in vars(cls):
            setattr(cls, method.__name__, method)
    return cls


def __setattr__(self: object, name: str, value: object) -> None:
    raise FrozenInstanceError(f"cannot assign to field {name!r}")


def __delattr__(self: object, name: str) -> None:
    raise FrozenInstanceError(f"cannot delete field {name!r}")


def __repr__(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"


def _initializer(cls: Any) -> Callable[..., None]:
    """An `__init__` that gives the instance a whole dictionary, which is also quickest to read."""
    given = [each for each in fields(cls) if each.init]
    names: dict[str, Any] = {f"_{each.name}": each for each in given}
    names |= {"_MISSING": MISSING, "_assign": object.__setattr__}
    values = ", ".join(f"{each.name!r}: {_value(each)}" for each in given)
    lines = [
        f"def __init__(self, {', '.join(map(_parameter, given))}):",
        f"_assign(self, '__dict__', {{{values}}})",
        "self.__post_init__()" if hasattr(cls, "__post_init__") else "",
    ]
    exec("\n    ".join(lines), names)
    method: Callable[..., None] = names["__init__"]
    method.__qualname__ = f"{cls.__qualname__}.__init__"
    method.__annotations__ = {each.name: each.type for each in given} | {"return": None}
    return method


def _parameter(each: Field[Any]) -> str:
    is_required = each.default is MISSING and each.default_factory is MISSING
    return each.name if is_required else f"{each.name}=_{each.name}.default"


def _value(each: Field[Any]) -> str:
    if each.default_factory is MISSING:
        return each.name
    return f"_{each.name}.default_factory() if {each.name} is _MISSING else {each.name}"
