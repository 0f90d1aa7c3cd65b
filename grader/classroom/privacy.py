"""Keeping the computer's other accounts out of a class folder.

Only the folder itself is closed. That covers whatever nbgrader, SQLite or we write in it later,
and a handout or a page that is copied out of it is as readable as any other file.
"""

import os
import stat
from contextlib import suppress
from pathlib import Path

SHARED = "shared-with-group"  # a file that leaves the folder's group its rights


def keep_private(root: Path) -> bool:
    """Whether it is private now: not every drive keeps rights, and only the owner sets them."""
    if os.name != "posix":  # Windows has no such bits; a user's own folders are closed already
        return True
    others = stat.S_IRWXO | (0 if (root / SHARED).exists() else stat.S_IRWXG)
    mode = root.stat().st_mode
    if mode & others and not mode & stat.S_ISVTX:  # a sticky folder, such as /tmp, is everyone's
        with suppress(OSError):
            root.chmod(stat.S_IMODE(mode) & ~others)
    return not root.stat().st_mode & others
