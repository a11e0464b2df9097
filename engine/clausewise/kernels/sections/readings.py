"""Reads one result, such as the depth of the neutral axis, from an object that another kernel has made."""

from math import isfinite

from clausewise.kernels.signature import KernelRefusal
from clausewise.words.text import Text, marked, phrase

_ABSENT = {
    "x": marked("the strain does not fall away from this face, so there is no neutral axis"),
    "d_compression": marked("no bar lies in the compressed half"),
    "M": marked("the section resists no moment in this direction at this axial force"),
}


def quantity(*, of: object, name: str) -> float:
    value = _attribute(of, name)
    if not isfinite(value):
        raise KernelRefusal("out-of-range", lambda: _absence(name))
    return float(value)


def truth(*, of: object, name: str) -> bool:
    return bool(_attribute(of, name))


def no_result(name: str) -> KernelRefusal:
    return KernelRefusal("value", lambda: phrase('there is no result "{name}" to read here', name=name))


def _absence(name: str) -> Text:
    return phrase(_ABSENT[name]) if name in _ABSENT else phrase("this section has no {name}", name=name)


def _attribute(of: object, name: str) -> float:
    # An overlay may call these kernels, so only the public numbers of our own objects are read.
    ours = type(of).__module__.startswith(__package__ or "") and not name.startswith("_")
    value = getattr(of, name, None) if ours else None
    if not isinstance(value, int | float):
        raise no_result(name)
    return value
