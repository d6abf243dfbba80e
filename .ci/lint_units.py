"""Joins each target's sources into one unit for clang-tidy, which spends most of its time on Qt's headers.

Writes the units and their compile commands to BUILD/lint, and prints their paths, the largest first.
"""
import json
import re
import sys
from collections import defaultdict
from pathlib import Path

GENERATED = re.compile(r"cmake_pch|_autogen|/qrc_")
# Clang cannot read GCC's precompiled headers, and does not know all of its warnings.
GCC_ONLY = re.compile(r" -include \S*cmake_pch\S*| -W[a-z=-]+")


def main(build: Path) -> None:
    by_target: dict[str, list[dict[str, str]]] = defaultdict(list)
    for entry in json.loads((build / "compile_commands.json").read_text(encoding="utf-8")):
        target = re.search(r" -o \S*CMakeFiles/([^/]+)\.dir/", entry["command"])
        if target and not GENERATED.search(entry["file"]):
            by_target[target[1]].append(entry)

    folder = build.resolve() / "lint"
    folder.mkdir(exist_ok=True)
    commands: list[dict[str, str]] = []
    for name, entries in sorted(by_target.items(), key=lambda item: -len(item[1])):
        unit = folder / f"{name}.cpp"
        unit.write_text("".join(f'#include "{entry["file"]}"\n' for entry in entries), encoding="utf-8")
        command = GCC_ONLY.sub("", entries[0]["command"]).replace(entries[0]["file"], str(unit))
        commands.append({"directory": entries[0]["directory"], "file": str(unit), "command": command})
        print(unit)
    (folder / "compile_commands.json").write_text(json.dumps(commands), encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
