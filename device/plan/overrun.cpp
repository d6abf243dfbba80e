#include "device/plan/overrun.h"

#include "model/support/failure.h"

namespace esparted {

Overruns::Overruns(FlashView &flash, const BoardInfo &info)
{
    for (const Partition &row : info.table.partitions) {
        const AppSlot slot = info.apps.value(row.id);
        const bool mayOverrun = slot.image ? slot.image->length() > row.size : !slot.problem.isEmpty();
        if (!mayOverrun || row.end() >= flash.reach())
            continue;
        try {
            FlashSource source(flash, {row.offset, flash.reach() - row.offset});
            const qint64 length = readImageOutline(source).length();
            if (length > row.size && readImage(source.read(0, length)).integrity->isIntact())
                m_apps.insert(row.id, {row.offset, length});
        } catch (const Failure &failure) {
            if (failure.kind() != Failure::Invalid)
                throw;
        }
    }
}

std::optional<Range> Overruns::appOf(const Partition &row) const
{
    return m_apps.contains(row.id) ? std::optional(m_apps.value(row.id)) : std::nullopt;
}

qint64 Overruns::foreignStart(const Partition &row) const
{
    for (const Range &app : m_apps) {
        if (app.offset < row.offset && app.end() > row.offset)
            return qMin(app.end(), row.end()) - row.offset;
    }
    return 0;
}

} // namespace esparted
