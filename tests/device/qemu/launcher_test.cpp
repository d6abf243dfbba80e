#include "device/qemu/qemu.h"
#include "model/support/bytes.h"
#include "model/support/files.h"
#include "tests/support/suite.h"

#include <QDir>
#include <QSignalSpy>

using namespace esparted;
using namespace esparted::test;

/// Shell scripts stand in for QEMU here. The real one runs in real_rom_test.
class LauncherTest : public QObject {
    Q_OBJECT

    const Chip &m_chip = *chipNamed("esp32c3");
    std::unique_ptr<QTemporaryDir> m_folder;
    QHash<QByteArray, QByteArray> m_environment;

    QString image() const { return m_folder->filePath("a,b.bin"); }

    void install(const QString &folder, const QByteArray &machine, const QByteArray &script) const
    {
        QDir().mkpath(m_folder->filePath(folder));
        const QString path = m_folder->filePath(folder + "/qemu-system-riscv32");
        writeFile(path,
                  "#!/bin/sh\n[ \"$2\" = help ] && printf 'Machines:\\n" + machine + " A board\\n' && exit\n" + script);
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    }

private slots:
    void initTestCase()
    {
        if (QSysInfo::kernelType() == "winnt")
            SKIP_SUITE("There is no /bin/sh.");
    }

    void init()
    {
        m_folder = std::make_unique<QTemporaryDir>();
        writeFile(image(), erased(2 * MB));
        for (const char *name : {"ESPARTED_QEMU_DIR", "PATH", "IDF_TOOLS_PATH"}) {
            m_environment[name] = qgetenv(name);
            qputenv(name, m_folder->filePath(name).toLocal8Bit());
        }
    }

    void cleanup()
    {
        for (const auto &[name, value] : m_environment.asKeyValueRange())
            value.isNull() ? qunsetenv(name.constData()) : qputenv(name.constData(), value);
    }

    void saysWhatIsMissing()
    {
        Qemu qemu;
        VERIFY_FAILS(Invalid, "not the ESP32-H2", qemu.start(*chipNamed("esp32h2"), image(), Qemu::Mode::Boot));
        VERIFY_FAILS(Invalid, "not a file", qemu.start(m_chip, image() + "x", Qemu::Mode::Boot));
        VERIFY_FAILS(Io, "install qemu-riscv32", qemu.start(m_chip, image(), Qemu::Mode::Boot));
        install("PATH", "virt", "");
        VERIFY_FAILS(Io, "lacks the machine esp32c3", qemu.start(m_chip, image(), Qemu::Mode::Boot));
        install("ESPARTED_QEMU_DIR", "esp32c3", "echo no ROM >&2; exit 1");
        VERIFY_FAILS(Io, "no ROM", qemu.start(m_chip, image(), Qemu::Mode::Download));
        QVERIFY(qemu.port().isEmpty());
        writeFile(image(), erased(3 * MB));
        VERIFY_FAILS(Invalid, "2, 4, 8 or 16 MB", qemu.start(m_chip, image(), Qemu::Mode::Boot));
    }

    void runsTheFittingQemuWithAConsole()
    {
        install("PATH", "virt", "");
        install("IDF_TOOLS_PATH/tools/qemu-riscv32/esp_develop_9/qemu/bin", "esp32c3",
                "echo \"$@\"; read -r line; echo \"$line\" >&2; exit 1");
        Qemu qemu;
        QByteArray console;
        connect(&qemu, &Qemu::consoleOutput, this, [&](const QByteArray &bytes) { console += bytes; });
        QSignalSpy stopped(&qemu, &Qemu::stopped);
        qemu.start(m_chip, image(), Qemu::Mode::Boot);
        QTRY_VERIFY(console.contains("-nic none") && console.contains("a,,b.bin"));
        qemu.type("typed\n");
        QTRY_COMPARE(stopped.size(), 1);
        QCOMPARE(stopped[0][0].toString(), "QEMU stopped: typed");

        qemu.start(m_chip, image(), Qemu::Mode::Boot);
        qemu.stop();
        qemu.stop();
        QVERIFY(!qemu.isRunning());
        QCOMPARE(stopped.size(), 2);
        QCOMPARE(stopped[1][0].toString(), QString());
    }
};

ESPARTED_TEST(LauncherTest)
#include "launcher_test.moc"
