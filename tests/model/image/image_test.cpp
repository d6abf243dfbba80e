#include "model/image/image_report.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QDir>

using namespace esparted;
using namespace esparted::test;

class ImageTest : public QObject {
    Q_OBJECT

    static QByteArray image(const QString &name) { return fixture("images/" + name + ".bin.gz"); }

    static QByteArray flipped(QByteArray bytes, qint64 at)
    {
        putU8(bytes, at, readU8(bytes, at) ^ 1);
        return bytes;
    }

    static bool isIntact(const QByteArray &bytes)
    {
        const std::optional<ImageIntegrity> integrity = readImage(bytes).integrity;
        return integrity && integrity->isIntact();
    }

private slots:
    void reportsAsEsptoolDoes_data()
    {
        QTest::addColumn<QString>("name");
        for (const QFileInfo &file : QDir(fixturePath("images")).entryInfoList({"*.txt"}))
            QTest::newRow(qPrintable(file.baseName())) << file.baseName();
    }

    void reportsAsEsptoolDoes()
    {
        QFETCH(const QString, name);
        const QByteArray bytes = image(name);
        const QStringList expected = QString(fixture("images/" + name + ".txt")).trimmed().split('\n');
        const FirmwareImage read = readImage(bytes);
        QCOMPARE(imageReport(read, bytes.size()).mid(0, expected.size()), expected);
        QCOMPARE(read.length(), bytes.size());
        QCOMPARE(isIntact(bytes), name != "app_one_bit_flipped");
        QCOMPARE(read.signature.scheme != SignatureScheme::None, name.contains("signed"));

        MemorySource slot(bytes + erased(64 * KB));
        QCOMPARE(readImageOutline(slot).length(), bytes.size());
    }

    void aCutImageIsNamed()
    {
        const QByteArray bytes = image("app_esp32c3");
        for (const qsizetype length : QList<qsizetype>{1, 23, 24, 31, 1000, bytes.size() - 33, bytes.size() - 1})
            VERIFY_FAILS(Invalid, "cut short", readImage(bytes.left(length)));
        VERIFY_FAILS(Invalid, "cut short", readImage(image("app_signed_v2_rsa").chopped(sectorSize - 600)));
    }

    void aCorruptImageIsNamed()
    {
        const QByteArray bytes = image("app_esp32c3");
        VERIFY_FAILS(Invalid, "segment 0 claims", readImage(flipped(bytes, 31)));
        VERIFY_FAILS(Invalid, "unknown chip", readImage(flipped(bytes, 13)));
        QVERIFY(!isIntact(flipped(bytes, 4)));
        QVERIFY(!isIntact(flipped(bytes, bytes.size() - 1)));
        QVERIFY(!isIntact(flipped(image("app_no_hash"), 500)));
    }

    void otherFilesAreNamed()
    {
        VERIFY_FAILS(Invalid, "ELF", readImage("\177ELF" + QByteArray(100, '\0')));
        VERIFY_FAILS(Invalid, "partition table", readImage("\xaa\x50" + QByteArray(100, '\0')));
        VERIFY_FAILS(Invalid, "erased", readImage(erased(sectorSize)));
        VERIFY_FAILS(Invalid, "empty", readImage({}));
        VERIFY_FAILS(Invalid, "0xE9", readImage("just some text"));
        const QByteArray esp8266 = packU32({0x400001e9, 0x40100004, 0x40100000, 0x1000}) + QByteArray(0x1010, '\0');
        VERIFY_FAILS(Invalid, "ESP8266", readImage(esp8266));
        for (quint32 seed = 0; seed < 50; ++seed) {
            VERIFY_FAILS(Invalid, "encrypted", readImage(seededBytes(sectorSize, seed)));
            VERIFY_FAILS(Invalid, "encrypted", readImage('\xe9' + seededBytes(sectorSize, seed)));
        }
    }

    void readsSignatures()
    {
        QCOMPARE(readImage(image("app_signed_v1")).signature.scheme, SignatureScheme::EcdsaV1);
        for (const QString scheme : {"rsa", "ecdsa"}) {
            const QByteArray bytes = image("app_signed_v2_" + scheme);
            const Signature signature = readImage(bytes).signature;
            QCOMPARE(schemeId(signature.scheme), scheme + "_v2");
            QCOMPARE(signature.blocks.size(), 1);
            QVERIFY(signature.blocks[0].crcValid);
            QCOMPARE(signature.blocks[0].imageDigestMatches, true);
            QCOMPARE(readImage(flipped(bytes, 500)).signature.blocks.value(0).imageDigestMatches, false);
            QVERIFY(!readImage(flipped(bytes, signature.start + 900)).signature.blocks.value(0).crcValid);
            QCOMPARE(imageJson(readImage(bytes))["signature"].toObject()["verified"], false);
        }
    }

    void paddingIsNoSignature()
    {
        QCOMPARE(readImage(image("app_esp32") + QByteArray(8 * KB, '\0')).signature.scheme, SignatureScheme::None);
    }

    void findsTheCustomDescription()
    {
        // The headers of the image and its first segment, and the app description, come before it.
        QCOMPARE(readImage(image("app_custom_desc")).customDescription, (Range{24 + 8 + 256, 0x6ec - 256}));
        QCOMPARE(hexDump("A\x1b"), QStringList("0000  41 1b" + QString(44, ' ') + "A."));
    }
};

ESPARTED_TEST(ImageTest)
#include "image_test.moc"
