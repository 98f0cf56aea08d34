"""Files that are either as they were or wholly new, whenever the program dies."""

import errno
import os
from pathlib import Path


def replace_file(path: Path, contents: bytes) -> None:
    unfinished = path.with_suffix(".tmp")
    with unfinished.open("wb") as file:
        file.write(contents)
        file.flush()
        try:
            os.fsync(file.fileno())
        except OSError as error:
            # Some network file systems cannot. The data is written all the same.
            if error.errno not in (errno.EINVAL, errno.ENOTSUP, errno.EOPNOTSUPP, errno.ENOSYS):
                raise
    unfinished.replace(path)
