#include "device/qemu/qemu_image.h"
#include "model/support/files.h"
#include "tests/support/sample_board.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

using namespace esparted;
using namespace esparted::test;

class QemuImageTest : public QObject {
    Q_OBJECT

private slots:
    void aCopyHasEveryByteAtItsAddress()
    {
        const QTemporaryDir folder;
        const QString image = folder.filePath("image.bin");
        const QByteArray whole = flashWith(rowsOf("factory,app,factory,,1M"), {{"factory", "app"}}, 4 * MB, "esp32");
        for (const QByteArray &bytes : {whole.left(0x11000), whole.mid(0x1000, 0x10000), whole.mid(0x1000)}) {
            writeFile(image, bytes);
            QVERIFY(!suitsQemu(image));
            writeQemuCopy(image, folder.filePath("copy.bin"));
            QVERIFY(suitsQemu(folder.filePath("copy.bin")));
            QCOMPARE(readFile(folder.filePath("copy.bin"), 16 * MB), whole);
        }
        writeFile(image, whole.leftJustified(32 * MB, '\xff'));
        VERIFY_FAILS(Invalid, "at most 16 MB", writeQemuCopy(image, folder.filePath("copy.bin")));
    }
};

ESPARTED_TEST(QemuImageTest)
#include "qemu_image_test.moc"
