#include "device/plan/install/installer.h"

#include "device/board/app_names.h"
#include "device/board/inspect.h"
#include "device/board/unlisted.h"
#include "device/plan/flash_size.h"
#include "device/plan/guards.h"
#include "device/plan/install/firmware_guards.h"
#include "device/plan/install/mounting.h"
#include "device/plan/install/old_apps.h"
#include "device/plan/install/room.h"
#include "device/plan/install/shared_data.h"
#include "device/plan/overwrites.h"
#include "device/plan/row_sentences.h"
#include "device/plan/unallocated.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

#include <algorithm>

namespace esparted {
namespace {

Partitions fileSystemsOf(Partitions rows)
{
    rows.removeIf([](const Partition &row) { return !row.isFileSystem(); });
    return rows;
}

QString otadataSentence(const Partition &otadata)
{
    return Tr::tr("'%1' is set for the new app.").arg(plainText(otadata.name));
}

class Installer {
public:
    Installer(Planner &planner, const InstallWish &wish)
        : m_planner(planner), m_flash(planner.flash()), m_wish(wish), m_firmware(*wish.firmware),
          m_info(planner.info()), m_target(m_info), m_force(planner.overrides().force)
    {
    }

    void plan()
    {
        chooseTarget();
        unpack();
        makeRoom();
        const ShippedApp app = m_shipment.apps.value(m_chosenId);
        const OldApps oldApps(m_planner, m_replacesApps ? m_info.apps.keys() : m_shipment.apps.keys(), app);
        const bool changesLayout = m_rows != m_info.table.partitions || !m_wish.moves.isEmpty() ||
                                   m_target.tableOffset != m_info.tableOffset || m_shipment.data.contains(0);
        if (changesLayout)
            planNewLayout();
        else
            planInPlace();
        writeBootChain();
        writeLooseBytes();
        oldApps.reportOtherData();
        if (selectApp() && oldApps.reportChange(app, rowWithId(m_chosenId)))
            warnOfMounting(app);
        for (const QString &note : m_firmware.notes)
            m_planner.warn(note);
        m_planner.describe(changesLayout ? ChangeKind::Layout : ChangeKind::Edit,
                           Tr::tr("Installing %1").arg(plainText(m_firmware.name)));
    }

private:
    /// The bootloader and the table that the board will have.
    void chooseTarget()
    {
        if (m_firmware.bootloader) {
            m_bootloader = bootloaderToWrite(m_info, m_firmware, m_wish.flashSize);
            m_target.bootloader = readImage(m_bootloader);
            m_target.otherTableOffset.reset();
            m_target.tableOffset = m_firmware.tableOffset.value_or(m_info.tableOffset);
            if (m_target.flash.chip == nullptr)
                m_target.flash.chip = m_target.bootloader->header.chip;
            if (m_firmware.tableOffset)
                m_target.table.hasMd5 = m_firmware.table.hasMd5;
        }
        if (!m_target.bootloader || (!m_firmware.tableOffset && m_info.tableState != TableState::Ok)) {
            throw Failure(Failure::Refused,
                          Tr::tr("The board lacks a bootloader or a table, and %1 does not bring it.")
                              .arg(plainText(m_firmware.name)),
                          Tr::tr("Install a merged image or a whole build."));
        }
        m_rows = m_firmware.tableOffset ? m_firmware.table.partitions : m_info.table.partitions;
        requireTablePlace(m_target, m_firmware.tableOffset.value_or(m_target.tableOffset));
        requireWithinFlash(m_target, m_rows, m_force);
    }

    void unpack()
    {
        m_shipment = shipmentOf(m_firmware, m_rows, m_target.tableOffset, m_info.flashSize);
        if (const QByteArray &app = m_firmware.app; !app.isEmpty()) {
            const Partition slot =
                m_firmware.tableOffset ? slotInOwnTable(m_rows, app.size()) : slotForUpdate(m_flash, m_info, app);
            m_shipment.apps.insert(slot.id, {app, readImage(app)});
        }
        if (m_firmware.isMerged && m_shipment.apps.isEmpty())
            throw Failure(Failure::Invalid,
                          Tr::tr("%1 holds no app; it may be cut off.").arg(plainText(m_firmware.name)),
                          Tr::tr("Build or download it again."));
        if (!m_shipment.loose.isEmpty() && m_shipment.loose.last().end() > m_info.flashSize) {
            throw Failure(Failure::Refused,
                          Tr::tr("The image needs %1 of flash, but the board has %2.")
                              .arg(sizeForPeople(m_shipment.loose.last().end()), sizeForPeople(m_info.flashSize)));
        }
        requireFirmwareFits(m_target, m_firmware, m_shipment, m_force);
        m_replacesApps = m_firmware.tableOffset && !m_shipment.apps.isEmpty();
        m_chosenId = chosenApp();
        for (const auto &[name, choice] : m_wish.data.asKeyValueRange()) {
            const auto row = std::ranges::find(m_rows, name, &Partition::name);
            if (row == m_rows.end() ? name != unallocatedName : row->isApp())
                throw Failure(Failure::Invalid,
                              Tr::tr("--data %1: the new table has no such data partition.").arg(plainText(name)));
            if (choice == DataChoice::Replace && !m_shipment.data.contains(row == m_rows.end() ? 0 : row->id))
                throw Failure(
                    Failure::Invalid,
                    Tr::tr("--data %1: the firmware brings nothing to replace it with.").arg(plainText(name)));
        }
    }

    /// The one of its apps that the firmware would start on an empty board.
    int chosenApp() const
    {
        const BootSlots bootSlots(m_rows);
        OtaEntries entries;
        if (const QByteArray otadata =
                bootSlots.otadata() ? m_shipment.data.value(bootSlots.otadata()->id) : QByteArray();
            otadata.size() >= otadataSize)
            entries = {decodeOtaEntry(otadata), decodeOtaEntry(otadata.sliced(sectorSize))};
        const int selected = bootSlots.selected(entries);
        if (m_firmware.isMerged && activeOtaEntry(entries) && selected != 0 && !m_shipment.apps.contains(selected) &&
            rowWithId(selected).offset >= m_firmware.flash.size()) {
            throw Failure(Failure::Invalid,
                          Tr::tr("%1 selects the app in '%2', but ends before it.")
                              .arg(plainText(m_firmware.name), plainText(rowWithId(selected).name)),
                          Tr::tr("Build or download it again."));
        }
        return bootSlots.booted(entries, [&](int id) { return m_shipment.apps.contains(id); });
    }

    Partition rowWithId(int id) const { return *std::ranges::find(m_rows, id, &Partition::id); }

    /// Empty if none of the board's partitions is likely to.
    Partition filesThatGoTo(const Partition &row) const
    {
        const Partitions present = fileSystemsOf(m_info.table.partitions);
        const auto namesake = std::ranges::find(present, row.name, &Partition::name);
        return namesake != present.end() ? *namesake : present.size() == 1 ? present.first() : Partition();
    }

    void makeRoom()
    {
        for (const auto &[id, app] : std::as_const(m_shipment.apps).asKeyValueRange()) {
            if (app.bytes.size() <= rowWithId(id).size)
                continue;
            RoomRequest request{m_rows, rowWithId(id),   app.bytes.size(), m_target.bootloaderReach(),
                                {},     m_wish.makesRoom};
            for (const Partition &row : std::as_const(m_rows)) {
                if (row.isFileSystem() && !m_shipment.data.contains(row.id))
                    request.shrinkable.insert(row.id, filesThatGoTo(row));
            }
            m_rows = rowsWithRoom(m_planner, request);
            m_hasOwnRows = false;
        }
    }

    std::optional<Filling> fill(const std::optional<Partition> &before, const Partition &after)
    {
        const bool isOtadata = after.isData(subtype::otadata);
        if (!m_shipment.apps.contains(after.id) && !m_shipment.data.contains(after.id) &&
            !(isOtadata && m_replacesApps))
            return std::nullopt;
        if (!m_firmware.tableOffset)
            requireWritable(m_info, after, m_planner.overrides());
        if (after.isApp())
            return fillSlot(after);
        const QByteArray shipped = m_shipment.data.value(after.id);
        if (isOtadata)
            return Filling{shipped, after.size, otadataSentence(after)};
        const auto choice = m_wish.data.find(after.name);
        return fillData(m_planner, before, after, shipped,
                        choice == m_wish.data.end() ? std::nullopt : std::optional(*choice));
    }

    /// Data behind the old app stays where the slot does, as it would after an update over the air.
    Filling fillSlot(const Partition &slot) const
    {
        const ShippedApp app = m_shipment.apps.value(slot.id);
        const auto old = std::ranges::find(m_info.table.partitions, slot.range(), &Partition::range);
        const bool stays = old != m_info.table.partitions.end() && old->isApp();
        const std::optional<FirmwareImage> image = stays ? m_info.apps.value(old->id).image : std::nullopt;
        const qint64 used = alignUp(qMax<qint64>(app.bytes.size(), image ? image->length() : 0), sectorSize);
        const QString name = plainText(slot.name);
        return {app.bytes, stays ? qMin(used, slot.size) : slot.size,
                image ? Tr::tr("'%1' gets %2, in place of %3.").arg(name, app.title(), appName(*image))
                      : Tr::tr("'%1' gets %2.").arg(name, app.title())};
    }

    void planInPlace()
    {
        for (const Partition &row : std::as_const(m_rows)) {
            const std::optional<Filling> filling = fill(row, row);
            if (filling)
                m_flash.write({row.offset, filling->reach}, filling->bytes);
            m_planner.add({filling ? PlanStep::Written : PlanStep::Kept, row.name, row, row,
                           filling ? filling->sentence : rowSentence(row, row, {})});
        }
    }

    /// MicroPython's space after the table has no row, so no name or subtype pairs it with a partition.
    std::optional<Move> moveOfFiles() const
    {
        const Partitions from = fileSystemsOf(m_info.table.partitions);
        const Partitions to = fileSystemsOf(m_rows);
        std::optional<Move> move;
        if (from.isEmpty() && to.size() == 1 && filesAfterTable(m_info, findUnlisted(m_flash, m_info))) {
            move = Move{unallocatedName, to.first().name};
        } else if (from.size() == 1 && to.isEmpty() && (isMicroPython() || m_shipment.data.contains(0))) {
            const QString format = formatIn(m_flash, from.first());
            if (format == "LittleFS" ||
                (!format.isEmpty() && (from.first().name == microPythonRowName || m_shipment.data.contains(0))))
                move = Move{from.first().name, unallocatedName};
        }
        const auto isSettled = [&](const Move &own) { return own.from == move->from || own.to == move->to; };
        if (move && (std::ranges::any_of(m_wish.moves, isSettled) || m_planner.overrides().losses.contains(move->from)))
            move.reset();
        return move;
    }

    bool isMicroPython() const { return !microPythonVersion(m_shipment.apps.value(m_chosenId).bytes).isEmpty(); }

    void planNewLayout()
    {
        LayoutWish layout{
            .wanted = m_rows, .md5 = m_firmware.tableOffset ? m_firmware.table.hasMd5 : true, .moves = m_wish.moves};
        if (const std::optional<Move> move = m_replacesApps ? moveOfFiles() : std::nullopt)
            layout.moves << *move;
        LayoutOrigin origin{.target = m_target,
                            .replacesApps = m_replacesApps,
                            .mountsVfs = !m_replacesApps || isMicroPython(),
                            .fillsSpaceAfter = m_shipment.data.contains(0)};
        origin.fill = [this](const std::optional<Partition> &before, const Partition &after) {
            return fill(before, after);
        };
        planLayoutFrom(m_planner, layout, origin);
    }

    /// After the layout, which has taken what it carries from where a larger bootloader may come to lie.
    void writeBootChain()
    {
        if (!m_firmware.bootloader)
            return;
        const qint64 offset = m_target.bootloader->header.chip->bootloaderOffset;
        const qint64 end = qMin(alignUp(qMax(offset + m_bootloader.size(), bootloaderRange(m_info).end()), sectorSize),
                                m_target.tableOffset);
        m_flash.write({offset, end - offset}, m_bootloader);
        const auto versionOf = [](const std::optional<FirmwareImage> &image) {
            return image && image->bootloader ? plainText(image->bootloader->idfVersion) : QString();
        };
        const QString from = versionOf(m_info.bootloader);
        const QString to = versionOf(m_target.bootloader);
        m_planner.add({PlanStep::Written, "bootloader", std::nullopt, std::nullopt,
                       from.isEmpty() || to.isEmpty() || from == to
                           ? Tr::tr("The board gets the firmware's bootloader.")
                           : Tr::tr("The bootloader goes from ESP-IDF %1 to %2.").arg(from, to)});
        // With its signature, if it has one.
        if (m_firmware.tableOffset && m_hasOwnRows)
            m_flash.write(sectorAt(m_target.tableOffset), m_firmware.bytesIn(sectorAt(m_target.tableOffset)));
    }

    void writeLooseBytes()
    {
        for (const Range &range : std::as_const(m_shipment.loose)) {
            const QByteArray bytes = m_firmware.bytesIn(range);
            const auto covers = [&](const Partition &row) { return !row.isPrimary() && row.range().overlaps(range); };
            if (std::ranges::any_of(m_rows, covers))
                throw Failure(Failure::Refused,
                              Tr::tr("The firmware has bytes at %1, where the grown table has a partition.")
                                  .arg(hexText(range.offset)));
            // Below the table, a dump has the rest of an older bootloader.
            const bool isData = range.offset > m_target.tableOffset;
            const bool isLoss = isData && !m_flash.isBlank(range) && m_flash.read(range) != bytes;
            m_flash.write(range, bytes);
            if (!isData)
                continue;
            m_planner.add(
                {isLoss ? PlanStep::Lost : PlanStep::Written, unallocatedName, std::nullopt, std::nullopt,
                 (isLoss
                      ? Tr::tr("The bytes from %1 to %2, outside the table, are lost: the firmware has its own there.")
                      : Tr::tr("The firmware's bytes from %1 to %2, outside the table, are written."))
                     .arg(hexText(range.offset), hexText(range.end()))});
        }
    }

    /// Returns whether one of the firmware's apps starts.
    bool selectApp()
    {
        if (m_shipment.apps.isEmpty())
            return false;
        BoardInfo after = m_planner.info();
        const BootSlots bootSlots(m_rows);
        const bool isSelectable =
            bootSlots.otadata() && (bootSlots.slotOf(m_chosenId) || m_chosenId == bootSlots.factoryId());
        if (m_chosenId != 0 && isSelectable &&
            (after.bootId != m_chosenId || bootSlots.selected(readOtaEntries(m_flash, bootSlots)) != m_chosenId)) {
            stageBootSlot(m_flash, bootSlots, m_chosenId);
            after = m_planner.info();
            const Partition otadata = *bootSlots.otadata();
            if (!m_replacesApps && !m_shipment.data.contains(otadata.id))
                m_planner.add({PlanStep::Written, otadata.name, otadata, otadata, otadataSentence(otadata)});
        }
        for (const BoardDiagnostic &found : std::as_const(after.diagnostics)) {
            const bool concernsApp =
                found.partition && found.partition->id == m_chosenId && found.severity == Severity::Error;
            // A blank image does not know its chip yet, so the new bootloader is not looked for.
            if ((found.effect == BoardDiagnostic::StopsBoot && after.flash.chip != nullptr) || concernsApp)
                refuseUnlessForced(m_force, sentences(Tr::tr("The new firmware would not start."), found.cause));
        }
        const bool starts = m_chosenId != 0 && after.bootId == m_chosenId;
        if (!starts)
            refuseUnlessForced(m_force, Tr::tr("The new firmware would not start."));
        return starts;
    }

    void warnOfMounting(const ShippedApp &app)
    {
        for (const Partition &row : m_rows + Partitions{spaceAfter(m_rows, m_flash.reach())}) {
            const bool isMounted = row.isFileSystem() || (row.id == 0 && isMicroPython());
            if (isMounted && !m_shipment.data.contains(row.id))
                m_planner.warnOfFormatting(mountWarning(m_flash, row, app));
        }
    }

    Planner &m_planner;
    PlannedFlash &m_flash;
    const InstallWish &m_wish;
    const Firmware &m_firmware;
    const BoardInfo m_info;
    /// With the new bootloader, and the table offset that it reads.
    BoardInfo m_target;
    const Force &m_force;
    QByteArray m_bootloader;
    /// The new table. Its ids count from 1, as they will when it is read back.
    Partitions m_rows;
    /// Not after room was made.
    bool m_hasOwnRows = true;
    Shipment m_shipment;
    bool m_replacesApps = false;
    int m_chosenId = 0;
};

} // namespace

void planWish(Planner &planner, const InstallWish &wish)
{
    requireInstallable(planner.info(), *wish.firmware, planner.overrides().force);
    if (wish.flashSize && !wish.firmware->bootloader)
        planWish(planner, FlashSizeWish{*wish.flashSize});
    Installer(planner, wish).plan();
}

} // namespace esparted
