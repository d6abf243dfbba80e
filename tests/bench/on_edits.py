"""What a small edit writes, by the plan's count and by the sectors that differ in the image."""
import json
import random

import boards
from boards import KB, MB, Row
from measuring import Bench, require

FLASH_SIZE = 4 * MB
EDITS = 20


def written_by(bench: Bench, *words: str) -> int:
    before = bench.get("flash.bin")
    plan = json.loads(bench.run([bench.cli, "--json", "--image", "flash.bin", *words]))
    differing = sum(old != new for old, new in zip(boards.sectors(before), boards.sectors(bench.get("flash.bin"))))
    require(differing > 0, "the edit changed nothing")
    return max(differing * boards.SECTOR, int(plan["bytes_to_write"]))


def fill(bench: Bench, kind: str, chance: random.Random) -> tuple[list[str], int]:
    """Packs files of mixed sizes until 60 % of 1 MB is in use. Returns the small ones, and the use."""
    small: list[str] = []
    used = count = 0
    while used < 0.6 * MB:
        for _ in range(4):
            count += 1
            path = f"{chance.choice(['', 'www/', 'logs/', 'www/img/'])}file{count}.dat"
            size = chance.choice([200, 1500, 3000, 9000, 20000])
            (bench.folder / kind / path).parent.mkdir(parents=True, exist_ok=True)
            bench.put(f"{kind}/{path}", chance.randbytes(size))
            small += [path] if size < 4 * KB else []
        used = json.loads(bench.run([bench.cli, "--json", "pack", kind, kind, "fs.bin", "--size", "1M"]))["used_bytes"]
    return small, used


def files(bench: Bench, kind: str) -> None:
    chance = random.Random(1)
    small, used = fill(bench, kind, chance)
    bench.put("flash.bin", boards.flash(bench, [Row("storage", f"data,{kind}", MB, MB, bench.get("fs.bin"))], FLASH_SIZE))
    costs = []
    for _ in range(EDITS):
        path, data = chance.choice(small), chance.randbytes(chance.randrange(1, 4 * KB))
        costs.append(written_by(bench, "put", "storage", bench.put("new.dat", data), path))
        bench.put(f"{kind}/{path}", data)
    bench.run([bench.cli, "--image", "flash.bin", "extract", "storage", f"{kind}-out"])
    require(all(bench.get(f"{kind}-out/{path}") == bench.get(f"{kind}/{path}") for path in small), "a file differs")
    bench.at_most(f"one small file in {kind}, KB written", max(costs) / KB, 64,
                  f"the most of {EDITS} edits, {sum(costs) / EDITS / KB:.1f} on average; {used / MB:.0%} of 1 MB in use")


def keys(bench: Bench) -> None:
    chance = random.Random(2)
    bench.put("flash.bin", boards.flash(bench, boards.layout(MB, 64 * KB), FLASH_SIZE))
    costs = []
    for _ in range(EDITS):
        kind, value = chance.choice([("u32", str(chance.getrandbits(32))), ("string", chance.randbytes(30).hex()),
                                     ("blob", chance.randbytes(700).hex())])
        costs.append(written_by(bench, "set", "nvs", f"app/key{chance.randrange(6)}", value, "--type", kind))
        require(value in bench.run([bench.cli, "--image", "flash.bin", "ls", "nvs"]), "the key differs")
    bench.at_most("one key in a worn NVS, KB written", max(costs) / KB, 12,
                  f"the most of {EDITS} edits, {sum(costs) / EDITS / KB:.1f} on average")


def edits(bench: Bench) -> None:
    for kind in ("littlefs", "spiffs", "fat"):
        files(bench, kind)
    keys(bench)
