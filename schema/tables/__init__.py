"""The SQLModel tables. They define the store; answering a question does not import them."""

from sqlmodel import SQLModel

from sealbook.schema.tables import grooves, materials, media, provenance, rings

__all__ = ["METADATA", "grooves", "materials", "media", "provenance", "rings"]

METADATA = SQLModel.metadata
