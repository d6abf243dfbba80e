#include "model/contents/rebuild_checks.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {

void requireRebuildSize(const ContentFormat &format, qint64 size, qint64 minimum, qint64 maximum)
{
    if (size < minimum)
        throw lackOfRoom(format, size, minimum);
    if (size > maximum) {
        throw Failure(Failure::Refused,
                      Tr::tr("This %1 partition can be at most %2.").arg(format.name(), sizeForPeople(maximum)));
    }
    if (size % sectorSize != 0)
        throw Failure(Failure::Refused,
                      Tr::tr("The size of a %1 partition must be a multiple of 4 KB.").arg(format.name()));
}

Failure lackOfRoom(const ContentFormat &format, qint64 size, qint64 needed)
{
    return {Failure::Refused, sentences(Tr::tr("The %1 contents do not fit in %2; they need at least %3.")
                                            .arg(format.name(), sizeForPeople(size), sizeForPeople(needed)),
                                        Tr::tr("Missing: %1.").arg(sizeForPeople(needed - size)))};
}

void requireNewSize(const ContentFormat &format, qint64 size, qint64 minimum, qint64 maximum)
{
    if (size < minimum || size > maximum || size % sectorSize != 0) {
        throw Failure(Failure::Invalid,
                      Tr::tr("With these settings, a %1 partition has %2 to %3, in steps of 4 KB. It cannot have %4.")
                          .arg(format.name(), sizeForPeople(minimum), sizeForPeople(maximum), sizeForPeople(size)));
    }
}

qint64 chosenSetting(const QString &what, std::optional<qint64> setting, const QList<qint64> &allowed)
{
    if (!setting || allowed.contains(*setting))
        return setting.value_or(allowed.first());
    QStringList choices;
    for (const qint64 value : allowed)
        choices << QString::number(value);
    throw Failure(Failure::Invalid,
                  Tr::tr("%1: %2 is not one of %3.").arg(what, QString::number(*setting), choices.join(", ")));
}

qint64 settingWithin(const QString &what, qint64 value, qint64 least, qint64 most)
{
    if (value < least || value > most) {
        throw Failure(Failure::Invalid,
                      Tr::tr("%1: %2 is not between %3 and %4.")
                          .arg(what, QString::number(value), QString::number(least), QString::number(most)));
    }
    return value;
}

QString quotedPaths(const QStringList &paths)
{
    constexpr qsizetype mostShown = 10;
    QStringList shown;
    for (const QString &path : paths.first(qMin(paths.size(), mostShown)))
        shown << '"' + plainText(path) + '"';
    if (paths.size() > mostShown)
        shown << QString(u'…');
    return shown.join(", ");
}

void requireReadBack(const ContentFormat &format, const std::function<bool()> &readsBackEqual)
{
    QString detail;
    try {
        if (readsBackEqual())
            return;
    } catch (const Failure &failure) {
        detail = failure.cause();
    }
    throw Failure(Failure::Refused,
                  Tr::tr("The rebuilt %1 partition does not read back the same as the original.").arg(format.name()),
                  detail);
}

} // namespace esparted
