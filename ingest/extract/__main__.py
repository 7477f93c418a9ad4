"""Write the guides' tables as printed: python -m sealbook.ingest.extract DOCUMENTS PRINTED."""

import csv
from pathlib import Path

import click

from sealbook.catalog.errors import CatalogError
from sealbook.ingest.extract import dichtomatik_x, freudenberg, note_de, tips_nl, ttv
from sealbook.ingest.extract.pages import Pages

EXTRACTORS = {
    "ttv": ttv,
    "freudenberg": freudenberg,
    "note-de": note_de,
    "tips-nl": tips_nl,
    "dichtomatik-x": dichtomatik_x,
}


@click.command()
@click.argument("documents", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.argument("printed", type=click.Path(file_okay=False, path_type=Path))
def main(documents: Path, printed: Path) -> None:
    """Read the guides' text in DOCUMENTS and write their tables into PRINTED."""
    try:
        tables = {
            f"{guide}/{name}.csv": rows
            for guide, module in EXTRACTORS.items()
            for name, rows in module.extract(Pages(documents / module.FILE)).items()
        }
    except CatalogError as error:
        raise click.ClickException(str(error)) from error
    for name, rows in tables.items():
        (printed / name).parent.mkdir(parents=True, exist_ok=True)
        with (printed / name).open("w", encoding="utf-8", newline="") as file:
            csv.writer(file, lineterminator="\n").writerows(rows)
    click.echo(f"Wrote {len(tables)} tables.", err=True)


if __name__ == "__main__":
    main()
