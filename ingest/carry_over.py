"""Carrying what users stored from an older store into a freshly built one."""

from pathlib import Path

from sealbook.catalog.vocabulary import OWN_TABLES
from sealbook.schema.store import identifier, literal
from sealbook.schema.writing import Draft

_OWN = "(SELECT id FROM old.sources WHERE kind = 'own')"


def carry_over(draft: Draft, old: Path) -> None:
    """Copy every user row from `old`, which has been migrated to the draft's format."""
    draft.run(f"ATTACH {literal(old)} AS old (TYPE duckdb, READ_ONLY)")
    _sources(draft)
    _media(draft)
    for table in OWN_TABLES:
        columns, join = "new_source AS source", ""
        if table == "ratings":
            columns, join = f"{columns}, new_medium AS medium", "JOIN medium_ids USING (medium)"
        replaced = "id, source, new_source" + (", medium, new_medium" if join else "")
        draft.insert_from(
            table,
            f"(SELECT * EXCLUDE ({replaced}), {columns} FROM old.{table} "
            f"JOIN source_ids USING (source) {join} ORDER BY id)",
        )
    _tables_of_their_own(draft)
    draft.run("DETACH old")


def _sources(draft: Draft) -> None:
    """A user's source gives way, by name, to a built-in one that is new in this release."""
    draft.run(
        "CREATE TEMP TABLE source_ids AS SELECT id AS source,"
        " CASE WHEN lower(id) IN (SELECT id FROM sources) THEN id || '-own' ELSE id END AS "
        "new_source"
        f" FROM {_OWN}"
    )
    draft.insert_from(
        "sources",
        "(SELECT old_source.* REPLACE (new_source AS id,"
        " CASE WHEN lineage = id THEN new_source ELSE lineage END AS lineage)"
        " FROM old.sources old_source JOIN source_ids ON source = id ORDER BY old_source.rowid)",
    )


def _media(draft: Draft) -> None:
    """A medium that users rated stays: as the catalogue's of that name, or else as their own."""
    draft.run(
        f"""
        CREATE TEMP TABLE medium_ids AS
        SELECT rated.medium, coalesce(same_id.id, same_name.medium, rated.medium) AS new_medium
        FROM (SELECT DISTINCT medium FROM old.ratings WHERE source IN {_OWN}) rated
        LEFT JOIN media same_id ON same_id.id = rated.medium
        LEFT JOIN (
            SELECT theirs.medium AS old_medium, min(ours.medium) AS medium
            FROM old.medium_names theirs JOIN medium_names ours USING (key)
            WHERE theirs.language = 'own'
            GROUP BY theirs.medium HAVING count(DISTINCT ours.medium) = 1
        ) same_name ON same_name.old_medium = rated.medium
        """
    )
    draft.run(
        "CREATE TEMP TABLE missing AS SELECT new_medium FROM medium_ids"
        " WHERE new_medium NOT IN (SELECT id FROM media)"
    )
    family = "CASE WHEN family IN (SELECT id FROM families) THEN family ELSE 'other' END"
    draft.insert_from(
        "media",
        f"(SELECT * REPLACE (true AS own, {family} AS family) FROM old.media"
        " WHERE id IN (FROM missing))",
    )
    draft.insert_from("medium_names", "old.medium_names WHERE medium IN (FROM missing)")


def _tables_of_their_own(draft: Draft) -> None:
    """Tables and views that someone added with another DuckDB client."""
    for listing, name in (("duckdb_tables()", "table_name"), ("duckdb_views()", "view_name")):
        for schema, table, definition in draft.rows(
            f"SELECT schema_name, {name}, sql FROM {listing} WHERE database_name = 'old' AND NOT"
            f" internal AND (schema_name, {name}) NOT IN (SELECT (schema_name, {name})"
            f" FROM {listing} WHERE database_name = current_database())"
        ):
            qualified = f"{identifier(schema)}.{identifier(table)}"
            draft.run(f"CREATE SCHEMA IF NOT EXISTS {identifier(schema)}")
            copy = f"CREATE TABLE {qualified} AS FROM old.{qualified}"
            draft.run(copy if name == "table_name" else definition)
