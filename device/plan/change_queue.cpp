#include "device/plan/change_queue.h"

#include "device/plan/layout_guards.h"
#include "device/plan/matching.h"
#include "model/firmware/firmware.h"
#include "model/support/tr.h"
#include "model/table/size_text.h"

#include <algorithm>

namespace esparted {
namespace {

template <typename AnyWish>
auto *partitionIn(AnyWish &wish)
{
    return std::visit(
        [](auto &each) -> std::conditional_t<std::is_const_v<AnyWish>, const Partition, Partition> * {
            if constexpr (requires { each.partition; })
                return &each.partition;
            return nullptr;
        },
        wish);
}

struct ChoiceTaker {
    ReviewChoices &choices;

    void operator()(const way::Force &force) const { choices.overrides.force.allow(force.cause); }
    void operator()(const way::IgnoreReadOnly &) const { choices.overrides.ignoreReadOnly = true; }
    void operator()(const way::SetFlashSize &header) const { choices.flashSize = header.size; }
    void operator()(const way::MakeRoom &) const { choices.makesRoom = true; }
    void operator()(const way::ChooseData &data) const { choices.data.insert(data.partition, data.choice); }
};

/// One rebuild serves a run of edits, and only its end has to fit.
void appendMerged(Wishes &wishes, const Wish &wish)
{
    const auto *edit = std::get_if<EditWish>(&wish);
    for (auto earlier = wishes.rbegin(); edit != nullptr && earlier != wishes.rend(); ++earlier) {
        if (partitionOf(*earlier) != edit->partition)
            continue;
        auto *run = std::get_if<EditWish>(&*earlier);
        if (run == nullptr)
            break;
        run->laterEdits << edit->edit << edit->laterEdits;
        return;
    }
    wishes << wish;
}

QString rowChangeSentence(const Partition &before, const Partition &after)
{
    const QString name = plainText(after.name);
    QString sentence;
    if (before.storedName() != after.storedName())
        sentence = Tr::tr("Rename '%1' to '%2'.").arg(plainText(before.name), name);
    if (before.size != after.size) {
        sentence = sentences(
            sentence,
            Tr::tr("Resize '%1' from %2 to %3.").arg(name, sizeInKilobytes(before.size), sizeInKilobytes(after.size)));
    }
    if (before.offset != after.offset)
        sentence = sentences(sentence, Tr::tr("Move '%1' to %2.").arg(name, hexText(after.offset)));
    if (before.type != after.type || before.subtype != after.subtype || before.flags != after.flags)
        sentence = sentences(sentence, Tr::tr("Change the type or flags of '%1'.").arg(name));
    return sentence;
}

class QueueOrder {
public:
    QueueOrder(const BoardInfo &info, const ChangeQueue &queue, const QList<Move> &moves)
        : m_info(info), m_queue(queue), m_restore(lastOf<RestoreWish>()), m_install(lastOf<InstallWish>())
    {
        if (!queue.layout)
            return;
        for (const Move &move : moves)
            m_moveTargets << move.to;
        // Flash outside the table is no row, and the planner settles those moves itself.
        QList<Move> betweenRows = moves;
        betweenRows.removeIf([&](const Move &move) {
            return !std::ranges::count(info.table.partitions, move.from, &Partition::name) ||
                   !std::ranges::count(wanted(), move.to, &Partition::name);
        });
        m_matches =
            matchPartitions(info, wanted(), {.byId = true, .moves = usesLayout() ? betweenRows : QList<Move>()});
    }

    const Firmware *firmware() const
    {
        return m_install < 0 ? nullptr : std::get<InstallWish>(m_queue.changes[m_install].wish).firmware.get();
    }
    bool installsTable() const { return m_restore < 0 && firmware() != nullptr && firmware()->tableOffset; }
    bool usesLayout() const { return m_queue.layout && m_restore < 0 && !installsTable(); }

    QList<ChangeLine> lines() const
    {
        QList<ChangeLine> lines;
        for (const QString &sentence : m_queue.layout ? layoutSentences() : QStringList())
            lines.append({sentence, -1, usesLayout() ? QString() : whyNoLayout()});
        for (qsizetype index = 0; index < m_queue.changes.size(); ++index)
            lines.append({m_queue.changes[index].sentence, index, whySetAside(index)});
        return lines;
    }

    Wishes wishes(const ReviewChoices &choices) const
    {
        if (m_restore >= 0)
            return {m_queue.changes[m_restore].wish};
        Wishes before;
        Wishes after;
        if (choices.flashSize && !installsTable())
            before << FlashSizeWish{*choices.flashSize};
        for (qsizetype index = 0; index < m_queue.changes.size(); ++index) {
            if (index != m_install && whySetAside(index).isEmpty())
                place(m_queue.changes[index], before, after);
        }
        if (usesLayout()) {
            LayoutWish layout = m_queue.layout->wish;
            layout.moves = choices.moves;
            before << layout;
        }
        if (m_install >= 0) {
            InstallWish install = std::get<InstallWish>(m_queue.changes[m_install].wish);
            install.makesRoom = choices.makesRoom;
            install.data = choices.data;
            if (installsTable()) {
                install.moves = choices.moves;
                install.flashSize = choices.flashSize;
            }
            after << install;
        }
        return before + after;
    }

private:
    template <typename Kind>
    qsizetype lastOf() const
    {
        qsizetype index = m_queue.changes.size() - 1;
        while (index >= 0 && !std::holds_alternative<Kind>(m_queue.changes[index].wish))
            --index;
        return index;
    }

    const Partitions &wanted() const { return m_queue.layout->wish.wanted; }

    QString whyNoLayout() const
    {
        return m_restore >= 0 ? Tr::tr("The restore replaces everything.")
                              : Tr::tr("The firmware brings its own table.");
    }

    /// The index in the board's table of the partition that the change is for, or -1.
    qsizetype presentIndexOf(const QueuedChange &change) const
    {
        const Partitions &present = m_info.table.partitions;
        if (const auto *slot = std::get_if<BootSlotWish>(&change.wish)) {
            const auto found = std::ranges::find(present, slot->name, &Partition::name);
            return found == present.end() ? -1 : found - present.begin();
        }
        const std::optional<Partition> partition = partitionOf(change.wish);
        return partition && change.newRowId == 0 ? present.indexOf(*partition) : -1;
    }

    /// The index in the layout of the row that the change is for, or -1.
    qsizetype wantedIndexOf(const QueuedChange &change) const
    {
        if (!usesLayout())
            return -1;
        return change.newRowId != 0 ? m_queue.layout->rowIds.indexOf(change.newRowId)
                                    : m_matches.key(presentIndexOf(change), -1);
    }

    QString whySetAside(qsizetype index) const
    {
        const QueuedChange &change = m_queue.changes[index];
        if (m_restore >= 0)
            return index == m_restore ? QString() : whyNoLayout();
        if (std::holds_alternative<InstallWish>(change.wish))
            return index == m_install ? QString() : Tr::tr("Other firmware was chosen after it.");
        if (change.newRowId != 0 && installsTable())
            return whyNoLayout();
        const bool needsRow = change.newRowId != 0 || (usesLayout() && presentIndexOf(change) >= 0);
        if (needsRow && wantedIndexOf(change) < 0)
            return Tr::tr("Its partition is not in the layout.");
        // A row that has come to continue one of the board's is no longer the empty one that the change was made for.
        if (change.newRowId != 0 &&
            (m_matches.contains(wantedIndexOf(change)) || m_moveTargets.contains(wanted()[wantedIndexOf(change)].name)))
            return Tr::tr("Its partition now gets what another one holds.");
        const std::optional<Partition> partition = partitionOf(change.wish);
        if (partition && partition->id != 0 && change.newRowId == 0 && presentIndexOf(change) < 0)
            return Tr::tr("The board no longer has that partition.");
        return {};
    }

    void place(const QueuedChange &change, Wishes &before, Wishes &after) const
    {
        Wish wish = change.wish;
        const qsizetype index = wantedIndexOf(change);
        Partition *partition = partitionIn(wish);
        if (auto *slot = std::get_if<BootSlotWish>(&wish)) {
            if (index >= 0)
                slot->name = QString::fromUtf8(wanted()[index].storedName());
            after << wish;
        } else if (partition != nullptr && index >= 0 &&
                   (change.newRowId != 0 ||
                    (wanted()[index].size > partition->size && !m_queue.layout->wish.tableOnly))) {
            *partition = wanted()[index];
            appendMerged(after, wish);
        } else {
            appendMerged(before, wish);
        }
    }

    QStringList layoutSentences() const
    {
        if (m_queue.layout->wish.tableOnly)
            return {Tr::tr("Write the table only. No data moves.")};
        const Partitions &present = m_info.table.partitions;
        QStringList lines;
        for (qsizetype index = 0; index < wanted().size(); ++index) {
            const Partition &row = wanted()[index];
            lines << (m_matches.contains(index)
                          ? rowChangeSentence(present[m_matches[index]], row)
                          : Tr::tr("Add '%1', with %2.").arg(plainText(row.name), sizeInKilobytes(row.size)));
        }
        for (qsizetype index = 0; index < present.size(); ++index) {
            if (m_matches.key(index, -1) < 0)
                lines << Tr::tr("Remove '%1'.").arg(plainText(present[index].name));
        }
        lines.removeAll(QString());
        return lines.isEmpty() ? QStringList{Tr::tr("Write the table anew.")} : lines;
    }

    const BoardInfo &m_info;
    const ChangeQueue &m_queue;
    qsizetype m_restore;
    qsizetype m_install;
    QHash<qsizetype, qsizetype> m_matches;
    QStringList m_moveTargets;
};

} // namespace

void ReviewChoices::take(const WayPast &way)
{
    std::visit(ChoiceTaker{*this}, way);
}

QList<ChangeLine> describeQueue(const BoardInfo &info, const ChangeQueue &queue)
{
    return QueueOrder(info, queue, {}).lines();
}

Wishes wishesOf(const BoardInfo &info, const ChangeQueue &queue, const ReviewChoices &choices)
{
    const QueueOrder order(info, queue, choices.moves);
    // The user has seen the list as it is without moves, and nothing may drop out of it unseen.
    const QList<ChangeLine> listed = describeQueue(info, queue);
    for (const ChangeLine &line : order.lines()) {
        const auto same = std::ranges::find(listed, line.index, &ChangeLine::index);
        if (line.index >= 0 && !line.setAside.isEmpty() && same->setAside.isEmpty()) {
            throw Failure(Failure::Refused, sentences(line.sentence, line.setAside),
                          Tr::tr("Drop that change, or let the contents go elsewhere."));
        }
    }
    return order.wishes(choices);
}

bool usesLayout(const BoardInfo &info, const ChangeQueue &queue)
{
    return QueueOrder(info, queue, {}).usesLayout();
}

Partitions tableAfter(const BoardInfo &info, const ChangeQueue &queue)
{
    const QueueOrder order(info, queue, {});
    if (order.installsTable())
        return order.firmware()->table.partitions;
    return order.usesLayout() ? queue.layout->wish.wanted : info.table.partitions;
}

std::optional<Partition> partitionOf(const Wish &wish)
{
    const Partition *partition = partitionIn(wish);
    return partition == nullptr ? std::nullopt : std::optional(*partition);
}

bool hasTable(const BoardInfo &info, const LayoutWish &wish)
{
    const auto stored = [](const Partition &row) {
        return std::tuple(row.storedName(), row.type, row.subtype, row.offset, row.size, row.flags);
    };
    // Two rows that have swapped names have the same table, but their contents change places.
    const auto keepsIdentity = [&](const Partition &present, const Partition &row) {
        return !wish.matchById || present.id == row.id || info.partitionWithId(row.id) == nullptr;
    };
    return info.tableState == TableState::Ok && keepsMd5(info, wish) == info.table.hasMd5 &&
           wish.tableOffset.value_or(info.tableOffset) == info.otherTableOffset.value_or(info.tableOffset) &&
           std::ranges::equal(info.table.partitions, wish.wanted, {}, stored, stored) &&
           std::ranges::equal(info.table.partitions, wish.wanted, keepsIdentity) &&
           info.otherTableOffset.value_or(info.tableOffset) == info.tableOffset;
}

} // namespace esparted
