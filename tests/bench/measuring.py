"""Running programs, timing them, and judging the figures."""
import os
import statistics
import subprocess
import time
from dataclasses import dataclass, field
from pathlib import Path

Command = list[str | Path]
PATIENCE_SECONDS = 900


class BenchError(Exception):
    """A program failed or gave a wrong result, so its figure would mean nothing."""


@dataclass
class Bench:
    cli: Path
    folder: Path
    python: str
    idf: Path | None
    esptool: Path | None
    variables: dict[str, str] = field(default_factory=dict)
    missed: int = 0

    def environment(self, data_folder: str) -> dict[str, str]:
        paths = [str(self.esptool or ""), os.environ.get("PYTHONPATH", "")]
        env = dict(os.environ, XDG_DATA_HOME=str(self.folder / data_folder), LC_ALL="C.UTF-8",
                   PYTHONPATH=os.pathsep.join(filter(None, paths)), PYTHONPYCACHEPREFIX=str(self.folder / "pycache"))
        env.update(self.variables)
        # The peers get their byte code cached, as they would once installed.
        for name in ("PYTHONDONTWRITEBYTECODE", "ESPPORT", "ESPBAUD"):
            env.pop(name, None)
        return env

    def run(self, command: Command, data_folder: str = "data") -> str:
        done = subprocess.run(command, cwd=self.folder, env=self.environment(data_folder), stdin=subprocess.DEVNULL,
                              capture_output=True, text=True, timeout=PATIENCE_SECONDS, check=False)
        if done.returncode != 0:
            raise BenchError(f"{' '.join(map(str, command))} exited {done.returncode}:\n{done.stdout}{done.stderr}")
        return done.stdout

    def seconds(self, command: Command, data_folder: str = "data") -> float:
        start = time.perf_counter()
        self.run(command, data_folder)
        return time.perf_counter() - start

    def sprint(self, command: Command) -> float:
        """Seconds of a short run. It has no timeout, for which Python would poll and add milliseconds."""
        env = self.environment("data")
        start = time.perf_counter()
        done = subprocess.run(command, cwd=self.folder, env=env, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL,
                              stderr=subprocess.DEVNULL, check=False)
        seconds = time.perf_counter() - start
        require(done.returncode == 0, f"{command[0]} exited {done.returncode}")
        return seconds

    def race(self, ours: Command, theirs: Command, rounds: int = 41) -> tuple[float, float]:
        """Median seconds, after a run of each that fills the caches. They take turns, so that load hits both."""
        self.run(ours)
        self.run(theirs)
        pairs = [(self.sprint(ours), self.sprint(theirs)) for _ in range(rounds)]
        return statistics.median(pair[0] for pair in pairs), statistics.median(pair[1] for pair in pairs)

    def peak_bytes(self, command: Command) -> int:
        # Python's own accounting would count the memory of the forked interpreter.
        self.run(["time", "--format=%M", "--output=peak.txt", *command])
        return int(self.get("peak.txt")) * 1024

    def put(self, name: str, data: bytes) -> str:
        (self.folder / name).write_bytes(data)
        return name

    def get(self, name: str) -> bytes:
        return (self.folder / name).read_bytes()

    def at_least(self, name: str, ratio: float, target: float, detail: str) -> None:
        self._report(ratio >= target, f"{name}: {ratio:.3f} (at least {target}); {detail}")

    def at_most(self, name: str, ratio: float, target: float, detail: str) -> None:
        self._report(ratio <= target, f"{name}: {ratio:.3f} (at most {target}); {detail}")

    def _report(self, holds: bool, text: str) -> None:
        self.missed += not holds
        print("pass" if holds else "MISS", text, flush=True)


def milliseconds(ours: float, theirs: float) -> str:
    return f"{ours * 1000:.1f} ms against {theirs * 1000:.1f} ms"


def require(holds: bool, what: str) -> None:
    if not holds:
        raise BenchError(f"Wrong result: {what}")
