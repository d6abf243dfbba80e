"""The installer, the uninstaller and the zip."""
import os
import re
import shutil
import subprocess
import unittest
import zipfile
from pathlib import Path

from wine import DRIVE_C, PATIENCE, PROFILE, TABLE, wait_until, windows_path, wine

SETUP = Path(os.environ["ESPARTED_SETUP"])
FOLDER = PROFILE / "AppData/Local/Programs/ESParted"
SHORTCUT = PROFILE / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/ESParted.lnk"
ENTRY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\ESParted"
ENVIRONMENT = r"HKCU\Environment"


def user_path() -> tuple[str, str] | None:
    """Its type and text."""
    found = re.search(r"^ +Path +(\w+) +(.*?)\r$", wine("reg", "query", ENVIRONMENT).stdout.decode(), re.MULTILINE)
    return (found[1], found[2]) if found else None


def set_user_path(text: str, kind: str = "REG_EXPAND_SZ") -> None:
    wine("reg", "add", ENVIRONMENT, "/v", "Path", "/t", kind, "/d", text, "/f")


def files_in(folder: Path) -> set[str]:
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file()}


def uninstall(status: int = 0) -> None:
    """Where it is, so that it can be waited for."""
    wine(FOLDER / "uninstall.exe", "/S", f"_?={windows_path(FOLDER)}", status=status)


class InstallerTest(unittest.TestCase):
    def tearDown(self) -> None:
        shutil.rmtree(FOLDER, ignore_errors=True)
        if user_path():
            wine("reg", "delete", ENVIRONMENT, "/v", "Path", "/f")

    def test_it_installs_what_the_zip_holds_and_leaves_the_users_files(self) -> None:
        wine(SETUP, "/S")
        with zipfile.ZipFile(str(SETUP).replace("-setup.exe", ".zip")) as archive:
            zipped = {name.split("/", 1)[1] for name in archive.namelist() if not name.endswith("/")}
        self.assertEqual(files_in(FOLDER), zipped | {"uninstall.exe"})
        self.assertLessEqual({"esparted.exe", "LICENSE.txt", "translations/qtbase_de.qm"}, zipped)
        self.assertTrue(SHORTCUT.is_file())
        self.assertIn(b"QuietUninstallString", wine("reg", "query", ENTRY).stdout)
        self.assertIsNone(user_path())

        (FOLDER / "doc/mine.csv").write_bytes(TABLE)
        (DRIVE_C / "kept.bin").write_bytes(b"\xff" * 0x100000)
        wine(FOLDER / "esparted-cli.exe", "--image", "kept.bin", "write-table", "--yes", "--force",
             windows_path(FOLDER / "doc/mine.csv"))
        data = PROFILE / "AppData/Local/esparted"
        backups = files_in(data)
        self.assertTrue(any(name.endswith(".sectors") for name in backups))

        # As Windows starts it: it copies itself away, and returns at once.
        wine(FOLDER / "uninstall.exe", "/S")
        wait_until(lambda: not (FOLDER / "uninstall.exe").exists())
        self.assertEqual(files_in(FOLDER), {"doc/mine.csv"})
        self.assertEqual(files_in(data), backups)
        self.assertFalse(SHORTCUT.exists())
        wine("reg", "query", ENTRY, status=1)

    def test_a_long_path_variable_gains_and_loses_only_our_folder(self) -> None:
        ours = windows_path(FOLDER)
        before = ";".join([r"%USERPROFILE%\bin", ours + r"\other", *(rf"C:\tools\number {n}" for n in range(200))])
        set_user_path(before)
        wine(SETUP, "/S", "/PATH")
        self.assertEqual(user_path(), ("REG_EXPAND_SZ", f"{before};{ours}"))
        wine(SETUP, "/S")
        self.assertEqual(user_path(), ("REG_EXPAND_SZ", f"{before};{ours}"))
        set_user_path(rf"{ours.lower()};{before}", "REG_SZ")
        uninstall()
        self.assertEqual(user_path(), ("REG_SZ", before))

    def test_a_path_variable_that_was_not_there_goes_again(self) -> None:
        wine(SETUP, "/S", "/PATH")
        self.assertEqual(user_path(), ("REG_EXPAND_SZ", windows_path(FOLDER)))
        uninstall()
        self.assertIsNone(user_path())

    def test_a_running_program_is_left_alone(self) -> None:
        wine(SETUP, "/S")
        installed = files_in(FOLDER)
        with subprocess.Popen(["wine", FOLDER / "esparted-cli.exe", "mcp"], stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE) as server:
            assert server.stdin and server.stdout
            server.stdin.write(b'{"jsonrpc": "2.0", "id": 1, "method": "ping"}\r\n')
            server.stdin.flush()
            self.assertIn(b'"result"', server.stdout.readline())
            wine(SETUP, "/S", status=2)
            uninstall(status=2)
            server.communicate(timeout=PATIENCE)
        self.assertEqual(files_in(FOLDER), installed)
        uninstall()


if __name__ == "__main__":
    unittest.main()
