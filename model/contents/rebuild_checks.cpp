#include "model/contents/rebuild_checks.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {

void requireRebuildSize(const ContentFormat &format, qint64 size, qint64 minimum, qint64 maximum)
{
    if (size < minimum) {
        throw Failure(Failure::Refused, Tr::tr("The %1 contents do not fit in %2; they need at least %3.")
                                            .arg(format.name(), sizeForPeople(size), sizeForPeople(minimum)));
    }
    if (size > maximum) {
        throw Failure(Failure::Refused,
                      Tr::tr("This %1 partition can be at most %2.").arg(format.name(), sizeForPeople(maximum)));
    }
    if (size % sectorSize != 0)
        throw Failure(Failure::Refused,
                      Tr::tr("The size of a %1 partition must be a multiple of 4 KB.").arg(format.name()));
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
