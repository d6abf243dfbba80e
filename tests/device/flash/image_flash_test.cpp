#include "device/flash/image_flash.h"
#include "model/support/files.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class ImageFlashTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    Progress m_progress;
    const QString m_path = m_folder.filePath("flash.bin");

private slots:
    void changesTheFileOnlyOnCommit()
    {
        const QByteArray original = usualFlash();
        writeFile(m_path, original);
        ImageFlash flash(m_path, m_progress);
        flash.erase(0x9000, sectorSize);
        QVERIFY(isErased(flash.read(0x9000, sectorSize)));
        QVERIFY(readFile(m_path, 4 * MB) == original);
        flash.discard();
        QCOMPARE(flash.digest(0, 4 * MB), md5Of(original));
        flash.write(3 * MB, seededBytes(sectorSize, 1));
        flash.commit();
        QVERIFY(readFile(m_path, 4 * MB) ==
                QByteArray(original).replace(3 * MB, sectorSize, seededBytes(sectorSize, 1)));
        VERIFY_FAILS(Invalid, "not inside", flash.read(4 * MB - 1, 2));
        VERIFY_FAILS(Invalid, "whole sectors", flash.erase(1, sectorSize));
    }

    void leavesAFileThatAnotherProgramChanged()
    {
        writeFile(m_path, usualFlash());
        ImageFlash flash(m_path, m_progress);
        flash.erase(0x9000, sectorSize);
        writeFile(m_path, usualFlash("fat_plain"));
        VERIFY_FAILS(Refused, "Another program", flash.commit());
        QVERIFY(readFile(m_path, 4 * MB) == usualFlash("fat_plain"));
    }

    void readsAMergedImageThatStartsAtTheBootloader()
    {
        const QByteArray whole = flashWith(rowsOf("nvs,data,nvs,,24K"), {}, 8 * MB, "esp32");
        writeFile(m_path, whole.mid(0x1000, 0x8100));
        ImageFlash flash(m_path, m_progress);
        QCOMPARE(flash.size(), 8 * MB);
        QCOMPARE(flash.info().chip, chipNamed("esp32"));
        QCOMPARE(flash.digest(0, 8 * MB), md5Of(whole));
        VERIFY_FAILS(Invalid, "starts at 0x1000", flash.erase(0, sectorSize));
        flash.write(0x20000, seededBytes(sectorSize, 2));
        flash.commit();
        QCOMPARE(readFile(m_path, MB), whole.mid(0x1000, 0x1f000) + seededBytes(sectorSize, 2));
    }

    void refusesWhatIsNoFlashImage()
    {
        VERIFY_FAILS(Invalid, "does not exist", ImageFlash(m_folder.filePath("none"), m_progress));
        VERIFY_FAILS(Invalid, "not an image", ImageFlash(m_folder.path(), m_progress));
        for (const QByteArray &bytes : {QByteArray("nvs,data,nvs,,24K\n"), fixture("images/app_esp32c3.bin.gz")}) {
            writeFile(m_path, bytes);
            VERIFY_FAILS(Invalid, "not an image", ImageFlash(m_path, m_progress));
        }
        QVERIFY(QFile::resize(m_path, maxFlashImageBytes + 1));
        VERIFY_FAILS(Invalid, "limit of 256 MB", ImageFlash(m_path, m_progress));
    }
};

ESPARTED_TEST(ImageFlashTest)
#include "image_flash_test.moc"
