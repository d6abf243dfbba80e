#include "device/plan/install/shipment.h"

#include "device/board/app_names.h"
#include "device/plan/unallocated.h"
#include "model/contents/fat/layout.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

#include <QRegularExpression>

namespace esparted {
namespace {

class Unpacker {
public:
    explicit Unpacker(const Firmware &firmware) : m_firmware(firmware) {}

    Shipment unpack(const Partitions &rows, qint64 tableOffset, qint64 flashSize)
    {
        if (m_firmware.bootloader)
            m_taken << Range{m_firmware.bootloader->header.chip->bootloaderOffset, m_firmware.bootloader->length()};
        if (m_firmware.tableOffset)
            m_taken << sectorAt(tableOffset);
        for (const Partition &row : rows) {
            if (row.isApp())
                takeApp(row);
        }
        for (const Partition &row : rows) {
            if (!row.isApp() && !row.isPrimary())
                takeData(row);
        }
        const Partition space = spaceAfter(rows, flashSize);
        if (space.offset < m_firmware.flash.size() && !rows.isEmpty()) {
            MemorySource source(ownBytes(space.range()));
            if (const std::optional<RecognisedContents> found = recogniseContents(source);
                found && !found->format->holdsKeys())
                takeData(space);
        }
        for (const Range &gap : without({{0, m_firmware.flash.size()}}, m_taken))
            takeLoose(gap, tableOffset);
        m_shipment.loose = merged(m_shipment.loose);
        return m_shipment;
    }

private:
    bool isPadding(const QByteArray &bytes) const
    {
        return isErased(bytes) || (m_firmware.isMerged && bytes.count('\0') + bytes.count('\xff') == bytes.size());
    }

    /// Without the end of an app that overruns its slot.
    QByteArray ownBytes(Range range) const
    {
        QByteArray bytes = erased(range.size);
        for (const Range &own : without({range}, m_taken))
            putBytes(bytes, own.offset - range.offset, m_firmware.bytesIn(own));
        return bytes;
    }

    void takeApp(const Partition &row)
    {
        if (row.offset >= m_firmware.flash.size() || isPadding(ownBytes(row.range()))) {
            m_taken << row.range();
            return;
        }
        const QByteArray rest = m_firmware.flash.sliced(row.offset);
        const FirmwareImage image =
            requireIntactApp(rest, Tr::tr("The app for '%1' at %2").arg(plainText(row.name), hexText(row.offset)));
        QByteArray bytes = rest.left(qMax(row.size, image.length()));
        if (isPadding(bytes.sliced(image.length())))
            bytes.truncate(image.length());
        m_shipment.apps.insert(row.id, {bytes, image});
        m_taken << Range{row.offset, qMax(row.size, image.length())};
    }

    void takeData(const Partition &row)
    {
        const QByteArray bytes = row.offset < m_firmware.flash.size() ? ownBytes(row.range()) : QByteArray();
        m_taken << row.range();
        if (isPadding(bytes))
            return;
        requireNoApp(row.range());
        MemorySource source(bytes.left(alignDown(row.size, sectorSize)));
        try {
            const std::optional<RecognisedContents> found = recogniseContents(source);
            requireWholeFat(row);
            if (found && found->span > row.size)
                throw Failure(Failure::Invalid, Tr::tr("It spans %1.").arg(sizeForPeople(found->span)));
            // Keys may be encrypted, which is no damage.
            if (found && !found->format->holdsKeys())
                found->format->open(source.read(0, source.size()))->requireIntact();
        } catch (const Failure &failure) {
            throw Failure(Failure::Invalid,
                          Tr::tr("The firmware's image for '%1' is damaged, cut off or too large: %2")
                              .arg(plainText(row.name), failure.cause()),
                          Tr::tr("Build or download it again."));
        }
        m_shipment.data.insert(row.id, bytes);
    }

    /// FAT has no checksums, and wear levelling is known only by its end.
    void requireWholeFat(const Partition &row) const
    {
        for (const qint64 start : {row.offset, row.offset + sectorSize}) {
            const std::optional<qint64> size = fat::statedSize(m_firmware.bytesIn({start, fat::bootProbeSize}));
            if (size && start + *size > m_firmware.flash.size())
                throw Failure(Failure::Invalid, Tr::tr("It spans %1.").arg(sizeForPeople(*size)));
        }
    }

    void takeLoose(Range gap, qint64 tableOffset)
    {
        for (const Range &piece : piecesOf(gap, sectorSize)) {
            if (isPadding(m_firmware.bytesIn(piece)))
                continue;
            requireNoApp(piece);
            // An encrypted or damaged bootloader or table is not recognised as one.
            if (piece.overlaps(sectorAt(tableOffset)) || (piece.offset < tableOffset && !m_firmware.bootloader)) {
                throw Failure(Failure::Invalid,
                              Tr::tr("The bytes at %1 are neither a bootloader nor a table that can be read.")
                                  .arg(hexText(piece.offset)),
                              Tr::tr("Check the file and its address."));
            }
            m_shipment.loose << piece;
        }
    }

    void requireNoApp(Range range) const
    {
        if (startsWithApp(m_firmware.bytesIn({range.offset, sectorSize}))) {
            throw Failure(Failure::Invalid,
                          Tr::tr("There is an app at %1, where no app slot starts.").arg(hexText(range.offset)),
                          Tr::tr("Give the app alone, without an address."));
        }
    }

    const Firmware &m_firmware;
    Ranges m_taken;
    Shipment m_shipment;
};

} // namespace

Shipment shipmentOf(const Firmware &firmware, const Partitions &rows, qint64 tableOffset, qint64 flashSize)
{
    return Unpacker(firmware).unpack(rows, tableOffset, flashSize);
}

QString ShippedApp::title() const
{
    const QString version = microPythonVersion(bytes);
    return version.isEmpty() ? appName(image) : "MicroPython " + version;
}

QString microPythonVersion(const QByteArray &app)
{
    static const QRegularExpression banner(R"(^MicroPython v?(\S+) on \d{4}-)");
    constexpr qsizetype longestBanner = 96;
    for (qsizetype at = 0; (at = app.indexOf("MicroPython ", at)) >= 0; ++at) {
        if (const QRegularExpressionMatch match = banner.match(QString::fromLatin1(app.mid(at, longestBanner)));
            match.hasMatch())
            return plainText(match.captured(1));
    }
    return {};
}

} // namespace esparted
