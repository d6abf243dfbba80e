#include "model/image/header_edit.h"

#include "model/image/firmware_image.h"
#include "model/image/memory_map.h"
#include "model/support/failure.h"
#include "model/support/tr.h"
#include "model/table/numbers.h"
#include "model/table/table_settings.h"

#include <bit>

namespace esparted {
namespace {

/// The index of the word among the names, of which some are empty.
quint8 codeNamed(const QString &word, QStringList names, const QString &option)
{
    const qsizetype code = names.indexOf(word.toLower());
    names.removeAll(QString());
    if (code < 0) {
        throw Failure(Failure::Invalid,
                      Tr::tr("--%1 must be one of %2, not '%3'.").arg(option, names.join(", "), plainText(word)));
    }
    return static_cast<quint8>(code);
}

quint8 frequencyCode(const Chip &chip, const QString &word)
{
    constexpr quint8 codeCount = 16;
    QStringList names;
    for (quint8 code = 0; code < codeCount; ++code)
        names << flashFrequencyName(chip, code);
    return codeNamed(word, names, "flash-freq");
}

} // namespace

void FlashSettings::take(const QString &modeWord, const QString &frequencyWord, const QString &sizeWord)
{
    if (!modeWord.isEmpty())
        mode = modeWord == "keep" ? QString() : modeWord;
    if (!frequencyWord.isEmpty())
        frequency = frequencyWord == "keep" ? QString() : frequencyWord;
    if (sizeWord.isEmpty())
        return;
    detectsSize = sizeWord == "detect";
    size.reset();
    if (!detectsSize && sizeWord != "keep") {
        size = requireNumber(sizeWord, "--flash-size");
        requireHeaderFlashSize(*size);
    }
}

void requireHeaderFlashSize(qint64 size)
{
    if (!isFlashSize(size)) {
        throw Failure(Failure::Invalid, Tr::tr("A bootloader cannot be set to %1 of flash.").arg(sizeForPeople(size)),
                      Tr::tr("Give 1MB, 2MB, 4MB and so on, up to 128MB."));
    }
}

QByteArray withFlashSettings(QByteArray image, const FlashSettings &settings)
{
    constexpr qint64 modeAt = 2;
    constexpr qint64 sizeAndSpeedAt = 3;
    const FirmwareImage parsed = readImage(image);
    ImageHeader header = parsed.header;
    if (!settings.mode.isEmpty())
        header.flashMode = codeNamed(settings.mode, flashModeNames(), "flash-mode");
    if (!settings.frequency.isEmpty())
        header.flashFrequencyCode = frequencyCode(*header.chip, settings.frequency);
    if (settings.size) {
        requireHeaderFlashSize(*settings.size);
        header.flashSizeCode = static_cast<quint8>(std::countr_zero(static_cast<quint64>(*settings.size / MB)));
    }
    const QByteArray before = image.first(imageHeaderBytes);
    putU8(image, modeAt, header.flashMode);
    putU8(image, sizeAndSpeedAt, static_cast<quint8>(header.flashSizeCode << 4 | header.flashFrequencyCode));
    // The checksum covers only the segments.
    if (header.hashAppended && !image.startsWith(before)) {
        const qint64 hashAt = parsed.unsignedLength - parsed.integrity->hash.size();
        putBytes(image, hashAt, sha256Of(slice(image, 0, hashAt)));
    }
    return image;
}

} // namespace esparted
