"""Prints what PlatformIO's own code resolves for each ESP32 environment of a project, as JSON.

Usage: platformio_peer.py CORE PLATFORM PROJECT

CORE and PLATFORM are checkouts of platformio-core and platform-espressif32. Only the classes for the configuration
and for boards are loaded: nothing is downloaded or reported, and none of the project's scripts runs.
"""
import json
import os
import sys
from pathlib import Path
from typing import Any


def resolve(config: Any, name: str, platform: Path) -> dict[str, Any] | None:
    from platformio.platform.board import PlatformBoardConfig

    section = f"env:{name}"
    if "espressif32" not in (config.get(section, "platform", "") or ""):
        return None
    folders = [Path(config.get("platformio", "boards_dir")), platform / "boards"]
    files = [file for folder in folders if (file := folder / f"{config.get(section, 'board', '')}.json").is_file()]
    if not files:
        return {"unknown_board": True}
    board = PlatformBoardConfig(str(files[0]))
    for option in config.options(section):
        if option.startswith("board_"):
            board.update(option[len("board_"):], config.get(section, option))
    if "espidf" in config.get(section, "framework", []):
        table = board.get("build.partitions", "partitions_singleapp.csv")
    else:
        table = board.get("build.partitions", board.get("build.arduino.partitions", "")) or "default.csv"
    return {"chip": board.get("build.mcu"), "flash_size": board.get("upload.flash_size", "4MB"), "table": table}


def main() -> None:
    core, platform, project = (Path(path).resolve() for path in sys.argv[1:])
    os.environ.update(PLATFORMIO_SETTING_ENABLE_TELEMETRY="no", PLATFORMIO_DISABLE_UPGRADE_CHECK="true")
    sys.path.insert(0, str(core))
    os.chdir(project)
    from platformio.project.config import ProjectConfig

    config = ProjectConfig(str(project / "platformio.ini"))
    wanted = os.environ.get("PEER_ENVIRONMENT")
    json.dump({name: resolve(config, name, platform) for name in ([wanted] if wanted else config.envs())}, sys.stdout)


if __name__ == "__main__":
    main()
