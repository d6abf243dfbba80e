#include "device/board/boot_chain.h"

#include "device/board/app_check.h"
#include "device/board/inspect.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/layout/layout_commands.h"
#include "model/table/problems.h"
#include "model/table/rules/check.h"

#include <algorithm>

namespace esparted {
namespace {

BoardDiagnostic stoppedBy(const char *code, const QString &cause, const QString &advice)
{
    return {Severity::Error, code, cause, advice, BoardDiagnostic::StopsBoot};
}

qint64 tableEnd(const BoardInfo &info)
{
    const Partitions &rows = info.table.partitions;
    return rows.isEmpty() ? 0 : std::ranges::max(rows, {}, &Partition::end).end();
}

/// Offers the chip's size for the header, if the table fits in that and no signature covers the header.
BoardDiagnostic withHeaderRemedy(BoardDiagnostic diagnostic, const BoardInfo &info)
{
    const bool isSigned = info.flash.security.secureBoot || info.bootloader->signature.scheme != SignatureScheme::None;
    if (tableEnd(info) > info.flashSize || !isFlashSize(info.flashSize)) {
        diagnostic.advice = Tr::tr("Use firmware that is built for %1 of flash.").arg(sizeForPeople(info.flashSize));
    } else if (isSigned) {
        diagnostic.advice = Tr::tr("Build and sign the bootloader for %1 of flash.").arg(sizeForPeople(info.flashSize));
    } else {
        diagnostic.advice = Tr::tr("Set the size in the header: run 'analyze --output table.csv', then 'apply "
                                   "table.csv --set-flash-size %1'.")
                                .arg(sizeForJson(info.flashSize));
        diagnostic.remedy = remedy::SetFlashSize{info.flashSize};
    }
    return diagnostic;
}

void diagnoseFlashSize(const BoardInfo &info, BoardDiagnostics &diagnostics)
{
    const qint64 stated = info.bootloaderReach();
    if (tableEnd(info) > stated) {
        const Partition last = std::ranges::max(info.table.partitions, {}, &Partition::end);
        const QString cause = Tr::tr("'%1' ends at %2, but the bootloader's header says that the flash has %3, so it "
                                     "rejects the table.")
                                  .arg(plainText(last.name), hexText(last.end()), sizeForPeople(stated));
        diagnostics << withHeaderRemedy(
            {Severity::Error, "table-exceeds-header", cause, {}, BoardDiagnostic::StopsBoot, last}, info);
    } else if (stated > info.flashSize) {
        const QString cause = Tr::tr("The bootloader's header says that the flash has %1, but it has %2. Apps that are "
                                     "built on ESP-IDF then abort, or cannot use the flash.")
                                  .arg(sizeForPeople(stated), sizeForPeople(info.flashSize));
        diagnostics << withHeaderRemedy({Severity::Error, "header-exceeds-flash", cause, {}, BoardDiagnostic::FailsApp},
                                        info);
    }
}

struct FaultText {
    const char *code;
    QString advice;
};

FaultText textFor(const BoardInfo &info, const Partition &partition, const AppSlot &slot)
{
    const QString writeApp = Tr::tr("Write the app's own .bin at %1.").arg(hexText(partition.offset));
    switch (slot.fault) {
    case AppFault::MergedImage:
        return {"not-an-app", sentences(Tr::tr("A merged image belongs at the start of the flash."), writeApp)};
    case AppFault::WrongChip:
        return {"app-wrong-chip", Tr::tr("Write an app that is built for the %1.").arg(info.flash.chip->name)};
    case AppFault::WrongRevision:
        return {"app-wrong-revision", Tr::tr("Build it for this revision.")};
    case AppFault::Damaged:
        return {"app-damaged", Tr::tr("Write the app again.")};
    case AppFault::OverrunsSlot:
        return {"app-overruns-slot", Tr::tr("Use a table with a larger slot, and write the app again.")};
    case AppFault::Misaligned:
        return {"app-misaligned", Tr::tr("Start the slot at a multiple of 64 KB.")};
    case AppFault::SlotTooLarge:
        return {"slot-too-large", Tr::tr("Make the slot smaller.")};
    case AppFault::NoDescription:
        return {"app-no-description", Tr::tr("Build the app with one; in Rust, that is esp_app_desc!().")};
    case AppFault::Unsigned:
        return {"app-unsigned", Tr::tr("Sign it with the board's key.")};
    case AppFault::None:
    case AppFault::NoImage:
    case AppFault::Bootloader:
        break;
    }
    return {"not-an-app", writeApp};
}

class AppChoice {
public:
    AppChoice(FlashView &reader, BoardInfo &info)
        : m_reader(reader), m_info(info), m_slots(info.table.partitions), m_entries(readOtaEntries(reader, m_slots))
    {
    }

    void run()
    {
        m_info.bootId = m_slots.booted(m_entries, [this](int id) { return tryToStart(id); });
        noteRollbackStates();
        if (const std::optional<Partition> otadata = m_slots.otadata(); otadata && otadata->size < otadataSize) {
            m_info.diagnostics.append({Severity::Error, problem::otadataSize.code,
                                       Tr::tr("The bootloader stops at an otadata of less than 8 KB."),
                                       Tr::tr("Give '%1' 8 KB.").arg(plainText(otadata->name)),
                                       BoardDiagnostic::StopsBoot, otadata});
            return;
        }
        for (const Partition &partition : std::as_const(m_info.table.partitions))
            reportFault(partition);
        if (const Partition *started = m_info.partitionWithId(m_info.bootId)) {
            reportOtadata(*started);
            reportFallback(*started);
            reportMissingMd5(*started);
        } else {
            reportNoApp();
        }
    }

private:
    bool tryToStart(int id)
    {
        AppSlot &slot = m_info.apps[id];
        if (!slot.image && slot.problem.isEmpty())
            slot = readSlotThatSeemsEmpty(m_reader, *m_info.partitionWithId(id));
        if (!slot.isBootable())
            m_passedOver << id;
        return slot.isBootable();
    }

    void noteRollbackStates()
    {
        OtaEntries entries = m_entries;
        std::ranges::sort(entries, {}, &OtaEntry::sequence);
        for (const OtaEntry &entry : entries) {
            if (const int id = idSelectedBy(entry); id != 0)
                m_info.apps[id].otaState = entry.stateId();
        }
    }

    int idSelectedBy(const OtaEntry &entry) const
    {
        return entry.isWritten() && m_slots.otaCount() > 0 ? m_slots.otaId(entry.slot(m_slots.otaCount())) : 0;
    }

    std::optional<Remedy> selecting(const Partition &partition) const
    {
        const bool canSelect =
            m_slots.otadata() && (m_slots.slotOf(partition.id) || partition.id == m_slots.factoryId());
        return canSelect ? std::optional<Remedy>(remedy::SelectSlot{partition.name}) : std::nullopt;
    }

    void reportFault(const Partition &partition)
    {
        const AppSlot slot = m_info.apps.value(partition.id);
        if (slot.fault == AppFault::None)
            return;
        // A slot that waits for its first update holds whatever was there before.
        const bool isLeftover = slot.fault == AppFault::NoImage && partition.isOtaSlot();
        const Severity severity = m_passedOver.contains(partition.id) ? Severity::Error
                                  : isLeftover                        ? Severity::Note
                                                                      : Severity::Warning;
        const FaultText text = textFor(m_info, partition, slot);
        BoardDiagnostic diagnostic{
            .severity = severity,
            .code = text.code,
            .cause = sentences(Tr::tr("'%1' cannot start.").arg(plainText(partition.name)), slot.problem),
            .advice = severity == Severity::Note ? Tr::tr("The next update replaces it.") : text.advice,
            .partition = partition,
            .remedy = slot.neededSize ? growthOf(m_info, partition, *slot.neededSize) : std::nullopt};
        if (diagnostic.remedy)
            diagnostic.advice =
                Tr::tr("Apply a table that gives it %1; the app is kept.").arg(sizeForPeople(*slot.neededSize));
        m_info.diagnostics << diagnostic;
    }

    void reportFallback(const Partition &started)
    {
        const Partition *selected = m_info.partitionWithId(m_slots.selected(m_entries));
        if (selected == nullptr || selected->id == started.id)
            return;
        const std::optional<Remedy> remedy = selecting(started);
        const QString name = plainText(started.name);
        m_info.diagnostics.append(
            {.severity = Severity::Warning,
             .code = "boot-fallback",
             .cause = Tr::tr("'%1' is selected but holds no app that can start, so the bootloader falls back to '%2'.")
                          .arg(plainText(selected->name), name),
             .advice = remedy ? Tr::tr("To stay with it, run 'boot-slot %1'.").arg(name) : QString(),
             .partition = started,
             .remedy = remedy});
    }

    void reportOtadata(const Partition &started)
    {
        const auto isGarbled = [](const OtaEntry &entry) {
            return entry.sequence != OtaEntry::noSequence && !entry.crcMatches;
        };
        if (m_slots.otaCount() > 0 && !activeOtaEntry(m_entries) && std::ranges::any_of(m_entries, isGarbled)) {
            m_info.diagnostics.append(
                {.severity = Severity::Warning,
                 .code = "otadata-damaged",
                 .cause = Tr::tr("'%1' is damaged and selects no slot, so the bootloader takes '%2'.")
                              .arg(plainText(m_slots.otadata()->name), plainText(started.name)),
                 .advice = Tr::tr("Select a slot with 'boot-slot'."),
                 .partition = m_slots.otadata(),
                 .remedy = selecting(started)});
        }
        const OtaEntry newest = std::ranges::max(
            m_entries, {}, [](const OtaEntry &entry) { return entry.isWritten() ? entry.sequence : 0; });
        const Partition *update = m_info.partitionWithId(idSelectedBy(newest));
        if (update != nullptr && newest.isRuledOut() && update->id != started.id &&
            m_info.apps.value(update->id).isBootable()) {
            m_info.diagnostics.append(
                {.severity = Severity::Note,
                 .code = "update-rolled-back",
                 .cause =
                     Tr::tr("The update in '%1' has not marked itself as valid, so the bootloader goes back to '%2'.")
                         .arg(plainText(update->name), plainText(started.name)),
                 .advice = Tr::tr("To try it again, run 'boot-slot %1'.").arg(plainText(update->name)),
                 .partition = *update,
                 .remedy = selecting(*update)});
        }
    }

    void reportMissingMd5(const Partition &started)
    {
        if (!m_info.apps.value(started.id).needsTableMd5)
            return;
        m_info.diagnostics.append(
            {Severity::Error, "table-md5-missing",
             Tr::tr("The table has no MD5 record, and without one the app in '%1' finds no partitions.")
                 .arg(plainText(started.name)),
             Tr::tr("Write the table with the record, or build the app without CONFIG_PARTITION_TABLE_MD5."),
             BoardDiagnostic::FailsApp, started});
    }

    void reportNoApp()
    {
        bool isExplained = false;
        for (const Partition &partition : std::as_const(m_info.table.partitions)) {
            const AppSlot slot = m_info.apps.value(partition.id);
            isExplained = isExplained || (slot.fault != AppFault::None && m_passedOver.contains(partition.id));
            if (!slot.isBootable() || partition.isTee())
                continue;
            isExplained = true;
            m_info.diagnostics.append(
                {.code = "app-never-tried",
                 .cause =
                     Tr::tr("'%1' holds an app, but the bootloader never tries it.").arg(plainText(partition.name)),
                 .advice = Tr::tr("Make it the one factory app, or number the OTA slots from ota_0 without gaps."),
                 .partition = partition});
        }
        if (!isExplained) {
            m_info.diagnostics.append({.code = "no-bootable-app",
                                       .cause = Tr::tr("No partition holds an app that can boot."),
                                       .advice = Tr::tr("Write an app to a factory or OTA slot.")});
        }
    }

    FlashView &m_reader;
    BoardInfo &m_info;
    BootSlots m_slots;
    OtaEntries m_entries;
    QList<int> m_passedOver;
};

} // namespace

BoardDiagnostics diagnoseTable(const BoardInfo &info)
{
    if (info.tableState == TableState::Encrypted) {
        return {{Severity::Note, "flash-unreadable", info.tableProblem,
                 Tr::tr("Whether the board boots cannot be told from here.")}};
    }
    if (info.otherTableOffset && info.tableState == TableState::Ok) {
        return {stoppedBy("table-misplaced",
                          Tr::tr("The table is at %1, but the bootloader reads it at %2.")
                              .arg(hexText(info.tableOffset), hexText(*info.otherTableOffset)),
                          Tr::tr("Write a bootloader and a table that come from the same build."))};
    }
    const QString rescue = Tr::tr("Write the table of the firmware's build, or let 'rescue' propose one.");
    if (info.tableState == TableState::Blank)
        return {
            stoppedBy("no-table", Tr::tr("There is no partition table at %1.").arg(hexText(info.tableOffset)), rescue)};
    if (info.tableState == TableState::Corrupt)
        return {stoppedBy("table-damaged", info.tableProblem, rescue)};

    BoardDiagnostics diagnostics;
    if (info.table.hasMd5 && info.bootloaderCode.refusesTableMd5) {
        diagnostics << stoppedBy(
            "table-md5-unsupported",
            Tr::tr("The bootloader is older than ESP-IDF 3.1, and rejects the table's MD5 record."),
            Tr::tr("Write a newer bootloader, or the table without that record."));
    }
    if (info.bootloader)
        diagnoseFlashSize(info, diagnostics);
    for (const Diagnostic &found : checkPartitions(info.table.partitions, info.settings()).diagnostics) {
        if (!found.is(problem::overlap))
            continue;
        const Partition *row = info.partitionWithId(found.rowId);
        diagnostics.append({.code = problem::overlap.code,
                            .cause = found.message,
                            .advice = Tr::tr("Writing to one damages the other, so correct the table."),
                            .partition = row != nullptr ? std::optional(*row) : std::nullopt});
    }
    return diagnostics;
}

void chooseApp(FlashView &reader, BoardInfo &info)
{
    AppChoice(reader, info).run();
}

std::optional<Remedy> growthOf(const BoardInfo &info, const Partition &partition, qint64 size)
{
    TableSettings settings = info.settings();
    settings.flashSize = qMin(info.flashSize, info.bootloaderReach());
    Layout layout{info.table.partitions, settings};
    std::ranges::stable_sort(layout.partitions, {}, &Partition::offset);
    for (const auto &[id, slot] : info.apps.asKeyValueRange()) {
        if (slot.image)
            layout.floors.insert(id, {alignUp(slot.image->length(), sectorSize)});
    }
    try {
        const Partitions grown = resized(layout, partition.id, size).partitions;
        if (!checkPartitions(grown, settings).hasErrors())
            return remedy::GrowPartition{partition.name, size, grown};
    } catch (const Failure &) {
        // The advice in words stands.
    }
    return std::nullopt;
}

} // namespace esparted
