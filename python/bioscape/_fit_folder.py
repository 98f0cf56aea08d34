"""The folder that keeps a fit: `fit.json`, which says whose it is, and pyABC's database."""

from __future__ import annotations

import hashlib
import json
import secrets
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

from ._atomic import replace_file
from ._messages import warn

_FORMAT = 2
_RECORD, _DATABASE = "fit.json", "history.db"


class FitFolder:
    """Makes the folder this fit's, unless it is another's."""

    def __init__(self, path: Path, description: str, seed: int | None) -> None:
        self._path, self._fingerprint = path, hashlib.sha256(description.encode()).hexdigest()
        if (path / _RECORD).exists():
            self._version, self.seed = self._read(seed)
            return
        if path.exists() and any(path.iterdir()):
            raise FileExistsError(f"{path} holds other files: name an empty or a new folder")
        path.mkdir(parents=True, exist_ok=True)
        self._version, self.seed = _FORMAT, secrets.randbits(32) if seed is None else seed
        self._write()

    def migrate(self, is_of_one_spread: bool) -> None:
        """Format 1 has each column in units of its spread, which is right only if there is one column."""
        if self._version == _FORMAT:
            return
        database = self._path / _DATABASE
        if database.exists():
            # It was written in place. Reading it rolls back a write that a kill cut short.
            with closing(sqlite3.connect(database)) as connection:
                connection.execute("PRAGMA schema_version")
        if database.exists() and not is_of_one_spread:
            kept = database.replace(self._path / "history-0.2.db")
            cause = "release 0.2 began this fit, and did not give each column its own noise"
            warn([f"{cause}: it starts again, and the old generations are kept in {kept}"], RuntimeWarning)
        self._version = _FORMAT
        self._write()

    def fetch(self, copy: Path) -> None:
        """Copies the database, if there is one. pyABC cannot open one with a `%` or a `?` in its path."""
        if (self._path / _DATABASE).exists():
            shutil.copyfile(self._path / _DATABASE, copy)

    def store(self, copy: Path) -> None:
        """Takes the copy back."""
        replace_file(self._path / _DATABASE, copy.read_bytes())

    def _read(self, seed: int | None) -> tuple[int, int]:
        path = self._path / _RECORD
        try:
            stored = json.loads(path.read_text("utf-8-sig"))
            version, fingerprint, own = stored["format_version"], stored["fingerprint"], int(stored["seed"])
        except (ValueError, KeyError, TypeError):
            raise OSError(f"{path} is damaged: put back a copy, or name a new folder") from None
        if version not in (1, _FORMAT):
            raise OSError(f"{path} has the format {version}, which needs a later release")
        if fingerprint != self._fingerprint or seed not in (None, own):
            raise FileExistsError(f"{self._path} holds a fit of another model, table, ranges or options")
        return version, own

    def _write(self) -> None:
        record = {"format_version": self._version, "fingerprint": self._fingerprint, "seed": self.seed}
        replace_file(self._path / _RECORD, json.dumps(record).encode())
