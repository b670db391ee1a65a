"""Which module and class each group, model and enum goes in."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

import attrs

from .._model import Api, Kind, Operation, Type
from .._spec import names

_KINDS = ("", "Async", "Raw", "AsyncRaw")


@attrs.define
class Group:
    path: str
    """Dotted; the client itself has the empty path."""
    class_name: str
    description: str
    operations: list[Operation] = attrs.field(factory=list)
    aliases: list[Operation] = attrs.field(factory=list)
    """Operations under their former ids, each with the present id as its successor."""
    children: list[Group] = attrs.field(factory=list)

    @property
    def name(self) -> str:
        return self.path.rpartition(".")[2]

    @property
    def class_names(self) -> list[str]:
        kinds = _KINDS if self.operations or self.aliases or self.children else _KINDS[:2]
        return [kind + self.class_name for kind in kinds]

    @property
    def module(self) -> str:
        return names.module(self.path.replace(".", "__"))


def classes_in(type_: Type) -> Iterator[str]:
    if type_.kind in (Kind.MODEL, Kind.ENUM):
        yield type_.name
    elif type_.item is not None:
        yield from classes_in(type_.item)
    for option in type_.options:
        yield from classes_in(option)


def reachable(api: Api, types: Iterable[Type]) -> list[str]:
    """The models and enums that these types need, each after those it holds but for cycles."""
    order, seen = [], set()
    stack = [(name, False) for type_ in types for name in classes_in(type_)][::-1]
    while stack:
        name, is_done = stack.pop()
        if is_done:
            order.append(name)
        elif name not in seen:
            seen.add(name)
            stack.append((name, True))
            fields = api.models[name].fields if name in api.models else ()
            stack += [(each, False) for field in fields for each in classes_in(field.type)][::-1]
    return order


def _types(operations: Iterable[Operation]) -> list[Type]:
    return [
        type_
        for operation in operations
        for type_ in (*(argument.type for argument in operation.arguments), operation.reply)
    ]


class Layout:
    """Classes that the same groups use share a module, so that a call loads no others."""

    def __init__(self, api: Api) -> None:
        self.api = api
        self._taken = {*api.models, *api.enums}
        self.root = Group("", "", "")
        self.groups: dict[str, Group] = {}
        for operation in api.operations:
            self._group(operation.group).operations.append(operation)
        for operation in api.operations:
            for former in operation.former_ids:
                old = attrs.evolve(operation, id=former, successor=operation.id, deprecated=True)
                self._group(old.group).aliases.append(old)
        self.sent = set(reachable(api, (a.type for each in api.operations for a in each.arguments)))
        channels = api.streams.channels.values()
        pushed = [each.type for each in channels]
        streamed = [*(field.type for each in channels for field in each.arguments), *pushed]
        self.received = set(reachable(api, [*(each.reply for each in api.operations), *pushed]))
        self.streams = self._named("streams", "WebSocket channels.") if channels else None

        users = defaultdict(list)
        for group in self.groups.values():
            for name in reachable(api, _types([*group.operations, *group.aliases])):
                users[name].append(group.module)
        for name in reachable(api, streamed):
            users[name].append("streams")
        together = defaultdict(list)
        for name in reachable(api, [*_types(api.operations), *streamed]):
            together[tuple(users[name])].append(name)
        self.modules: dict[str, list[str]] = {}
        for groups, members in together.items():
            module = (
                f"_{groups[0]}"
                if len(groups) == 1
                else f"_shared__{names.module(names.snake(members[-1]))}"
            )
            while module in self.modules:
                module += "_"
            self.modules[module] = members
        self.home = {name: module for module, members in self.modules.items() for name in members}

    def _named(self, path: str, description: str) -> Group:
        class_name = f"{names.pascal(path)}Methods"
        while any(kind + class_name in self._taken for kind in _KINDS):
            class_name += "_"
        self._taken.update(kind + class_name for kind in _KINDS)
        return Group(path, class_name, self.api.groups.get(path) or description)

    def _group(self, path: str) -> Group:
        if not path:
            return self.root
        if path not in self.groups:
            group = self.groups[path] = self._named(path, f"The {path} calls.")
            self._group(path.rpartition(".")[0]).children.append(group)
        return self.groups[path]
