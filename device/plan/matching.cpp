#include "device/plan/matching.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <algorithm>
#include <functional>

namespace esparted {
namespace {

using Likeness = std::function<bool(const Partition &, const Partition &)>;
using Indices = QList<qsizetype>;

bool isSameKind(const Partition &first, const Partition &second)
{
    return first.type == second.type && first.subtype == second.subtype;
}

/// A board that gains or gives up OTA keeps its app, under the other of these two subtypes.
bool isFirstApp(const Partition &partition)
{
    return partition.isApp() && (partition.subtype == subtype::factory || partition.subtype == subtype::ota0);
}

bool isSelectable(const Partition &partition)
{
    return partition.isOtaSlot() || isFirstApp(partition);
}

Indices freeAndAlike(const Partitions &among, const Indices &taken, const Partition &model, const Likeness &isAlike)
{
    Indices found;
    for (qsizetype index = 0; index < among.size(); ++index) {
        if (canHoldTheSame(among[index], model) && isAlike(among[index], model) && !taken.contains(index))
            found << index;
    }
    return found;
}

Indices indicesNamed(const Partitions &among, const QStringList &names)
{
    Indices found;
    for (qsizetype index = 0; index < among.size(); ++index) {
        if (names.contains(among[index].name))
            found << index;
    }
    return found;
}

class Matcher {
public:
    Matcher(const BoardInfo &info, const Partitions &wanted, const MatchHints &hints)
        : m_info(info), m_present(info.table.partitions), m_wanted(wanted), m_hints(hints),
          m_closedPresent(hints.takenPresent), m_closedWanted(hints.takenWanted)
    {
    }

    QHash<qsizetype, qsizetype> match()
    {
        for (const Move &move : m_hints.moves)
            pin(move);
        pairUp([&](const Partition &a, const Partition &b) { return m_hints.byId && a.id == b.id; });
        pairUp([](const Partition &a, const Partition &b) { return a.storedName() == b.storedName(); });
        // A move is no swap: the rows that it leaves over are not each other's.
        for (const Move &move : m_hints.moves) {
            m_closedPresent += indicesNamed(m_present, {move.to});
            m_closedWanted += indicesNamed(m_wanted, {move.from});
        }
        const Indices givenUp = indicesNamed(m_present, m_hints.losses);
        pairUp([](const Partition &a, const Partition &b) { return isSameKind(a, b) && a.range() == b.range(); });
        pairUp([](const Partition &a,
                  const Partition &b) { return mayHoldFiles(a) && mayHoldFiles(b) && a.range() == b.range(); },
               givenUp);
        pairUp(isSameKind);
        pairUp([](const Partition &a, const Partition &b) { return a.isFileSystem() && b.isFileSystem(); }, givenUp);
        pairUp([](const Partition &a, const Partition &b) { return isFirstApp(a) && isFirstApp(b); });
        if (m_hints.movesApps)
            seatMainApp();
        return m_matches;
    }

private:
    /// What it costs to put an app into a slot, cheapest first.
    enum class Cost { Nothing, NamedLoss, AnotherApp };

    void pin(const Move &move)
    {
        const qsizetype from = rowForMove(m_present, move.from, move);
        const qsizetype to = rowForMove(m_wanted, move.to, move);
        const QString words = plainText(move.from + '=' + move.to);
        if (m_closedPresent.contains(from) || m_closedWanted.contains(to))
            throw Failure(Failure::Invalid,
                          Tr::tr("The move %1 names a partition that another move names.").arg(words));
        if (!canHoldTheSame(m_present[from], m_wanted[to])) {
            throw Failure(Failure::Invalid, Tr::tr("The move %1 joins partitions of different kinds.").arg(words),
                          Tr::tr("An app can go only to an app slot, otadata to otadata, and data to data."));
        }
        m_matches.insert(to, from);
        m_closedPresent << from;
        m_closedWanted << to;
    }

    /// Pairs the rows that are alike, where there is only one such on each side.
    void pairUp(const Likeness &isAlike, const Indices &excluded = {})
    {
        for (qsizetype index = 0; index < m_wanted.size(); ++index) {
            const Indices takenWanted = m_matches.keys() + m_closedWanted;
            if (takenWanted.contains(index))
                continue;
            const Partition &row = m_wanted[index];
            const Indices sources =
                freeAndAlike(m_present, m_matches.values() + m_closedPresent + excluded, row, isAlike);
            if (sources.size() == 1 && freeAndAlike(m_wanted, takenWanted, row, isAlike).size() == 1)
                m_matches.insert(index, sources.first());
        }
    }

    AppSlot appAt(qsizetype source) const { return m_info.apps.value(m_present[source].id); }
    bool fits(qsizetype source, qsizetype slot) const { return appAt(source).image->length() <= m_wanted[slot].size; }

    /// The app that boots, or else the only one.
    std::optional<qsizetype> mainApp() const
    {
        Indices apps;
        for (qsizetype index = 0; index < m_present.size(); ++index) {
            if (appAt(index).image && m_present[index].id == m_info.bootId)
                return index;
            if (appAt(index).image && isSelectable(m_present[index]))
                apps << index;
        }
        return apps.size() == 1 ? std::optional(apps.first()) : std::nullopt;
    }

    Cost costOf(qsizetype slot) const
    {
        const qsizetype holder = m_matches.value(slot, -1);
        if (holder < 0 || (!appAt(holder).image && appAt(holder).problem.isEmpty()))
            return Cost::Nothing;
        return m_hints.losses.contains(m_present[holder].name) ? Cost::NamedLoss : Cost::AnotherApp;
    }

    /// An OTA app leaves a factory app alone where it can, since that is what a board recovers with.
    std::optional<qsizetype> cheapestSlot(qsizetype source, Cost most) const
    {
        Indices open;
        for (qsizetype slot = 0; slot < m_wanted.size(); ++slot) {
            if (isSelectable(m_wanted[slot]) && !m_closedWanted.contains(slot) && fits(source, slot) &&
                costOf(slot) <= most)
                open << slot;
        }
        const auto rank = [&](qsizetype slot) {
            return std::tuple(costOf(slot), m_wanted[slot].isOtaSlot() != m_present[source].isOtaSlot(),
                              m_wanted[slot].subtype);
        };
        return open.isEmpty() ? std::nullopt : std::optional(std::ranges::min(open, {}, rank));
    }

    void seatMainApp()
    {
        const std::optional<qsizetype> app = mainApp();
        if (!app || m_closedPresent.contains(*app) || m_hints.losses.contains(m_present[*app].name))
            return;
        const qsizetype own = m_matches.key(*app, -1);
        if (own >= 0 && fits(*app, own))
            return;
        const bool slotsBecomeFewer =
            std::ranges::count_if(m_wanted, isSelectable) < std::ranges::count_if(m_present, isSelectable);
        const std::optional<qsizetype> slot = cheapestSlot(*app, slotsBecomeFewer ? Cost::AnotherApp : Cost::NamedLoss);
        if (!slot)
            return;
        const qsizetype displaced = costOf(*slot) == Cost::AnotherApp ? m_matches.value(*slot) : -1;
        m_matches.remove(own);
        m_matches.insert(*slot, *app);
        if (displaced < 0 || !appAt(displaced).image)
            return;
        if (const std::optional<qsizetype> other = cheapestSlot(displaced, Cost::Nothing))
            m_matches.insert(*other, displaced);
    }

    const BoardInfo &m_info;
    const Partitions &m_present;
    const Partitions &m_wanted;
    const MatchHints &m_hints;
    /// Rows that no guess may use.
    Indices m_closedPresent;
    Indices m_closedWanted;
    QHash<qsizetype, qsizetype> m_matches;
};

} // namespace

bool canHoldTheSame(const Partition &first, const Partition &second)
{
    return first.isApp() == second.isApp() && first.isPrimary() == second.isPrimary() &&
           first.isData(subtype::otadata) == second.isData(subtype::otadata);
}

bool mayHoldFiles(const Partition &partition)
{
    return partition.type >= type::firstCustom ||
           (partition.type == type::data && partition.subtype >= subtype::undefined &&
            partition.subtype != subtype::teeOtadata);
}

qsizetype rowForMove(const Partitions &partitions, const QString &name, const Move &move)
{
    QStringList names;
    for (const Partition &partition : partitions) {
        if (partition.name == name)
            return names.size();
        names << plainText(partition.name);
    }
    throw Failure(
        Failure::Invalid,
        Tr::tr("--move %1: there is no partition '%2'.").arg(plainText(move.from + '=' + move.to), plainText(name)),
        Tr::tr("The table has: %1.").arg(names.join(", ")));
}

QHash<qsizetype, qsizetype> matchPartitions(const BoardInfo &info, const Partitions &wanted, const MatchHints &hints)
{
    return Matcher(info, wanted, hints).match();
}

} // namespace esparted
