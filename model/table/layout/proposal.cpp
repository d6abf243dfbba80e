#include "model/table/layout/proposal.h"

#include "model/support/tr.h"
#include "model/table/layout/giving_way.h"
#include "model/table/size_text.h"

namespace esparted {
namespace {

QString nameList(QStringList names)
{
    for (QString &name : names)
        name = Tr::tr("'%1'").arg(name);
    constexpr int mostNamed = 5;
    if (names.size() > mostNamed)
        names = QStringList{names[0], names[1], "…", names.last()};
    return names.join(", ");
}

qint64 allottedBytes(const Layout &layout)
{
    qint64 total = 0;
    for (const Partition &partition : layout.partitions)
        total += partition.size;
    return total;
}

QString whyTooSmall(const Layout &layout, const Partition &partition)
{
    const QString name = plainText(partition.name);
    if (const qint64 needed = layout.floors.value(partition.id).size; partition.size < needed) {
        return Tr::tr("What '%1' holds on the board needs %2, and would be lost.")
            .arg(name, sizeInKilobytes(alignUp(needed, KB)));
    }
    if (const auto &app = layout.settings.app; app && isUserApp(partition) && partition.size < app->size) {
        return Tr::tr("The built app needs %2, and would not fit '%1'.")
            .arg(name, sizeInKilobytes(alignUp(app->size, KB)));
    }
    return {};
}

} // namespace

Proposal proposalOf(const Layout &before, const Layout &after, const Selection &selected)
{
    Proposal proposal{after, whoGivesWay(before, after, selected), {}};
    QStringList moved;
    QStringList unchecked;
    for (const Partition &now : after.partitions) {
        const Partition was = before.partitions.value(before.indexOf(now.id));
        if (now.offset != was.offset)
            moved << plainText(now.name);
        if (now.size < was.size && !before.floors.contains(now.id) && !(now.isApp() && before.settings.app))
            unchecked << plainText(now.name);
        if (now.size != was.size)
            proposal.warning = sentences(proposal.warning, whyTooSmall(before, now));
    }
    const qint64 growth = allottedBytes(after) - allottedBytes(before);
    if (proposal.effects.isEmpty() && growth != 0) {
        proposal.effects = growth > 0 ? Tr::tr("There is enough free space, so no partition gives way.")
                                      : Tr::tr("This frees %1.").arg(sizeInKilobytes(-growth));
    }
    if (!moved.isEmpty())
        proposal.effects = sentences(proposal.effects, Tr::tr("It moves %1.").arg(nameList(moved)));
    if (!unchecked.isEmpty()) {
        proposal.effects = sentences(
            proposal.effects, Tr::tr("Whether the contents of %1 still fit was not checked.").arg(nameList(unchecked)));
    }
    return proposal;
}

Layout withLeastSizes(Layout layout, const QHash<int, qint64> &leastSizes)
{
    for (const auto &[id, size] : leastSizes.asKeyValueRange())
        layout.floors[id].size = qMax(layout.floors[id].size, size);
    return layout;
}

} // namespace esparted
