#include "model/support/files.h"
#include "tests/support/changes.h"
#include "tests/support/qemu_board.h"
#include "tests/support/sample_board.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

/// MicroPython's ESP32_GENERIC image, named by $ESPARTED_MICROPYTHON, judges what was edited through the real ROM.
class RealEditTest : public QObject {
    Q_OBJECT

    static void change(QemuBoard &qemu, const std::function<Wishes(const Partition &nvs, const Partition &vfs)> &wishes)
    {
        qemu.throughRom([&](Board &board) {
            const Partitions rows = board.info().table.partitions;
            changeBoard(board, wishes(rows.first(), rows.last()));
        });
    }

    static bool prints(QemuBoard &qemu, const QByteArray &line, const QByteArray &expected)
    {
        return qemu.enter(line) && qemu.waitFor("\n" + expected + "\r\n>>> ", 240000) &&
               !qemu.console().contains("Error");
    }

    static bool starts(QemuBoard &qemu)
    {
        qemu.boot();
        return qemu.waitFor(">>> ", 240000) && prints(qemu, "import os, esp32; print('ready')", "ready");
    }

private slots:
    void initTestCase()
    {
        if (qEnvironmentVariableIsEmpty("ESPARTED_QEMU_DIR") || qEnvironmentVariableIsEmpty("ESPARTED_MICROPYTHON"))
            SKIP_SUITE("ESPARTED_QEMU_DIR and ESPARTED_MICROPYTHON are not both set.");
    }

    void microPythonFindsWhatWasPutAndConverted()
    {
        QByteArray flash = erased(4 * MB);
        putBytes(flash, 0x1000, readFile(qEnvironmentVariable("ESPARTED_MICROPYTHON"), 4 * MB));
        QemuBoard qemu(*chipNamed("esp32"), flash);
        QVERIFY2(starts(qemu) &&
                     prints(qemu, "f = open('Its Own.txt', 'w'); f.write('kept' * 3000); f.close()", "12000") &&
                     prints(qemu, "n = esp32.NVS('app'); n.set_i32('own', 5); n.commit(); print(1)", "1"),
                 qemu.console().right(600));

        // The module is stored inline, though it is larger than MicroPython's cache.
        change(qemu, [](const Partition &nvs, const Partition &vfs) {
            return Wishes{
                EditWish{vfs, {.files = {{"lib/greeting.py", false, QByteArray(400, '#') + "\nword = 'hello'\n"}}}},
                EditWish{nvs, {.typedKeys = {{"app/boots", "-7", "i32"}, {"app/ssid", "home", "binary"}}}}};
        });
        const QByteArray readsFiles =
            "import greeting; print(greeting.word, open('Its Own.txt').read() == 'kept' * 3000)";
        QVERIFY2(starts(qemu) && prints(qemu, readsFiles, "hello True") &&
                     prints(qemu,
                            "n = esp32.NVS('app'); b = bytearray(4); print(n.get_i32('own'), n.get_i32('boots'), "
                            "n.get_blob('ssid', b), b.decode())",
                            "5 -7 4 home") &&
                     prints(qemu, "f = open('lib/greeting.py', 'a'); f.write('more = 1'); f.close()", "8"),
                 qemu.console().right(600));

        change(qemu, [](const Partition &, const Partition &vfs) {
            return Wishes{FormatWish{vfs, "fat", {.wearLevelling = false}, true}};
        });
        QVERIFY2(starts(qemu) && prints(qemu, readsFiles, "hello True") &&
                     prints(qemu, "f = open('new.txt', 'w'); f.write(str(greeting.more)); f.close()", "1") &&
                     prints(qemu, "sorted(os.listdir())", "['Its Own.txt', 'boot.py', 'lib', 'new.txt']"),
                 qemu.console().right(600));
        const auto files = openPartition(qemu.flash().mid(2 * MB));
        QCOMPARE(files->format().id(), "fat");
        QCOMPARE(files->files().last().data, "1");
    }
};

ESPARTED_TEST(RealEditTest)
#include "real_edit_test.moc"
