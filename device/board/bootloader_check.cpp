#include "device/board/bootloader_check.h"

#include "model/image/memory_map.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {
namespace {

constexpr qint64 largestBootloader = 256 * KB;

class BootloaderCheck {
public:
    BootloaderCheck(FlashView &reader, BoardInfo &info)
        : m_reader(reader), m_info(info), m_chip(info.flash.chip),
          m_offset(m_chip != nullptr ? m_chip->bootloaderOffset : 0)
    {
    }

    void run(Progress *progress)
    {
        if (m_chip == nullptr || !imageHeaderAt(m_reader, m_offset)) {
            explainAbsence();
            return;
        }
        if (holdsApp(m_offset))
            return;
        try {
            FlashSource source(m_reader, {m_offset, largestBootloader});
            m_info.bootloader = readImageOutline(source);
            if (m_info.isVerified) {
                m_bytes =
                    imageBytes(m_reader, m_offset, *m_info.bootloader, progress, Tr::tr("Checking the bootloader"));
                m_info.bootloader = readImage(m_bytes);
                m_info.bootloaderCode = readBootloaderCode(m_bytes, *m_info.bootloader);
            }
        } catch (const Failure &failure) {
            reportDamage(damageOf(failure));
            return;
        }
        judge(*m_info.bootloader);
    }

private:
    void stop(const char *code, const QString &cause, const QString &advice)
    {
        m_info.diagnostics.append({Severity::Error, code, cause, advice, BoardDiagnostic::StopsBoot});
    }

    QString adviceToWrite() const
    {
        return m_chip == nullptr ? Tr::tr("Write the bootloader of the firmware's build.")
                                 : Tr::tr("Write a bootloader for the %1 at %2.").arg(m_chip->name, hexText(m_offset));
    }

    void reportDamage(const QString &how)
    {
        const Range extent{m_offset, m_info.bootloader ? m_info.bootloader->length() : 0};
        if (isUnderTable(extent)) {
            stop("bootloader-damaged",
                 Tr::tr("The bootloader reaches to %1, and the table at %2 was written over it.")
                     .arg(hexText(extent.end()), hexText(defaultTableOffset)),
                 Tr::tr("Build it smaller, or for a later table offset, and write both again."));
        } else {
            stop("bootloader-damaged", sentences(Tr::tr("The bootloader is damaged."), how), adviceToWrite());
        }
    }

    bool hasTableAt(qint64 offset) const
    {
        const QByteArray entries = m_reader.read({offset, 2 * tableEntryBytes});
        const QByteArrayView second = slice(entries, tableEntryBytes, 2);
        return startsLikeBinaryTable(entries) &&
               (startsLikeBinaryTable(second) || second == QByteArrayView("\xeb\xeb") || isErased(second));
    }

    bool isUnderTable(Range extent) const
    {
        return extent.contains(defaultTableOffset) && hasTableAt(defaultTableOffset);
    }

    /// Reports it if so. An app's first segment is its constants, or else its code, and stays in flash.
    bool holdsApp(qint64 offset)
    {
        const QByteArray start = m_reader.read({offset, imageHeaderBytes + 12});
        const Segment first{.memoryTypes =
                                memoryTypesAt(*parseImageHeader(start)->chip, readU32(start, imageHeaderBytes))};
        if (!first.isMapped() && !startsWithApp(start))
            return false;
        stop("no-bootloader", Tr::tr("An app was written at %1, in place of the bootloader.").arg(hexText(offset)),
             Tr::tr("Write the firmware's merged image, or its bootloader, table and app each at its own address."));
        return true;
    }

    bool isForOtherChip(const ImageHeader &header)
    {
        if (header.chip != m_chip) {
            stop("bootloader-wrong-chip",
                 Tr::tr("The bootloader is built for the %1, not the %2.").arg(header.chip->name, m_chip->name),
                 adviceToWrite());
        }
        return header.chip != m_chip;
    }

    void explainAbsence()
    {
        for (const qint64 offset : bootloaderOffsets) {
            const std::optional<ImageHeader> header = imageHeaderAt(m_reader, offset);
            if (!header || m_chip == nullptr)
                continue;
            if (holdsApp(offset) || isForOtherChip(*header))
                return;
            const bool isAllShifted = hasTableAt(defaultTableOffset + offset - m_offset);
            stop("bootloader-misplaced",
                 Tr::tr("The bootloader is at %1, but the %2 looks for it at %3.")
                     .arg(hexText(offset), m_chip->name, hexText(m_offset)),
                 isAllShifted ? Tr::tr("The table is shifted with it, so write the whole image again, at %1.")
                                    .arg(hexText(m_offset))
                              : adviceToWrite());
            return;
        }
        const auto isErasedAt = [&](qint64 offset) { return isErased(m_reader.read({offset, imageHeaderBytes})); };
        if (m_chip != nullptr ? isErasedAt(m_offset) : std::ranges::all_of(bootloaderOffsets, isErasedAt))
            stop("no-bootloader", Tr::tr("There is no bootloader: the flash is erased at its place."), adviceToWrite());
        else
            reportDamage(Tr::tr("The bytes at its place do not start like an image."));
    }

    /// Without secure boot, the ROM insists on the checksum alone.
    bool runsDespiteDigest(const FirmwareImage &image) const
    {
        return !m_info.flash.security.secureBoot && isCodeIntactDespiteDigest(m_bytes, image);
    }

    void judge(const FirmwareImage &image)
    {
        if (isForOtherChip(image.header))
            return;
        const QString damage = imageDamage(m_reader, m_offset, image);
        if (!damage.isEmpty() && runsDespiteDigest(image)) {
            m_info.diagnostics.append({Severity::Note, "bootloader-digest",
                                       Tr::tr("The bootloader's SHA-256 is wrong, but its code is intact and the ROM "
                                              "starts it. Older flashers leave it so when they set the flash size.")});
        } else if (!damage.isEmpty() || isUnderTable({m_offset, image.length()})) {
            reportDamage(damage);
        }
        if (const QString mismatch = revisionMismatch(m_info, image.header, true); !mismatch.isEmpty()) {
            stop("bootloader-wrong-revision", sentences(Tr::tr("The bootloader does not run on this chip."), mismatch),
                 Tr::tr("Build it for this revision."));
        }
    }

    FlashView &m_reader;
    BoardInfo &m_info;
    const Chip *m_chip;
    qint64 m_offset;
    QByteArray m_bytes;
};

} // namespace

void inspectBootloader(FlashView &reader, BoardInfo &info, Progress *progress)
{
    BootloaderCheck(reader, info).run(progress);
}

BootloaderCode bootloaderCodeOf(FlashView &reader, const BoardInfo &info)
{
    if (info.isVerified || !info.bootloader)
        return info.bootloaderCode;
    return readBootloaderCode(imageBytes(reader, info.flash.chip->bootloaderOffset, *info.bootloader),
                              *info.bootloader);
}

} // namespace esparted
