"""What some targets need, as plain data: `Inputs.to_dict()`, `Rulebook.form()` and `Plan.to_dict()`."""

from typing import Annotated, Literal, NotRequired

from typing_extensions import TypedDict

from clausewise.answers.about import About
from clausewise.answers.calculation import Value

NeedKind = Literal["given", "required", "conditional", "optional"]
Role = Literal["input", "ndp", "value", "check"]


class DescribedDict(TypedDict):
    """What inputs, form fields and rules all say of their quantity. A key with nothing to say is left out."""

    id: str
    symbol: str
    title: str
    kind: str
    unit: str
    standard: str
    clause: str
    key: NotRequired[Annotated[str, About("Its shortest name in a case.")]]
    note: NotRequired[str]
    range: NotRequired[list[str]]
    choices: NotRequired[list[str]]
    choice_titles: NotRequired[dict[str, str]]
    names: NotRequired[Annotated[dict[str, float], About("Names that stand for a value, such as C35/45.")]]
    fields: NotRequired[Annotated[list["InputDict"], About("The fields of each item, if it is a list.")]]
    derived_from: NotRequired[Annotated[list[list[str]], About("Each set of inputs that may be given instead.")]]
    default: NotRequired[Annotated[Value, About("A value in `unit`, or the text of a formula.")]]
    assumption: NotRequired[str]
    condition: NotRequired[Annotated[str, About("When it is needed.")]]
    checks: NotRequired[Annotated[str, About("The limit that it lets the engine check.")]]
    place: NotRequired[Annotated[str, About("The item of a list that lacks it.")]]


class FieldMathDict(TypedDict):
    """An input's symbol and the conditions of its range, as `<math>` elements."""

    symbol: str
    range: list[str]


class InputDict(DescribedDict):
    """One input, or one field of a list's items. A key with nothing to say is left out."""

    mathml: NotRequired[Annotated[FieldMathDict, About("Present only in a form.")]]


class InputsDict(TypedDict):
    """The inputs that some targets still need: always, under a condition, or only to replace a default."""

    required: list[InputDict]
    conditional: list[InputDict]
    optional: list[InputDict]


class FormFieldDict(DescribedDict):
    """One field of a form."""

    need: NeedKind
    mathml: Annotated[FieldMathDict, About("Its symbol and its range.")]


class FieldGroupDict(TypedDict):
    """The fields of one topic, such as concrete."""

    topic: str
    title: str
    fields: list[FormFieldDict]


class NamedDict(TypedDict):
    """A rule's id and title."""

    id: str
    title: str


class FormFieldsDict(TypedDict):
    """Every input of some targets, given or not, by topic."""

    standard: str
    annex: str
    targets: list[NamedDict]
    groups: list[FieldGroupDict]
    computed: Annotated[
        list[NamedDict], About("What may be given instead. Naming its id among the inputs adds a field.")
    ]
    ids: Annotated[dict[str, str], About("The id that each key of the case means.")]


class NodeDict(TypedDict):
    """One rule of a dependency graph."""

    id: str
    role: Role
    title: str
    clause: str


EdgeDict = TypedDict("EdgeDict", {"from": str, "to": str})
EdgeDict.__doc__ = "The rule `to` uses the rule `from`."


class GraphDict(TypedDict):
    """The dependency graph of some targets."""

    nodes: list[NodeDict]
    edges: list[EdgeDict]
