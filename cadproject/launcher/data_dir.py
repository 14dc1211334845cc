"""The data directory: the private servers' files and sockets, the secret key and the logs."""

import contextlib
import hashlib
import os
import re
import secrets
import tempfile
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

from cadproject.launcher import LaunchError

CODE_DIR = Path(__file__).resolve().parents[2]
IS_CHECKOUT = (CODE_DIR / "pyproject.toml").exists() and (CODE_DIR / "manage.py").exists()

# A socket's whole path must fit in about 100 bytes, and is written into URLs and settings files.
SOCKET_SAFE = re.compile(r"[A-Za-z0-9_./-]{1,70}")


@dataclass(frozen=True)
class DataDir:
    path: Path

    @classmethod
    def current(cls) -> "DataDir":
        if named := os.environ.get("WATCHBOARD_DATA_DIR"):
            return cls(Path(named).expanduser().resolve())
        if IS_CHECKOUT:
            return cls(CODE_DIR / ".data")
        share = os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share"
        return cls(Path(share).resolve() / "watchboard")

    def folder(self, name: str) -> Path:
        """A folder that only the owner can enter."""
        folder = self.path / name
        try:
            self.path.mkdir(mode=0o700, parents=True, exist_ok=True)
            folder.mkdir(mode=0o700, exist_ok=True)
        except OSError as error:
            raise LaunchError(
                f"Cannot use {self.path} for data: {error.strerror}."
                " Set WATCHBOARD_DATA_DIR to a directory that you can write to."
            ) from error
        if folder.stat().st_uid != os.geteuid():
            raise LaunchError(f"{self.path} is {folder.owner()}'s. Run this as that user.")
        return folder

    def short_path(self) -> Path:
        """A name for this directory that a socket can have: its own, or else a link to it."""
        if SOCKET_SAFE.fullmatch(str(self.path)):
            return self.path
        links = Path(f"/tmp/watchboard-{os.geteuid()}")
        links.mkdir(mode=0o700, exist_ok=True)
        found = links.lstat()
        if found.st_uid != os.geteuid() or found.st_mode & 0o077:
            raise LaunchError(f"{links} is not private. Remove it, or use a shorter data path.")
        link = links / hashlib.sha256(bytes(self.path)).hexdigest()[:16]
        try:
            link.symlink_to(self.path)
        except FileExistsError:
            os.utime(link, follow_symlinks=False)  # Keeps it from whatever tidies /tmp by age.
        return link

    def log(self, name: str) -> Path:
        return self.folder("logs") / f"{name}.log"

    def log_tail(self, name: str, lines: int = 12) -> str:
        log = self.log(name)
        text = log.read_text(errors="replace") if log.exists() else ""
        return "\n".join([f"The end of {log}:", *text.splitlines()[-lines:]])

    def database_url(self, name: str = "watchboard") -> str:
        host = quote(str(self.short_path() / "postgres/data"), safe="")
        return f"postgresql://watchboard@{host}:5432/{name}"

    def redis_url(self) -> str:
        return f"unix://{self.short_path()}/run/redis.sock"

    def secret_key(self) -> str:
        key = self.path / "secret_key"
        if not key.exists():
            self.write_secret_key(secrets.token_urlsafe(50), replace=False)
        try:
            return key.read_text().strip()
        except OSError as error:
            raise LaunchError(f"Cannot read {key}: {error.strerror}.") from error

    def write_secret_key(self, value: str, *, replace: bool) -> None:
        # Linked into place whole: of two first starts, both end up with the winner's key.
        key = self.path / "secret_key"
        with tempfile.NamedTemporaryFile("w", dir=self.folder("run")) as draft:
            draft.write(value)
            draft.flush()
            os.fsync(draft.fileno())
            if replace:
                key.unlink(missing_ok=True)
            with contextlib.suppress(FileExistsError):
                os.link(draft.name, key)
