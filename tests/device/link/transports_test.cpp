#include "device/link/drivers.h"
#include "device/link/serial_link.h"
#include "device/loader/chip_flash.h"
#include "model/support/bytes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sim/simulated_board.h"
#include "tests/support/suite.h"

#include <QFileInfo>
#include <QProcess>
#include <QTcpServer>
#include <QTemporaryFile>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <termios.h>
#include <unistd.h>
#endif

using namespace esparted;
using namespace esparted::test;

class TransportsTest : public QObject {
    Q_OBJECT
    using Transport = SimulatedBoard::Transport;

    const Chip &m_chip = *chipNamed("esp32c3");
    const QByteArray m_contents = seededBytes(MB, 1);
    Progress m_progress;

    static void addTransports()
    {
        QTest::addColumn<Transport>("transport");
        QTest::newRow("socket") << Transport::Tcp;
        QTest::newRow("rfc2217") << Transport::Rfc2217;
#ifdef Q_OS_UNIX
        QTest::newRow("pty") << Transport::Pty;
#endif
    }

private slots:
    void carriesEveryByteValue_data()
    {
        addTransports();
    }
    void carriesEveryByteValue()
    {
        QFETCH(Transport, transport);
        SimulatedBoard board(m_chip, m_contents, transport);
        const auto flash = connectToChip({board.port()}, m_progress);
        QCOMPARE(flash->info().location, board.port());
        QCOMPARE(flash->info().usesStub, transport != Transport::Tcp && embeddedStub("esp32c3").has_value());
        QCOMPARE(flash->read(0x1001, 20000), m_contents.mid(0x1001, 20000));

        const QByteArray fresh = seededBytes(80 * KB, 2);
        flash->write(0x9000, fresh);
        QCOMPARE(board.flash(), QByteArray(m_contents).replace(0x9000, fresh.size(), fresh));
        QCOMPARE(flash->release(), transport == Transport::Rfc2217);
    }

    void aPulledCableIsReportedAndTheNextConnectionWorks_data()
    {
        addTransports();
    }
    void aPulledCableIsReportedAndTheNextConnectionWorks()
    {
        QFETCH(Transport, transport);
        SimulatedBoard board(m_chip, m_contents, transport);
        auto flash = connectToChip({board.port()}, m_progress);
        board.setFaults({.disconnectAfter = 10000});
        VERIFY_FAILS(Io, "Check the cable", flash->read(0, 64 * KB));
        QVERIFY(!flash->release());
        flash.reset();
        QCOMPARE(connectToChip({board.port()}, m_progress)->read(0, 8 * KB), m_contents.first(8 * KB));
    }

    void aSocketKeepsItsBaudRate()
    {
        SimulatedBoard board(*chipNamed("esp32"), m_contents);
        board.withChip([](SimChip &chip) {
            chip.hangsAfterBaudChange = true;
            chip.stubFault = SimChip::StubFault::Silent;
        });
        QCOMPARE(connectToChip({board.port()}, m_progress)->read(0, 100), m_contents.first(100));
        QVERIFY(board.bytesToChip() > 0 && board.bytesFromChip() > 100);
    }

    void badPortsSayWhatIsWrong()
    {
        for (const char *port : {"", "socket://127.0.0.1", "socket://:1", "ftp://127.0.0.1:1", "socket://127.0.0.1:x"})
            VERIFY_FAILS(Invalid, "is not a port", openLink(port));
        QTemporaryFile file;
        QVERIFY(file.open());
        VERIFY_FAILS(Io, "list of ports", openLink(file.fileName() + "-absent"));
        VERIFY_FAILS(Io, "list of ports", openLink(file.fileName()));
    }

    void aBridgeWithoutItsDriverIsNamed()
    {
        const UsbId keyboard{0x046d, 0xc31c};
        QCOMPARE(adviceForDevices({keyboard}), "");
        QVERIFY(adviceForDevices({keyboard, {0x10c4, 0xea60}}).contains("CP210x is plugged in"));
        QVERIFY(adviceForDevices({{0x1a86, 0x7523}}).contains("wch-ic.com"));
        QCOMPARE(driverAdvice().isEmpty(), QSysInfo::kernelType() == "linux");
    }

#ifdef Q_OS_WIN
    void aComPortHasOneName()
    {
        for (const char *spelling : {"COM10", "com10:", "\\\\.\\COM10", "//./com10"})
            QCOMPARE(SerialPort::usualName(spelling), "COM10");
        VERIFY_FAILS(Io, "There is no port COM255", openLink("com255"));
        VERIFY_FAILS(Io, "CH340", openLink("COM255"));
    }
#endif

    void aServerThatIsGoneOrPlainIsNamed()
    {
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        const QString address = QString("://127.0.0.1:%1").arg(server.serverPort());
        VERIFY_FAILS(Io, "use socket://", openLink("rfc2217" + address + "?ign_set_control"));
        server.close();
        VERIFY_FAILS(Io, "is running", openLink("socket" + address));
    }

#ifdef Q_OS_UNIX
    void aBusyPortSaysSo()
    {
        const SimulatedBoard board(m_chip, m_contents, Transport::Pty);
        const auto first = openLink(board.port());
        VERIFY_FAILS(Io, "is busy", openLink(board.port()));
        VERIFY_FAILS(Io, "is busy", openLink(QFileInfo(board.port()).canonicalFilePath()));
    }

    void aUsbPortIsFollowedToItsNewName()
    {
        SimulatedBoard board(m_chip, m_contents, Transport::Pty);
        const auto device = [&] { return QFileInfo(board.port()).canonicalFilePath(); };
        const QString first = device();
        auto link = std::make_unique<SerialLink>(first, [&] {
            return QList<PortInfo>{
                {.path = device(), .vendorId = 0x303a, .productId = 0x1001, .serialNumber = "F4:12:FA:00:00:01"}};
        });
        board.replug();
        QVERIFY(device() != first);
        const auto flash = connectToChip(std::move(link), {.useStub = false}, m_progress);
        QCOMPARE(flash->info().location, device());
        QCOMPARE(flash->read(0, 100), m_contents.first(100));
    }

    void linesCanOutlastTheClose()
    {
        const SimulatedBoard board(m_chip, m_contents, Transport::Pty);
        const int observer = open(qPrintable(board.port()), O_RDWR | O_NOCTTY);
        const auto closer = qScopeGuard([&] { close(observer); });
        for (const bool keeps : {false, true}) {
            termios settings{};
            QCOMPARE(tcgetattr(observer, &settings), 0);
            settings.c_cflag |= HUPCL;
            QCOMPARE(tcsetattr(observer, TCSANOW, &settings), 0);
            auto link = openLink(board.port());
            QVERIFY(!keeps || link->keepLinesOnClose());
            link.reset();
            QCOMPARE(tcgetattr(observer, &settings), 0);
            QCOMPARE((settings.c_cflag & HUPCL) == 0, keeps);
        }
    }

#ifdef Q_OS_LINUX
    void whoeverHoldsThePortIsNamed()
    {
        SimulatedBoard board(m_chip, m_contents, Transport::Pty);
        QProcess holder;
        holder.setStandardInputFile(board.port());
        holder.start("sleep", {"60"});
        QVERIFY(holder.waitForStarted());
        const auto ender = qScopeGuard([&] {
            holder.kill();
            holder.waitForFinished();
        });
        const QString name = QString("Close sleep (%1)").arg(holder.processId());
        // It has taken no lock, so it shows only when nothing answers.
        board.withChip([](SimChip &chip) { chip.reset(false); });
        VERIFY_FAILS(Io, name, connectToChip({board.port()}, m_progress));
        const auto locking = openLink(board.port());
        VERIFY_FAILS(Io, name, openLink(board.port()));
    }
#endif

    void aForbiddenPortSaysSo()
    {
        QTemporaryFile file;
        QVERIFY(file.open() && file.setPermissions({}));
        if (QFileInfo(file.fileName()).isReadable())
            QSKIP("Root may open anything.");
        VERIFY_FAILS(Io, "no permission", openLink(file.fileName()));
    }
#endif
};

ESPARTED_TEST(TransportsTest)
#include "transports_test.moc"
