"""The first store format."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "families",
        sa.Column("id", sa.String(), nullable=False, comment="The family."),
        sa.Column(
            "harsh",
            sa.Boolean(),
            nullable=False,
            comment="Needs two good votes, or a publication, to be suitable.",
        ),
        sa.Column(
            "inert",
            sa.Boolean(),
            nullable=False,
            comment="Any good rating reaches the temperature limit.",
        ),
        sa.Column(
            "guides_reach_limit",
            sa.Boolean(),
            nullable=False,
            comment="A guide's good statement reaches the temperature limit.",
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="Families of media, and how the rule treats each.",
    )
    op.create_table(
        "materials",
        sa.Column("id", sa.String(), nullable=False, comment="Abbreviation, such as NBR."),
        sa.Column("name", sa.String(), nullable=False, comment="Full name."),
        sa.Column(
            "aliases", sa.String(), nullable=False, comment="Other abbreviations and trade names."
        ),
        sa.Column(
            "rank",
            sa.BigInteger(),
            autoincrement=False,
            nullable=False,
            comment="Order within a verdict: common materials first.",
        ),
        sa.Column(
            "elastic",
            sa.Boolean(),
            nullable=False,
            comment="False where the groove rules do not hold.",
        ),
        sa.Column(
            "rated_as", sa.String(), comment="The material whose ratings stand in for this one's."
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="The materials. An encapsulated ring is a material of its own.",
    )
    op.create_table(
        "medium_ladders",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("medium", sa.String(), nullable=False, comment="The medium's id."),
        sa.Column("material", sa.String(), nullable=False, comment="The material."),
        sa.Column("state", sa.String(), comment="The state asked about; empty if none is."),
        sa.Column(
            "concentration_min_pct",
            sa.Double(),
            comment="Lowest concentration, %; empty if none is given.",
        ),
        sa.Column(
            "concentration_max_pct", sa.Double(), comment="Highest concentration, %, included."
        ),
        sa.Column(
            "ladder",
            sa.BigInteger(),
            autoincrement=False,
            nullable=False,
            comment="The bands that hold.",
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="Derived: which bands hold for which pair. Use the view suitability.",
    )
    op.create_table(
        "sources",
        sa.Column("id", sa.String(), nullable=False, comment="Short name."),
        sa.Column(
            "kind",
            sa.String(),
            nullable=False,
            comment="guide, chart, publication (on one medium), standard, compilation or own.",
        ),
        sa.Column(
            "lineage",
            sa.String(),
            nullable=False,
            comment="Sources that derive from one another share a lineage, and one vote.",
        ),
        sa.Column("publisher", sa.String(), comment="Who published it."),
        sa.Column("title", sa.String(), comment="Its title."),
        sa.Column("scale", sa.String(), comment="How it rates."),
        sa.Column("remark", sa.String(), comment="Licence, and how it was read."),
        sa.CheckConstraint(
            "\"kind\" IN ('guide', 'chart', 'publication', 'standard', 'compilation', 'own')"
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="Every guide, chart, standard and imported source.",
    )
    op.create_table(
        "store_info",
        sa.Column("release", sa.String(), nullable=False, comment="The version of Sealbook."),
        sa.Column(
            "fingerprint",
            sa.String(),
            nullable=False,
            comment="A digest of that version's catalogue and rule.",
        ),
        sa.PrimaryKeyConstraint("release"),
        comment="What built this store. One row.",
    )
    op.create_table(
        "verdict_bands",
        sa.Column(
            "ladder",
            sa.BigInteger(),
            autoincrement=False,
            nullable=False,
            comment="A digest of all the bands that belong together.",
        ),
        sa.Column(
            "temp_min_c",
            sa.Double(),
            autoincrement=False,
            nullable=False,
            comment="Lowest temperature of the band, °C, included.",
        ),
        sa.Column(
            "temp_max_c",
            sa.Double(),
            autoincrement=False,
            nullable=False,
            comment="Highest temperature of the band, °C, included.",
        ),
        sa.Column(
            "verdict",
            sa.String(),
            nullable=False,
            comment="suitable, unconfirmed, limited, unknown or unsuitable.",
        ),
        sa.Column(
            "compound",
            sa.String(),
            comment="The compound that earns the verdict; empty if unsuitable.",
        ),
        sa.CheckConstraint(
            "\"verdict\" IN ('suitable', 'unconfirmed', 'limited', 'unknown', 'unsuitable')"
        ),
        sa.CheckConstraint("temp_min_c <= temp_max_c"),
        sa.PrimaryKeyConstraint("ladder", "temp_min_c"),
        comment="Derived: verdicts along the temperature axis. Use the view suitability.",
    )
    op.create_table(
        "approvals",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column("use", sa.String(), nullable=False, comment="food, drinking-water or gas."),
        sa.Column(
            "compound", sa.String(), comment="The compound that the guide ties them to, if any."
        ),
        sa.Column(
            "certificates",
            sa.String(),
            nullable=False,
            comment="The certificates to ask a supplier for.",
        ),
        sa.CheckConstraint("\"use\" IN ('food', 'drinking-water', 'gas')"),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="Certificates by use.",
    )
    op.create_table(
        "chamfers",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column(
            "correction",
            sa.String(),
            comment="What was printed and why it changed or is doubted, if so.",
        ),
        sa.Column("profile", sa.String(), nullable=False, comment="o or x."),
        sa.Column(
            "cord_min_mm",
            sa.Double(),
            autoincrement=False,
            nullable=False,
            comment="Holds for cords from this, mm.",
        ),
        sa.Column("cord_max_mm", sa.Double(), comment="To this, mm; empty for no end."),
        sa.Column(
            "angle_deg", sa.Double(), comment="The angle that it holds for, °; empty for 15 to 20."
        ),
        sa.Column(
            "length_mm",
            sa.Double(),
            autoincrement=False,
            nullable=False,
            comment="Least length, mm.",
        ),
        sa.CheckConstraint("length_mm > 0"),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="Lead-in chamfers that have a table of their own.",
    )
    op.create_table(
        "compounds",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column("name", sa.String(), nullable=False, comment="As it is ordered."),
        sa.Column("material", sa.String(), nullable=False, comment="Its material."),
        sa.Column("cure", sa.String(), comment="sulphur or peroxide, where stated."),
        sa.Column("hardness_shore_a", sa.BigInteger(), comment="Hardness, Shore A."),
        sa.Column(
            "profile",
            sa.String(),
            nullable=False,
            comment="o, or x for a compound listed for X-rings.",
        ),
        sa.Column(
            "min_temp_c",
            sa.Double(),
            autoincrement=False,
            nullable=False,
            comment="Cold limit, °C.",
        ),
        sa.Column(
            "max_temp_c",
            sa.Double(),
            autoincrement=False,
            nullable=False,
            comment="Heat limit, °C.",
        ),
        sa.Column("colour", sa.String(), comment="Colour."),
        sa.Column("approvals", sa.String(), comment="Uses that it is approved for, joined by ;."),
        sa.CheckConstraint("\"cure\" IN ('sulphur', 'peroxide')"),
        sa.CheckConstraint("\"profile\" IN ('o', 'x')"),
        sa.CheckConstraint("hardness_shore_a BETWEEN 10 AND 100"),
        sa.CheckConstraint("min_temp_c < max_temp_c"),
        sa.ForeignKeyConstraint(
            ["material"],
            ["materials.id"],
        ),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="Compounds with their temperature limits.",
    )
    op.create_table(
        "cord_tolerances",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column("tolerance_class", sa.String(), nullable=False, comment="A or B."),
        sa.Column(
            "cord_over_mm",
            sa.Double(),
            autoincrement=False,
            nullable=False,
            comment="Holds for cords over this, mm.",
        ),
        sa.Column(
            "cord_upto_mm",
            sa.Double(),
            autoincrement=False,
            nullable=False,
            comment="And up to this, mm.",
        ),
        sa.Column(
            "tol_mm", sa.Double(), autoincrement=False, nullable=False, comment="Tolerance, ± mm."
        ),
        sa.Column(
            "id_max_mm", sa.Double(), comment="Largest inside diameter that it holds for, mm."
        ),
        sa.Column(
            "confirmations",
            sa.BigInteger(),
            autoincrement=False,
            nullable=False,
            comment="Public transcriptions that agree; 0 marks a slip mended by arithmetic.",
        ),
        sa.CheckConstraint("\"tolerance_class\" IN ('A', 'B')"),
        sa.CheckConstraint("cord_over_mm < cord_upto_mm"),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="ISO 3601-1 tolerances of the cord.",
    )
    op.create_table(
        "design_limits",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column("profile", sa.String(), nullable=False, comment="o or x."),
        sa.Column("quantity", sa.String(), nullable=False, comment="What is limited."),
        sa.Column("use", sa.String(), comment="The use that it holds for; empty for all."),
        sa.Column("low", sa.Double(), comment="Lower limit, in the row's unit."),
        sa.Column("high", sa.Double(), comment="Upper limit, in the row's unit."),
        sa.Column(
            "unit", sa.String(), nullable=False, comment="%, bar, m/s, mm, °, °C or Shore A."
        ),
        sa.Column("remark", sa.String(), comment="A remark."),
        sa.CheckConstraint("low <= high"),
        sa.CheckConstraint("low IS NOT NULL OR high IS NOT NULL"),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="Limits and advice that the guides give in prose.",
    )
    op.create_table(
        "deviations",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column(
            "correction",
            sa.String(),
            comment="What was printed and why it changed or is doubted, if so.",
        ),
        sa.Column("grade", sa.String(), nullable=False, comment="N or S."),
        sa.Column(
            "cord_mm",
            sa.Double(),
            autoincrement=False,
            nullable=False,
            comment="The cord of the guide's column, mm.",
        ),
        sa.Column("deviation", sa.String(), nullable=False, comment="What is limited."),
        sa.Column(
            "limit_mm", sa.Double(), autoincrement=False, nullable=False, comment="The limit, mm."
        ),
        sa.Column(
            "id_factor",
            sa.Double(),
            comment="The limit is at least this times the inside diameter.",
        ),
        sa.CheckConstraint(
            "\"deviation\" IN ('offset', 'flash', 'notch_width', 'notch_depth', 'flow_length', 'flow_depth', 'pore_width', 'pore_depth')"
        ),
        sa.CheckConstraint("\"grade\" IN ('N', 'S')"),
        sa.CheckConstraint("limit_mm > 0"),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="ISO 3601-3 limits of shape and surface, as ttv prints them.",
    )
    op.create_table(
        "errata",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column(
            "kind",
            sa.String(),
            nullable=False,
            comment="corrected, lost comma (repaired by rule), flagged (kept) or dropped.",
        ),
        sa.Column(
            "row_number", sa.BigInteger(), comment="The row's place in the printed table, from 1."
        ),
        sa.Column(
            "row_label", sa.String(), nullable=False, comment="The row's first cell, as corrected."
        ),
        sa.Column("column_label", sa.String(), comment="The column."),
        sa.Column("printed", sa.String(), comment="What was printed."),
        sa.Column("corrected", sa.String(), comment="What we use."),
        sa.Column("reason", sa.String(), nullable=False, comment="The evidence."),
        sa.CheckConstraint("\"kind\" IN ('corrected', 'lost comma', 'flagged', 'dropped')"),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="Every figure that was corrected or is doubted.",
    )
    op.create_table(
        "expansions",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column("part", sa.String(), nullable=False, comment="ring or housing."),
        sa.Column("material", sa.String(), nullable=False, comment="What it is made of."),
        sa.Column(
            "linear_per_k",
            sa.Double(),
            autoincrement=False,
            nullable=False,
            comment="Linear expansion, 1/K.",
        ),
        sa.CheckConstraint("\"part\" IN ('ring', 'housing')"),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="Thermal expansion.",
    )
    op.create_table(
        "finishes",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column(
            "correction",
            sa.String(),
            comment="What was printed and why it changed or is doubted, if so.",
        ),
        sa.Column("profile", sa.String(), nullable=False, comment="o or x."),
        sa.Column(
            "motion",
            sa.String(),
            nullable=False,
            comment="static, pulsating (static under pulsating pressure), dynamic, rotary, any.",
        ),
        sa.Column(
            "surface", sa.String(), nullable=False, comment="mating, floor, flank or chamfer."
        ),
        sa.Column("ra_um", sa.Double(), autoincrement=False, nullable=False, comment="Ra, µm."),
        sa.Column("rz_um", sa.Double(), comment="Rz, µm."),
        sa.Column("rmax_um", sa.Double(), comment="Rmax, µm."),
        sa.CheckConstraint("\"motion\" IN ('static', 'pulsating', 'dynamic', 'rotary', 'any')"),
        sa.CheckConstraint("\"surface\" IN ('mating', 'floor', 'flank', 'chamfer')"),
        sa.CheckConstraint("ra_um < rz_um AND rz_um < rmax_um"),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="Greatest roughness of each surface.",
    )
    op.create_table(
        "fits",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column(
            "fit", sa.String(), nullable=False, comment="Such as H8 for a hole or f7 for a shaft."
        ),
        sa.Column(
            "over_mm",
            sa.Double(),
            autoincrement=False,
            nullable=False,
            comment="Holds for diameters over this, mm.",
        ),
        sa.Column(
            "upto_mm",
            sa.Double(),
            autoincrement=False,
            nullable=False,
            comment="And up to this, mm.",
        ),
        sa.Column(
            "lower_um",
            sa.BigInteger(),
            autoincrement=False,
            nullable=False,
            comment="Lower deviation, µm.",
        ),
        sa.Column(
            "upper_um",
            sa.BigInteger(),
            autoincrement=False,
            nullable=False,
            comment="Upper deviation, µm.",
        ),
        sa.Column(
            "confirmations",
            sa.BigInteger(),
            autoincrement=False,
            nullable=False,
            comment="Public transcriptions that agree.",
        ),
        sa.CheckConstraint("lower_um < upper_um"),
        sa.CheckConstraint("over_mm < upto_mm"),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="ISO 286 fits.",
    )
    op.create_table(
        "gaps",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column(
            "correction",
            sa.String(),
            comment="What was printed and why it changed or is doubted, if so.",
        ),
        sa.Column("motion", sa.String(), nullable=False, comment="static, dynamic or any."),
        sa.Column(
            "pressure_max_bar",
            sa.Double(),
            autoincrement=False,
            nullable=False,
            comment="Holds up to this pressure, bar.",
        ),
        sa.Column(
            "hardness_shore_a",
            sa.BigInteger(),
            autoincrement=False,
            nullable=False,
            comment="Hardness, Shore A.",
        ),
        sa.Column(
            "cord_max_mm", sa.Double(), comment="Holds up to this cord, mm; empty for no end."
        ),
        sa.Column(
            "gap_mm", sa.Double(), autoincrement=False, nullable=False, comment="The gap, mm."
        ),
        sa.CheckConstraint("\"motion\" IN ('static', 'dynamic', 'any')"),
        sa.CheckConstraint("gap_mm > 0"),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="Largest radial gap for an O-ring without back-up rings. Not for silicone.",
    )
    op.create_table(
        "grooves",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column(
            "correction",
            sa.String(),
            comment="What was printed and why it changed or is doubted, if so.",
        ),
        sa.Column("profile", sa.String(), nullable=False, comment="o or x."),
        sa.Column(
            "use",
            sa.String(),
            nullable=False,
            comment="static (radial), axial, dynamic (any moving use), hydraulic and so on.",
        ),
        sa.Column("cord_mm", sa.Double(), autoincrement=False, nullable=False, comment="Cord, mm."),
        sa.Column(
            "cord_tol_mm",
            sa.Double(),
            comment="The cord's tolerance, where the table prints one, mm.",
        ),
        sa.Column(
            "depth_mm", sa.Double(), comment="From the groove's floor to the mating surface, mm."
        ),
        sa.Column(
            "depth_tolerance",
            sa.String(),
            comment="As printed: mm, or the fits of the groove's diameter.",
        ),
        sa.Column("width_mm", sa.Double(), comment="Width, mm."),
        sa.Column("width_tolerance", sa.String(), comment="As printed, mm."),
        sa.Column("width_1_backup_mm", sa.Double(), comment="Width with one back-up ring, mm."),
        sa.Column("width_2_backups_mm", sa.Double(), comment="Width with two back-up rings, mm."),
        sa.Column("edge_mm", sa.Double(), comment="Edge of a triangular groove, mm."),
        sa.Column("edge_tolerance", sa.String(), comment="As printed, mm."),
        sa.Column("chamfer_mm", sa.Double(), comment="Length of the lead-in chamfer, mm."),
        sa.Column("r1_mm", sa.Double(), comment="Radius of the groove's rim, mm."),
        sa.Column("r2_mm", sa.Double(), comment="Radius at the groove's floor, mm."),
        sa.Column(
            "gap_mm",
            sa.Double(),
            comment="Largest radial gap, mm: half of a printed diametral one.",
        ),
        sa.CheckConstraint("(edge_mm IS NOT NULL) = (use = 'triangular')"),
        sa.CheckConstraint("\"profile\" IN ('o', 'x')"),
        sa.CheckConstraint(
            "\"use\" IN ('static', 'hydraulic', 'pneumatic', 'vacuum', 'rotary', 'axial', 'triangular', 'trapezoid', 'dynamic')"
        ),
        sa.CheckConstraint("depth_mm > 0 AND depth_mm < cord_mm AND width_mm > 0"),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="The guides' grooves by cord.",
    )
    op.create_table(
        "id_tolerances",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column(
            "id_from_mm",
            sa.Double(),
            autoincrement=False,
            nullable=False,
            comment="Holds from this inside diameter, mm.",
        ),
        sa.Column(
            "id_to_mm", sa.Double(), autoincrement=False, nullable=False, comment="To this one, mm."
        ),
        sa.Column(
            "tol_mm", sa.Double(), autoincrement=False, nullable=False, comment="Tolerance, ± mm."
        ),
        sa.Column(
            "confirmations",
            sa.BigInteger(),
            autoincrement=False,
            nullable=False,
            comment="Public transcriptions that agree; 0 marks a slip mended by arithmetic.",
        ),
        sa.CheckConstraint("id_from_mm < id_to_mm"),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="ISO 3601-1 class A tolerances of the inside diameter, for rings without a dash number.",
    )
    op.create_table(
        "material_properties",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column(
            "correction",
            sa.String(),
            comment="What was printed and why it changed or is doubted, if so.",
        ),
        sa.Column("material", sa.String(), nullable=False, comment="The material."),
        sa.Column("cure", sa.String(), comment="The cure, where the table has a column for each."),
        sa.Column("property", sa.String(), nullable=False, comment="What is rated."),
        sa.Column(
            "best",
            sa.BigInteger(),
            autoincrement=False,
            nullable=False,
            comment="The rating, or the better end of one such as 2-3.",
        ),
        sa.Column(
            "worst",
            sa.BigInteger(),
            autoincrement=False,
            nullable=False,
            comment="The rating, or its worse end.",
        ),
        sa.Column("footnote", sa.String(), comment="What the cell's footnote says."),
        sa.CheckConstraint(
            "\"property\" IN ('abrasion', 'ageing', 'compression-set', 'oil', 'ozone', 'petrol', 'tear')"
        ),
        sa.CheckConstraint("best >= 1 AND best <= worst AND worst <= 5"),
        sa.ForeignKeyConstraint(
            ["material"],
            ["materials.id"],
        ),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="The guides' ratings from 1 (very good) to 5 (weak).",
    )
    op.create_table(
        "media",
        sa.Column(
            "id",
            sa.String(),
            nullable=False,
            comment="Short name; for an imported medium, its name.",
        ),
        sa.Column("name", sa.String(), nullable=False, comment="Full name."),
        sa.Column("family", sa.String(), nullable=False, comment="Its family."),
        sa.Column(
            "aqueous",
            sa.Boolean(),
            nullable=False,
            comment="Holds water, so the hot-water limit caps it.",
        ),
        sa.Column(
            "oxidising",
            sa.Boolean(),
            nullable=False,
            comment="A strong oxidiser: resistance says nothing of fire safety.",
        ),
        sa.Column("cas", sa.String(), comment="CAS registry number."),
        sa.Column("own", sa.Boolean(), nullable=False, comment="Came with a user's import."),
        sa.ForeignKeyConstraint(
            ["family"],
            ["families.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="What a seal meets. Built-in names and families are model-labelled.",
    )
    op.create_table(
        "printed_tables",
        sa.Column("source", sa.String(), nullable=False, comment="The guide."),
        sa.Column("source_table", sa.String(), nullable=False, comment="Our name for the table."),
        sa.Column("title", sa.String(), nullable=False, comment="What it holds."),
        sa.Column(
            "method",
            sa.String(),
            nullable=False,
            comment="extracted by script, transcribed, or prose turned into rows.",
        ),
        sa.Column(
            "stored_in",
            sa.String(),
            nullable=False,
            comment="The tables of the store that hold it.",
        ),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("source", "source_table"),
        comment="Every table of every guide, and where it is in the store.",
    )
    op.create_table(
        "radii",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column(
            "correction",
            sa.String(),
            comment="What was printed and why it changed or is doubted, if so.",
        ),
        sa.Column("profile", sa.String(), nullable=False, comment="o or x."),
        sa.Column(
            "cord_min_mm",
            sa.Double(),
            autoincrement=False,
            nullable=False,
            comment="Holds for cords from this, mm.",
        ),
        sa.Column("cord_max_mm", sa.Double(), comment="To this, mm; empty for no end."),
        sa.Column(
            "cord_max_included",
            sa.Boolean(),
            nullable=False,
            comment="Whether the band holds at its upper end itself.",
        ),
        sa.Column(
            "r1_mm", sa.Double(), comment="Radius of the rim, mm; the middle of a printed range."
        ),
        sa.Column(
            "r2_mm",
            sa.Double(),
            autoincrement=False,
            nullable=False,
            comment="Radius at the floor, mm; the middle of a printed range.",
        ),
        sa.CheckConstraint("r1_mm <= r2_mm"),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="Radii of a rectangular groove.",
    )
    op.create_table(
        "sizes",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column("standard", sa.String(), nullable=False, comment="The list."),
        sa.Column("code", sa.String(), nullable=False, comment="The ring's code in that list."),
        sa.Column(
            "status",
            sa.String(),
            nullable=False,
            comment="standard; trade (sold under the list's name but not in it); or own.",
        ),
        sa.Column(
            "id_mm",
            sa.Double(),
            autoincrement=False,
            nullable=False,
            comment="Inside diameter, mm.",
        ),
        sa.Column("id_tol_mm", sa.Double(), comment="Its tolerance, ± mm; empty if unknown."),
        sa.Column("cord_mm", sa.Double(), autoincrement=False, nullable=False, comment="Cord, mm."),
        sa.Column("cord_tol_mm", sa.Double(), comment="Its tolerance, ± mm; empty if unknown."),
        sa.Column("id_in", sa.Double(), comment="Inside diameter as an inch list prints it, in."),
        sa.Column("id_tol_in", sa.Double(), comment="Its tolerance, ± in."),
        sa.Column("cord_in", sa.Double(), comment="Cord as an inch list prints it, in."),
        sa.Column("cord_tol_in", sa.Double(), comment="Its tolerance, ± in."),
        sa.Column(
            "size_confirmations",
            sa.BigInteger(),
            comment="Public transcriptions that agree; 0 marks a slip mended by arithmetic.",
        ),
        sa.Column(
            "tolerance_confirmations", sa.BigInteger(), comment="The same, for the tolerances."
        ),
        sa.CheckConstraint("\"status\" IN ('standard', 'trade', 'own')"),
        sa.CheckConstraint("id_mm > 0 AND cord_mm > 0"),
        sa.CheckConstraint("id_tol_mm >= 0 AND cord_tol_mm >= 0"),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="Rings of the standard lists and of users' stock.",
    )
    op.create_table(
        "squeeze_bands",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column(
            "use", sa.String(), nullable=False, comment="static, axial, hydraulic or pneumatic."
        ),
        sa.Column("cord_mm", sa.Double(), autoincrement=False, nullable=False, comment="Cord, mm."),
        sa.Column(
            "min_pct", sa.Double(), autoincrement=False, nullable=False, comment="Least squeeze, %."
        ),
        sa.Column(
            "max_pct",
            sa.Double(),
            autoincrement=False,
            nullable=False,
            comment="Greatest squeeze, %.",
        ),
        sa.CheckConstraint("min_pct < max_pct"),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="Least and greatest squeeze of an O-ring, tolerances included.",
    )
    op.create_table(
        "storage_rules",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column("topic", sa.String(), nullable=False, comment="What the rule is about."),
        sa.Column("rule", sa.String(), nullable=False, comment="The rule, in our words."),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="How to store seals.",
    )
    op.create_table(
        "temperature_limits",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column(
            "correction",
            sa.String(),
            comment="What was printed and why it changed or is doubted, if so.",
        ),
        sa.Column("material", sa.String(), nullable=False, comment="The material."),
        sa.Column("cure", sa.String(), comment="The cure that it holds for; empty for all."),
        sa.Column(
            "kind",
            sa.String(),
            nullable=False,
            comment="cold, heat, cold_special, heat_special, heat_short_term, medium, medium_short_term, medium_excluded or medium_by_compound.",
        ),
        sa.Column("family", sa.String(), comment="The family of media that it holds in."),
        sa.Column("temp_c", sa.Double(), comment="The limit, °C."),
        sa.Column("footnote", sa.String(), comment="What the cell's footnote says."),
        sa.CheckConstraint("(family IS NOT NULL) = (kind LIKE 'medium%')"),
        sa.CheckConstraint(
            "(temp_c IS NULL) = (kind IN ('medium_excluded', 'medium_by_compound'))"
        ),
        sa.ForeignKeyConstraint(
            ["family"],
            ["families.id"],
        ),
        sa.ForeignKeyConstraint(
            ["material"],
            ["materials.id"],
        ),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="Limits of a material in general and in a family of media.",
    )
    op.create_table(
        "cautions",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column("medium", sa.String(), nullable=False, comment="The medium."),
        sa.Column("material", sa.String(), nullable=False, comment="The material."),
        sa.Column(
            "reason", sa.String(), nullable=False, comment="Our own judgement, model-labelled."
        ),
        sa.ForeignKeyConstraint(
            ["material"],
            ["materials.id"],
        ),
        sa.ForeignKeyConstraint(
            ["medium"],
            ["media.id"],
        ),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="Pairs that charts rate good although chemistry speaks against them.",
    )
    op.create_table(
        "medium_names",
        sa.Column(
            "key",
            sa.String(),
            nullable=False,
            comment="The name with case, spacing, accents and spelling set aside.",
        ),
        sa.Column("medium", sa.String(), nullable=False, comment="The medium."),
        sa.Column("name", sa.String(), nullable=False, comment="The name as written."),
        sa.Column(
            "language", sa.String(), nullable=False, comment="en, de, es, nl, cas, id or own."
        ),
        sa.Column(
            "concentration_pct", sa.Double(), comment="The concentration that the name implies, %."
        ),
        sa.ForeignKeyConstraint(
            ["medium"],
            ["media.id"],
        ),
        sa.PrimaryKeyConstraint("key", "medium"),
        comment="Every name that a medium is found under.",
    )
    op.create_table(
        "ratings",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column("medium", sa.String(), nullable=False, comment="The medium."),
        sa.Column("material", sa.String(), nullable=False, comment="The material."),
        sa.Column(
            "state",
            sa.String(),
            comment="A state such as dry, or a word for the strength such as dilute.",
        ),
        sa.Column("concentration_min_pct", sa.Double(), comment="Lowest concentration rated, %."),
        sa.Column("concentration_max_pct", sa.Double(), comment="Highest concentration rated, %."),
        sa.Column(
            "temperature_c",
            sa.Double(),
            comment="Temperature of the rating, °C; empty if not stated.",
        ),
        sa.Column("printed", sa.String(), comment="The rating on the source's own scale."),
        sa.Column("grade", sa.String(), nullable=False, comment="good, limited or bad."),
        sa.Column(
            "estimate", sa.Boolean(), nullable=False, comment="The source marks it as an estimate."
        ),
        sa.Column("cure", sa.String(), comment="The cure that it holds for; empty for all."),
        sa.Column("note", sa.String(), comment="A remark."),
        sa.CheckConstraint("\"grade\" IN ('good', 'limited', 'bad')"),
        sa.CheckConstraint(
            "\"state\" IN ('gas', 'liquid', 'wet', 'dry', 'molten', 'aqueous', 'pure', 'saturated', 'any', 'concentrated', 'dilute')"
        ),
        sa.CheckConstraint("(concentration_min_pct IS NULL) = (concentration_max_pct IS NULL)"),
        sa.CheckConstraint("concentration_max_pct <= 100"),
        sa.CheckConstraint(
            "concentration_min_pct >= 0 AND concentration_min_pct <= concentration_max_pct"
        ),
        sa.ForeignKeyConstraint(
            ["material"],
            ["materials.id"],
        ),
        sa.ForeignKeyConstraint(
            ["medium"],
            ["media.id"],
        ),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="What a source says of one material in one medium.",
    )
    op.create_table(
        "statements",
        sa.Column(
            "id", sa.BigInteger(), autoincrement=False, nullable=False, comment="Row number."
        ),
        sa.Column("source", sa.String(), nullable=False, comment="Who says so."),
        sa.Column(
            "source_table",
            sa.String(),
            nullable=False,
            comment="The table of that source, or the name of the imported file.",
        ),
        sa.Column("material", sa.String(), nullable=False, comment="The material."),
        sa.Column(
            "media_group",
            sa.String(),
            nullable=False,
            comment="The group that the guide speaks of.",
        ),
        sa.Column("family", sa.String(), comment="A family that it votes for."),
        sa.Column("medium", sa.String(), comment="A medium that it votes for."),
        sa.Column("printed", sa.String(), comment="The table's cell; empty for prose."),
        sa.Column("grade", sa.String(), nullable=False, comment="good, limited or bad."),
        sa.Column("note", sa.String(), comment="A remark."),
        sa.CheckConstraint("\"grade\" IN ('good', 'limited', 'bad')"),
        sa.CheckConstraint("family IS NULL OR medium IS NULL"),
        sa.ForeignKeyConstraint(
            ["family"],
            ["families.id"],
        ),
        sa.ForeignKeyConstraint(
            ["material"],
            ["materials.id"],
        ),
        sa.ForeignKeyConstraint(
            ["medium"],
            ["media.id"],
        ),
        sa.ForeignKeyConstraint(
            ["source"],
            ["sources.id"],
        ),
        sa.PrimaryKeyConstraint("id"),
        comment="What a guide says of a group of media. With neither family nor medium it does not vote.",
    )
    op.execute(
        """
        CREATE VIEW suitability AS
        SELECT medium, material, state, concentration_min_pct, concentration_max_pct,
               temp_min_c, temp_max_c, verdict, compound
        FROM medium_ladders JOIN verdict_bands USING (ladder)
        """
    )
