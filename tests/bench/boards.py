"""Flash images of an ESP32-C3 to measure on. Filler is random, so that compression gains nothing."""
import functools
import gzip
import hashlib
import operator
import random
import struct
from dataclasses import dataclass
from pathlib import Path

from measuring import Bench, require

KB, MB = 1 << 10, 1 << 20
SECTOR = 4 * KB
ERASED_SECTOR = b"\xff" * SECTOR
TABLE_OFFSET = 0x8000
DATA = Path(__file__).resolve().parent.parent / "data"


@dataclass
class Row:
    name: str
    kind: str
    offset: int
    size: int
    contents: bytes = b""


def fixture(name: str) -> bytes:
    return gzip.decompress((DATA / f"{name}.bin.gz").read_bytes())


def hashed(image: bytes) -> bytes:
    return image + hashlib.sha256(image).digest()


def bootloader(flash_size: int) -> bytes:
    image = bytearray(fixture("images/bootloader_esp32c3")[:-32])
    size_code = (flash_size // MB).bit_length() - 1
    image[3] = size_code << 4 | image[3] & 0x0F
    return hashed(bytes(image))


def app(size: int, seed: int) -> bytes:
    """A valid image of `size` bytes, a multiple of 16: one segment, which starts with a real description."""
    model = fixture("images/app_esp32c3")
    header = model[:1] + b"\x01" + model[2:24]
    address, description = model[24:28], model[32:288]
    segment = description + random.Random(seed).randbytes(size - 80 - len(description))
    checksum = functools.reduce(operator.xor, segment, 0xEF)
    return hashed(header + address + struct.pack("<I", len(segment)) + segment + bytes(15) + bytes([checksum]))


def layout(slot: int, app_size: int, blob: int = 0) -> list[Row]:
    storage = fixture("contents/littlefs_worn")
    after_apps = 0x20000 + 2 * slot
    rows = [Row("nvs", "data,nvs", 0x9000, 24 * KB, fixture("contents/nvs_worn")),
            Row("otadata", "data,ota", 0xF000, 8 * KB),
            Row("app0", "app,ota_0", 0x20000, slot, app(app_size, 0)),
            Row("app1", "app,ota_1", 0x20000 + slot, slot, app(app_size, 1)),
            Row("storage", "data,littlefs", after_apps, len(storage), storage)]
    if blob:
        rows.append(Row("blob", "data,0x40", after_apps + len(storage), blob, random.Random(2).randbytes(blob)))
    return rows


def csv(rows: list[Row]) -> bytes:
    return "".join(f"{row.name},{row.kind},{row.offset:#x},{row.size:#x},\n" for row in rows).encode()


def flash(bench: Bench, rows: list[Row], size: int) -> bytes:
    bench.run([bench.cli, "convert", bench.put("table.csv", csv(rows)), "table.bin"])
    image = bytearray(b"\xff" * size)
    parts = [(0, bootloader(size)), (TABLE_OFFSET, bench.get("table.bin"))]
    for offset, data in parts + [(row.offset, row.contents) for row in rows]:
        image[offset:offset + len(data)] = data
    return bytes(image)


def sectors(image: bytes) -> list[bytes]:
    return [image[offset:offset + SECTOR] for offset in range(0, len(image), SECTOR)]


def bytes_in_use(image: bytes) -> int:
    return SECTOR * sum(sector != ERASED_SECTOR for sector in sectors(image))


def require_contents(image: bytes, rows: list[Row]) -> None:
    for row in rows:
        require(image.startswith(row.contents, row.offset), f"{row.name} is not intact")
