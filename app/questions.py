"""The commands and their options, stated once for the command line, HTTP and the manual.

An option's name is its keyword in the `Book` method of the command's name.
"""

from typing import Any, Literal, NamedTuple

from sealbook.catalog import vocabulary as words


class Option(NamedTuple):
    name: str
    help: str
    kind: Literal["value", "many", "flag"] = "value"
    choices: tuple[str, ...] = ()
    #: On the command line it has no flag.
    positional: bool = False
    required: bool = False
    #: It names a file or changes the store, and so is not offered over HTTP.
    local: bool = False

    @property
    def public_name(self) -> str:
        return self.name.rstrip("_")


class Question(NamedTuple):
    name: str
    summary: str
    examples: tuple[str, ...]
    options: tuple[Option, ...] = ()
    local: bool = False

    @property
    def method(self) -> str:
        return "import_" if self.name == "import" else self.name

    @property
    def default_format(self) -> str:
        """On the command line."""
        return "csv" if self.name in ("batch", "export") else "table"

    @property
    def drawn(self) -> bool:
        """Whether its answer can be had as a drawing and a report."""
        return self.name in ("design", "check")


_MEDIUM = Option(
    "medium", 'A medium, such as water or "sulfuric acid 10%". Repeat for several.', "many"
)
_TEMP = Option("temp", "A temperature or a range: 80, 176F, -20..120.")
_APPROVAL = Option(
    "approval", "The use that the compound must be approved for.", choices=words.APPROVALS
)
_HARDNESS = Option("hardness", "Hardness in Shore A.")
_PRESSURE = Option("pressure", "Pressure: 100, 100bar, 10MPa, 1500psi.")
_PROFILE = Option("profile", "O-ring (the default) or X-ring.", choices=words.PROFILES)
_SOURCE = Option("source", "Count only this source's ratings. Repeat for several.", "many")
_PREFER = Option("prefer", "Where this source rates a pair, it overrules the others.", "many")
_RING = Option("ring", "A ring by code or size: 214, P10A, 25x3, 25±0.3x3±0.09.")
_CLASS = Option("class_", "ISO 3601-1 tolerance class.", choices=words.TOLERANCE_CLASSES)
_GUIDE = Option(
    "guide",
    "The guide to follow. The first that has a figure is the default.",
    choices=words.GUIDES,
)
_STANDARD = Option("standard", "Keep to a list, such as AS568, JIS or an imported one.", "many")
_STOCK = Option("stock", "Keep to the sizes that you imported.", "flag")
_LIMIT = Option("limit", "The most results to give.")
_FILE = Option("file", "A CSV, TSV or xlsx file.", positional=True, required=True)
_READING = (
    Option("sheet", "The workbook's sheet, if several could be meant."),
    Option("encoding", "A text file's encoding, if it can't be told."),
)
_NARROWING = (
    _APPROVAL,
    _HARDNESS._replace(help="Keep to compounds of this hardness, in Shore A."),
    Option(
        "require",
        "Keep to materials that the guides rate 2 (good) or better for this, or as in ozone=1: "
        f"{', '.join(words.PROPERTIES)}.",
        "many",
    ),
    _PROFILE,
    _SOURCE,
    _PREFER,
)
_GROOVE = (
    Option("kind", "Where the groove is.", choices=words.KINDS, positional=True, required=True),
    _RING,
    _CLASS,
    Option("bore", "The bore: 50, 50H8, 50+0.1/-0.05, 2±0.001in."),
    Option("piston", "The piston's diameter beside the groove."),
    Option("rod", "The rod or shaft."),
    Option("groove_diameter", "The diameter of a radial groove's floor."),
    Option("groove_width", "The groove's width, back-up rings included."),
    Option("groove_depth", "From the groove's floor to the mating surface."),
    Option("groove_outer", "A face groove's outer diameter."),
    Option("groove_inner", "A face groove's inner diameter."),
    Option("groove_edge", "The edge of a triangular groove."),
    Option("length", "The length of the centre line of a face groove that is not round."),
    Option("shape", "A face groove's section; rectangular by default.", choices=words.SHAPES),
    Option(
        "pressure_from",
        "The side of a face seal that the pressure is on.",
        choices=words.PRESSURE_SIDES,
    ),
    Option("use", "The use; static by default.", choices=words.USES),
    _PROFILE,
    _GUIDE,
    Option("thinning", "How stretch thins the cord; iso by default.", choices=words.THINNINGS),
    _PRESSURE,
    _HARDNESS,
    Option("backup_rings", "How many back-up rings there are: 0, 1 or 2."),
    Option("backup_thickness", "The thickness of one back-up ring."),
    Option("speed", "Sliding speed: 0.5, 0.5m/s, 30m/min."),
    _MEDIUM,
    _TEMP,
    Option("material", 'The material or compound: NBR, Viton, "EPDM 70 peroxide".'),
    _APPROVAL,
    _SOURCE,
    _PREFER,
    Option("housing", "What the hardware is made of; steel by default."),
    Option("swell", "The ring's change of volume in the medium, in per cent."),
    Option("ring_expansion", "The ring's linear expansion per kelvin, such as 160e-6."),
    Option("housing_expansion", "The hardware's linear expansion per kelvin."),
)

QUESTIONS = {
    question.name: question
    for question in (
        Question(
            "select",
            "Choose a material for media and temperatures.",
            (
                'select --medium "hydraulic oil" --temp -20..80',
                'select --medium "sulfuric acid 10%" --temp 140F --why',
                "select --medium milk --approval food --format csv",
            ),
            (
                _MEDIUM,
                _TEMP,
                *_NARROWING,
                Option("why", "Show every rating behind the verdicts.", "flag"),
            ),
        ),
        Question(
            "media",
            "Search the media by name, alias, CAS number or family.",
            ("media glycol", "media 67-64-1"),
            (Option("query", "The text to look for.", positional=True), _LIMIT),
        ),
        Question(
            "material",
            "Show a material's data sheet, or several side by side.",
            ("material viton", "material NBR HNBR FKM"),
            (Option("name", "A material, by any of its names.", "many", positional=True),),
        ),
        Question(
            "size",
            "Find a ring by its code, its measurements or a range.",
            ("size 2-214", "size --id 24.9 --cord 3.5", "size --id 20..30 --standard AS568"),
            (
                _RING._replace(positional=True),
                Option("id", "Inside diameter, or a range: 25, 1in, 20..30."),
                Option("od", "Outside diameter, or a range."),
                Option("cord", "Cord, or a range: 3.53, 1/8in."),
                _STANDARD,
                _STOCK,
                _LIMIT,
            ),
        ),
        Question(
            "tolerance",
            "Give a ring's tolerances, by its list or by ISO 3601-1.",
            ("tolerance 58x3.5 --class B", "tolerance 214"),
            (_RING._replace(positional=True, required=True), _CLASS),
        ),
        Question(
            "inspect",
            "Judge a ring's defects by ISO 3601-3.",
            ("inspect --cord 3.55 --id 25 --grade N --flash 0.12", "inspect --ring 214 --grade S"),
            (
                Option("cord", "The ring's cord."),
                Option("id", "The ring's inside diameter."),
                _RING._replace(help="The ring, in place of --cord and --id."),
                Option("grade", "The grade; N by default.", choices=words.INSPECTION_GRADES),
                *(Option(name, f"Measured {name.replace('_', ' ')}.") for name in words.DEVIATIONS),
                Option(words.DEBURRED_CORD, "The cord as measured across a deburred place."),
            ),
        ),
        Question(
            "groove",
            "Show each guide's groove for a cord.",
            (
                "groove --cord 3.53 --use static --guide ttv",
                "groove --cord 3 --pressure 150 --hardness 80",
            ),
            (
                Option("cord", "The ring's cord.", required=True),
                Option("use", "The use; static by default.", choices=words.GROOVE_USES),
                _PROFILE,
                _GUIDE._replace(help="Keep to this guide."),
                _PRESSURE,
                _HARDNESS,
            ),
        ),
        Question(
            "design",
            "Design a seal from a bore, a rod or a face.",
            (
                "design piston --bore 50 --use hydraulic --pressure 80bar --medium HLP --temp "
                "-20..80",
                "design rod --rod 58 --ring 58x3.5 --guide note-de",
                "design face --groove-outer 80 --pressure-from inside",
                "design piston --bore 50H8 --groove-diameter 44.6h9 --groove-width 4.7",
            ),
            (
                *_GROOVE,
                Option("cord", "Keep to this cord."),
                _STANDARD._replace(
                    help="Keep to a list, or take whole-millimetre rings with metric."
                ),
                _STOCK,
                Option("groove_fit", "The fit of the groove's diameter; h9 or H9 by default."),
                Option("max_width", "The widest groove that there is room for."),
                Option("max_depth", "The deepest groove that there is room for."),
                _LIMIT,
            ),
        ),
        Question(
            "check",
            "Check a ring in a groove.",
            (
                "check piston --ring 111.41x5.33 --class A --bore 123H8 --groove-diameter "
                "114.46h9 --groove-width 7.2+0.25",
                "check face --ring 214 --groove-outer 32 --groove-inner 22.6 --groove-depth "
                "2.7+0.05 --pressure-from inside",
            ),
            _GROOVE,
        ),
        Question(
            "batch",
            "Answer a sheet of duties, with columns medium and temp.",
            ("batch duties.csv", "batch duties.xlsx --output answers.xlsx"),
            (_FILE, *_NARROWING, *_READING),
            local=True,
        ),
        Question(
            "import",
            "Import your own ratings, compounds or sizes.",
            (
                "import ratings chart.csv --source acme --scale A-D",
                "import sizes stock.csv --source stores --dry-run",
            ),
            (
                Option(
                    "kind",
                    "What the file holds.",
                    choices=words.OWN_TABLES,
                    positional=True,
                    required=True,
                ),
                _FILE,
                Option(
                    "source",
                    "Your name for the source. Its earlier rows of this kind are replaced.",
                    required=True,
                ),
                Option(
                    "scale",
                    "A-D, 1-4, 1-5, 4-1 or 5-1 (best first), +0-, words, "
                    "or 1=good,2=limited,3=bad.",
                ),
                Option("temps", "The temperatures of cells such as 1/3, as in 20/50."),
                Option("lineage", "A source that this one derives from, and shares a vote with."),
                Option(
                    "strict", "Refuse a two-temperature chart for a single unreadable cell.", "flag"
                ),
                *_READING,
                Option("dry_run", "Report, and change nothing.", "flag"),
            ),
            local=True,
        ),
        Question(
            "export",
            "Write out a table of the store, or all.",
            (
                "export sizes --output sizes.csv",
                "export all --output sealbook.xlsx",
                "export dictionary",
            ),
            (
                Option(
                    "table", "A table's name, dictionary or all.", positional=True, required=True
                ),
                _SOURCE._replace(help="Keep to this source's rows."),
            ),
        ),
        Question(
            "sql",
            "Run one read-only SELECT on the store.",
            ('sql "select count(*) from suitability"',),
            (Option("query", "The SELECT.", positional=True, required=True),),
            local=True,
        ),
        Question(
            "sources",
            "List the sources, or remove an imported one.",
            ("sources",),
            (Option("remove", "An imported source to remove, with all its rows.", local=True),),
        ),
        Question(
            "errata",
            "List the figures that were corrected or are doubted.",
            ("errata --source ttv",),
            (_SOURCE._replace(help="Keep to this source."),),
        ),
        Question(
            "conflicts",
            "Show where the sources disagree.",
            ("conflicts --topic limits",),
            (
                Option(
                    "topic",
                    "Keep to a topic. The default is all but ratings.",
                    "many",
                    words.CONFLICT_TOPICS,
                ),
            ),
        ),
    )
}


def ask(book: object, question: Question, arguments: dict[str, Any]) -> Any:
    """Put a question to a `Book`, with its options by name."""
    method = getattr(book, question.method)
    if question.name == "material":
        return method(*arguments.get("name", ()))
    return method(**arguments)
