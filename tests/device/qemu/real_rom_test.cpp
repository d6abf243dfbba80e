#include "device/link/socket_link.h"
#include "device/loader/chip_flash.h"
#include "device/loader/spi_flash.h"
#include "device/loader/transfer.h"
#include "model/support/bytes.h"
#include "tests/support/fixtures.h"
#include "tests/support/qemu_board.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class RealRomTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (!qemuIsAvailable())
            SKIP_SUITE(qemuSkipReason);
    }

    void readsWritesErasesAndBoots_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("revision");
        QTest::addColumn<bool>("useStub");
        QTest::newRow("esp32 ROM") << "esp32"
                                   << "v3.0" << false;
        QTest::newRow("esp32c3 ROM") << "esp32c3"
                                     << "v0.3" << false;
        QTest::newRow("esp32c3 stub") << "esp32c3"
                                      << "v0.3" << true;
    }

    void readsWritesErasesAndBoots()
    {
        QFETCH(QString, name);
        QFETCH(QString, revision);
        QFETCH(bool, useStub);
        if (useStub && !embeddedStub(name))
            QSKIP("This build has no stubs.");
        despiteDeafness(useStub ? 2 : 0, [&] { exercise(name, revision, useStub); });
    }

    void theStubOutlivesALostDelimiter_data()
    {
        QTest::addColumn<bool>("losesFirst");
        QTest::addColumn<int>("frame");
        QTest::newRow("first of a request") << true << 1;
        QTest::newRow("last of a request") << false << 1;
        QTest::newRow("first of an acknowledgement") << true << 3;
        QTest::newRow("last of an acknowledgement") << false << 3;
    }

    void theStubOutlivesALostDelimiter()
    {
        QFETCH(bool, losesFirst);
        QFETCH(int, frame);
        if (!embeddedStub("esp32c3"))
            QSKIP("This build has no stubs.");
        despiteDeafness(3, [&] { readWithLoss(losesFirst, frame); });
    }

    void theRomTakesAStreamThatEndsJustPastABlock_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<bool>("staysWithinFifo");
        QTest::newRow("esp32") << "esp32" << false;
        QTest::newRow("esp32c3, as a board gets it") << "esp32c3" << false;
        QTest::newRow("esp32c3, as QEMU gets it") << "esp32c3" << true;
    }

    /// The last block may hold nothing but the end of zlib's checksum, when all the flash is written.
    void theRomTakesAStreamThatEndsJustPastABlock()
    {
        QFETCH(QString, name);
        QFETCH(bool, staysWithinFifo);
        despiteDeafness(name == "esp32c3" && !staysWithinFifo ? 3 : 0, [&] {
            QByteArray expected = seededBytes(4 * MB, 1);
            QemuBoard board(*chipNamed(name), expected);
            const QString port = board.download();
            SocketLink link(port, QUrl(port));
            Channel channel(link);
            QVERIFY(QTest::qWaitFor([&] { return channel.handshake(Millis(500)); }, 20000));
            attachFlash(channel, identify(channel));
            if (staysWithinFifo)
                channel.keepRomRequestsWithinFifo();
            for (const int excess : {0, 1, 4, 5}) {
                const qint64 offset = MB + 64 * KB * excess;
                const QByteArray piece = packingTo(2 * KB + excess);
                writePiece(channel, offset, piece, expected.size());
                putBytes(expected, offset, piece);
            }
            // Each of these bytes takes two on the wire.
            const QByteArray delimiters(sectorSize, slipEnd);
            writePiece(channel, 2 * MB, delimiters, expected.size());
            putBytes(expected, 2 * MB, delimiters);
            QVERIFY(board.flash() == expected);
        });
    }

private:
    /// 32 KB whose zlib stream has this size.
    static QByteArray packingTo(qint64 size)
    {
        constexpr qsizetype qtLengthPrefix = 4;
        for (quint32 seed = 0;; ++seed) {
            const QByteArray piece = seededBytes(size - seed % 256, seed).leftJustified(32 * KB, 'x');
            if (qCompress(piece, 9).size() - qtLengthPrefix == size)
                return piece;
        }
    }

    /// In a long burst QEMU 8.2 now and then loses the C3's UART interrupt, and the chip is deaf for good.
    static void despiteDeafness(int retries, const std::function<void()> &work)
    {
        while (const auto failure = failureOf(work)) {
            QVERIFY2(retries-- > 0 && failure->cause().contains("stopped answering"), failure->what());
            qWarning("The emulated chip went deaf; starting over.");
        }
    }

    /// Drops one delimiter of one frame.
    class LossyLink : public SocketLink {
    public:
        explicit LossyLink(const QString &port) : SocketLink(port, QUrl(port)) {}

        void send(QByteArrayView bytes) override
        {
            if (framesBeforeLoss-- == 0)
                bytes = losesFirst ? bytes.sliced(1) : bytes.chopped(1);
            SocketLink::send(bytes);
        }

        int framesBeforeLoss = -1;
        bool losesFirst = true;
    };

    static void readWithLoss(bool losesFirst, int frame)
    {
        const QByteArray contents = seededBytes(4 * MB, 1);
        QemuBoard board(*chipNamed("esp32c3"), contents);
        auto owned = std::make_unique<LossyLink>(board.download());
        LossyLink &link = *owned;
        Progress progress;
        const auto flash = connectToChip(std::move(owned), {.useStub = true}, progress);
        link.losesFirst = losesFirst;
        link.framesBeforeLoss = frame;
        QCOMPARE(flash->read(MB, 64 * KB), contents.mid(MB, 64 * KB));
        QVERIFY(link.framesBeforeLoss < 0 && flash->info().usesStub);
    }

    static void exercise(const QString &name, const QString &revision, bool useStub)
    {
        const Chip &chip = *chipNamed(name);
        QByteArray expected = helloWorldFlash(chip);
        putBytes(expected, 3 * MB, seededBytes(MB, 1));
        QemuBoard board(chip, expected);
        Progress progress;
        const QString port = board.download();

        auto flash = connectToChip({.port = port, .useStub = useStub}, progress);
        QCOMPARE(flash->info().chip, &chip);
        QCOMPARE(flash->info().revision, revision);
        QCOMPARE(flash->info().usesStub, useStub);
        QCOMPARE(flash->size(), 4 * MB);
        for (const Range range : {Range{0x8000, 0xc00}, {0x10003, 33}, {3 * MB + 1, 9001}, {4 * MB - 3, 3}}) {
            QCOMPARE(flash->read(range.offset, range.size), expected.mid(range.offset, range.size));
            QCOMPARE(flash->digest(range.offset, range.size), md5Of(expected.mid(range.offset, range.size)));
        }

        // Long bursts bring that deafness on, so the stub gets data that packs well.
        const QByteArray fresh = seededBytes(useStub ? 16 : 36 * KB, 2).leftJustified(104 * KB, 'x');
        for (const qint64 offset : {3 * MB + 0xf000, 4 * MB - fresh.size()}) {
            flash->write(offset, fresh);
            putBytes(expected, offset, fresh);
        }
        // Short of a ROM's inflate buffer, with data behind it.
        flash->write(3 * MB + 0x50000, fresh.first(36 * KB));
        putBytes(expected, 3 * MB + 0x50000, fresh.first(36 * KB));
        flash->write(0x8000, expected.mid(0x8000, sectorSize));
        flash->erase(3 * MB + 0x7f000, 72 * KB);
        putBytes(expected, 3 * MB + 0x7f000, erased(72 * KB));
        QVERIFY(!flash->release());
        flash.reset();

        // Whoever is left running is recognised.
        flash = connectToChip({port}, progress);
        QCOMPARE(flash->info().usesStub, useStub);
        QCOMPARE(flash->digest(3 * MB, MB), md5Of(expected.last(MB)));
        flash.reset();

        QVERIFY(board.flash() == expected);
        board.boot();
        QVERIFY2(board.waitFor("Hello world!"), board.console().constData());
    }
};

ESPARTED_TEST(RealRomTest)
#include "real_rom_test.moc"
