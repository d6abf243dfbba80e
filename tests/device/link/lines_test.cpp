#include "device/link/ports.h"
#include "device/link/reset.h"
#include "device/link/telnet.h"
#include "model/support/bytes.h"
#include "tests/support/sim/sim_bench.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class LinesTest : public QObject {
    Q_OBJECT

    static QStringList sequencesFor(UsbId id)
    {
        SimBench bench("esp32", erased(256 * KB));
        bench.usbId = id;
        const auto link = bench.link();
        QStringList sequences;
        for (const ResetMethod &method : resetMethods(*link, false)) {
            resetIntoLoader(*link, method);
            sequences << std::exchange(bench.lineLog, {}).join(' ');
        }
        resetIntoFirmware(*link);
        return sequences << bench.lineLog.join(' ');
    }

private slots:
    void aBridgeGetsTheClassicSequences()
    {
        QCOMPARE(sequencesFor({0x1a86, 0x7523}),
                 QStringList({"D0R0 D1R1 D0R1 100 D1R0 50 D0R0 D0", "D0R0 D1R1 D0R1 100 D1R0 550 D0R0 D0",
                              "D0 R1 100 D1 R0 50 D0", "D0 R1 100 D1 R0 550 D0", "D0 R1 100 R0"}));
    }

    void serialJtagGetsItsOwn()
    {
        const QString sequence = "R0 D0 100 D1 R0 100 R1 D0 R1 100 D0 R0";
        QCOMPARE(sequencesFor({0x303a, 0x1001}), QStringList({sequence, sequence, sequence, "D0 R1 200 R0"}));
    }

    void aBridgeWithFlowControlKeepsDtr()
    {
        QCOMPARE(sequencesFor({0x10c4, 0xea64}).first(), "D0R0 D1R1 D0R1 100 D1R0 50");
    }

    void likelyBoardsComeFirst()
    {
        QStringList order;
        for (const PortInfo &port :
             rankedPorts({{"COM1"}, {"COM2", {}, 0x1234}, {"COM10", {}, 0x303a}, {"COM9", {}, 0x10c4}}))
            order << port.path + (port.likelyEsp ? "*" : "");
        QCOMPARE(order, QStringList({"COM9*", "COM10*", "COM2", "COM1"}));
    }

    void telnetSurvivesAnyCut()
    {
        const QByteArray stream = QByteArray::fromHex("61ffff62"
                                                      "fffd2c"
                                                      "fff1"
                                                      "fffa2c650000ffff01fff0"
                                                      "f0");
        for (qsizetype cut = 0; cut <= stream.size(); ++cut) {
            telnet::Decoder decoder;
            QList<telnet::Message> messages;
            QByteArray data = decoder.feed(stream.first(cut), messages);
            data += decoder.feed(stream.sliced(cut), messages);
            QCOMPARE(data.toHex(), "61ff62f0");
            QCOMPARE(messages.size(), 2);
            QCOMPARE(telnet::encoded(messages[0]).toHex(), "fffd2c");
            QCOMPARE(messages[1].body.toHex(), "650000ff01");
            QCOMPARE(telnet::encoded(messages[1]).toHex(), "fffa2c650000ffff01fff0");
        }
    }
};

ESPARTED_TEST(LinesTest)
#include "lines_test.moc"
