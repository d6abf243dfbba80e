"""The targets of `install`, on the link of on_link.py."""
import boards
from boards import KB, MB
from measuring import require
from on_link import BAUD, FLASH_SIZE, Cable

APP_SIZE = 1000 * KB


def install(cable: Cable) -> None:
    bench, rows = cable.bench, boards.layout(MB, APP_SIZE)
    for row in rows:
        row.contents = row.contents if row.name == "app0" else b""
    installed = boards.flash(bench, rows, FLASH_SIZE)
    merged = bench.put("merged.bin", installed[:rows[2].offset + APP_SIZE])

    cable.image = b"\xff" * FLASH_SIZE
    peer = cable.measure(lambda port: [bench.python, "-m", "esptool", "--port", port, "--baud", str(BAUD),
                                       "--before", "no-reset", "--after", "no-reset-stub", "write-flash", "0", merged])
    require(bench.get("flash.bin") == installed, "esptool did not write the firmware")
    first = cable.ours("first-install", "install", "--yes", merged)
    require(bench.get("flash.bin") == installed, "the flash is not the firmware")
    cable.image = installed
    again = cable.ours("second-install", "install", "--yes", merged)
    require(bench.get("flash.bin") == installed, "installing again changed the flash")

    bench.at_most("first install, share of esptool write-flash's time", first.seconds / peer.seconds, 1,
                  f"{first.seconds:.1f} s against {peer.seconds:.1f} s")
    bench.at_most("the same firmware again, share of esptool's bytes", again.link_bytes / peer.link_bytes, 0.03,
                  f"{again.link_bytes} against {peer.link_bytes} bytes")
