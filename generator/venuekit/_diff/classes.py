"""Models and enums."""

from __future__ import annotations

from collections.abc import Mapping

import attrs

from .._model import Field, Model
from .changes import Level, Place
from .fields import Comparison, by_name, compare_sending, match_fields, must_be_given
from .limits import compare_rules

_GAINS = {"Batch": "a holder of batch results", "BatchItem": "a batch item", "Row": "a row"}


def compare_classes(comparison: Comparison) -> None:
    old, new, changes = comparison.old, comparison.new, comparison.changes
    for name in old.classes:
        heir = comparison.renamed.get(name, name)
        if heir not in new.classes:
            changes.at(f"models.{name}", old.users[name]).add(Level.BREAKING, "class removed")
            continue
        users = {new.callable[each].name for each in old.users[name] if each in new.callable}
        place = changes.at(f"models.{name}", users & new.users[heir] or old.users[name])
        if heir != name:
            place.add(Level.BREAKING, f"class renamed to {heir}")
        if name in old.api.enums and heir in new.api.enums:
            compare_members(
                place,
                "member",
                {each.name: each.value for each in old.api.enums[name].members},
                {each.name: each.value for each in new.api.enums[heir].members},
            )
        elif name in old.api.models and heir in new.api.models:
            _compare_models(comparison, place, old.api.models[name], new.api.models[heir])
        else:
            place.add(Level.BREAKING, f"is now {'an enum' if heir in new.api.enums else 'a model'}")
    heirs = set(comparison.renamed.values())
    for name in new.classes:
        if name not in old.classes and name not in heirs:
            changes.at(f"models.{name}", new.users[name]).add(Level.ADDITION, "class added")


def compare_members(
    place: Place, noun: str, old: Mapping[str, str | int], new: Mapping[str, str | int]
) -> None:
    fresh = {name: value for name, value in new.items() if name not in old}
    for name, value in old.items():
        if name in new:
            if value != new[name]:
                text = f"{noun} {name} value changed from {value!r} to {new[name]!r}"
                place.add(Level.BREAKING, text)
        elif heir := next((key for key in fresh if fresh[key] == value), None):
            del fresh[heir]
            place.add(Level.BREAKING, f"{noun} {name} ({value}) renamed to {heir}")
        else:
            place.add(Level.BREAKING, f"{noun} {name} ({value}) removed")
    for name, value in fresh.items():
        place.add(Level.ADDITION, f"{noun} {name} ({value}) added")


def _compare_models(comparison: Comparison, place: Place, old: Model, new: Model) -> None:
    before, after = comparison.old, comparison.new
    sent = old.name in before.layout.sent and new.name in after.layout.sent
    received = old.name in before.layout.received and new.name in after.layout.received
    views = before.classes[old.name], after.classes[new.name]
    if views[0].base != views[1].base:
        if views[0].base in _GAINS:
            place.add(Level.BREAKING, f"is no longer {_GAINS[views[0].base]}")
        else:
            level = Level.BREAKING if new.positional else Level.ADDITION
            place.add(level, f"is now {_GAINS.get(views[1].base, views[1].base)}")
    elif old.failure is not None and new.failure is not None:
        place.within("verdict").values(attrs.asdict(old.failure), attrs.asdict(new.failure))

    def is_needed(field: Field) -> bool:
        return sent and must_be_given(field) and not field.type.nullable

    if old.positional and new.positional:
        place.value("number of items to unpack", len(old.fields), len(new.fields), Level.BREAKING)
    was_typed, now_typed = ({f.name: f.annotation for f in view.fields} for view in views)
    readable = {*by_name(new.fields), *(name for f in new.fields for name, _ in f.aliases)}
    pairs = match_fields(place, "field", old.fields, new.fields, is_needed)
    for here, was, now in pairs:
        types = (was.type, was_typed[was.name]), (now.type, now_typed[now.name])
        comparison.types(here, *types, sent=sent, received=received)
        if sent:
            compare_sending(here, was, now, is_needed)
        if old.positional and new.positional:
            positions = old.fields.index(was), new.fields.index(now)
            here.value("position", *positions, Level.BREAKING)
        for name in dict(was.aliases):
            if name not in readable:
                here.add(Level.BREAKING, f"lost its alias {name}")
        for name in dict(now.aliases):
            if name not in (was.name, now.name, *dict(was.aliases)):
                here.add(Level.ADDITION, f"gained the alias {name}")
        spellings = [[wire for _, wire in each.aliases] for each in (was, now)]
        here.value("other wire names", spellings[0], spellings[1])
    if sent:
        names = {was.name: now.name for _, was, now in pairs}
        required = [field.name for field in old.fields if is_needed(field)]
        compare_rules(place, old.rules, new.rules, names, required)
