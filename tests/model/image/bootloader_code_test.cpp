#include "model/image/bootloader_code.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_images.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class BootloaderCodeTest : public QObject {
    Q_OBJECT

    static BootloaderCode codeOf(const char *chip, const QByteArray &code)
    {
        const QByteArray bytes = sampleBootloader(*chipNamed(chip), code);
        return readBootloaderCode(bytes, readImage(bytes));
    }

private slots:
    void findsTheTableOffset_data()
    {
        QTest::addColumn<QByteArray>("chip");
        QTest::addColumn<QByteArray>("code");
        QTest::addColumn<int>("offset");
        const auto row = [](const char *name, const char *chip, const char *hex, int offset) {
            QTest::newRow(name) << QByteArray(chip) << QByteArray::fromHex(hex) << offset;
        };
        row("c.lui, among the prologue", "esp32c3", "1d71 8565 a6ca 938505c0 aa84 2565 a2cc ef000010", 0x9000);
        row("lui", "esp32c6", "8565 938505c0 37050200 1d36", 0x20000);
        row("through another register", "esp32c3", "0564 930504c0 2165 1d36", 0x8000);
        row("another length", "esp32c3", "8565 938505d0 2165 1d36", 0);
        row("an unknown instruction between", "esp32c3", "8565 938505c0 2165 0e05 1d36", 0);
        row("two calls that disagree", "esp32c3", "8565 938505c0 2165 1d36 8565 938505c0 2565 1d36", 0);
        row("literals", "esp32", "000c0000 00000100 b1feff a1feff 204220 2579ff", 0x10000);
        row("shifts", "esp32s3", "b2a003 a2a009 60bb11 40aa11 2579ff", 0x9000);
        row("narrow, and moved", "esp32s2", "0c34 0c13 604411 103311 bd04 30a320 e57fff", 0x8000);
        row("a literal before the segment", "esp32", "b10080 a10080 2579ff", 0);
    }

    void findsTheTableOffset()
    {
        QFETCH(QByteArray, chip);
        QFETCH(QByteArray, code);
        QFETCH(int, offset);
        QCOMPARE(codeOf(chip, code).tableOffset.value_or(0), offset);
    }

    void findsNothingInNoise()
    {
        for (const char *chip : {"esp32", "esp32c3"})
            QVERIFY(!codeOf(chip, seededBytes(100 * KB, 1)).tableOffset);
    }

    void tellsWhichRefuseTheMd5Record()
    {
        const QByteArray entryMagic = packU32({0x50aa});
        QVERIFY(codeOf("esp32", entryMagic + "partition table; invalid magic number").refusesTableMd5);
        QVERIFY(codeOf("esp32", entryMagic).refusesTableMd5);
        QVERIFY(!codeOf("esp32", entryMagic + "partition table").refusesTableMd5);
        QVERIFY(!codeOf("esp32", entryMagic + packU32({0xebeb}) + "invalid magic number").refusesTableMd5);
        QVERIFY(!codeOf("esp32", {}).refusesTableMd5);
        QVERIFY(!codeOf("esp32c3", entryMagic).refusesTableMd5);
    }

    void tellsAStaleDigestFromChangedCode()
    {
        const QByteArray built = sampleBootloader(*chipNamed("esp32c3"));
        const auto isIntactWith = [&](qint64 offset, const QByteArray &bytes) {
            const QByteArray changed = QByteArray(built).replace(offset, bytes.size(), bytes);
            return isCodeIntactDespiteDigest(changed, readImage(changed));
        };
        QVERIFY(isIntactWith(2, "\x03\x3f"));
        QVERIFY(isIntactWith(built.size() - 9, "flip"));
        QVERIFY(!isIntactWith(4, "\x01"));
        QVERIFY(!isIntactWith(200, "\x01\x01"));
    }
};

ESPARTED_TEST(BootloaderCodeTest)
#include "bootloader_code_test.moc"
