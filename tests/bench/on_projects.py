"""Real PlatformIO projects, against PlatformIO's own code."""
import json
import subprocess
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from measuring import Bench, milliseconds, require

PEER = Path(__file__).with_name("platformio_peer.py")


def verdict(answer: dict[str, Any], expected: dict[str, Any], project: Path) -> str:
    ours = answer.get("project")
    if not ours or "partitions" not in answer:
        return "refused"
    is_open = any(diagnostic["code"] == "settings-incomplete" for diagnostic in answer["diagnostics"])
    if "unknown_board" in expected:
        return "unknown board, and said so" if is_open else "unknown board, with all settings written out"
    if ours["table"]:
        same_table = Path(ours["table"]).resolve() == (project / expected["table"]).resolve()
    else:
        same_table = f"{ours['built_in_table'].removeprefix('arduino_')}.csv" in names_of(expected["table"])
    chip = (ours["chip"] or "").lower().replace("-", "")
    if same_table and chip == expected["chip"] and ours["flash_size"] == expected["flash_size"]:
        return "right"
    return "wrong, and said so" if is_open else "silently wrong"


def names_of(table: str) -> list[str]:
    """What ESParted may call a table that ships with a framework."""
    return [table, table.removeprefix("partitions_"), "tinyuf2-" + table.replace("-tinyuf2", "")]


def compare(bench: Bench, project: Path, environments: dict[str, Any]) -> Counter[str]:
    def check(name: str) -> Any:
        command = [str(bench.cli), "check", str(project), "--env", name, "--json"]
        return json.loads(subprocess.run(command, capture_output=True, env=bench.environment("data"), check=False).stdout)

    names = [name for name, expected in environments.items() if expected is not None]
    with ThreadPoolExecutor(4) as pool:
        answers = dict(zip(names, pool.map(check, names)))
    outcomes = {name: verdict(answers[name], environments[name], project) for name in names}
    listed = next((answer["project"]["other_platforms"] for answer in answers.values() if "project" in answer), [])
    outcomes |= {name: "other platform" if name in listed else "not listed as another platform"
                 for name in environments if name not in answers}
    for name, outcome in outcomes.items():
        if outcome not in ("right", "other platform"):
            print(f"     {project.name} {name}: {outcome}", flush=True)
    return Counter(outcomes.values())


def projects(bench: Bench, core: Path, platform: Path, folder: Path) -> None:
    bench.variables["PLATFORMIO_CORE_DIR"] = str(bench.folder / "no-platformio")
    peer = [bench.python, PEER, core, platform]
    resolved = {ini.parent: json.loads(bench.run([*peer, ini.parent])) for ini in sorted(folder.glob("*/platformio.ini"))}
    require(bool(resolved), f"{folder} holds no project")
    counts: Counter[str] = Counter()
    for project, environments in resolved.items():
        counts += compare(bench, project, environments)
    compared = sum(counts[outcome] for outcome in ("right", "refused", "wrong, and said so", "silently wrong"))
    bench.at_least("share of environments read right", counts["right"] / compared, 0.98, str(dict(counts)))
    bench.at_most("environments silently wrong", counts["silently wrong"], 0, f"{len(resolved)} projects")

    largest = max(resolved, key=lambda project: len(resolved[project]))
    name = next(name for name, expected in resolved[largest].items() if expected and "table" in expected)
    bench.variables["PEER_ENVIRONMENT"] = name
    ours, theirs = bench.race([bench.cli, "check", largest, "--env", name], [*peer, largest], rounds=5)
    bench.at_least(f"opening {largest.name}, times faster than PlatformIO", theirs / ours, 1, milliseconds(ours, theirs))
