"""CSV and XLSX import and export for any model. One line on its admin class turns it on:

    table = Table(Hazard, key=["location", "text"], columns=["kind", "expires_at", "agency"])

`key` names the columns that say which row is meant: a line with a known key changes that row, and
any other adds one. A column is a field's name; a point field stands for latitude and longitude,
and a link to a setting is written as that setting's code. A heading may be the field's name or
label in any case, or one of `spellings={"text": ["warning", "remarks"]}`. Put rules in the model's
`clean()`, since rows are stored in bulk. `read_table` alone reads a file into plain text cells.
"""

from agencies.tables.columns import Table

__all__ = ["Table"]
