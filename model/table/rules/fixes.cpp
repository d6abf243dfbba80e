#include "model/table/rules/fixes.h"

#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/csv/csv_cells.h"
#include "model/table/csv/csv_edit.h"
#include "model/table/csv/spelling.h"
#include "model/table/layout/layout_commands.h"
#include "model/table/problems.h"
#include "model/table/rules/check.h"

#include <QRegularExpression>

#include <algorithm>

namespace esparted {
namespace {

/// Proposes the remedy for one diagnostic. Whether it works out is checked afterwards.
class Remedies {
public:
    Remedies(const Design &design, const Table &table, const Diagnostic &diagnostic,
             const QHash<int, SizeFloor> &floors)
        : m_design(design), m_table(table), m_diagnostic(diagnostic), m_floors(floors),
          m_partition(table.rows.value(table.indexOf(diagnostic.rowId)).partition)
    {
    }

    std::optional<Fix> propose() const
    {
        for (const auto family :
             {&Remedies::forText, &Remedies::forPlacement, &Remedies::forSize, &Remedies::forBooting}) {
            if (std::optional<Fix> fix = (this->*family)())
                return fix;
        }
        return std::nullopt;
    }

private:
    template <typename... Problems>
    bool is(const Problems &...problems) const
    {
        return (m_diagnostic.is(problems) || ...);
    }

    Layout layout() const
    {
        Layout result = layoutOf(m_table);
        result.floors = m_floors;
        return result;
    }

    Fix laidOut(const QString &label, const Layout &result) const
    {
        return {label, withPartitions(m_design, result.partitions)};
    }

    Fix typed(const QString &label, Field field, const QString &value) const
    {
        return {label, withTypedCell(m_design, m_partition.id, field, value)};
    }

    Fix renamed(const QString &wanted) const
    {
        const QString name = unusedName(wanted, m_table.partitions());
        return typed(Tr::tr("Rename to '%1'").arg(name), Field::Name, name);
    }

    Fix sized(qint64 size) const
    {
        return laidOut(Tr::tr("Make it %1").arg(sizeForPeople(size)), resized(layout(), m_partition.id, size));
    }

    Fix withoutFlag(quint32 flag) const
    {
        return typed(Tr::tr("Remove the flag"), Field::Flags, flagNames(m_partition.flags & ~flag));
    }

    Fix numbered(Field field, quint8 value) const
    {
        const QString number = QString::asprintf("0x%02x", value);
        return typed(Tr::tr("Write %1").arg(number), field, number);
    }

    std::optional<Fix> forText() const
    {
        if (is(problem::idfSpelling))
            return Fix{Tr::tr("Fix all spellings"), {respelled(m_design), m_design.settings}};
        if (is(problem::duplicateName, problem::nameTooLong, problem::nameCollision))
            return renamed(writableName(m_partition.name));
        if (is(problem::badName, problem::oddName)) {
            static const QRegularExpression clutter(R"(["/\x{fffd}\p{C}])");
            const QString name = writableName(QString(m_partition.name).remove(clutter).trimmed());
            return renamed(name.isEmpty() ? "partition" : name);
        }
        if (is(problem::noDefaultNvs))
            return renamed("nvs");
        if (is(problem::readonlyNotAllowed) || (is(problem::keywordTooNew) && m_diagnostic.field == Field::Flags))
            return withoutFlag(readOnlyFlag);
        if (is(problem::ignoredFlag))
            return Fix{Tr::tr("Join the flags"), withSeventhColumnFlags(m_design, m_partition.id)};
        if (is(problem::nvsEncryptedFlag))
            return withoutFlag(encryptedFlag);
        if (is(problem::keywordTooNew) && m_diagnostic.field == Field::Subtype && m_partition.type <= type::data)
            return numbered(Field::Subtype, m_partition.subtype);
        if (const QString meant = is(problem::unknownType, problem::unknownSubtype) ? keywordMeant() : QString();
            !meant.isEmpty())
            return typed(Tr::tr("Write %1").arg(meant), m_diagnostic.field, meant);
        if (is(problem::unknownSubtype) && m_partition.type == type::data)
            return typed(Tr::tr("Write %1").arg("undefined"), Field::Subtype, "undefined");
        if (is(problem::emptyPartition, problem::otadataDuplicate))
            return Fix{Tr::tr("Remove it"), withoutTheRow()};
        return std::nullopt;
    }

    QString keywordMeant() const
    {
        const QString cell = m_table.rows.value(m_table.indexOf(m_partition.id)).cell(m_diagnostic.field);
        return keywordNear(cell, is(problem::unknownType)
                                     ? typeKeywords()
                                     : subtypeKeywords(m_partition.type, m_design.settings.extraSubtypes));
    }

    /// Removing a row must not move the automatic ones after it.
    Design withoutTheRow() const
    {
        Partitions rest = m_table.partitions();
        rest.removeOne(m_partition);
        return withPartitions(m_design, rest);
    }

    std::optional<Fix> forPlacement() const
    {
        if (is(problem::overlap, problem::misalignedOffset))
            return laidOut(Tr::tr("Reflow"), reflowed(layout()));
        if (is(problem::outOfOrder))
            return laidOut(Tr::tr("Sort the rows"), layout());
        if (is(problem::exceedsFlash))
            return laidOut(Tr::tr("Shrink to fit"), reflowed(layout()));
        if (is(problem::unusedSpace))
            return laidOut(Tr::tr("Fill the flash"), filled(layout()));
        if (is(problem::arduinoFixedOffset))
            return laidOut(Tr::tr("Arrange for Arduino"), arrangedForArduino(layout()));
        if (is(problem::bootloaderTooLarge)) {
            Design moved = m_design;
            TableSettings &settings = moved.settings;
            settings.tableOffset =
                alignUp(settings.bootloaderOffset().value_or(0) + settings.bootloader->size, sectorSize);
            Layout after = layoutOf(checkDesign(moved));
            after.floors = m_floors;
            return Fix{Tr::tr("Move the table to %1").arg(hexText(settings.tableOffset)),
                       withPartitions(moved, reflowed(after).partitions)};
        }
        return std::nullopt;
    }

    std::optional<Fix> forSize() const
    {
        if (is(problem::misalignedSize, problem::partialSector))
            return sized(alignUp(m_partition.size, layout().sizeStep(m_partition)));
        if (is(problem::otadataSize))
            return sized(otadataSize);
        if (is(problem::nvsTooSmall))
            return sized(minWritableNvsSize);
        if (is(problem::appTooLarge, problem::appFitsSome) && m_partition.id != 0) {
            const qint64 size = alignUp(m_design.settings.app->size, appAlignment);
            Layout linked = layout();
            linked.linkedSlots = is(problem::appTooLarge);
            return laidOut(Tr::tr("Make it %1").arg(sizeForPeople(size)), resized(linked, m_partition.id, size));
        }
        return std::nullopt;
    }

    std::optional<Fix> forBooting() const
    {
        if (is(problem::otaSlotsUnequal))
            return laidOut(Tr::tr("Make equal"), withEqualSlots(layout()));
        if (is(problem::otaSlotGap, problem::otaSlotDuplicate))
            return renumberedSlots();
        if (is(problem::otadataMissing)) {
            const Layout before = layout();
            const auto firstApp = std::ranges::find_if(before.partitions, &Partition::isApp);
            return laidOut(Tr::tr("Add otadata"),
                           withInserted(before, {"otadata", type::data, subtype::otadata, 0, otadataSize},
                                        static_cast<int>(firstApp - before.partitions.begin()) - 1));
        }
        if (is(problem::noApp)) {
            const Layout before = layout();
            return laidOut(Tr::tr("Add an app"), withInserted(before, {"factory", type::app, subtype::factory, 0, MB},
                                                              static_cast<int>(before.partitions.size()) - 1));
        }
        return std::nullopt;
    }

    Fix renumberedSlots() const
    {
        Partitions partitions = m_table.partitions();
        QList<Partition *> otaSlots;
        for (Partition &partition : partitions) {
            if (partition.isOtaSlot() || partition.id == m_partition.id)
                otaSlots.append(&partition);
        }
        std::ranges::stable_sort(otaSlots, {},
                                 [](const Partition *slot) { return std::pair(!slot->isOtaSlot(), slot->subtype); });
        quint8 next = subtype::ota0;
        for (Partition *slot : otaSlots.mid(0, maxOtaSlots))
            slot->subtype = next++;
        return {Tr::tr("Renumber the slots"), withPartitions(m_design, partitions)};
    }

    const Design &m_design;
    const Table &m_table;
    const Diagnostic &m_diagnostic;
    const QHash<int, SizeFloor> &m_floors;
    Partition m_partition;
};

bool mendsWithoutHarm(const Table &before, const Table &after, const Diagnostic &mended)
{
    using Key = std::pair<const Problem *, int>;
    QSet<Key> known;
    for (const Diagnostic &diagnostic : before.diagnostics)
        known.insert({diagnostic.problem, diagnostic.rowId});
    return std::ranges::none_of(after.diagnostics, [&](const Diagnostic &left) {
        const bool remains = left.problem == mended.problem && left.rowId == mended.rowId && left.field == mended.field;
        return remains || (left.severity() == Severity::Error && !known.contains({left.problem, left.rowId}));
    });
}

} // namespace

std::optional<Fix> fixFor(const Design &design, const Table &table, const Diagnostic &diagnostic,
                          const QHash<int, SizeFloor> &floors)
{
    try {
        std::optional<Fix> fix = Remedies(design, table, diagnostic, floors).propose();
        return fix && mendsWithoutHarm(table, checkDesign(fix->result), diagnostic) ? fix : std::nullopt;
    } catch (const Failure &) {
        // The remedy does not fit this flash; the diagnostic's own text still says what is wrong.
        return std::nullopt;
    }
}

} // namespace esparted
