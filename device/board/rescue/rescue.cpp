#include "device/board/rescue/rescue.h"

#include "device/board/app_check.h"
#include "device/board/bootloader_check.h"
#include "device/board/inspect.h"
#include "device/board/rescue/row_builder.h"
#include "device/board/rescue/table_fit.h"
#include "device/flash/flash_reader.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/csv/csv_writer.h"
#include "model/table/generate/presets.h"
#include "model/table/layout/layout.h"
#include "model/table/partition_json.h"
#include "model/table/rules/check.h"

#include <QJsonArray>

#include <algorithm>

namespace esparted {
namespace {

TableSettings settingsForRescue(Board &board)
{
    const BoardInfo &info = board.info();
    const BootloaderCode code = bootloaderCodeOf(board.reader(), info);
    const qint64 afterBootloader = alignUp(bootloaderRange(info).end(), sectorSize);
    const bool isUnderBootloader = info.tableState != TableState::Ok && info.tableOffset < afterBootloader;
    return {.chip = info.flash.chip,
            .flashSize = qMin(board.reader().reach(), info.bootloaderReach()),
            .tableOffset = code.tableOffset.value_or(isUnderBootloader ? afterBootloader : info.tableOffset),
            .md5 = !code.refusesTableMd5};
}

/// The entries up to the first that is none, whatever the MD5 record says of them.
Partitions entriesAt(FlashReader &reader, qint64 offset)
{
    QByteArray entries;
    while (entries.size() < maxTableEntries(true) * tableEntryBytes) {
        const QByteArray entry = reader.read({offset + entries.size(), tableEntryBytes});
        if (!startsLikeBinaryTable(entry))
            break;
        entries += entry;
    }
    return decodeTable(entries + erased(tableEntryBytes)).partitions;
}

/// Firmware finds its file system by a name that stands among the first of its constants. Reading no more than half
/// of the app keeps a rescue cheaper than a backup.
QByteArray earlyConstantsOf(Board &board, const Partition &slot)
{
    constexpr qint64 most = 256 * KB;
    const std::optional<FirmwareImage> image = imageOutlineAt(board.reader(), slot.offset);
    if (!image)
        return {};
    const qint64 length = std::min({most, image->length() / 2, image->segments.first().length});
    board.progress().begin(Tr::tr("Looking for partition names in the app"), alignDown(length, sectorSize));
    QByteArray constants;
    while (constants.size() + sectorSize <= length && !constants.contains("MicroPython"))
        constants += board.reader().read(sectorAt(slot.offset + constants.size()));
    return constants;
}

class Rescuer {
public:
    Rescuer(Board &board, const TableSettings &settings)
        : m_board(board), m_evidence{board.reader(),
                                     scanFlash(board.reader(), board.progress(),
                                               {{settings.firstFreeOffset(), board.reader().reach()}}),
                                     settings},
          m_table{.settings = settings}
    {
        // A row that ends past the size in the bootloader's header would stop the board from booting. No other row
        // may grow over such data either.
        qint64 end = settings.flashEnd();
        for (const FoundContents &found : std::as_const(m_evidence.scan.found)) {
            if (found.range.end() <= settings.flashEnd())
                continue;
            m_beyondReach << found;
            end = found.kind == FoundContents::App ? end : qMin(end, found.range.offset);
        }
        m_evidence.settings.flashSize = end;
        m_evidence.scan.found.removeIf([end](const FoundContents &found) { return found.range.end() > end; });
        m_evidence.scan.used = without(m_evidence.scan.used, {{end, addressSpace}});
    }

    RescuedTable run(const QList<EarlierTable> &backups)
    {
        m_board.progress().begin(Tr::tr("Comparing what was found"));
        if (!adoptKnownTable(backups) && (!m_beyondReach.isEmpty() || !adoptPreset()))
            buildFromContents();
        if (m_table.rows.isEmpty()) {
            throw Failure(Failure::Invalid, Tr::tr("The flash holds no app, otadata, NVS or file system."),
                          Tr::tr("There is nothing to rescue; install firmware on it."));
        }
        for (int id = 0; RescuedRow & row : m_table.rows)
            row.partition.id = ++id;
        findBootSlot();
        nameFileSystem();
        addNotes();
        requireValid();
        return m_table;
    }

private:
    bool adopt(RescuedTable::Source source, const EarlierTable &table)
    {
        const std::optional<TableFit> fit = fitTable(m_evidence, table.partitions);
        const auto isForBooting = [](const FoundContents &found) {
            return found.kind == FoundContents::App || found.kind == FoundContents::Otadata;
        };
        if (!fit || std::ranges::any_of(fit->outside, isForBooting))
            return false;
        m_table.source = source;
        m_table.origin = table.origin;
        m_table.rows = fit->rows;
        std::ranges::stable_sort(m_table.rows, {}, [](const RescuedRow &row) { return row.partition.offset; });
        RowBuilder(m_evidence, m_table).addData(sortOut(fit->outside));
        if (checkPartitions(m_table.partitions(), m_table.settings).hasErrors())
            m_table = {.settings = m_table.settings};
        return !m_table.rows.isEmpty();
    }

    bool adoptKnownTable(const QList<EarlierTable> &backups)
    {
        const BoardInfo &info = m_board.info();
        const bool hasTable = info.tableState == TableState::Ok && info.tableOffset == m_table.settings.tableOffset;
        // A table that was written by mistake may fit too, so a backup that leaves nothing out goes before it.
        const std::optional<TableFit> own = hasTable ? fitTable(m_evidence, info.table.partitions) : std::nullopt;
        const EarlierTable present{info.table.partitions, hexText(info.tableOffset)};
        if (own && own->outside.isEmpty() && adopt(RescuedTable::Present, present))
            return true;
        if (std::ranges::any_of(backups, [&](const EarlierTable &table) { return adopt(RescuedTable::Backup, table); }))
            return true;
        if (own && adopt(RescuedTable::Present, present))
            return true;
        return std::ranges::any_of(QList{m_table.settings.tableOffset} + m_evidence.scan.tables, [&](qint64 offset) {
            if (!adopt(RescuedTable::Remains, {entriesAt(m_board.reader(), offset), hexText(offset)}))
                return false;
            for (RescuedRow &row : m_table.rows) {
                if (row.guessed.isEmpty())
                    row.guessed = {Field::Name, Field::Size};
            }
            return true;
        });
    }

    bool adoptPreset()
    {
        QList<Preset> presets = allPresets();
        // An Arduino scheme fills the flash that it is made for.
        std::ranges::stable_sort(presets, {}, [&](const Preset &preset) {
            return preset.profile == Profile::Arduino && preset.flashSize != m_table.settings.flashSize;
        });
        QStringList others;
        for (const Preset &preset : std::as_const(presets)) {
            const std::optional<TableFit> fit = fitPreset(m_evidence, placed(preset));
            if (fit && m_table.rows.isEmpty()) {
                m_table.source = RescuedTable::Preset;
                m_table.origin = preset.name;
                m_table.rows = fit->rows;
            } else if (fit) {
                others << preset.name;
            }
        }
        if (!others.isEmpty())
            m_table.notes << Tr::tr("These presets fit as well: %1.").arg(others.join(", "));
        return !m_table.rows.isEmpty();
    }

    /// Empty if it cannot be placed behind this board's table.
    Partitions placed(const Preset &preset) const
    {
        // No preset reaches further, and the fit compares it with the real size.
        TableSettings settings = m_table.settings;
        settings.flashSize = appAddressLimit;
        try {
            Partitions partitions = checkDesign(designFromPreset(preset, settings)).partitions();
            for (int id = 0; Partition & partition : partitions)
                partition.id = ++id;
            return partitions;
        } catch (const Failure &) {
            return {};
        }
    }

    QList<FoundContents> sortOut(const QList<FoundContents> &found)
    {
        const SortedOut sorted = withoutOverlaps(m_board.reader(), found);
        for (const FoundContents &other : sorted.doubtful) {
            m_table.notes << Tr::tr(
                                 "The %1 at %2 overlaps something else. It is taken for a leftover, and gets no row.")
                                 .arg(other.name(), hexText(other.range.offset));
        }
        return sorted.kept;
    }

    void buildFromContents()
    {
        RowBuilder(m_evidence, m_table).buildFrom(sortOut(m_evidence.scan.found));
        // MicroPython looks for such a file system right after the last row.
        const qint64 end = m_evidence.settings.flashEnd();
        if (end < m_table.settings.flashEnd() && !m_table.rows.isEmpty()) {
            if (Partition &last = m_table.rows.last().partition; last.isApp() && last.end() < end)
                last.size = end - last.offset;
        }
    }

    void findBootSlot()
    {
        BoardInfo info = m_board.info();
        info.isVerified = info.flash.isImageFile;
        info.table.partitions = m_table.partitions();
        const BootSlots bootSlots(info.table.partitions);
        m_table.bootId = bootSlots.booted(readOtaEntries(m_board.reader(), bootSlots), [&](int id) {
            return readAppSlot(m_board.reader(), info, *info.partitionWithId(id)).isBootable();
        });
    }

    void nameFileSystem()
    {
        const auto row = std::ranges::find_if(m_table.rows, [](const RescuedRow &each) {
            return each.partition.isFileSystem() && each.guessed == QList{Field::Name, Field::Subtype};
        });
        if (row == m_table.rows.end() || m_table.bootId == 0)
            return;
        const QByteArray constants = earlyConstantsOf(m_board, m_table.rows[m_table.bootId - 1].partition);
        const bool isFat = row->partition.isData(subtype::fat);
        const QByteArrayList usual =
            isFat ? QByteArrayList{"ffat", "storage"} : QByteArrayList{"spiffs", "littlefs", "storage"};
        const auto mentioned =
            std::ranges::find_if(usual, [&](const QByteArray &name) { return constants.contains('\0' + name + '\0'); });
        QString name;
        if (constants.contains("MicroPython")) {
            name = "vfs";
            row->partition.subtype = subtype::fat;
            row->evidence = sentences(row->evidence, Tr::tr("The app is MicroPython, which mounts 'vfs'."));
        } else if (mentioned != usual.end()) {
            name = *mentioned;
            row->evidence = sentences(row->evidence, Tr::tr("The app mentions the name '%1'.").arg(name));
        } else if (constants.contains("arduino-lib-builder")) {
            name = usual.first();
            row->evidence =
                sentences(row->evidence, Tr::tr("The app is built with Arduino, which mounts '%1'.").arg(name));
        }
        if (!name.isEmpty() && name != row->partition.name)
            row->partition.name = unusedName(name, m_table.partitions());
        if (name == "spiffs")
            row->partition.subtype = subtype::spiffs;
    }

    void addNotes()
    {
        for (const FoundContents &found : std::as_const(m_beyondReach)) {
            m_table.notes << Tr::tr("The %1 at %2 gets no row, because it ends past the flash size in the bootloader's "
                                    "header.")
                                 .arg(found.name(), hexText(found.range.offset));
        }
        for (const BoardDiagnostic &diagnostic : m_board.info().diagnostics) {
            if (diagnostic.effect == BoardDiagnostic::StopsBoot &&
                QByteArrayView(diagnostic.code).contains("bootloader"))
                m_table.notes << diagnostic.message();
        }
        if (m_table.bootId == 0)
            m_table.notes << Tr::tr("No partition holds an app that can boot.");
    }

    void requireValid() const
    {
        for (const Diagnostic &diagnostic : checkPartitions(m_table.partitions(), m_table.settings).diagnostics) {
            if (diagnostic.severity() == Severity::Error) {
                throw Failure(Failure::Invalid,
                              sentences(Tr::tr("What the flash holds makes no valid table."), diagnostic.message));
            }
        }
    }

    Board &m_board;
    Evidence m_evidence;
    RescuedTable m_table;
    QList<FoundContents> m_beyondReach;
};

} // namespace

Partitions RescuedTable::partitions() const
{
    Partitions result;
    for (const RescuedRow &row : rows)
        result << row.partition;
    return result;
}

QString RescuedTable::sourceText() const
{
    switch (source) {
    case Present:
        return Tr::tr("The table at %1 fits what the flash holds.").arg(origin);
    case Backup:
        return Tr::tr("The table in the backup %1 fits what the flash holds.").arg(plainText(origin));
    case Remains:
        return Tr::tr("The table entries that are left at %1 fit what the flash holds.").arg(origin);
    case Preset:
        return Tr::tr("The preset %1 fits what the flash holds.").arg(origin);
    case Contents:
        break;
    }
    return Tr::tr("No backup or preset fits, so the rows are made from what the flash holds.");
}

RescuedTable rescueTable(Board &board, const QList<EarlierTable> &backups)
{
    const BoardInfo &info = board.info();
    if (info.tableState == TableState::Encrypted || info.flash.security.flashEncryption) {
        throw Failure(Failure::Invalid,
                      Tr::tr("The flash is encrypted or locked, so its contents cannot be recognised."),
                      Tr::tr("Write the table of the firmware's build."));
    }
    return Rescuer(board, settingsForRescue(board)).run(backups);
}

QString guessesText(const RescuedRow &row)
{
    const QStringList titles{Tr::tr("Name"), Tr::tr("Type"), Tr::tr("SubType"), Tr::tr("Offset"), Tr::tr("Size")};
    QStringList guessed;
    for (const Field field : row.guessed)
        guessed << titles.at(static_cast<int>(field));
    return guessed.isEmpty() ? QString() : Tr::tr("Guessed: %1.").arg(guessed.join(", "));
}

QByteArray rescueCsv(const RescuedTable &table)
{
    const auto remark = [](const QString &text) { return "# " + plainText(text); };
    QStringList lines{remark(table.sourceText())};
    for (const QString &note : table.notes)
        lines << remark(note);
    lines << "# Name, Type, SubType, Offset, Size, Flags";
    // The design has names that a CSV can hold.
    const Partitions written = checkDesign(designOf(table.partitions(), table.settings)).partitions();
    for (qsizetype index = 0; index < table.rows.size(); ++index) {
        const RescuedRow &row = table.rows[index];
        lines << remark(sentences(row.evidence, guessesText(row))) << csvRow(written.at(index), {});
    }
    return lines.join('\n').toUtf8() + '\n';
}

QJsonObject rescueJson(const RescuedTable &table)
{
    static const QStringList sourceIds{"present", "backup", "remains", "preset", "contents"};
    static const QStringList fieldIds{"name", "type", "subtype", "offset", "size"};
    QJsonArray partitions;
    for (const RescuedRow &row : table.rows) {
        QJsonArray guessed;
        for (const Field field : row.guessed)
            guessed << fieldIds.at(static_cast<int>(field));
        QJsonObject json = partitionJson(row.partition);
        json["evidence"] = sentences(row.evidence, guessesText(row));
        json["guessed"] = guessed;
        partitions << json;
    }
    return {{"source", sourceIds.at(table.source)},
            {"origin", table.origin.isEmpty() ? QJsonValue() : QJsonValue(table.origin)},
            {"table_offset", hexText(table.settings.tableOffset)},
            {"table_md5", table.settings.md5},
            {"partitions", partitions},
            {"boot_partition", table.bootId == 0 ? QJsonValue() : table.rows[table.bootId - 1].partition.name},
            {"notes", QJsonArray::fromStringList(table.notes)}};
}

} // namespace esparted
