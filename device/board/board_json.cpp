#include "device/board/board_json.h"

#include "model/image/image_report.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/partition_json.h"

namespace esparted {
namespace {

QJsonValue textOrNull(const QString &text)
{
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

QJsonValue imageOrNull(const std::optional<FirmwareImage> &image)
{
    return image ? QJsonValue(imageJson(*image)) : QJsonValue();
}

QJsonArray boardPartitionsJson(const BoardInfo &info)
{
    QJsonArray partitions;
    for (const Partition &partition : info.table.partitions) {
        QJsonObject json = partitionJson(partition);
        if (partition.isApp()) {
            const AppSlot slot = info.apps.value(partition.id);
            json["app"] = imageOrNull(slot.image);
            json["app_problem"] = textOrNull(slot.problem);
            json["ota_state"] = textOrNull(slot.otaState);
        }
        partitions.append(json);
    }
    return partitions;
}

QJsonArray boardDiagnosticsJson(const BoardDiagnostics &diagnostics)
{
    QJsonArray json;
    for (const BoardDiagnostic &diagnostic : diagnostics)
        json.append(boardDiagnosticJson(diagnostic));
    return json;
}

QJsonArray unlistedJson(const QList<Unlisted> &unlisted)
{
    QJsonArray json;
    for (const Unlisted &found : unlisted) {
        json.append(QJsonObject{
            {"offset", hexText(found.range.offset)}, {"format", found.formatId}, {"size_bytes", found.range.size}});
    }
    return json;
}

} // namespace

QJsonObject analyzeJson(Board &board, const QString &unfinishedChange)
{
    return analyzeJson(board.info(), diagnose(board), unfinishedChange);
}

QJsonObject analyzeJson(const BoardInfo &info, const Diagnosis &diagnosis, const QString &unfinishedChange)
{
    static const QStringList stateIds{"ok", "blank", "corrupt", "encrypted"};
    const SecurityState &security = info.flash.security;
    const Partition *boots = info.startedApp();
    QJsonObject json{{"success", info.tableProblem.isEmpty()},
                     {"port", info.flash.location},
                     {"chip", info.flash.chip != nullptr ? QJsonValue(info.flash.chip->name) : QJsonValue()},
                     {"revision", textOrNull(info.flash.revision)},
                     {"mac", textOrNull(info.flash.mac)},
                     {"security", QJsonObject{{"flash_encryption", security.flashEncryption},
                                              {"secure_boot", security.secureBoot},
                                              {"secure_download", security.secureDownload}}},
                     {"flash_size", sizeForJson(info.flashSize)},
                     {"bootloader", imageOrNull(info.bootloader)},
                     {"table_offset", hexText(info.tableOffset)},
                     {"table_state", stateIds.at(static_cast<int>(info.tableState))},
                     {"table_md5", info.tableState == TableState::Ok ? QJsonValue(info.table.hasMd5) : QJsonValue()},
                     {"partition_count", info.table.partitions.size()},
                     {"partitions", boardPartitionsJson(info)},
                     {"boot_partition", boots != nullptr ? QJsonValue(boots->name) : QJsonValue()},
                     {"verified", info.isVerified},
                     {"diagnostics", boardDiagnosticsJson(diagnosis.diagnostics)},
                     {"unlisted", unlistedJson(diagnosis.unlisted)},
                     {"unfinished_change", textOrNull(unfinishedChange)}};
    if (info.tableState == TableState::Blank)
        json["note"] = Tr::tr("No valid partition entries found (flash may be blank or erased)");
    if (!info.tableProblem.isEmpty())
        json["errors"] = QJsonArray{info.tableProblem};
    return json;
}

} // namespace esparted
