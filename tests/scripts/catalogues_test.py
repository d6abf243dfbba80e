"""The translation check must fail on each kind of gap, and pass without one."""
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

REPOSITORY = Path(__file__).resolve().parents[2]
TR_HEADER = "model/support/tr.h"


class CataloguesTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.root = Path(folder.name)
        self.put(TR_HEADER, (REPOSITORY / TR_HEADER).read_text(encoding="utf-8"))
        self.put_source('Tr::tr("Move %1 to %2.");')
        self.catalogue = self.put("translations/de.ts", '<!DOCTYPE TS><TS version="2.1" language="de"></TS>')
        self.assertEqual(self.run_script("update").returncode, 0)

    def put(self, name: str, text: str) -> Path:
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def put_source(self, statements: str) -> None:
        self.put("model/a.cpp", f'#include "{TR_HEADER}"\nnamespace esparted {{ void f() {{ {statements} }} }}\n')

    def translate(self, text: str, attributes: str = "") -> None:
        xml = self.catalogue.read_text(encoding="utf-8")
        xml = xml.replace('<translation type="unfinished">', f"<translation{attributes}>{text}")
        self.catalogue.write_text(xml, encoding="utf-8")

    def run_script(self, action: str) -> subprocess.CompletedProcess[str]:
        command = [sys.executable, str(REPOSITORY / "translations/catalogues.py"), action, "--root", str(self.root)]
        return subprocess.run(command, capture_output=True, text=True, check=False)

    def assert_fails(self, words: str) -> None:
        done = self.run_script("check")
        self.assertEqual(done.returncode, 1)
        self.assertIn(words, done.stdout)

    def test_complete_catalogue_passes_and_survives_an_update(self) -> None:
        self.translate("Nach %2 kommt %1.")
        self.run_script("update")
        self.assertEqual(self.run_script("check").returncode, 0)

    def test_untranslated(self) -> None:
        self.assert_fails("untranslated")

    def test_unfinished(self) -> None:
        self.translate("Nach %2 kommt %1.", ' type="unfinished"')
        self.assert_fails("untranslated")

    def test_placeholders(self) -> None:
        self.translate("Verschiebe %1.")
        self.assert_fails("placeholders differ")

    def test_changed_source(self) -> None:
        self.translate("Nach %2 kommt %1.")
        self.put_source('Tr::tr("Copy %1 to %2.");')
        self.assert_fails("stale: 'Move")
        self.assert_fails("missing: 'Copy")

    def test_other_context(self) -> None:
        self.put_source('QObject::tr("Move.");')
        self.assert_fails("write Tr::tr")


if __name__ == "__main__":
    unittest.main()
