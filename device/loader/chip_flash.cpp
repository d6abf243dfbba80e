#include "device/loader/chip_flash.h"

#include "device/loader/session.h"
#include "device/loader/transfer.h"
#include "model/support/bytes.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QHash>

namespace esparted {

namespace {

constexpr qint64 largestFarWrite = 2 * largestPiece;
constexpr qint64 largestRomRead = 4 * KB;
constexpr qint64 smallestRead = 256;
constexpr qint64 threeByteAddresses = 16 * MB;

class ChipFlash : public Flash {
public:
    ChipFlash(std::unique_ptr<Link> link, const Target &target, Progress &progress, const StubSource &stubs)
        : m_session(std::move(link), target, progress, stubs), m_progress(progress)
    {
    }

    FlashInfo info() const override
    {
        const Identity &identity = m_session.identity();
        const Channel &channel = m_session.channel();
        return {channel.link().name(),
                false,
                &identity.facts->chip(),
                identity.revisionText(),
                identity.mac,
                identity.security,
                channel.talksToStub(),
                readRateOf(channel),
                writeRateOf(channel),
                channel.roundTrip()};
    }

    qint64 size() const override { return m_session.flashSize(); }

    QByteArray read(qint64 offset, qint64 length) override
    {
        requireReadable({offset, length});
        QByteArray data;
        data.reserve(length);
        const qint64 largest = m_session.channel().talksToStub() ? largestPiece : largestRomRead;
        inPieces({offset, length}, smallestRead, largest,
                 [&](Channel &channel, Range piece) { data += readPiece(channel, piece.offset, piece.size); });
        return data;
    }

    QByteArray digest(qint64 offset, qint64 length) override
    {
        requireReadable({offset, length});
        QByteArray digest = md5Of({});
        if (length > 0)
            m_session.run([&](Channel &channel) {
                requireReach({offset, length});
                digest = hashPiece(channel, offset, length, size(), m_digestsSinceWrite.value({offset, length}));
            });
        m_digestsSinceWrite.insert({offset, length}, digest);
        return digest;
    }

    void write(qint64 offset, QByteArrayView sectors) override
    {
        program({offset, sectors.size()},
                [&](Range piece) { return sectors.sliced(piece.offset - offset, piece.size); });
    }

    void erase(qint64 offset, qint64 length) override
    {
        const QByteArray blank = erased(largestFarWrite);
        program({offset, length}, [&](Range piece) { return QByteArrayView(blank).first(piece.size); });
    }

    bool release() override { return m_session.release(); }
    Link *link() override { return &m_session.channel().link(); }
    QByteArray bootLog() const override { return m_session.bootLog(); }

private:
    bool isBlind() const { return m_session.identity().security.secureDownload; }

    void requireReach(Range range) const
    {
        if (range.offset < 0 || range.size < 0 || range.size > size() - range.offset)
            throw Failure(Failure::Invalid,
                          Tr::tr("The %1 bytes at %2 are not inside the %3 flash.")
                              .arg(QString::number(range.size), hexText(range.offset), sizeForPeople(size())));
        // The address would wrap round to the bootloader.
        if (range.end() > threeByteAddresses && !m_session.reachesAbove16M())
            throw Failure(Failure::Refused, Tr::tr("This connection cannot reach flash above 16 MB."),
                          Tr::tr("That takes the flasher stub, on an ESP32-S3, S31, C5, C61 or P4."));
    }

    void requireReadable(Range range) const
    {
        if (isBlind())
            throw Failure(Failure::Refused,
                          Tr::tr("The chip is in secure download mode, which does not let its flash be read."));
        requireReach(range);
    }

    void program(Range range, const std::function<QByteArrayView(Range)> &bytesOf)
    {
        requireReach(range);
        if (range.offset % sectorSize != 0 || range.size % sectorSize != 0)
            throw Failure(Failure::Invalid, Tr::tr("Flash is written and erased in whole sectors of 4 KB."));
        if (isBlind() && !std::exchange(m_warnedOfBlindness, true))
            m_progress.notice(Tr::tr("In secure download mode, what is written cannot be verified."));
        m_digestsSinceWrite.clear();
        // Each piece costs three round trips besides its blocks.
        const bool isFarStub = m_session.channel().talksToStub() && m_session.channel().isFar();
        inPieces(range, sectorSize, isFarStub ? largestFarWrite : largestPiece, [&](Channel &channel, Range piece) {
            if (isBlind())
                writePieceBlindly(channel, piece.offset, bytesOf(piece));
            else
                writePiece(channel, piece.offset, bytesOf(piece), size());
        });
    }

    /// Pieces shrink with each glitch and grow back with success, so that a noisy link still gets through.
    void inPieces(Range range, qint64 smallest, qint64 largest, const std::function<void(Channel &, Range)> &work)
    {
        qint64 step = largest;
        for (qint64 at = range.offset; at < range.end();) {
            Range piece;
            int tries = 0;
            m_session.run([&](Channel &channel) {
                // Recovering can have lost the stub.
                requireReach(range);
                if (tries++ > 0)
                    step = qMax(smallest, step / 4);
                // Pieces end on multiples of the step, where the chip can erase whole blocks.
                const qint64 left = range.end() - at;
                piece = {at, left <= step ? left : alignDown(at + step, step) - at};
                work(channel, piece);
            });
            if (tries == 1)
                step = qMin(largest, step * 2);
            at = piece.end();
            m_progress.advance(piece.size);
        }
    }

    Session m_session;
    Progress &m_progress;
    QHash<std::pair<qint64, qint64>, QByteArray> m_digestsSinceWrite; ///< By offset and length.
    bool m_warnedOfBlindness = false;
};

} // namespace

std::unique_ptr<Flash> connectToChip(const Target &target, Progress &progress)
{
    return connectToChip(openLink(target.port, target.traceFile), target, progress);
}

std::unique_ptr<Flash> connectToChip(std::unique_ptr<Link> link, const Target &target, Progress &progress,
                                     const StubSource &stubs)
{
    return std::make_unique<ChipFlash>(std::move(link), target, progress, stubs);
}

} // namespace esparted
