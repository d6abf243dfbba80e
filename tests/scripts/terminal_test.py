"""The CLI on a terminal with job control. Arguments: esparted-cli, and sim_board."""
import os
import pty
import select
import socket
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PATIENCE_SECONDS = 60
CLI, SIM_BOARD = sys.argv[1:3]
FLASH_SIZE = 1 << 20


class TerminalTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        os.chdir(folder.name)
        os.environ.update(ESPARTED_DATA_DIR=folder.name, LC_ALL="C.UTF-8", LANGUAGE="en", CLI=CLI)
        Path("flash.bin").write_bytes(b"\xff" * FLASH_SIZE)
        Path("table.csv").write_text("nvs,data,nvs,,24K\napp,app,factory,,256K\n")
        subprocess.run([CLI, "--image", "flash.bin", "write-table", "table.csv", "--yes", "--force"], check=True,
                       capture_output=True)
        board = subprocess.Popen([SIM_BOARD, "flash.bin"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
        self.addCleanup(board.communicate)
        os.environ["ESPPORT"] = board.stdout.readline().strip()

    def start(self, script):
        shell, self.terminal = pty.fork()
        if shell == 0:
            os.execvp("bash", ["bash", "-c", f"set -m; {script}"])
        self.addCleanup(os.waitpid, shell, 0)
        self.addCleanup(os.close, self.terminal)
        self.screen = b""

    def expect(self, text):
        while text.encode() not in self.screen:
            self.assertTrue(select.select([self.terminal], [], [], PATIENCE_SECONDS)[0], self.screen)
            try:
                self.screen += os.read(self.terminal, 4096)
            except OSError:
                self.fail(f"The terminal closed without {text!r}: {self.screen!r}")

    def ask_to_apply(self):
        Path("table.csv").write_text("nvs,data,nvs,,24K\napp,app,factory,,512K\n")
        self.start('trap : INT; "$CLI" apply table.csv --force --after watchdog-reset; echo "status $?."')
        self.expect("[y/N]")

    def test_a_yes_goes_ahead(self):
        self.ask_to_apply()
        os.write(self.terminal, b"y\n")
        self.expect("status 0.")

    def test_ctrl_c_at_the_question_releases_the_board(self):
        self.ask_to_apply()
        os.write(self.terminal, b"\x03")
        self.expect("Nothing was written.")
        self.expect("status 1.")
        # It runs its firmware again, so no loader answers.
        self.assertIn("only silence", subprocess.run([CLI, "analyze"], capture_output=True, text=True).stderr)

    def test_a_monitor_in_the_background_ends_in_time(self):
        self.start('"$CLI" monitor --until never --timeout 1 & wait $!; echo "status $?."')
        self.expect("status 1.")

    def test_a_monitor_takes_input_once_it_is_in_the_foreground(self):
        with socket.create_server(("127.0.0.1", 0)) as server:
            server.settimeout(PATIENCE_SECONDS)
            os.environ["ESPPORT"] = f"socket://127.0.0.1:{server.getsockname()[1]}"
            self.start('"$CLI" monitor --until echo:hello --timeout 30 & sleep 1; fg; echo "status $?."')
            os.write(self.terminal, b"hello\n")
            with server.accept()[0] as board:
                board.sendall(b"echo:" + board.recv(100))
                self.expect("status 0.")


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
