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
#include "model/table/rules/near_misses.h"
#include "model/table/size_text.h"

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

    std::optional<Fix> forNearMiss() const
    {
        const QString text = cell(m_diagnostic.field);
        QString meant;
        if (is(problem::unknownType)) {
            meant = keywordMeant(text, typeKeywords());
            return meant.isEmpty() ? std::nullopt : std::optional(retyped(meant));
        }
        if (is(problem::unknownSubtype)) {
            if (std::optional<Fix> fix = forSubtypeOfOtherType())
                return fix;
            meant = keywordMeant(text, subtypeKeywords(m_partition.type, m_design.settings.extraSubtypes));
        }
        if (is(problem::unknownFlag))
            meant = flagsMeant(text);
        if (meant.isEmpty())
            return std::nullopt;
        return typed(Tr::tr("Write %1").arg(meant), m_diagnostic.field, meant);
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

    /// The label names those that become smaller, other than the row `askedId`.
    Fix laidOut(const QString &label, const Layout &result, int askedId = 0) const
    {
        QStringList shrunk;
        for (const Partition &now : result.partitions) {
            const qint64 was = m_table.rows.value(m_table.indexOf(now.id)).partition.size;
            if (now.size < was && now.id != askedId)
                shrunk << plainText(now.name) + ": " + sizeInKilobytes(was) + " → " + sizeInKilobytes(now.size);
        }
        constexpr int mostNamed = 2;
        if (shrunk.size() > mostNamed)
            shrunk = {Tr::tr("%1 partitions shrink").arg(shrunk.size())};
        return {shrunk.isEmpty() ? label : label + " (" + shrunk.join(", ") + ')',
                withPartitions({m_design.text, result.settings}, result.partitions)};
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
        return laidOut(Tr::tr("Make it %1").arg(sizeInKilobytes(size)), resized(layout(), m_partition.id, size),
                       m_partition.id);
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
        if (is(problem::unknownSubtype) && m_partition.type == type::data)
            return typed(Tr::tr("Write %1").arg("undefined"), Field::Subtype, "undefined");
        if (is(problem::emptyPartition, problem::otadataDuplicate))
            return Fix{Tr::tr("Remove it"), withoutTheRow()};
        return std::nullopt;
    }

    QString cell(Field field) const { return m_table.rows.value(m_table.indexOf(m_partition.id)).cell(field); }

    /// A new type would replace a subtype that it does not have, which may be only a second typo.
    Fix retyped(const QString &typeKeyword) const
    {
        const Fix fix = typed(Tr::tr("Write %1").arg(typeKeyword), Field::Type, typeKeyword);
        return {fix.label, withTypedCell(fix.result, m_partition.id, Field::Subtype, cell(Field::Subtype))};
    }

    /// For "data, ota_0" and "app, spiffs", where it is the type that is wrong.
    std::optional<Fix> forSubtypeOfOtherType() const
    {
        const quint8 other = m_partition.isApp() ? type::data : type::app;
        const bool couldBeOther =
            m_partition.type <= type::data && (other == type::data || m_partition.size >= appAlignment);
        if (couldBeOther && parseSubtype(other, cell(Field::Subtype)) && cell(Field::Subtype).toLower() != "ota")
            return retyped(typeName(other));
        return std::nullopt;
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
            return laidOut(Tr::tr("Move the table to %1").arg(hexText(settings.tableOffset)), reflowed(after));
        }
        return std::nullopt;
    }

    std::optional<Fix> forSize() const
    {
        if (is(problem::misalignedSize, problem::partialSector)) {
            // A bare "64" lacks its K.
            const bool lacksUnit =
                m_partition.size < sectorSize && cell(Field::Size) == QString::number(m_partition.size);
            return sized(alignUp(m_partition.size * (lacksUnit ? KB : 1), layout().sizeStep(m_partition)));
        }
        if (is(problem::otadataSize))
            return sized(otadataSize);
        if (is(problem::nvsTooSmall))
            return sized(minWritableNvsSize);
        if (is(problem::appTooLarge, problem::appFitsSome) && m_partition.id != 0) {
            const qint64 size = alignUp(m_design.settings.app->size, appAlignment);
            Layout linked = layout();
            linked.linkedSlots = is(problem::appTooLarge);
            return laidOut(Tr::tr("Make it %1").arg(sizeInKilobytes(size)), resized(linked, m_partition.id, size));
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
        const Remedies remedies(design, table, diagnostic, floors);
        // The rules pass an unreadable row by, so errors that show once it is corrected were there before.
        if (std::optional<Fix> corrected = remedies.forNearMiss())
            return corrected;
        std::optional<Fix> fix = remedies.propose();
        return fix && mendsWithoutHarm(table, checkDesign(fix->result), diagnostic) ? fix : std::nullopt;
    } catch (const Failure &) {
        // The remedy does not fit this flash; the diagnostic's own text still says what is wrong.
        return std::nullopt;
    }
}

} // namespace esparted
