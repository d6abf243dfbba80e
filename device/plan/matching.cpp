#include "device/plan/matching.h"

#include <functional>

namespace esparted {
namespace {

using Likeness = std::function<bool(const Partition &, const Partition &)>;

/// The bootloader would misread anything else as an app or as otadata.
bool canHoldTheSame(const Partition &first, const Partition &second)
{
    return first.isApp() == second.isApp() && first.isPrimary() == second.isPrimary() &&
           first.isData(subtype::otadata) == second.isData(subtype::otadata);
}

bool isSameKind(const Partition &first, const Partition &second)
{
    return first.type == second.type && first.subtype == second.subtype;
}

/// A board that gains or gives up OTA keeps its app, under the other of these two subtypes.
bool isFirstApp(const Partition &partition)
{
    return partition.isApp() && (partition.subtype == subtype::factory || partition.subtype == subtype::ota0);
}

QList<qsizetype> freeAndAlike(const Partitions &among, const QList<qsizetype> &taken, const Partition &model,
                              const Likeness &isAlike)
{
    QList<qsizetype> found;
    for (qsizetype index = 0; index < among.size(); ++index) {
        if (canHoldTheSame(among[index], model) && isAlike(among[index], model) && !taken.contains(index))
            found << index;
    }
    return found;
}

} // namespace

QHash<qsizetype, qsizetype> matchPartitions(const Partitions &present, const Partitions &wanted, bool byId)
{
    const QList<Likeness> passes{
        [&](const Partition &a, const Partition &b) { return byId && a.id == b.id; },
        [](const Partition &a, const Partition &b) { return a.storedName() == b.storedName(); },
        [](const Partition &a, const Partition &b) { return isSameKind(a, b) && a.range() == b.range(); },
        isSameKind,
        [](const Partition &a, const Partition &b) { return isFirstApp(a) && isFirstApp(b); },
    };
    QHash<qsizetype, qsizetype> matches;
    for (const Likeness &isAlike : passes) {
        for (qsizetype index = 0; index < wanted.size(); ++index) {
            if (matches.contains(index))
                continue;
            const QList<qsizetype> candidates = freeAndAlike(present, matches.values(), wanted[index], isAlike);
            if (candidates.size() == 1 && freeAndAlike(wanted, matches.keys(), wanted[index], isAlike).size() == 1)
                matches.insert(index, candidates.first());
        }
    }
    return matches;
}

} // namespace esparted
