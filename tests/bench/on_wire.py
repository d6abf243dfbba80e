"""How near the wire a backup and an apply run: the simulated chip's stub, behind a relay as slow as a serial cable."""
import functools
import json
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import boards
from boards import KB, MB
from measuring import Bench, require
from on_link import BAUD, FLASH_SIZE, Cable, Cost

MOVED_APP_SIZE = MB - 4 * KB  # The file system moves too.
BITS_PER_BYTE = 10
# Latency each way in milliseconds, and how many times what its bytes need a command may take.
LIMITS = {1: 1.15, 16: 1.4}
ESTIMATE_ERROR = 0.25


@contextmanager
def simulated_chip(program: Path, flash: Path) -> Iterator[int]:
    """Yields the port. The flash file is changed at the end."""
    with subprocess.Popen([program, flash], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
        address = process.stdout.readline().strip() if process.stdout else ""
        require(address.startswith("socket://"), "the simulated chip did not start")
        yield int(address.rpartition(":")[2])


def judge(cable: Cable, name: str, cost: Cost) -> None:
    bench, latency = cable.bench, cable.latency_ms
    needed = cost.link_bytes * BITS_PER_BYTE / BAUD
    require(cost.link_bytes >= MB, f"{name} moved less than 1 MB")
    bench.at_most(f"{name} at {latency} ms, time against what its bytes need", cost.seconds / needed, LIMITS[latency],
                  f"{cost.seconds:.1f} s against {needed:.1f} s for {cost.link_bytes} bytes")


def backup(cable: Cable) -> None:
    name = f"wire-backup{cable.latency_ms}"
    cost = cable.ours(name, "backup", f"{name}.bin")
    require(cable.bench.get(f"{name}.bin") == cable.image, "the backup is not the flash")
    judge(cable, "backup", cost)
    cable.judge_first_backup(cost)


def apply(cable: Cable) -> None:
    bench, name = cable.bench, f"wire-apply{cable.latency_ms}"
    grown = boards.layout(MB + 256 * KB, MOVED_APP_SIZE)
    table, target = bench.put("grown.csv", boards.csv(grown)), boards.flash(bench, grown, FLASH_SIZE)
    estimate = json.loads(cable.ours(name, "plan", table, "--json").output)["seconds"]
    cost = cable.ours(name, "apply", table, "--yes")
    require(bench.get("flash.bin") == target, "the flash is not the new layout")
    judge(cable, "apply", cost)
    cable.judge_apply(cost, target)
    bench.at_most(f"the plan's estimate at {cable.latency_ms} ms, error against the whole apply",
                  abs(estimate / cost.seconds - 1), ESTIMATE_ERROR, f"{estimate} s against {cost.seconds:.1f} s")


def wire(bench: Bench, slow_link: Path) -> None:
    chip = functools.partial(simulated_chip, bench.cli.with_name("sim_board"))
    for latency in LIMITS:
        backup(Cable(bench, chip, slow_link, latency))
        apply(Cable(bench, chip, slow_link, latency, MOVED_APP_SIZE))
