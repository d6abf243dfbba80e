#include "device/loader/chip_facts.h"
#include "device/loader/stub.h"
#include "model/support/bytes.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class ProtocolTest : public QObject {
    Q_OBJECT

private slots:
    void slipSurvivesAnyCut()
    {
        QCOMPARE(slipFrame("\xc0\xdb").toHex(), "c0dbdcdbddc0");
        const QList<QByteArray> packets{seededBytes(600, 1), "\xc0\xdb\xdc\xdd\xdb", "x"};
        const QByteArray stream = slipFrame(packets[0]) + slipFrame(packets[1]) + slipFrame(packets[2]);
        for (qsizetype cut = 0; cut <= stream.size(); ++cut) {
            SlipDecoder decoder;
            QList<QByteArray> found = decoder.feed(stream.first(cut));
            found += decoder.feed(stream.sliced(cut));
            QCOMPARE(found, packets);
        }
    }

    void slipDropsOnlyTheBrokenPacket()
    {
        for (const QByteArray &broken :
             {QByteArray("x\xdbz"), QByteArray("x\xdb"), QByteArray(SlipDecoder::longestPacket + 1, 'x')})
            QCOMPARE(SlipDecoder().feed('\xc0' + broken + slipFrame("ok")), QList<QByteArray>{"ok"});
    }

    void onlyTheFirstTwoStatusBytesCount()
    {
        const Reply reply = parseReply(QByteArray::fromHex("010a0400831df00000096535")).value_or(Reply{});
        QVERIFY(reply.succeeded && !reply.fromStub);
        QCOMPARE(reply.value, 0x00f01d83U);
    }

    void aFailureGivesNoData()
    {
        const QByteArray stale = QByteArray::fromHex("0113240000000000") + QByteArray(32, 'a');
        const Reply reply = parseReply(stale + QByteArray::fromHex("01090100")).value_or(Reply{});
        QVERIFY(!reply.succeeded && reply.data.isEmpty());
        QCOMPARE(reply.error, 9);
    }

    void bothStubsErrorCodesAreRead()
    {
        for (const char *hex : {"011202000000000001c0", "0112020000000000c000"}) {
            const Reply reply = parseReply(QByteArray::fromHex(hex)).value_or(Reply{});
            QVERIFY(reply.fromStub);
            QCOMPARE(reply.error, 0xc0);
        }
    }

    void onlySecurityInfoMayLeaveItsStatusOutOfTheLength()
    {
        const Reply reply =
            parseReply(QByteArray::fromHex("0114140000000000") + QByteArray(22, '\0')).value_or(Reply{});
        QVERIFY(reply.succeeded && reply.fromStub);
        QCOMPARE(reply.data.size(), 20);
        QVERIFY(!parseReply(QByteArray::fromHex("0113100000000000") + QByteArray(18, '\0')));
        QVERIFY(!parseReply(QByteArray::fromHex("0114160000000000") + QByteArray(24, '\0')));
    }

    void repliesOfTheWrongShapeAreRefused()
    {
        for (const char *hex :
             {"", "01", "000a04000000000000000000", "010a040000000000000000", "010a030000000000000000"})
            QVERIFY2(!parseReply(QByteArray::fromHex(hex)), hex);
    }

    void digestsComeInTwoForms()
    {
        const QByteArray digest = md5Of("x");
        QVERIFY(parseDigest(digest) == digest && parseDigest(digest.toHex()) == digest);
        QVERIFY(!parseDigest(digest.toHex().replace(3, 1, "z")) && !parseDigest({}));
    }

    void jedecIdsGiveSizes()
    {
        const QList<std::pair<quint32, qint64>> sizes{{0x1640c8, 4 * MB},
                                                      {0x1940ef, 32 * MB},
                                                      {0x2020c2, 64 * MB},
                                                      {0x3980c2, 32 * MB},
                                                      {0x01871f, 4 * MB},
                                                      {0xffffff, 0},
                                                      {0, 0}};
        for (const auto &[id, size] : sizes)
            QCOMPARE(flashSizeOf(id), size);
    }

    void brokenStubFilesAreNoStubs()
    {
        const Stub stub = parseStub(R"({"entry": 4294967292, "text": "YWJj", "text_start": 16})").value_or(Stub{});
        QCOMPARE(stub.entry, 0xfffffffcU);
        QCOMPARE(stub.segments.value(0).bytes, "abc");
        for (const char *json : {"", "[]", R"({"entry": 4})", R"({"entry": 4, "text": "YWJj"})",
                                 R"({"entry": 4, "text": "!!", "text_start": 16})"})
            QVERIFY2(!parseStub(json), json);
    }

    void embeddedStubsComeWithTheirLicence()
    {
        QCOMPARE(embeddedStub("esp32c3").has_value(), !stubLicence().isEmpty());
    }
};

ESPARTED_TEST(ProtocolTest)
#include "protocol_test.moc"
