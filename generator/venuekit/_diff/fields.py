"""Types, arguments and the fields of models."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from .._model import Field, Kind, Type
from .changes import Changes, Level, Place, show
from .limits import compare_limits, paired_options
from .surface import Surface
from .unions import fits, parse, without_none


def by_name(fields: Sequence[Field]) -> dict[str, Field]:
    """By every name that works, former ones included."""
    former = {name: field for field in fields for name in field.former_names}
    return former | {field.name: field for field in fields}


def must_be_given(field: Field) -> bool:
    return field.required and field.default is None and not field.client_id


def _form(type_: Type) -> str:
    """How a value is written on the wire."""
    if type_.options:
        forms = " or ".join(sorted({_form(each) for each in type_.options}))
        return forms + f" chosen by {type_.discriminator}" * bool(type_.discriminator)
    parts = [
        "/".join(type_.wire),
        type_.unit,
        "" if type_.utc_offset is None else f"at UTC{type_.utc_offset:+} minutes",
        type_.separator and f"joined by {type_.separator!r}",
        type_.parse and f"read by {type_.parse}",
        f"of {_form(type_.item)}" if type_.item else "",
    ]
    return " ".join(filter(None, parts))


class Comparison:
    def __init__(self, old: Surface, new: Surface, changes: Changes) -> None:
        self.old, self.new, self.changes = old, new, changes
        self.renamed = self._renamed()

    def _renamed(self) -> dict[str, str]:
        """Classes that are gone, each with the new class that stands where it stood."""
        old, new, renamed = self.old, self.new, dict[str, str]()
        pending: list[tuple[Type, Type]] = []

        def pair(before: Sequence[Field], after: Sequence[Field]) -> None:
            found = by_name(after)
            pending.extend((f.type, found[f.name].type) for f in before if f.name in found)

        for name, method in old.methods.items():
            if other := new.callable.get(name):
                pending.append((method.returns, other.returns))
                pair(method.arguments, other.arguments)
        for name, model in old.api.models.items():
            if name in old.classes and name in new.classes and name in new.api.models:
                pair(model.fields, new.api.models[name].fields)
        while pending:
            was, now = pending.pop()
            if was.options or now.options:
                pending += paired_options(was, now)
            elif was.item is not None and now.item is not None:
                pending.append((was.item, now.item))
            elif was.kind is now.kind and was.kind in (Kind.MODEL, Kind.ENUM):
                if was.name in new.classes or now.name in old.classes or was.name in renamed:
                    continue
                renamed[was.name] = now.name
                if was.kind is Kind.MODEL:
                    pair(old.api.models[was.name].fields, new.api.models[now.name].fields)
        return renamed

    def _is_closed(self, old: Type, new: Type) -> bool:
        """Whether a plain argument became an enum, which refuses values that it does not list."""
        while old.item is not None and new.item is not None:
            old, new = old.item, new.item
        if old.options or new.options:
            takes = new.options or (new,)
            return any(
                all(self._is_closed(was, now) for now in alike)
                for was in old.options or (old,)
                if (alike := [each for each in takes if each.wire[:1] == was.wire[:1]])
            )
        if new.kind is not Kind.ENUM or old.kind is Kind.ENUM:
            return False
        values = {member.value for member in self.new.api.enums[new.name].members}
        return old.limits.choices is None or not values.issuperset(old.limits.choices)

    def _tags(self, place: Place, old: Type, new: Type) -> None:
        """A value of the discriminator that chooses another class than it did."""
        while old.item is not None and new.item is not None:
            old, new = old.item, new.item
        chosen = {tag: new.options[at].name for tag, at in new.tags}
        for tag, at in old.tags:
            name = old.options[at].name
            if tag in chosen and chosen[tag] != self.renamed.get(name, name):
                text = f"{new.discriminator} {tag} now means {chosen[tag]}, not {name}"
                place.add(Level.BREAKING, text)

    def types(
        self,
        place: Place,
        old: tuple[Type, str],
        new: tuple[Type, str],
        *,
        sent: bool,
        received: bool,
    ) -> None:
        """Each side is a type with its annotation."""
        was, now = parse(old[1], self.renamed), parse(new[1])
        if not received:
            was, now = without_none(was), without_none(now)
        if set(was) == set(now):
            place.value("wire form", _form(old[0]), _form(new[0]))
        elif received and old[0].kind is Kind.NOTHING:
            place.value("type", old[1], new[1], Level.ADDITION)
        else:
            breaks = received and not fits(now, was)
            breaks |= sent and not fits(without_none(was), now, any_takes_all=True)
            breaks |= sent and self._is_closed(old[0], new[0])
            level = Level.BREAKING if breaks else Level.COMPATIBLE
            if without_none(now) == was:
                place.add(level, "may now be None")
            elif without_none(was) == now:
                place.add(level, "is no longer None")
            else:
                place.value("type", old[1], new[1], level)
        self._tags(place, old[0], new[0])
        if sent:
            compare_limits(place, old[0], new[0])


def compare_sending(
    place: Place, old: Field, new: Field, is_needed: Callable[[Field], bool] = must_be_given
) -> None:
    """What happens when a caller leaves the field out."""
    if is_needed(new) and not is_needed(old):
        place.add(Level.BREAKING, "is now required")
    elif is_needed(old) and not is_needed(new):
        place.add(Level.COMPATIBLE, "is no longer required")
    elif old.default != new.default:
        is_sent = new.required or (old.required and new.default is not None)
        is_felt = is_sent and old.default is not None
        what = "default" if old.required or new.required else "documented default"
        place.value(what, old.default, new.default, Level.BREAKING if is_felt else Level.COMPATIBLE)
    elif old.required != new.required and new.default is not None:
        verb = "now" if new.required else "no longer"
        place.add(Level.COMPATIBLE, f"{verb} sends its default, {show(new.default)}")
    if old.client_id != new.client_id:
        verb = "now" if new.client_id else "no longer"
        place.add(Level.COMPATIBLE, f"is {verb} made by the client when left out")


def match_fields(
    place: Place,
    noun: str,
    old: Sequence[Field],
    new: Sequence[Field],
    is_needed: Callable[[Field], bool],
) -> list[tuple[Place, Field, Field]]:
    """Report the names that went, came or moved, and pair the fields that stayed."""
    known, found, pairs = by_name(old), by_name(new), []
    for field in old:
        here, other = place.within(f"{noun} {field.name}"), found.get(field.name)
        for name in field.former_names:
            if name not in found:
                here.add(Level.BREAKING, f"lost its deprecated alias {name}")
            elif other is not None and found[name] is not other:
                here.add(Level.BREAKING, f"no longer answers to {name}")
        if other is None:
            heirs = [f for f in new if f.wire == field.wire and f.name not in known]
            heir = min(heirs, key=lambda f: f.location != field.location, default=None)
            if heir is None:
                here.add(Level.BREAKING, "removed")
                continue
            other = heir
            here.add(Level.BREAKING, f"renamed to {heir.name}, with no x-renamed-from")
        elif other.name != field.name:
            here.add(Level.DEPRECATION, f"renamed to {other.name}; the old name works and warns")
        for name in other.former_names:
            if name != field.name and name not in field.former_names:
                here.add(Level.COMPATIBLE, f"gained the deprecated alias {name}")
        here.value("wire name", field.wire, other.wire)
        pairs.append((place.within(f"{noun} {other.name}"), field, other))
    kept = {other.name for _, _, other in pairs}
    for field in new:
        if field.name in kept:
            continue
        if is_needed(field):
            place.add(Level.BREAKING, f"{noun} {field.name} added, and required")
        else:
            place.add(Level.ADDITION, f"{noun} {field.name} added")
    return pairs
