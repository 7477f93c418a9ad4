"""Fail unless a wheel holds every committed source and data file, and nothing else."""

import subprocess
import sys
from zipfile import ZipFile

FOLDERS = ("app", "catalog", "ingest", "queries", "schema")

committed = subprocess.check_output(
    ["git", "ls-tree", "-r", "--name-only", "HEAD", *FOLDERS], text=True
)
expected = {f"sealbook/{name.removeprefix('app/')}" for name in committed.splitlines()}
with ZipFile(sys.argv[1]) as wheel:
    packed = {name for name in wheel.namelist() if ".dist-info/" not in name}
if packed != expected:
    sys.exit(f"The wheel lacks {sorted(expected - packed)} and adds {sorted(packed - expected)}.")
print(f"The wheel holds all {len(packed)} files.")
