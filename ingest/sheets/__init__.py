"""The one reader of users' CSV, TSV and xlsx files."""
