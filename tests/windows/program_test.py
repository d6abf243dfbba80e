"""The installed programs as Windows programs: their console, pipes, paths and COM ports."""
import json
import os
import pty
import random
import select
import socket
import struct
import subprocess
import sys
import tempfile
import termios
import threading
import tty
import unittest
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from wine import BUILD, DRIVE_C, PATIENCE, PREFIX, TABLE, windows_path, wine

sys.path.append(str(Path(__file__).parent.parent / "bench"))
from emulator import running_chip  # noqa: E402

INSTALLED = Path(os.environ["ESPARTED_INSTALLED"])
CLI = INSTALLED / "esparted-cli.exe"
NVS = slice(0x9000, 0xF000)


def flash_with_table(size: int) -> bytes:
    flash = bytearray(b"\xff" * size)
    table = wine(CLI, "convert", "-", "-", given=TABLE).stdout
    flash[0x8000:0x8000 + len(table)] = table
    flash[NVS] = random.Random(1).randbytes(0x6000)
    return bytes(flash)


@contextmanager
def com_port(name: str) -> Iterator[int]:
    """Maps the port to a pseudo-terminal, and yields that one's other end."""
    far, near = pty.openpty()
    tty.setraw(near)
    link = PREFIX / "dosdevices" / name.lower()
    link.unlink(missing_ok=True)
    link.symlink_to(os.ttyname(near))
    try:
        yield far
    finally:
        link.unlink()
        os.close(near)
        os.close(far)


@contextmanager
def chip_on(name: str, tcp_port: int) -> Iterator[None]:
    def relay() -> None:
        while not stop.is_set():
            ready = select.select([far, chip], [], [], 0.1)[0]
            if far in ready:
                chip.sendall(os.read(far, 4096))
            if chip in ready:
                os.write(far, chip.recv(4096))

    stop = threading.Event()
    with com_port(name) as far, socket.create_connection(("127.0.0.1", tcp_port)) as chip:
        chip.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        thread = threading.Thread(target=relay, daemon=True)
        thread.start()
        try:
            yield
        finally:
            stop.set()
            thread.join(PATIENCE)


class Console:
    """The CLI in Wine's console, which shows on a pseudo-terminal."""

    def __init__(self, *words: str) -> None:
        self.shown = b""
        self.terminal, near = pty.openpty()
        # Wine sets it up only at the first read, and Enter would have become a line feed by then.
        modes = termios.tcgetattr(near)
        modes[tty.IFLAG] &= ~termios.ICRNL
        termios.tcsetattr(near, termios.TCSANOW, modes)
        termios.tcsetwinsize(near, (25, 120))
        self.process = subprocess.Popen(["setsid", "--ctty", "--wait", "wine", CLI, *words], cwd=DRIVE_C,
                                        stdin=near, stdout=near, stderr=near)
        os.close(near)

    def wait_for(self, text: str) -> None:
        with suppress(OSError):
            while text.encode() not in self.shown and select.select([self.terminal], [], [], PATIENCE)[0]:
                self.shown += os.read(self.terminal, 4096)
        assert text.encode() in self.shown, f"{text} is not in {self.shown!r}"

    def type(self, text: str) -> None:
        os.write(self.terminal, text.encode())

    def status(self) -> int:
        try:
            return self.process.wait(PATIENCE)
        finally:
            os.close(self.terminal)


class ProgramTest(unittest.TestCase):
    def setUp(self) -> None:
        scratch = tempfile.TemporaryDirectory(dir=DRIVE_C)
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def put(self, name: str, data: bytes) -> str:
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_bytes(data)
        return windows_path(self.folder / name)

    def test_only_the_cli_has_a_console_and_both_have_a_version(self) -> None:
        version = json.loads(wine(CLI, "--version", "--json").stdout)["version"]
        for name, subsystem in (("esparted.exe", 2), ("esparted-cli.exe", 3)):
            program = (INSTALLED / name).read_bytes()
            header = struct.unpack_from("<I", program, 0x3C)[0]
            self.assertEqual(struct.unpack_from("<H", program, header + 0x5C)[0], subsystem)
            self.assertIn(f"ProductVersion\0{version}\0".encode("utf-16-le"), program)
            self.assertIn(b"asInvoker", program)

    def test_pipes_carry_bytes_untouched(self) -> None:
        # Its offset and size hold a line feed, a carriage return and the 0x1a that ends a text file.
        row = b"a,data,undefined,0xa0000,0x1a0d0000\n"
        binary = wine(CLI, "convert", "-", "-", given=row).stdout
        self.assertEqual(len(binary), 0xC00)
        self.assertEqual(binary[4:12], b"\x00\x00\x0a\x00\x00\x00\x0d\x1a")
        again = wine(CLI, "convert", "-", "-", given=wine(CLI, "convert", "-", "-", given=binary).stdout).stdout
        self.assertEqual(again, binary)
        self.assertIn("Größe分区".encode(), wine(CLI, "check", "Größe分区.csv", status=2).stderr)

    def test_paths_may_be_long_and_hold_any_letters(self) -> None:
        deep = "/".join(["Größe 分区 " + "x" * 60] * 5)
        table = self.put(f"{deep}/my table.csv", TABLE + b"files,data,littlefs,0x90000,0x40000\n")
        image = self.put(f"{deep}/Board.bin", b"\xff" * 0x100000)
        self.put(f"{deep}/in/sub/ü b.txt", b"\r\n\x1a")
        folder = windows_path(self.folder / deep)
        self.assertGreater(len(folder), 260)
        wine(CLI, "--image", image, "write-table", table, "--yes", "--force")
        wine(CLI, "--image", image, "format", "files", "littlefs", "--yes")
        before = (self.folder / deep / "Board.bin").read_bytes()
        wine(CLI, "--image", image, "put", "files", folder + r"\in", "/")
        wine(CLI, "--image", "\\\\?\\" + image, "extract", "files", folder.replace("\\", "/") + "/out")
        self.assertEqual((self.folder / deep / "out/sub/ü b.txt").read_bytes(), b"\r\n\x1a")
        wine(CLI, "--image", image.replace("C:", "c:"), "undo", "--yes")
        self.assertEqual((self.folder / deep / "Board.bin").read_bytes(), before)

    def test_an_image_is_known_again_in_any_case_of_letters(self) -> None:
        # The path is short, since Wine cannot tell how a long one is spelled.
        blank = b"\xff" * 0x100000
        image = self.put("Dumps/Board.bin", blank)
        wine(CLI, "--image", image, "write-table", self.put("new.csv", TABLE), "--yes", "--force")
        wine(CLI, "--image", image.swapcase(), "undo", "--yes")
        self.assertEqual((self.folder / "Dumps/Board.bin").read_bytes(), blank)

    def test_it_asks_in_a_console_and_not_of_nul(self) -> None:
        blank = b"\xff" * 0x100000
        words = ("--image", self.put("board.bin", blank), "write-table", self.put("new.csv", TABLE), "--force")
        self.assertIn(b"--yes", wine(CLI, *words, status=2).stderr)
        for answer, status in (("n\r", 1), ("\x03", 1), ("y\r", 0)):
            self.assertEqual((self.folder / "board.bin").read_bytes(), blank)
            console = Console(*words)
            console.wait_for("[y/N]")
            console.type(answer)
            self.assertEqual(console.status(), status)
        self.assertNotEqual((self.folder / "board.bin").read_bytes(), blank)

    def test_the_console_speaks_unicode_and_ctrl_c_ends_in_good_order(self) -> None:
        with com_port("COM11") as board:
            console = Console("--port", "COM11", "monitor", "--until", "never")
            console.wait_for("Listening")
            os.write(board, "Größe\n".encode())
            console.wait_for("Größe")
            console.type("süß\r")
            heard = b""
            while not heard.endswith(b"\n") and select.select([board], [], [], PATIENCE)[0]:
                heard += os.read(board, 100)
            self.assertEqual(heard, "süß\r\n".encode())
            console.type("\x03")
            console.wait_for("Cancelled.")
            self.assertEqual(console.status(), 1)

    def test_a_missing_port_names_the_drivers(self) -> None:
        said = wine(CLI, "--port", "COM200", "analyze", status=1).stderr
        self.assertRegex(said, b"no port COM200.*CP210x.*CH340")

    def read_and_write_nvs(self, port: str, flash: bytes, *options: str) -> bytes:
        """Returns what the flash should now hold."""
        words = (CLI, "--port", port, "--partition-name", "nvs", *options)
        wine(*words, "read_partition", "--output", windows_path(self.folder / "read.bin"))
        self.assertEqual((self.folder / "read.bin").read_bytes(), flash[NVS])
        fresh = random.Random(2).randbytes(0x6000)
        wine(*words, "write_partition", "--input", self.put("fresh.bin", fresh))
        return flash[:NVS.start] + fresh + flash[NVS.stop:]

    def test_a_simulated_chip_on_a_com_port(self) -> None:
        for port, spelling, options in (("COM10", "com10", ["--baud", "460800"]), ("COM123", r"\\.\COM123", ["--no-stub"])):
            flash = flash_with_table(0x100000)
            command = ["sh", BUILD / "tests/wine_test", BUILD / "bin/sim_board.exe", self.put("flash.bin", flash)]
            with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as board:
                assert board.stdout
                with chip_on(port, int(board.stdout.readline().split(b":")[-1])):
                    wanted = self.read_and_write_nvs(spelling, flash, *options)
            self.assertEqual((self.folder / "flash.bin").read_bytes(), wanted)

    @unittest.skipUnless(os.environ.get("ESPARTED_QEMU_DIR"), "ESPARTED_QEMU_DIR is not set")
    def test_the_real_rom_on_a_com_port(self) -> None:
        for options in (["--no-stub"], []):
            flash = flash_with_table(0x400000)
            self.put("flash.bin", flash)
            with running_chip(Path(os.environ["ESPARTED_QEMU_DIR"]), self.folder / "flash.bin") as tcp_port:
                with chip_on("COM10", tcp_port):
                    wanted = self.read_and_write_nvs("COM10", flash, *options)
            self.assertEqual((self.folder / "flash.bin").read_bytes(), wanted)


if __name__ == "__main__":
    unittest.main()
