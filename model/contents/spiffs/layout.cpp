#include "model/contents/spiffs/layout.h"

#include "model/support/bytes.h"

#include <algorithm>

namespace esparted::spiffs {

QByteArray File::name() const
{
    return untilZero(label);
}

QString File::path() const
{
    QString path = QString::fromUtf8(name());
    while (path.startsWith('/'))
        path.remove(0, 1);
    return path;
}

void forgetLayoutUnlessShown(Volume &volume)
{
    if (!std::ranges::all_of(volume.files, [](const File &file) { return file.data.isEmpty(); }))
        return;
    volume.headerListOffset.reset();
    for (File &file : volume.files)
        file.label += erased(volume.geometry.pageSize - nameOffset - file.label.size());
}

std::optional<qint64> timeLengthOf(const Volume &volume)
{
    if (!volume.headerListOffset)
        return std::nullopt;
    // Names are padded with zeros, so whatever follows the padding is metadata.
    qint64 atLeast = 0;
    qint64 atMost = volume.geometry.pageSize;
    for (const File &file : volume.files) {
        // The header of an empty file may be torn.
        if (file.data.isEmpty())
            continue;
        const auto padding = file.label.begin() + file.name().size();
        const auto metadata = std::find_if(padding, file.label.end(), [](char byte) { return byte != 0; });
        atLeast = qMax<qint64>(atLeast, file.label.end() - metadata);
        atMost = qMin<qint64>(atMost, file.label.end() - padding);
    }
    const qint64 length = alignUp(atLeast, sizeof(quint32));
    if (length == 0 || length > qMin<qint64>(atMost, sizeof(quint64)))
        return std::nullopt;
    return length;
}

} // namespace esparted::spiffs
