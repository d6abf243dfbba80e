#include "model/firmware/parts.h"

#include "model/support/files.h"
#include "model/support/tr.h"

namespace esparted {

void FirmwareParts::add(std::optional<qint64> offset, const QString &path)
{
    qint64 left = maxFlashImageBytes;
    for (const FirmwarePart &part : std::as_const(parts))
        left -= part.bytes.size();
    const QByteArray bytes = readFile(path, left);
    if (bytes.isEmpty())
        throw Failure(Failure::Invalid, Tr::tr("%1 is empty.").arg(shownPath(path)),
                      Tr::tr("Build or download it again."));
    parts.append({offset, path, bytes});
}

} // namespace esparted
