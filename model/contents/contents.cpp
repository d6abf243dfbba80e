#include "model/contents/contents.h"

#include "model/contents/fat/format.h"
#include "model/contents/littlefs/format.h"
#include "model/contents/nvs/format.h"
#include "model/contents/rebuild_checks.h"
#include "model/contents/spiffs/format.h"
#include "model/support/tr.h"

namespace esparted {

void Contents::giveUp(const QStringList &paths)
{
    const QSet<QString> given(paths.begin(), paths.end());
    m_damaged.removeIf([&](const QString &path) { return given.contains(path); });
}

void Contents::requireIntact() const
{
    if (!m_damaged.isEmpty()) {
        throw Failure(Failure::Refused,
                      Tr::tr("Damaged in this %1 partition: %2.").arg(format().name(), quotedPaths(m_damaged)));
    }
}

const QList<const ContentFormat *> &contentFormats()
{
    // Strongest signature first.
    static const QList<const ContentFormat *> formats{&littlefs::format(), &fat::format(), &nvs::format(),
                                                      &spiffs::format()};
    return formats;
}

const ContentFormat &contentFormatWithId(const QString &id)
{
    for (const ContentFormat *format : contentFormats()) {
        if (format->id() == id.toLower())
            return *format;
    }
    throw Failure(Failure::Invalid, Tr::tr("'%1' is not a format of partition contents.").arg(plainText(id)),
                  Tr::tr("Use littlefs, spiffs, fat or nvs."));
}

std::optional<RecognisedContents> recogniseContents(ByteSource &source)
{
    for (const ContentFormat *format : contentFormats()) {
        if (const std::optional<qint64> span = format->recognise(source))
            return RecognisedContents{format, *span};
    }
    return std::nullopt;
}

} // namespace esparted
