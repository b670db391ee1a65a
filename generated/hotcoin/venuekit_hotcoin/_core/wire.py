"""The vocabulary in which generated code declares its types."""

from .containers import AnyJson, Joined, ListOf, MapOf
from .models import Later, field, model, nested, row
from .rules import Rule
from .scalars import (
    Amount,
    Boolean,
    Choice,
    ErrorCodeOf,
    Integer,
    Nothing,
    Text,
    new_number_id,
    new_text_id,
)
from .times import Day, Epoch, Timestamp

__all__ = [
    "Choice",
    "ErrorCodeOf",
    "Joined",
    "Later",
    "ListOf",
    "MapOf",
    "Rule",
    "Timestamp",
    "field",
    "model",
    "nested",
    "new_number_id",
    "new_text_id",
    "row",
]

TEXT = Text()
BOOLEAN = Boolean()
BOOLEAN_NUMBER = Boolean(as_number=True)
DATE = Day()
JSON = AnyJson()
NOTHING = Nothing()
INTEGER = Integer()
INTEGER_TEXT = Integer(as_text=True)
DECIMAL = Amount()
DECIMAL_TEXT = Amount(as_text=True)
SECONDS = Epoch("seconds")
SECONDS_TEXT = Epoch("seconds", as_text=True)
MILLIS = Epoch("millis")
MILLIS_TEXT = Epoch("millis", as_text=True)
MICROS = Epoch("micros")
MICROS_TEXT = Epoch("micros", as_text=True)
