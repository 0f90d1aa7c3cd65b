"""CSV, Excel, OpenDocument and Word tables as rows of text, however they were saved."""

from hydrokit.spreadsheets.cells import (
    UNCLOSED,
    Grid,
    NotThere,
    UnreadableFile,
    cell_name,
    heading,
    read_grids,
    tidy,
)

__all__ = [
    "UNCLOSED", "Grid", "NotThere", "UnreadableFile", "cell_name", "heading", "read_grids", "tidy",
]  # fmt: skip
