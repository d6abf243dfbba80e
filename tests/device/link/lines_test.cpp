#include "device/link/ports.h"
#include "device/link/reset.h"
#include "device/link/telnet.h"
#include "device/link/usb_location.h"
#include "model/support/bytes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sim/sim_bench.h"
#include "tests/support/suite.h"

#include <QJsonObject>

using namespace esparted;
using namespace esparted::test;

class LinesTest : public QObject {
    Q_OBJECT

    const UsbId m_bridge{0x1a86, 0x7523};
    const UsbId m_cp2102c{0x10c4, 0xea64};
    const UsbId m_serialJtag{0x303a, 0x1001};

    /// The states that the lines pass through, with their times, in the form of esptool_resets.json.
    static QString timeline(const QStringList &lineLog, QString state)
    {
        QStringList changes;
        int time = 0;
        for (const QString &entry : lineLog) {
            const QString before = state;
            time += entry.toInt();
            if (entry.startsWith('D') || entry.startsWith('R'))
                state.replace(entry.startsWith('D') ? 0 : 2, entry.size(), entry);
            if (state != before)
                changes << QString("%1:%2").arg(time).arg(state);
        }
        return (changes << QString("%1:end").arg(time)).join(' ') + (lineLog.contains("keep") ? " keep" : "");
    }

    static QString esptools(const QString &name)
    {
        return jsonFixture("rom/esptool_resets.json")["resets"][name].toString();
    }

    static QStringList entering(UsbId id)
    {
        SimBench bench("esp32", erased(256 * KB));
        bench.usbId = id;
        const auto link = bench.link();
        QStringList timelines;
        for (const ResetMethod &method : resetMethods(*link, false)) {
            resetIntoLoader(*link, method);
            timelines << timeline(std::exchange(bench.lineLog, {}), "D1R1");
        }
        return timelines;
    }

    static QString leaving(UsbId id, bool canKeepLines = true)
    {
        SimBench bench("esp32", erased(256 * KB));
        bench.usbId = id;
        bench.canKeepLines = canKeepLines;
        resetIntoFirmware(*bench.link());
        return timeline(bench.lineLog, "D0R0");
    }

    static PortInfo usbPort(const QString &path, quint16 product, const QString &serialNumber, const QString &location)
    {
        return {
            .path = path, .vendorId = 0x303a, .productId = product, .serialNumber = serialNumber, .location = location};
    }

private slots:
    void enteringIsTimedAsEsptoolDoesIt()
    {
        for (const auto &[id, name] : {std::pair(m_bridge, QString("bridge")), {m_cp2102c, "cp2102c"}}) {
            QCOMPARE(entering(id),
                     QStringList({esptools(name + ", together, 50"), esptools(name + ", together, 550"),
                                  esptools(name + ", one by one, 50"), esptools(name + ", one by one, 550")}));
        }
        QCOMPARE(entering(m_serialJtag), QStringList{esptools("serial-jtag")});
    }

    void leavingIsTimedAsEsptoolDoesIt()
    {
        QCOMPARE(leaving(m_bridge), esptools("bridge, firmware"));
        QCOMPARE(leaving(m_cp2102c), esptools("cp2102c, firmware"));
        QCOMPARE(leaving(m_cp2102c, false), esptools("cp2102c, firmware, windows"));
        // Esptool gives the longer times to USB-OTG and to the ESP32-C5 only.
        QCOMPARE(leaving({0x303a, 2}), esptools("native, firmware"));
        QCOMPARE(leaving(m_serialJtag), esptools("native, firmware"));
    }

    void aConsoleDoesNotResetTheChip()
    {
        const QList<std::pair<UsbId, QString>> cases{
            {m_bridge, "D0R0"}, {m_serialJtag, "D0R0"}, {m_cp2102c, "D1R0"}, {{0x303a, 0x4001}, "D1R1"}};
        for (const auto &[id, end] : cases) {
            for (const bool together : {true, false}) {
                for (const QString start : {"D0R0", "D1R1"}) {
                    SimBench bench("esp32", erased(256 * KB));
                    bench.usbId = id;
                    bench.setsLinesTogether = together;
                    setLinesForConsole(*bench.link());
                    const QString states = start + ' ' + timeline(bench.lineLog, start);
                    QVERIFY2(!states.contains("D0R1") && states.endsWith(end + " 0:end"), qPrintable(states));
                }
            }
        }
    }

    void windowsTellsTheSocketByALocationPath()
    {
        const auto portAtPath = [](const QString &name, quint16 product, const QString &path) {
            return usbPort(name, product, "0", usbLocationIn("PCIROOT(0)#" + path));
        };
        const PortInfo firmware = portAtPath("COM3", 0x4001, "PCI(1400)#USBROOT(0)#USB(2)#USB(1)#USBMI(2)");
        QList<PortInfo> ports{portAtPath("COM4", 2, "PCI(1400)#USBROOT(0)#USB(2)"),
                              portAtPath("COM5", 2, "PCI(0D00)#USBROOT(0)#USB(2)#USB(1)"),
                              portAtPath("COM6", 2, "PCI(1400)#USBROOT(0)#USB(2)#USB(11)")};
        QVERIFY(!returnedPort(firmware, ports));
        ports << portAtPath("COM7", 2, "PCI(1400)#USBROOT(0)#USB(2)#USB(1)");
        QCOMPARE(returnedPort(firmware, ports).value_or(PortInfo()).path, "COM7");
        // Windows keeps a device's name for it in any socket.
        QVERIFY(returnedPort(firmware, {portAtPath("COM3", 0x4001, "PCI(1400)#USBROOT(0)#USB(4)#USBMI(2)")}));
        for (const char *other : {"", "PCIROOT(0)#PCI(1603)", "ACPI(_SB_)#ACPI(PCI0)#ACPI(XHC_)#ACPI(RHUB)#ACPI(HS02)"})
            QCOMPARE(usbLocationIn(other), "");
    }

    void aPortIsFollowedButNeverGuessed()
    {
        const auto follow = [](const PortInfo &vanished, const QList<PortInfo> &ports) {
            return returnedPort(vanished, ports).value_or(PortInfo()).path;
        };
        const QString mac = "F4:12:FA:00:00:01";
        const QString otherMac = "F4:12:FA:00:00:02";
        const PortInfo firmware = usbPort("acm0", 0x4001, "123456", "1-2:1.2");
        QCOMPARE(follow(firmware, {usbPort("acm0", 0x4001, "123456", "1-3:1.2"), usbPort("acm1", 2, "0", "1-2:1.0")}),
                 "acm1");
        QCOMPARE(follow(firmware, {usbPort("acm0", 0x4001, "123456", "1-3:1.2")}), "");

        const PortInfo jtag = usbPort("acm0", 0x1001, mac, "1-2:1.0");
        const PortInfo stranger = usbPort("acm0", 0x1001, otherMac, "1-2:1.0");
        QCOMPARE(follow(jtag, {stranger}), "");
        QCOMPARE(follow(jtag, {stranger, usbPort("acm1", 0x1001, mac, "3-1:1.0")}), "acm1");
        // The other channel of a bridge with two.
        QCOMPARE(
            follow(usbPort("usb1", 0x6010, "FT123456", "1-2:1.1"), {usbPort("usb0", 0x6010, "FT123456", "1-2:1.0")}),
            "");

        // macOS tells no location, nor does every driver for Windows.
        QCOMPARE(follow(usbPort("COM3", 0x1001, mac, {}),
                        {usbPort("COM3", 0x1001, otherMac, {}), usbPort("COM7", 0x1001, mac, {})}),
                 "COM7");
        QCOMPARE(follow(usbPort("COM3", 2, "0", {}), {usbPort("COM4", 2, "0", {})}), "");
        QCOMPARE(follow(usbPort("COM3", 2, "0", {}), {usbPort("COM4", 2, "0", {}), usbPort("COM3", 2, "0", {})}),
                 "COM3");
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
