#include "model/support/bytes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sim/sim_bench.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class FamiliesTest : public QObject {
    Q_OBJECT

    const QByteArray m_contents = seededBytes(256 * KB, 1);

private slots:
    void worksWithRomAndStub_data()
    {
        QTest::addColumn<QByteArray>("name");
        QTest::addColumn<bool>("useStub");
        for (const Chip &chip : allChips()) {
            QTest::addRow("%s ROM", chip.target) << QByteArray(chip.target) << false;
            QTest::addRow("%s stub", chip.target) << QByteArray(chip.target) << true;
        }
    }

    void worksWithRomAndStub()
    {
        QFETCH(QByteArray, name);
        QFETCH(bool, useStub);
        SimBench bench(name.constData(), m_contents);
        bench.target.useStub = useStub;
        bench.chip.registers.setMac("a1:b2:c3:d4:e5:f6");
        bench.chip.registers.setRevision(2, 3);
        const auto flash = bench.connect();
        QCOMPARE(flash->info().chip, chipNamed(name));
        QCOMPARE(flash->info().mac, "a1:b2:c3:d4:e5:f6");
        QCOMPARE(flash->info().revision, "v2.3");
        QCOMPARE(flash->info().usesStub, useStub);
        QCOMPARE(flash->size(), m_contents.size());
        QCOMPARE(bench.chip.baudRate, 921600);

        for (const Range range : {Range{0, 0}, {0x8001, 32}, {0xfffe, 5000}, {m_contents.size() - 3, 3}}) {
            QCOMPARE(flash->read(range.offset, range.size), m_contents.mid(range.offset, range.size));
            QCOMPARE(flash->digest(range.offset, range.size), md5Of(m_contents.mid(range.offset, range.size)));
        }
        QByteArray expected = m_contents;
        const QByteArray fresh = seededBytes(20 * KB, 2) + QByteArray(52 * KB, 'x');
        flash->write(0xf000, fresh);
        flash->erase(0x3e000, 8 * KB);
        putBytes(expected, 0xf000, fresh);
        putBytes(expected, 0x3e000, erased(8 * KB));
        QVERIFY(bench.chip.flash == expected);
        QVERIFY(flash->release());
        QCOMPARE(bench.chip.state, SimChip::State::Firmware);
        QCOMPARE(bench.notices, QStringList());
    }

    void securityStateIsRead()
    {
        for (const Chip &chip : allChips()) {
            for (const int bits : {0, 1, 2, 3}) {
                SimBench bench(chip.target, m_contents);
                bench.target.useStub = false;
                // Only in the eFuses, so that the ROM's summary cannot cover for a wrong address.
                bench.chip.registers.setSecurity({(bits & 1) != 0, (bits & 2) != 0});
                const SecurityState found = bench.connect()->info().security;
                QVERIFY2(found.flashEncryption + 2 * found.secureBoot + 4 * found.secureDownload == bits, chip.name);
            }
        }
    }

    void secureDownloadConnectsButDoesNotRead()
    {
        for (const Chip &chip : allChips().subspan(1)) {
            SimBench bench(chip.target, m_contents);
            bench.chip.setSecurity({true, true, true});
            const auto flash = bench.connect();
            const FlashInfo info = flash->info();
            QCOMPARE(info.chip, &chip);
            QVERIFY(info.security.secureDownload && info.security.secureBoot && info.security.flashEncryption);
            QVERIFY(!info.usesStub && info.mac.isEmpty() && info.revision.isEmpty());
            VERIFY_FAILS(Refused, "secure download", flash->read(0, 4));
            VERIFY_FAILS(Refused, "secure download", flash->digest(0, 4));
            flash->write(0x8000, m_contents.first(sectorSize));
            QCOMPARE(bench.chip.flash.mid(0x8000, sectorSize), m_contents.first(sectorSize));
            QVERIFY(bench.notices.join(' ').contains("cannot be verified"));
            QVERIFY(flash->release());
        }
    }

    void splitRevisionsAreJoined()
    {
        const QList<std::tuple<const char *, int, int>> cases{{"esp32", 0, 0},    {"esp32", 1, 1},
                                                              {"esp32s2", 0, 9},  {"esp32s3", 0, 10},
                                                              {"esp32c3", 1, 11}, {"esp32p4", 5, 1}};
        for (const auto &[name, major, minor] : cases) {
            SimBench bench(name, m_contents);
            bench.chip.registers.setRevision(major, minor);
            QCOMPARE(bench.connect()->info().revision, QString("v%1.%2").arg(major).arg(minor));
        }
        SimBench firstS3("esp32s3", m_contents);
        firstS3.chip.registers.write(0x60007050, 1 << 24);
        firstS3.chip.registers.write(0x6000706c, 1);
        QCOMPARE(firstS3.connect()->info().revision, "v0.0");
    }

    void theStubFitsTheChip()
    {
        const auto stubFor = [this](const char *name, int major, bool secureBoot) {
            SimBench bench(name, m_contents);
            bench.chip.registers.setRevision(major, 0);
            bench.chip.setSecurity({.secureBoot = secureBoot});
            bench.connect();
            return bench.stubsAskedFor.join(' ');
        };
        QCOMPARE(stubFor("esp32p4", 1, false), "esp32p4-rev1");
        QCOMPARE(stubFor("esp32p4", 3, false), "esp32p4");
        QCOMPARE(stubFor("esp32c6", 1, true), "esp32c6");
        QCOMPARE(stubFor("esp32c2", 0, false) + stubFor("esp32c3", 1, true) + stubFor("esp32s3", 1, true), "");
    }

    void anUnknownChipIsNamed()
    {
        SimBench bench("esp32", m_contents);
        bench.chip.registers.write(0x40001000, 0xfff0c101);
        VERIFY_FAILS(Io, "0xfff0c101", bench.connect());
    }

    void flashPinsComeFromEfuses()
    {
        // The ESP32-PICO-D4: clock 6, out 17, in 8, select 16, hold 11.
        SimBench bench("esp32", m_contents);
        bench.target.useStub = false;
        bench.chip.registers.write(0x3ff5a014, 6 | 17 << 5 | 8 << 10 | 16 << 15);
        bench.chip.registers.write(0x3ff5a00c, 11 << 4);
        bench.chip.flashPins = 6 | 17 << 6 | 8 << 12 | 16 << 18 | 11 << 24;
        QCOMPARE(bench.connect()->read(0, 64), m_contents.first(64));
    }

    void aNewP4HasItsFlashPowered()
    {
        for (const int minor : {0, 1}) {
            SimBench bench("esp32p4", m_contents);
            bench.chip.registers.setRevision(3, minor);
            bench.connect();
            QCOMPARE(bench.chip.registers.read(0x501153fc), minor == 1 ? 3U : 0U);
        }
    }

    void aP4ThatPowersItsOwnFlashKeepsItsOtherBits()
    {
        for (const auto &[before, after] : {std::pair(0x02303143U, 0x02303140U), {0x02303141U, 0x02303141U}}) {
            SimBench bench("esp32p4", m_contents);
            bench.chip.registers.setRevision(3, 2);
            bench.chip.registers.write(0x5012d034, 1 << 16);
            bench.chip.registers.write(0x501153fc, before);
            bench.connect();
            QCOMPARE(bench.chip.registers.read(0x501153fc), after);
        }
    }

    void anOlderStubThatIsRunningIsUnderstood()
    {
        for (const char *name : {"esp32", "esp32s2", "esp32c3"}) {
            SimBench bench(name, m_contents);
            bench.target.after = ResetAfter::NoneKeepingStub;
            bench.connect()->release();
            bench.chip.stubIsLegacy = true;
            bench.target.before = ResetBefore::None;
            const auto flash = bench.connect();
            QCOMPARE(flash->info().chip, chipNamed(name));
            QCOMPARE(flash->read(0, 5000), m_contents.first(5000));
        }
    }

    void oddFlashChipsAreHandled()
    {
        for (const char *name : {"esp32", "esp32c3"}) {
            SimBench bench(name, m_contents);
            bench.chip.registers.jedecId = 0x174020;
            bench.chip.registers.flashIsAsleep = true;
            QCOMPARE(bench.connect()->size(), 8 * MB);
            bench.chip.registers.jedecId = 0x4226bf;
            QCOMPARE(bench.connect()->size(), 4 * MB);
            QVERIFY(bench.notices.join(' ').contains("is assumed"));
            bench.chip.registers.jedecId = 0xffffff;
            VERIFY_FAILS(Io, "its flash does not", bench.connect());
        }
    }

    void flashAbove16MbNeverWrapsRound()
    {
        QByteArray large = erased(32 * MB);
        putBytes(large, 20 * MB, "high");
        for (const auto &[name, useStub] : {std::pair("esp32s3", false), {"esp32", true}}) {
            SimBench bench(name, large);
            bench.target.useStub = useStub;
            const auto flash = bench.connect();
            QCOMPARE(flash->size(), 32 * MB);
            QCOMPARE(flash->read(16 * MB - 4, 4), erased(4));
            VERIFY_FAILS(Refused, "above 16 MB", flash->read(20 * MB, 4));
            VERIFY_FAILS(Refused, "above 16 MB", flash->erase(16 * MB - sectorSize, 2 * sectorSize));
        }
        for (const char *name : {"esp32s3", "esp32s31"})
            QCOMPARE(SimBench(name, large).connect()->read(20 * MB, 4), "high");

        // On the S31 only the newest stubs reach there, and one that is found running may be older.
        SimBench bench("esp32s31", large);
        bench.connect();
        bench.target.before = ResetBefore::None;
        VERIFY_FAILS(Refused, "above 16 MB", bench.connect()->read(20 * MB, 4));
    }

    void badRangesTouchNothing()
    {
        SimBench bench("esp32", m_contents);
        const auto flash = bench.connect();
        const qint64 sent = bench.bytesSent;
        VERIFY_FAILS(Invalid, "not inside", flash->read(-1, 2));
        VERIFY_FAILS(Invalid, "not inside", flash->digest(1, std::numeric_limits<qint64>::max()));
        VERIFY_FAILS(Invalid, "not inside", flash->erase(flash->size(), sectorSize));
        VERIFY_FAILS(Invalid, "whole sectors", flash->erase(1, sectorSize));
        VERIFY_FAILS(Invalid, "whole sectors", flash->write(0, "short"));
        QCOMPARE(bench.bytesSent, sent);
    }

    void onlyTheEmulatedC3sRomGetsShortFrames_data()
    {
        QTest::addColumn<QByteArray>("chip");
        QTest::addColumn<QString>("mac");
        QTest::addColumn<bool>("useStub");
        QTest::addColumn<int>("blockSize");
        const QString zero = "00:00:00:00:00:00";
        QTest::newRow("QEMU's C3") << QByteArray("esp32c3") << zero << false << 64;
        QTest::newRow("its stub") << QByteArray("esp32c3") << zero << true << 16384;
        QTest::newRow("QEMU's ESP32") << QByteArray("esp32") << zero << false << 1024;
        QTest::newRow("a C3 board") << QByteArray("esp32c3") << "24:0a:c4:00:00:00" << false << 1024;
    }

    void onlyTheEmulatedC3sRomGetsShortFrames()
    {
        QFETCH(QByteArray, chip);
        QFETCH(QString, mac);
        QFETCH(bool, useStub);
        QFETCH(int, blockSize);
        SimBench bench(chip, m_contents);
        bench.chip.registers.setMac(mac);
        bench.target.useStub = useStub;
        qsizetype longestToRom = 0;
        bench.tamper = [&](const QByteArray &frame) {
            if (!bench.chip.isStub())
                longestToRom = qMax(longestToRom, frame.size());
        };
        // The ROM gets the last sector as it is, and each of its bytes takes two on the wire.
        const QByteArray fresh = seededBytes(32 * KB, 2) + QByteArray(sectorSize, '\xc0');
        bench.connect()->write(0, fresh);
        QVERIFY(bench.chip.flash == fresh + m_contents.mid(fresh.size()));
        QCOMPARE(bench.chip.largestBlock, blockSize);
        QCOMPARE(longestToRom <= 128, blockSize != 1024);
        QCOMPARE(bench.requestsAhead, 0);
    }

    void trafficIsFrugal()
    {
        for (const bool useStub : {false, true}) {
            SimBench bench("esp32c3", m_contents);
            bench.target.useStub = useStub;
            const auto flash = bench.connect();
            bench.bursts = 0;
            flash->read(0x10001, 32);
            flash->digest(0, 64 * KB);
            // Each has a second request to check it, and the stub's stream has to be acknowledged.
            QCOMPARE(bench.bursts, useStub ? 5 : 4);
            flash->read(0, 16 * KB);
            QCOMPARE(bench.requestsAhead, 0);
            QVERIFY(bench.clock < Millis(1000));
            bench.bytesSent = 0;
            flash->write(0, QByteArray(128 * KB, 'x'));
            QVERIFY(bench.bytesSent < KB);
        }
    }
};

ESPARTED_TEST(FamiliesTest)
#include "families_test.moc"
