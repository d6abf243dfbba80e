"""The link's targets: an ESP32-C3 in Espressif's QEMU, with the stub, behind a relay as slow as a serial cable."""
import runpy
import shutil
import threading
import time
import zlib
from collections.abc import Callable
from contextlib import AbstractContextManager
from dataclasses import dataclass
from pathlib import Path

import boards
from boards import KB, MB
from emulator import LOOPBACK
from measuring import Bench, BenchError, Command, require

BAUD, LATENCY_MS = 460800, 1
FLASH_SIZE = 4 * MB
APP_SIZE = 612 * KB  # Two of them fill the flash to 40 %.
HANG_UP_SECONDS = 20
RETRIES = 2


@dataclass
class Cost:
    seconds: float
    sent: int
    received: int
    output: str

    @property
    def link_bytes(self) -> int:
        return self.sent + self.received


class Cable:
    def __init__(self, bench: Bench, chip: Callable[[Path], AbstractContextManager[int]], slow_link: Path,
                 latency_ms: int = LATENCY_MS, app_size: int = APP_SIZE) -> None:
        """`chip` runs one on a flash file, and yields its port."""
        self.bench, self.chip, self.latency_ms = bench, chip, latency_ms
        self.relay_class = runpy.run_path(str(slow_link))["Link"]
        self.image = boards.flash(bench, boards.layout(MB, app_size), FLASH_SIZE)

    def measure(self, command_for: Callable[[str], Command], data_folder: str = "peer") -> Cost:
        """Runs a command, given the port, on a fresh chip. Its flash is left in flash.bin."""
        for _ in range(RETRIES):
            had_data = (self.bench.folder / data_folder).exists()
            try:
                return self._measure_once(command_for, data_folder)
            except BenchError as error:
                # On a busy host the emulated chip hangs now and then. What a failed run saved must not help the next.
                if had_data:
                    raise
                shutil.rmtree(self.bench.folder / data_folder, ignore_errors=True)
                print(f"note: starting over after: {str(error).strip().splitlines()[-1]}", flush=True)
        return self._measure_once(command_for, data_folder)

    def _measure_once(self, command_for: Callable[[str], Command], data_folder: str) -> Cost:
        with self.chip(self.bench.folder / self.bench.put("flash.bin", self.image)) as port:
            relay = self.relay_class(port, baud=BAUD, latency_ms=self.latency_ms)
            thread = threading.Thread(target=relay.serve_one, daemon=True)
            thread.start()
            start = time.perf_counter()
            output = self.bench.run(command_for(f"socket://{LOOPBACK}:{relay.port}"), data_folder)
            seconds = time.perf_counter() - start
            thread.join(HANG_UP_SECONDS)
            return Cost(seconds, relay.counts["to_chip"], relay.counts["from_chip"], output)

    def ours(self, data_folder: str, *words: str) -> Cost:
        options = ["--stub", "--baud", str(BAUD), "--before", "no-reset", "--after", "no-reset"]
        return self.measure(lambda port: [self.bench.cli, "--port", port, *options, *words], data_folder)

    def judge_first_backup(self, cost: Cost) -> None:
        used = boards.bytes_in_use(self.image)
        self.bench.at_most("first backup, link bytes less 100 KB per byte in use", (cost.link_bytes - 100 * KB) / used,
                           1.1, f"{cost.link_bytes} bytes for {used} in use ({used / FLASH_SIZE:.1%} of the flash)")

    def judge_apply(self, cost: Cost, target: bytes) -> None:
        least = least_link_bytes(self.image, target)
        self.bench.at_most("apply, link bytes per byte of the minimum", cost.link_bytes / least, 1.2,
                           f"{cost.link_bytes} against {least} bytes, in {cost.seconds:.1f} s")


def backup(cable: Cable) -> None:
    bench = cable.bench
    first = cable.ours("backups", "backup", "first.bin")
    repeat = cable.ours("backups", "backup", "repeat.bin")
    peer = cable.measure(lambda port: [bench.python, "-m", "esptool", "--port", port, "--baud", str(BAUD),
                                       "--before", "no-reset", "--after", "no-reset-stub",
                                       "read-flash", "0", str(FLASH_SIZE), "peer.bin"])
    for name in ("first.bin", "repeat.bin", "peer.bin"):
        require(bench.get(name) == cable.image, f"{name} is not the flash")
    cable.judge_first_backup(first)
    bench.at_least("first backup, times faster than esptool read-flash", peer.seconds / first.seconds, 2,
                   f"{first.seconds:.1f} s against {peer.seconds:.1f} s")
    bench.at_most("repeat backup, share of esptool's bytes", repeat.link_bytes / peer.link_bytes, 0.03,
                  f"{repeat.link_bytes} against {peer.link_bytes} bytes, in {repeat.seconds:.1f} s")


def analyze(cable: Cable) -> None:
    bench = cable.bench
    parttool: Command = [bench.python, f"{bench.idf}/components/partition_table/parttool.py", "--esptool-args",
                         "before=no-reset", "after=no-reset-stub"]
    query = ["--baud", str(BAUD), "get_partition_info", "--partition-name", "nvs"]
    pairs = [(cable.ours(f"analyze{turn}", "analyze").seconds,
              cable.measure(lambda port: [*parttool, "--port", port, *query]).seconds) for turn in range(5)]
    ours, theirs = (sorted(times)[len(pairs) // 2] for times in zip(*pairs))
    bench.at_most("analyze, share of parttool.py's time for the table alone", ours / theirs, 1,
                  f"{ours:.2f} s against {theirs:.2f} s")


def least_link_bytes(before: bytes, after: bytes) -> int:
    """The sectors that change: read for the backup unless erased, and written compressed unless erased."""
    changed = [(old, new) for old, new in zip(boards.sectors(before), boards.sectors(after)) if old != new]
    written = b"".join(new for _, new in changed if new != boards.ERASED_SECTOR)
    return boards.bytes_in_use(b"".join(old for old, _ in changed)) + len(zlib.compress(written, 9))


def apply(cable: Cable) -> None:
    bench, grown = cable.bench, boards.layout(MB + 256 * KB, APP_SIZE)
    cost = cable.ours("apply", "apply", bench.put("grown.csv", boards.csv(grown)), "--yes")
    target = boards.flash(bench, grown, FLASH_SIZE)
    require(bench.get("flash.bin") == target, "the flash is not the new layout")
    cable.judge_apply(cost, target)
    small_changes(cable)


def small_changes(cable: Cable) -> None:
    bench, app = cable.bench, boards.layout(MB, APP_SIZE)[2]
    for command, count in (("write_partition", 1), ("write_partition", 16), ("restore", 16)):
        target = bytearray(cable.image)
        for index in range(count):
            target[app.offset + (1 + 9 * index) * boards.SECTOR] ^= 0xFF
        words = (["--yes", bench.put("changed.bin", bytes(target))] if command == "restore" else
                 ["-n", app.name, "--input", bench.put("changed.bin", bytes(target[app.offset:][:APP_SIZE]))])
        cost = cable.ours(f"{command}{count}", command, *words)
        require(bench.get("flash.bin") == target, f"{command} did not write the change")
        differing = count * boards.SECTOR
        bench.at_most(f"{command} of {count} sectors, link bytes each way less 50 KB per byte that differs",
                      max(0, max(cost.sent, cost.received) - 50 * KB) / differing, 1.2,
                      f"{cost.sent} sent and {cost.received} received for {differing} bytes")
