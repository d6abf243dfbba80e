"""How time and memory grow with the input, and what happens at the limits."""
import os
import random
import shutil
import statistics
import subprocess
import time
from collections.abc import Callable

import boards
from boards import KB, MB, Row
from measuring import Bench, Command, require

# Makes the input at a scale, afresh, and gives the command that takes it.
Work = Callable[[Bench, int], Command]


def table(bench: Bench, scale: int) -> Command:
    rows = [Row("nvs", "data,nvs", 0x9000, 24 * KB), Row("app", "app,factory", 0x10000, MB)]
    rows += [Row(f"d{index}", "data,0x40", 2 * MB + index * 4 * KB, 4 * KB) for index in range(9 * scale)]
    return [bench.cli, "check", bench.put("grown.csv", b"# a remark\n" * 900 * scale + boards.csv(rows))]


def image(bench: Bench, scale: int) -> Command:
    return [bench.cli, "image-info", bench.put("grown.bin", boards.app(scale * MB, 0))]


def change(bench: Bench, before: list[Row], after: list[Row]) -> Command:
    size = 1 << (max(row.offset + row.size for row in before + after) - 1).bit_length()
    flash = bench.put("grown-flash.bin", boards.flash(bench, before, size))
    return [bench.cli, "--image", flash, "apply", "--yes", bench.put("grown-new.csv", boards.csv(after))]


def move(bench: Bench, scale: int) -> Command:
    return change(bench, *(boards.layout(slot, 64 * KB, blob=3 * scale * MB) for slot in (128 * KB, 192 * KB)))


def resize(bench: Bench, kind: str, contents: bytes) -> Command:
    def rows(size: int) -> list[Row]:
        return [Row("app", "app,factory", 0x10000, 64 * KB), Row("files", f"data,{kind}", 0x20000, size, contents)]

    return change(bench, rows(len(contents)), rows(len(contents) + 256 * KB))


def fill_folder(bench: Bench, scale: int) -> None:
    shutil.rmtree(bench.folder / "files", ignore_errors=True)
    (bench.folder / "files").mkdir()
    for index in range(100 * scale):
        bench.put(f"files/reading-{index}.log", random.Random(index).randbytes(4 * KB))


def fat(bench: Bench, scale: int) -> Command:
    fill_folder(bench, scale)
    bench.put("fat.bin", bytes(scale * MB))
    bench.run(["mkfs.fat", "-S", "4096", "-s", "1", "fat.bin"])
    bench.run(["mcopy", "-s", "-i", "fat.bin", "files", "::"])
    return resize(bench, "fat", bench.get("fat.bin"))


def spiffs(bench: Bench, scale: int) -> Command:
    fill_folder(bench, scale)
    bench.run([bench.python, f"{bench.idf}/components/spiffs/spiffsgen.py", str(scale * MB), "files", "spiffs.bin"])
    return resize(bench, "spiffs", bench.get("spiffs.bin"))


def cost(bench: Bench, work: Work, scale: int) -> tuple[float, int]:
    """Median seconds, and peak bytes above the idle program's."""
    seconds = statistics.median(bench.seconds(work(bench, scale)) for _ in range(3))
    return seconds, bench.peak_bytes(work(bench, scale)) - bench.peak_bytes([bench.cli, "--version"])


def growth(bench: Bench) -> None:
    works: dict[str, Work] = {"check of 900 lines": table, "image-info of 1 MB": image, "moving 3 MB": move,
                              "resizing a FAT with 100 files": fat, "resizing a SPIFFS with 100 files": spiffs}
    for name, work in works.items():
        (seconds, peak), (more_seconds, more_peak) = cost(bench, work, 1), cost(bench, work, 10)
        # Work that grew with the square would show as 100. Below a megabyte, a peak is mostly noise.
        bench.at_most(f"ten times {name}", max(more_seconds / seconds, more_peak / max(peak, MB)), 15,
                      f"{seconds:.3f} s to {more_seconds:.3f} s, {peak / MB:.1f} MB to {more_peak / MB:.1f} MB")


def sparse(bench: Bench, name: str, start: bytes, size: int) -> str:
    os.truncate(bench.folder / bench.put(name, start), size)
    return name


def limits(bench: Bench) -> None:
    flash = boards.flash(bench, boards.layout(MB, 64 * KB), 4 * MB)
    cases: list[tuple[str, list[str], int]] = [
        ("a CSV over 1 MiB", ["check", bench.put("long.csv", b"#" * (MB + 1))], 2),
        ("a CSV over 10,000 lines", ["check", bench.put("lines.csv", b"a,data,nvs,,4K\n" * 10001)], 2),
        ("an endless CSV", ["check", "/dev/zero"], 2),
        ("JSON over 1 MiB", ["new", "custom", bench.put("long.json", b" " * (MB + 1))], 2),
        ("JSON nested 500,000 deep", ["new", "custom", bench.put("deep.json", b"[" * 500000)], 2),
        ("an app of 4 GiB", ["image-info", sparse(bench, "huge-app.bin", boards.app(MB, 0), 4096 * MB)], 2),
        ("a flash image over 256 MiB", ["--image", sparse(bench, "over.bin", flash, 256 * MB + 1), "analyze"], 2),
        ("a flash image of 256 MiB", ["--image", sparse(bench, "full.bin", flash, 256 * MB), "backup", "copy.bin"], 0)]
    for name, arguments, status in cases:
        start = time.perf_counter()
        done = subprocess.run(["prlimit", f"--as={1024 * MB}", bench.cli, *arguments], cwd=bench.folder,
                              env=bench.environment("data"), capture_output=True, text=True, check=False)
        seconds = time.perf_counter() - start
        require(done.returncode == status, f"{name} exited {done.returncode}: {done.stderr}")
        bench.at_most(f"seconds for {name}, under a 1 GiB cap", seconds, 1 if status else 30,
                      done.stderr.strip().split("\n")[-1])
