"""The command line, Python and HTTP: one set of questions, and the same answers."""

import dataclasses
import inspect
import json
import shlex

import httpx
import pytest

import sealbook
from sealbook.queries.grooving.conditions import GrooveOptions
from sealbook.queries.grooving.designing import DesignOptions
from sealbook.questions import QUESTIONS

# A command, its positional options and its others.
ASKED = [
    ("select", {}, {"medium": ["water", "HLP"], "temp": "-20..70"}),
    ("select", {}, {"medium": ["sulfuric acid 10%"], "temp": "140F"}),
    ("media", {"query": "glycol"}, {}),
    ("material", {"name": "viton"}, {}),
    ("size", {"ring": "2-214"}, {}),
    ("size", {}, {"id": "24.9", "cord": "3.5"}),
    ("tolerance", {"ring": "58x3.5"}, {"class": "B"}),
    ("inspect", {}, {"cord": "3.55", "id": "25", "grade": "N", "flash": "0.12"}),
    ("groove", {}, {"cord": "3.53", "pressure": "150", "hardness": "80"}),
    (
        "design",
        {"kind": "piston"},
        {
            "bore": "50",
            "use": "hydraulic",
            "pressure": "80bar",
            "medium": ["HLP"],
            "temp": "-20..80",
        },
    ),
    (
        "check",
        {"kind": "rod"},
        {"ring": "130", "rod": "41.2+-0.01", "groove_diameter": "45+-0.01", "groove_width": "3.7"},
    ),
    ("sources", {}, {}),
    ("errata", {}, {}),
    ("conflicts", {}, {}),
    ("export", {"table": "gaps"}, {}),
]
TABLES = [
    "select --medium 'hydraulic oil' --medium 'sulfuric acid 10%' --temp -20..70 --why",
    "material",
    "material NBR EPDM FKM FFKM",
    "groove --cord 7.5 --use hydraulic",
    "groove --cord 3.53 --profile x",
    "design rod --rod 30 --use rotary --medium HLP --temp 0..80 --speed 1",
]


def command_line(command, positional, options):
    words = [command, *positional.values()]
    for name, values in options.items():
        for value in values if isinstance(values, list) else [values]:
            words += [f"--{name.replace('_', '-')}", value]
    return shlex.join(words)


def in_python(book, command, positional, options):
    keywords = {"class_" if name == "class" else name: value for name, value in options.items()}
    result = getattr(book, command)(*positional.values(), **keywords)
    if command == "export":
        (table,) = result.tables
        return [dict(zip(table.columns, row, strict=True)) for row in table.rows]
    return json.loads(json.dumps(result, default=dataclasses.asdict))


@pytest.mark.parametrize("asked", ASKED, ids=lambda asked: asked[0])
def test_cli_python_and_http_give_the_same_answers(book, run, ask, server, asked):
    command, positional, options = asked
    address, line = f"{server}/api/v1/{command}", command_line(*asked)
    assert (
        ask(line)
        == in_python(book, *asked)
        == httpx.get(address, params=positional | options).json()
    )
    as_csv = httpx.get(address, params=positional | options | {"format": "csv"})
    assert as_csv.headers["content-type"] == "text/csv; charset=utf-8"
    assert as_csv.content == run(f"{line} --format csv").stdout_bytes


@pytest.mark.parametrize("line", [command_line(*asked) for asked in ASKED[:-1]] + TABLES)
def test_tables_fit_80_columns(run, line):
    assert 20 < max(map(len, run(line, None).stdout.splitlines())) <= 80


@pytest.mark.parametrize(
    ("suffix", "start"),
    [("csv", b"material,"), ("json", b"{"), ("xlsx", b"PK"), ("parquet", b"PAR1")],
)
def test_the_suffix_of_output_picks_the_format(run, tmp_path, suffix, start):
    assert not run(f"select --medium water --temp 20 --output '{tmp_path}/out.{suffix}'").stdout
    assert (tmp_path / f"out.{suffix}").read_bytes().startswith(start)


@pytest.mark.parametrize("output", ["out.doc", "missing/out.csv"])
def test_an_output_that_cannot_be_written_is_bad_input(run, write, output):
    write("")
    assert output.partition("/")[0] in run(f"select --output {output}", 2).stderr


@pytest.mark.parametrize("question", QUESTIONS.values(), ids=QUESTIONS)
def test_each_option_is_an_argument_of_the_method(question):
    arguments = set(inspect.signature(getattr(sealbook.Book, question.method)).parameters)
    if keywords := {"check": GrooveOptions, "design": DesignOptions}.get(question.name):
        arguments |= set(keywords.__annotations__)
    python_only = {"self", "options", "progress", "output", "format"}
    assert {each.name for each in question.options} == {
        name.replace("names", "name") for name in arguments - python_only
    }


def test_every_public_name_exists_and_is_described():
    assert all(getattr(sealbook, name).__doc__ for name in sealbook.__all__)
    errors = [getattr(sealbook, name) for name in sealbook.__all__ if name.endswith("Error")]
    assert all(issubclass(error, sealbook.SealbookError) for error in errors)


def test_a_closed_book_and_a_misspelt_argument_are_errors_of_ours(book, built_in_store):
    with sealbook.open(built_in_store) as closed:
        pass
    with pytest.raises(sealbook.StoreError, match="closed"):
        closed.select("water")
    with pytest.raises(sealbook.InputError, match="groove_width"):
        book.check("piston", grove_width=3)


def test_version_help_and_completion(run, start):
    assert sealbook.__version__ in run("--version").stdout
    assert all(
        "Examples:" in run(f"{name} --help").stdout for name in (*QUESTIONS, "build", "serve")
    )
    assert "_SEALBOOK_COMPLETE" in run("completion bash").stdout
    typing = {
        "_SEALBOOK_COMPLETE": "bash_complete",
        "COMP_WORDS": "sealbook groove --use hy",
        "COMP_CWORD": "3",
    }
    assert start("", env=typing).communicate()[0].split() == ["plain,hydraulic"]
