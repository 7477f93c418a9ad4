"""Make a store with users' rows of every kind: python make_store.py STORE.

Run by a released commit, it gives a store of that release's format to test migrations on.
It uses only the public interface, and `OWN_ROWS` says what must be in the store afterwards.
"""

import sys
import tempfile
from pathlib import Path

import sealbook

FILES = {
    "ratings": (
        "medium,material,rating,concentration,temp,note\n"
        "water,NBR,D,,60,own test\n"
        "Kühlmittel 7,FKM,(A),5-10,80,\n"
        "chlorine,EPDM,C,dry,,\n"
    ),
    "compounds": "name,material,hardness,min,max,approvals\nArctic 7,NBR,70,-55,100,gas\n",
    "sizes": "code,id,cord,id tol,cord tol\nR-1,24.5,3.1,0.25,0.1\nR-2,8,2,,\n",
}
OWN_ROWS = {
    "SELECT medium, material, grade, estimate, state, concentration_min_pct, temperature_c, note"
    " FROM ratings": [
        ("water", "NBR", "bad", False, None, None, 60, "own test"),
        ("Kühlmittel 7", "FKM", "good", True, None, 5, 80, None),
        ("chlorine", "EPDM", "limited", False, "dry", None, None, None),
    ],
    "SELECT name, hardness_shore_a, min_temp_c, max_temp_c, approvals FROM compounds": [
        ("Arctic 7", 70, -55, 100, "gas")
    ],
    "SELECT code, id_mm, cord_mm, id_tol_mm FROM sizes": [
        ("R-1", 24.5, 3.1, 0.25),
        ("R-2", 8, 2, None),
    ],
}


def make_store(path):
    with sealbook.open(path) as book, tempfile.TemporaryDirectory() as folder:
        for kind, text in FILES.items():
            file = Path(folder) / f"{kind}.csv"
            file.write_text(text, encoding="utf-8")
            book.import_(kind, file, source="acme")


if __name__ == "__main__":
    make_store(sys.argv[1])
