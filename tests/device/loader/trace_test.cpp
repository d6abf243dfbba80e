#include "device/link/traced_link.h"
#include "model/support/bytes.h"
#include "model/support/files.h"
#include "tests/support/sim/sim_bench.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTemporaryDir>

using namespace esparted;
using namespace esparted::test;

class TraceTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    const QString m_path = m_folder.filePath("trace.txt");

    /// Of a session with dropped bytes, on a flash filled with `word`.
    QStringList traceWith(const QByteArray &word, bool useStub, double dropRate) const
    {
        SimBench bench("esp32c3", word.repeated(256 * KB / word.size()));
        const auto flash = connectToChip(std::make_unique<TracedLink>(bench.link(), std::make_unique<Trace>(m_path)),
                                         {.useStub = useStub}, bench.progress, [](const QString &) {
                                             return Stub{{{0x40380000, "code"}}, 0x40380000};
                                         });
        bench.wire.setFaults({.dropRate = dropRate});
        flash->read(0, 16 * KB);
        flash->digest(0, 4);
        flash->write(0, word.repeated(sectorSize / word.size()));
        flash->release();
        QStringList lines = QString::fromUtf8(readFile(m_path, MB)).split('\n');
        for (QString &line : lines)
            line = line.trimmed().section(' ', 1);
        return lines;
    }

private slots:
    void showsFramesLinesAndTimeouts()
    {
        const QString trace = traceWith("Secret!!", false, 3e-4).join('\n');
        for (const char *words : {"opened bench", "DTR=0 RTS=1\n", "> SYNC\n", "< SYNC 0x20120707\n", "baud 921600\n",
                                  "> READ_FLASH_SLOW 0x40 0x40\n", "< READ_FLASH_SLOW 64 bytes\n",
                                  "> FLASH_DATA block 0, 1024 bytes\n", "bytes that are no reply", "arriving damaged"})
            QVERIFY2(trace.contains(words), words);
        QVERIFY(traceWith("Secret!!", true, 3e-4).join('\n').contains("lone delimiter"));
    }

    void doesNotDependOnFlashContents()
    {
        // Only how well they pack shows.
        const QRegularExpression packedSize(R"((?<=DEFL_DATA block 0, )\d+)");
        for (const bool useStub : {false, true}) {
            QCOMPARE(traceWith("Secret!!", useStub, 0).replaceInStrings(packedSize, {}),
                     traceWith("Hidden??", useStub, 0).replaceInStrings(packedSize, {}));
        }
        QCOMPARE(traceWith("Secret!!", false, 3e-4).filter("Secret"), QStringList());
    }

    void aPortThatCannotBeOpenedIsLogged()
    {
        VERIFY_FAILS(Io, "no port", openLink(m_folder.filePath("absent"), m_path));
        QVERIFY(readFile(m_path, KB).contains("There is no port"));
        VERIFY_FAILS(Io, "Cannot write", openLink("any", m_folder.filePath("absent/trace.txt")));
    }
};

ESPARTED_TEST(TraceTest)
#include "trace_test.moc"
