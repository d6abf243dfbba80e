"""Measures ESParted's targets as ratios in one run. Exits 1 if one is missed or cannot be measured.

A benchmark whose peers are not supplied is reported as skipped.
"""
import argparse
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

import on_busy_host
import on_edits
import on_files
import on_growth
import on_install
import on_link
import on_projects
import on_rescue
import on_screen
import on_wire
from emulator import running_chip
from measuring import Bench, BenchError

NEEDS = {"rescue": ["qemu", "slow_link"], "rescue-growth": [],
         "convert": ["idf"], "image-info": ["esptool"], "memory": [], "drag": [], "stall": [], "start-up": [],
         "growth": ["idf"], "limits": [], "edit": [],
         "backup": ["qemu", "slow_link", "esptool"], "analyze": ["qemu", "slow_link", "esptool", "idf"],
         "apply": ["qemu", "slow_link"], "install": ["qemu", "slow_link", "esptool"], "wire": ["slow_link"],
         "busy-host": ["qemu"], "projects": ["platformio", "platformio_platform", "projects"]}


def existing(text: str) -> Path:
    if not Path(text).exists():
        raise argparse.ArgumentTypeError(f"{text} does not exist")
    return Path(text).resolve()


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("--programs", type=existing, required=True, help=argparse.SUPPRESS)
    parser.add_argument("--idf", type=existing, help="ESP-IDF's folder, for gen_esp32part.py and parttool.py")
    parser.add_argument("--esptool", type=existing, help="the folder that holds the Python package esptool")
    parser.add_argument("--python", default=sys.executable, help="the Python that runs those peers")
    parser.add_argument("--qemu", type=existing, help="the folder of Espressif's qemu-system-riscv32")
    parser.add_argument("--slow-link", type=existing, help="slow_link.py, a relay with a baud rate and byte counts")
    parser.add_argument("--platformio", type=existing, help="a checkout of platformio-core")
    parser.add_argument("--platformio-platform", type=existing, help="a checkout of platform-espressif32")
    parser.add_argument("--projects", type=existing, help="a folder with a PlatformIO project in each of its folders")
    parser.add_argument("--only", nargs="+", choices=NEEDS, default=list(NEEDS), help="run only these")
    return parser.parse_args()


def run_one(name: str, bench: Bench, args: argparse.Namespace) -> None:
    local: dict[str, Callable[[Bench], None]] = {
        "rescue-growth": on_rescue.growth,
        "convert": on_files.convert, "image-info": on_files.image_info, "memory": on_files.memory,
        "drag": on_screen.drag, "stall": on_screen.stall,
        "start-up": on_screen.start_up, "growth": on_growth.growth,
        "limits": on_growth.limits,
        "projects": lambda each: on_projects.projects(each, args.platformio, args.platformio_platform, args.projects),
        "busy-host": lambda each: on_busy_host.in_a_row(each, args.qemu),
        "wire": lambda each: on_wire.wire(each, args.slow_link), "edit": on_edits.edits}
    linked = {"rescue": on_rescue.link_bytes,
              "backup": on_link.backup, "analyze": on_link.analyze, "apply": on_link.apply,
              "install": on_install.install}
    if name in local:
        local[name](bench)
    else:
        linked[name](on_link.Cable(bench, lambda flash: running_chip(args.qemu, flash), args.slow_link))


def print_load() -> None:
    print(f"{os.cpu_count()} cores, load average {os.getloadavg()[0]:.2f}", flush=True)


def main() -> int:
    args = parse_arguments()
    print_load()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(args.programs / "esparted-cli", Path(folder), args.python, args.idf, args.esptool)
        for name in args.only:
            lacking = [f"--{peer.replace('_', '-')}" for peer in NEEDS[name] if not getattr(args, peer)]
            if lacking:
                print(f"skip {name}: needs {' '.join(lacking)}", flush=True)
                continue
            try:
                run_one(name, bench, args)
            except (BenchError, OSError, subprocess.TimeoutExpired) as error:
                print(f"FAIL {name}: {error}", flush=True)
                bench.missed += 1
    print_load()
    return 1 if bench.missed else 0


if __name__ == "__main__":
    sys.exit(main())
