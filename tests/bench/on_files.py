"""The targets that need no board."""
import boards
from boards import KB, MB
from measuring import Bench, milliseconds, require


def convert(bench: Bench) -> None:
    table = bench.put("convert.csv", boards.csv(boards.layout(MB, 4 * KB)))
    peer = f"{bench.idf}/components/partition_table/gen_esp32part.py"
    ours, theirs = bench.race([bench.cli, "convert", table, "ours.bin"], [bench.python, peer, table, "theirs.bin"])
    require(bench.get("ours.bin") == bench.get("theirs.bin"), "the converted tables differ")
    bench.at_least("convert, times faster than gen_esp32part.py", theirs / ours, 3, milliseconds(ours, theirs))


def image_info(bench: Bench) -> None:
    image = bench.put("app.bin", boards.app(MB, 0))
    ours, theirs = bench.race([bench.cli, "image-info", image], [bench.python, "-m", "esptool", "image-info", image])
    bench.at_least("image-info of 1 MB, times faster than esptool", theirs / ours, 10, milliseconds(ours, theirs))


def memory(bench: Bench) -> None:
    size = 16 * MB
    before, after = (boards.layout(slot, 3 * MB - 64 * KB, blob=8 * MB) for slot in (3 * MB, 3 * MB + 512 * KB))
    image = bench.put("big.bin", boards.flash(bench, before, size))
    target = ["--image", image, bench.put("new.csv", boards.csv(after))]
    idle = bench.peak_bytes([bench.cli, "--version"])
    plan = bench.peak_bytes([bench.cli, "plan", *target]) - idle
    apply = bench.peak_bytes([bench.cli, "apply", "--yes", *target]) - idle
    boards.require_contents(bench.get("big.bin"), after)
    bench.at_most("peak memory above idle, per byte of a 16 MB image", max(plan, apply) / size, 4,
                  f"plan {plan / MB:.1f} MB, apply {apply / MB:.1f} MB, idle {idle / MB:.1f} MB")
