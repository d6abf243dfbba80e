"""What the tests of the Windows build share. tests/windows/run has set the variables."""
import os
import subprocess
import time
from collections.abc import Callable
from pathlib import Path

PREFIX = Path(os.environ["WINEPREFIX"])
BUILD = Path(os.environ["ESPARTED_BUILD"])
DRIVE_C = PREFIX / "drive_c"
PROFILE = next(folder for folder in (DRIVE_C / "users").iterdir() if folder.name != "Public")
PATIENCE = 300  # seconds
TABLE = b"nvs,data,nvs,0x9000,0x6000\nfactory,app,factory,0x10000,0x80000\n"


def windows_path(path: Path) -> str:
    return "C:\\" + str(path.relative_to(DRIVE_C)).replace("/", "\\")


def wine(*words: str | Path, status: int = 0, given: bytes | None = None) -> subprocess.CompletedProcess[bytes]:
    """Without `given`, the input is NUL."""
    done = subprocess.run(["wine", *words], cwd=DRIVE_C, input=given, capture_output=True, timeout=PATIENCE,
                          stdin=subprocess.DEVNULL if given is None else None, check=False)
    assert done.returncode == status, f"{words} exited {done.returncode}, not {status}: {done.stderr!r}"
    return done


def wait_until(holds: Callable[[], bool]) -> None:
    deadline = time.monotonic() + PATIENCE
    while not holds():
        assert time.monotonic() < deadline, "it did not happen"
        time.sleep(0.1)
