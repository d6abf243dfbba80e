"""Whether the link holds: one ESP32-C3's ROM in QEMU, with no help and no second try, beside three busy loops."""
import subprocess
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import boards
from boards import KB, MB
from emulator import LOOPBACK, plain_chip
from measuring import Bench, Command, require

BUSY_LOOPS, READS, APPLIES = 3, 20, 10
FLASH_SIZE = 4 * MB
APP_SIZE = 128 * KB


@contextmanager
def busy_loops() -> Iterator[None]:
    with ExitStack() as stack:
        for _ in range(BUSY_LOOPS):
            loop = stack.enter_context(subprocess.Popen([sys.executable, "-c", "while True: pass"]))
            stack.callback(loop.kill)
        yield


def in_a_row(bench: Bench, qemu: Path) -> None:
    app = boards.app(APP_SIZE, 0)
    layouts = [[boards.Row("nvs", "data,nvs", 0x9000, 24 * KB), boards.Row("factory", "app,factory", at, APP_SIZE, app)]
               for at in (0x10000, 0x50000)]
    flash = bench.folder / bench.put("flash.bin", boards.flash(bench, layouts[0], FLASH_SIZE))
    with busy_loops(), plain_chip(qemu, flash) as (port, _):
        ours: Command = [bench.cli, "--port", f"socket://{LOOPBACK}:{port}", "--no-stub"]
        seconds = 0.0
        # Each run has a data folder of its own, so that no backup spares it a read.
        for turn in range(READS):
            seconds += bench.seconds([*ours, "read_partition", "-n", "factory", "--output", f"read{turn}.bin"],
                                     f"read{turn}")
            require(bench.get(f"read{turn}.bin") == app, f"read {turn + 1} is not the app")
        print(f"pass {READS} reads in a row; {seconds / READS:.1f} s each", flush=True)
        seconds = 0.0
        for turn in range(APPLIES):
            rows = layouts[(turn + 1) % 2]
            seconds += bench.seconds([*ours, "apply", bench.put("moved.csv", boards.csv(rows)), "--yes"], f"apply{turn}")
            require(flash.read_bytes() == boards.flash(bench, rows, FLASH_SIZE), f"apply {turn + 1} left other bytes")
        print(f"pass {APPLIES} applies in a row; {seconds / APPLIES:.1f} s each", flush=True)
