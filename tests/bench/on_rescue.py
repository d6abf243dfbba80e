"""What a rescue costs: bytes on the link against a backup, and time against the size of the flash."""
import json
import random
import statistics
import subprocess
import time

import boards
from boards import KB, MB
from measuring import Bench, require
from on_link import APP_SIZE, Cable

SMALL, LARGE = 4 * MB, 64 * MB


def without_table(image: bytes) -> bytes:
    return image[:boards.TABLE_OFFSET] + boards.ERASED_SECTOR + image[boards.TABLE_OFFSET + boards.SECTOR:]


def link_bytes(cable: Cable) -> None:
    bench = cable.bench
    cable.image = without_table(cable.image)
    rescue = cable.ours("rescue", "rescue", "--output", "rescued.csv")
    for row in boards.layout(MB, APP_SIZE):
        require(not row.contents or f"{row.offset:#x}," in bench.get("rescued.csv").decode(), f"{row.name} has no row")
    backup = cable.ours("rescue", "backup", "whole.bin")
    bench.at_most("rescue, share of a first backup's link bytes", rescue.link_bytes / backup.link_bytes, 1,
                  f"{rescue.link_bytes} against {backup.link_bytes} bytes, {rescue.seconds:.1f} s against "
                  f"{backup.seconds:.1f} s")


def file_systems(size: int) -> tuple[bytes, int]:
    """A flash that is full of them, and their number."""
    kinds = [boards.fixture(f"contents/{name}") for name in ("littlefs_worn", "spiffs_worn", "fat_wl_worn")]
    count = (size - 64 * KB) // len(kinds[0])
    # A table has at most 94 rows, so in a large flash most of the room goes to bytes of no known format.
    listed = min(count, 80)
    body = b"".join(kinds[index % 3] for index in range(listed))
    return (b"\xff" * 64 * KB + body + random.Random(1).randbytes(size))[:size], listed


def seconds_to_rescue(bench: Bench, image: bytes, rows: int) -> float:
    command = [str(bench.cli), "--image", bench.put("lost.bin", image), "rescue", "--json"]

    def once() -> float:
        start = time.perf_counter()
        done = subprocess.run(command, cwd=bench.folder, env=bench.environment("data"), capture_output=True, check=False)
        seconds = time.perf_counter() - start
        found = [row for row in json.loads(done.stdout).get("partitions", []) if row["name"].startswith("storage")]
        require(len(found) == rows and done.returncode == (0 if rows else 2), f"{len(found)} file systems, not {rows}")
        return seconds

    return statistics.median(once() for _ in range(3))


def growth(bench: Bench) -> None:
    flashes = {"file systems": file_systems, "noise": lambda size: (random.Random(2).randbytes(size), 0),
               "erased flash": lambda size: (b"\xff" * size, 0)}
    for name, make in flashes.items():
        small, large = (seconds_to_rescue(bench, *make(size)) for size in (SMALL, LARGE))
        # Work that grew with the square would show as 256.
        bench.at_most(f"rescue of 16 times the {name}", large / small, 24, f"{small:.3f} s to {large:.3f} s")
