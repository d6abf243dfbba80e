#include "model/contents/otadata.h"
#include "tests/support/sample_board.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class OtadataTest : public QObject {
    Q_OBJECT

private slots:
    void writesTheCrcThatEspIdfWrites()
    {
        // The first 32 bytes of Arduino's boot_app0.bin.
        const QByteArray entry = QByteArray::fromHex("01000000") + erased(24) + QByteArray::fromHex("9a984347");
        QCOMPARE(encodeOtaSector({1, OtaEntry::Undefined, true}).first(otaEntryBytes), entry);
        QVERIFY(decodeOtaEntry(entry).isUsable());
        QVERIFY(!decodeOtaEntry(QByteArray(entry).replace(0, 1, "\2")).isUsable());
    }

    void choosesAsTheBootloader()
    {
        // Ids: 2 factory, 3 to 5 the OTA slots, 6 test.
        const BootSlots all(rowsOf("o,data,ota,,8K;f,app,factory,,64K;a,app,ota_0,,64K;b,app,ota_1,,64K;"
                                   "c,app,ota_2,,64K;t,app,test,,64K"));
        const auto entry = [](quint32 sequence, quint32 state = OtaEntry::Valid) {
            return OtaEntry{sequence, state, true};
        };
        const auto boots = [&](OtaEntries entries, const QList<int> &broken = {}) {
            return all.booted(entries, [&](int id) { return !broken.contains(id); });
        };
        QCOMPARE(boots({}), 2);
        QCOMPARE(boots({entry(1), entry(5)}), 4);
        QCOMPARE(boots({entry(6, OtaEntry::New), entry(5)}), 5);
        for (const quint32 state : {OtaEntry::Invalid, OtaEntry::Aborted, OtaEntry::PendingVerify})
            QCOMPARE(boots({entry(6, state), entry(5)}), 4);
        QCOMPARE(boots({OtaEntry{6, OtaEntry::Valid, false}, OtaEntry()}), 2);
        QCOMPARE(boots({entry(0), OtaEntry()}), 3); // 0xffffffff modulo 3
        QCOMPARE(boots({entry(2), OtaEntry()}, {4}), 3);
        QCOMPARE(boots({entry(2), OtaEntry()}, {4, 3}), 2);
        QCOMPARE(boots({entry(2), OtaEntry()}, {4, 3, 2}), 5);
        QCOMPARE(boots({entry(2), OtaEntry()}, {4, 3, 2, 5}), 6);
        QCOMPARE(boots({entry(2), OtaEntry()}, {4, 3, 2, 5, 6}), 0);
    }

    void cannotReachASlotBeyondAGap()
    {
        const BootSlots gap(rowsOf("o,data,ota,,8K;a,app,ota_0,,64K;c,app,ota_2,,64K"));
        QCOMPARE(gap.slotOf(2), 0);
        QVERIFY(!gap.slotOf(3));
        QCOMPARE(gap.booted({}, [](int id) { return id == 3; }), 0);
    }

    void findsTheNextSequence()
    {
        QCOMPARE(sequenceFor(0, 2, 0), 1U);
        QCOMPARE(sequenceFor(1, 2, 0), 2U);
        QCOMPARE(sequenceFor(1, 2, 4), 6U);
        QCOMPARE(sequenceFor(1, 3, 4), 5U);
        QVERIFY(!sequenceFor(0, 2, 0xFFFFFFFE));
    }
};

ESPARTED_TEST(OtadataTest)
#include "otadata_test.moc"
