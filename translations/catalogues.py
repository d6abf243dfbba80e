#!/usr/bin/env python3
"""Brings the .ts files in step with the sources (update), or fails where they are not complete and in step (check)."""
import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

CONTEXT = "ESParted"
SOURCE_FOLDERS = ("app", "device", "model")
DEBIAN_QT_TOOLS = "/usr/lib/qt6/bin"

Key = tuple[str, str, str]  # context, source text, disambiguation


def extract(root: Path, catalogues: list[Path]) -> None:
    lupdate = shutil.which("lupdate", path=DEBIAN_QT_TOOLS) or "lupdate"
    folders = [root / name for name in SOURCE_FOLDERS if (root / name).is_dir()]
    options = "-silent -locations none -no-obsolete -extensions cpp,h -disable-heuristic similartext".split()
    subprocess.run([lupdate, *options, "-I", root, *folders, "-ts", *catalogues], check=True)


def read(catalogue: Path) -> dict[Key, str]:
    """Each message with its translation, which is empty unless it is finished."""
    messages = {}
    for context in ElementTree.parse(catalogue).iter("context"):
        for message in context.iter("message"):
            key = (context.findtext("name", ""), message.findtext("source", ""), message.findtext("comment", ""))
            is_finished = message.find("translation[@type]") is None
            messages[key] = message.findtext("translation", "") if is_finished else ""
    return messages


def placeholders(text: str) -> set[str]:
    return set(re.findall(r"%L?\d\d?", text))


def problems(wanted: set[Key], messages: dict[Key, str]) -> Iterator[tuple[str, str]]:
    for key in sorted(wanted | messages.keys()):
        context, source, _ = key
        if key not in wanted:
            yield "stale", source
        elif context != CONTEXT:
            yield f"in the context '{context}'; write Tr::tr", source
        elif key not in messages:
            yield "missing", source
        elif not messages[key].strip():
            yield "untranslated", source
        elif placeholders(source) != placeholders(messages[key]):
            yield "placeholders differ", source


def check(root: Path, catalogues: list[Path]) -> int:
    with tempfile.TemporaryDirectory() as folder:
        fresh = Path(folder, "fresh.ts")
        extract(root, [fresh])
        wanted = set(read(fresh))
    found = [f"{file.name}: {kind}: {source!r}" for file in catalogues for kind, source in problems(wanted, read(file))]
    summary = f"translations: {len(wanted)} strings, {len(catalogues)} languages, {len(found)} problems"
    print(*found, summary, sep="\n")
    return 0 if wanted and catalogues and not found else 1


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("action", choices=["update", "check"])
    parser.add_argument("--root", type=Path, default=Path(__file__).resolve().parent.parent)
    args = parser.parse_args()
    catalogues = sorted(args.root.glob("translations/*.ts"))
    if args.action == "check":
        return check(args.root, catalogues)
    extract(args.root, catalogues)
    return 0


if __name__ == "__main__":
    sys.exit(main())
