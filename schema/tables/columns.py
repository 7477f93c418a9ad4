"""Columns and constraints, each with the comment that the data dictionary shows."""

from collections.abc import Iterable
from typing import Any

from sqlalchemy import BigInteger, CheckConstraint, Double, String
from sqlmodel import Field, SQLModel


def _column(comment: str, sa_type: Any, **options: Any) -> Any:
    extras = {"comment": comment, "autoincrement": False}
    return Field(sa_type=sa_type, sa_column_kwargs=extras, **options)


def text(comment: str, *, key: bool = False, to: str | None = None) -> Any:
    """A text column; `to` makes it a foreign key."""
    return _column(comment, String, primary_key=key, **({"foreign_key": to} if to else {}))


def figure(comment: str, *, key: bool = False) -> Any:
    return _column(comment, Double, primary_key=key)


def whole(comment: str, *, key: bool = False) -> Any:
    return _column(comment, BigInteger, primary_key=key)


def yes_no(comment: str) -> Any:
    return Field(sa_column_kwargs={"comment": comment})


def among(column: str, words: Iterable[str]) -> str:
    listed = ", ".join(f"'{word}'" for word in words)
    return f'"{column}" IN ({listed})'


def about(comment: str, *checks: str) -> tuple[Any, ...]:
    """A table's comment and check constraints, for `__table_args__`."""
    return (*map(CheckConstraint, checks), {"comment": comment})


class Fact(SQLModel):
    """A row that names where it comes from."""

    id: int = whole("Row number.", key=True)
    source: str = text("Who says so.", to="sources.id")
    source_table: str = text("The table of that source, or the name of the imported file.")


class PrintedFact(Fact):
    """A row of a guide's table, which errata may have touched."""

    correction: str | None = text("What was printed and why it changed or is doubted, if so.")
