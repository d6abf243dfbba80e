"""The window's targets."""
import os
import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from measuring import Bench, Command, milliseconds, require


def in_window(bench: Bench, name: str) -> None:
    done = subprocess.run([bench.cli.with_name("gui_bench"), name], env={"QT_QPA_PLATFORM": "offscreen", **os.environ},
                          check=False)
    bench.missed += done.returncode != 0


def drag(bench: Bench) -> None:
    in_window(bench, "drag")


def stall(bench: Bench) -> None:
    in_window(bench, "stall")


@contextmanager
def display() -> Iterator[dict[str, str]]:
    """The variables that lead to the user's display, or else to an Xvfb of our own."""
    if os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"):
        yield {}
        return
    # Without -noreset it would restart after each program, and the wait would hide the difference between them.
    with subprocess.Popen(["Xvfb", "-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", "1920x1080x24"],
                          stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            number = server.stdout.readline().strip() if server.stdout else ""
            require(number.isdigit(), "Xvfb did not start")
            yield {"DISPLAY": f":{number}"}
        finally:
            server.terminate()


def time_to_first_frame(bench: Bench, variables: dict[str, str]) -> tuple[float, float]:
    def until_painted(program: str, widget: str) -> Command:
        return [bench.cli.with_name(program), "-plugin", f"exit-on-paint:{widget}", table]

    table = bench.folder / "start.csv"
    table.write_text("nvs,data,nvs,,24K\notadata,data,ota,,8K\napp0,app,ota_0,,1500K\napp1,app,ota_1,,1500K\n"
                     "storage,data,littlefs,,896K\n")
    probed = replace(bench, variables={"QT_PLUGIN_PATH": str(bench.cli.parent.parent / "plugins"),
                                       "XDG_CONFIG_HOME": str(bench.folder / "config"), **variables})
    return probed.race(until_painted("esparted", "QCustomPlot"), until_painted("empty_window", "QWidget"))


def start_up(bench: Bench) -> None:
    with display() as variables:
        ours, empty = time_to_first_frame(bench, variables)
    bench.at_most("start-up to a drawn map, against an empty window", ours / empty, 4, milliseconds(ours, empty))
    ours, empty = time_to_first_frame(bench, {"QT_QPA_PLATFORM": "offscreen"})
    print(f"note the same with no display: {ours / empty:.3f}; {milliseconds(ours, empty)}", flush=True)
