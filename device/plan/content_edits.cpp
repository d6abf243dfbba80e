#include "device/plan/content_edits.h"

#include "device/plan/carry.h"
#include "device/plan/guards.h"
#include "model/contents/nvs/format.h"
#include "model/contents/rebuild_checks.h"
#include "model/contents/remains.h"
#include "model/image/firmware_image.h"
#include "model/support/tr.h"
#include "model/table/keywords.h"

#include <QJsonDocument>

#include <algorithm>

namespace esparted {
namespace {

/// One partition, as the wishes so far leave it.
class EditedPartition {
public:
    EditedPartition(Planner &planner, const Partition &row)
        : m_planner(planner), m_row(row),
          m_name(plainText(row.name)), m_range{row.offset, alignDown(row.size, sectorSize)}
    {
        requireWritable(planner.info(), row, planner.overrides());
        if (row.isApp() || row.type == type::bootloader || row.type == type::partitionTable)
            throw Failure(Failure::Invalid, Tr::tr("'%1' is not a partition for files or keys.").arg(m_name));
        m_isBlank = planner.flash().isBlank(m_range);
        if (!m_isBlank)
            m_found = liveContents(planner.flash(), row);
    }

    const QString &name() const { return m_name; }
    qint64 size() const { return m_range.size; }
    bool isBlank() const { return m_isBlank; }
    const ContentFormat *format() const { return m_found ? m_found->format : nullptr; }

    /// Erased flash is an empty NVS to the firmware.
    std::unique_ptr<Contents> open()
    {
        if (m_isBlank && m_row.isData(subtype::nvs))
            return nvs::format().create({}, size());
        if (!m_found) {
            const bool isEncrypted = looksEncrypted(m_planner.flash().read({m_range.offset, qMin(size(), KB)}));
            throw Failure(Failure::Invalid,
                          (isEncrypted ? Tr::tr("The contents of '%1' look encrypted or compressed.")
                                       : Tr::tr("'%1' holds no NVS, LittleFS, SPIFFS or FAT."))
                              .arg(m_name),
                          m_isBlank ? Tr::tr("Make one with 'format' first.") : QString());
        }
        return m_found->format->open(bytes());
    }

    /// Other data may be alive where the file system takes its room to be free.
    bool mayBeOverwritten()
    {
        if (!m_found || m_found->format->holdsKeys())
            return false;
        const Overwritten overwritten = findOverwritten(*m_found->format, bytes().left(m_found->span));
        return overwritten == Overwritten::Yes ||
               (overwritten == Overwritten::CannotTell && !m_row.isFileSystem() && m_row.id != 0);
    }

    bool hasBytesAfterContents()
    {
        return m_found && m_found->span < size() &&
               !m_planner.flash().isBlank({m_range.offset + m_found->span, size() - m_found->span});
    }

    void lose(const QString &why, const QString &flagHint = {})
    {
        m_planner.add({PlanStep::Lost, m_row.name, m_row, m_row,
                       sentences(Tr::tr("The contents of '%1' are lost.").arg(m_name), why), flagHint});
    }

    /// All its sectors join the change, since a file system is whole only as a whole; those that differ are written.
    void write(const BuiltPartition &built, const QStringList &what)
    {
        m_planner.flash().write(m_range, built.image);
        for (const QString &sentence : what)
            m_planner.add({PlanStep::Written, m_row.name, m_row, m_row, sentence});
        for (const QString &note : built.report.notes)
            m_planner.warn(note);
    }

private:
    const QByteArray &bytes()
    {
        if (m_bytes.isEmpty()) {
            m_planner.progress().begin(Tr::tr("Reading"), size());
            m_bytes = m_planner.flash().read(m_range);
        }
        return m_bytes;
    }

    Planner &m_planner;
    Partition m_row;
    QString m_name;
    Range m_range;
    bool m_isBlank = false;
    std::optional<RecognisedContents> m_found;
    QByteArray m_bytes;
};

QStringList editSentences(const EditReport &report, const QString &name)
{
    QStringList lines;
    for (const auto &[paths, sentence] : {std::pair(report.removed, Tr::tr("Removed from '%1': %2.")),
                                          std::pair(report.replaced, Tr::tr("Replaced in '%1': %2.")),
                                          std::pair(report.added, Tr::tr("Added to '%1': %2."))}) {
        if (!paths.isEmpty())
            lines << sentence.arg(name, quotedPaths(paths));
    }
    return lines;
}

void warnOfBrokenJson(Planner &planner, const QList<ContentEdit> &edits)
{
    QMap<QString, QByteArray> latest;
    for (const ContentEdit &edit : edits) {
        for (const StoredFile &file : edit.files) {
            if (file.path.endsWith(".json", Qt::CaseInsensitive))
                latest.insert(file.path, file.data);
        }
    }
    for (const auto &[path, text] : std::as_const(latest).asKeyValueRange()) {
        QJsonParseError error{};
        if (!text.isEmpty() && QJsonDocument::fromJson(text, &error).isNull()) {
            planner.warn(Tr::tr("%1 is not a valid JSON object or list, from line %2 on. The firmware may reject it.")
                             .arg(quotedPaths({path}), QString::number(text.left(error.offset).count('\n') + 1)));
        }
    }
}

/// An NVS without entries does not show whether its firmware encrypts them.
void warnOfNvsKeys(Planner &planner)
{
    for (const Partition &row : planner.info().table.partitions) {
        if (row.isData(subtype::nvsKeys)) {
            planner.warn(Tr::tr("'%1' is for keys that encrypt NVS. Firmware that encrypts this NVS will discard the "
                                "plain values written here.")
                             .arg(plainText(row.name)));
            return;
        }
    }
}

QString subtypeAdvice(const Partition &row, const ContentFormat &format)
{
    // Arduino and PlatformIO keep LittleFS under the subtype of SPIFFS.
    const QString present = subtypeName(row.type, row.subtype);
    if (row.type == type::data && (present == format.id() || (format.id() == "littlefs" && present == "spiffs")))
        return Tr::tr("The subtype '%1' can stay.").arg(present);
    if (format.holdsKeys())
        return Tr::tr("Change the subtype from '%1' to 'nvs' in the table, since firmware finds NVS by it.")
            .arg(present);
    return Tr::tr("Change the subtype from '%1' to '%2' in the table if the firmware or an upload tool finds the "
                  "partition by it. MicroPython goes by the name.")
        .arg(present, format.id());
}

void warnOfFirmware(Planner &planner, const FormatWish &wish, const ContentFormat *before, const ContentFormat &format)
{
    if (before != nullptr && before != &format) {
        planner.warnOfFormatting(
            Tr::tr("The firmware must mount %1 from now on. One that expects %2 may format the partition, and "
                   "so erase the files.")
                .arg(format.name(), before->name()));
    } else if (before == nullptr) {
        planner.warn(Tr::tr("The firmware must mount it as %1.").arg(format.name()));
    }
    if (format.id() == "fat") {
        planner.warn(
            wish.settings.wearLevelling
                ? Tr::tr("It has wear levelling, as ESP-IDF and Arduino expect. MicroPython needs FAT without it "
                         "(--no-wear-levelling).")
                : Tr::tr("It has no wear levelling, as MicroPython expects. ESP-IDF can mount it only for reading."));
    }
    if (wish.partition.id != 0)
        planner.warn(subtypeAdvice(wish.partition, format));
}

EditReport keepFiles(Planner &planner, EditedPartition &partition, const QString &name, Contents &target)
{
    const std::unique_ptr<Contents> source = partition.open();
    if (partition.mayBeOverwritten() || partition.hasBytesAfterContents())
        partition.lose(
            Tr::tr("It holds other data beside its %1, and only the files are kept.").arg(source->format().name()));
    for (const PlanStep &loss : giveUpDamaged(*source, name))
        planner.add(loss);
    if (source->format().holdsKeys() && target.format().holdsKeys())
        return applyEdit(target, copyOf(*source));
    const Conversion conversion = convertFiles(*source, target);
    for (const Obstacle &obstacle : conversion.obstacles)
        planner.add(lossOfPath(name, obstacle.path, obstacle.reason));
    return conversion.report;
}

bool holdsNothing(EditedPartition &partition)
{
    try {
        const std::unique_ptr<Contents> contents = partition.open();
        return contents->files().isEmpty() && contents->keys().isEmpty() && contents->damaged().isEmpty() &&
               !partition.mayBeOverwritten() && !partition.hasBytesAfterContents();
    } catch (const Failure &failure) {
        if (failure.kind() != Failure::Invalid)
            throw;
        return false;
    }
}

} // namespace

PlanStep lossOfPath(const QString &partitionName, const QString &path, const QString &why)
{
    return {PlanStep::Lost, partitionName + '/' + path, std::nullopt, std::nullopt,
            sentences(Tr::tr("\"%1\" in '%2' is lost.").arg(plainText(path), plainText(partitionName)), why)};
}

QList<PlanStep> giveUpDamaged(Contents &contents, const QString &partitionName)
{
    const QStringList paths = contents.damaged();
    contents.giveUp(paths);
    QList<PlanStep> losses;
    for (const QString &path : paths)
        losses << lossOfPath(partitionName, path, Tr::tr("It is damaged."));
    return losses;
}

void planWish(Planner &planner, const EditWish &wish)
{
    EditedPartition partition(planner, wish.partition);
    const std::unique_ptr<Contents> contents = partition.open();
    if (partition.mayBeOverwritten()) {
        refuseUnlessForced(planner.overrides().force,
                           Tr::tr("Other data may have been written over the %1 in '%2', and an edit could destroy it.")
                               .arg(contents->format().name(), partition.name()));
    }
    if (contents->format().holdsKeys() && contents->rawKeys().isEmpty())
        warnOfNvsKeys(planner);
    const QList<ContentEdit> edits = QList{wish.edit} + wish.laterEdits;
    const EditReport report = applyEdits(*contents, edits);
    warnOfBrokenJson(planner, edits);
    for (const QString &path : report.outdated)
        planner.add(lossOfPath(wish.partition.name, path,
                               Tr::tr("It has changed on the board since it was read, and the edit replaces that.")));
    for (const PlanStep &loss : giveUpDamaged(*contents, wish.partition.name))
        planner.add(loss);
    partition.write(buildPartition(*contents, report), editSentences(report, partition.name()));
    planner.describe(ChangeKind::Edit, Tr::tr("Editing %1").arg(partition.name()));
}

void planWish(Planner &planner, const FormatWish &wish)
{
    const Partition &row = wish.partition;
    const ContentFormat &format = contentFormatWithId(wish.format);
    EditedPartition partition(planner, row);
    const auto isSystems = [&](quint8 subtype) { return row.isData(subtype); };
    if (std::ranges::any_of(std::array{subtype::otadata, subtype::phy, subtype::nvsKeys, subtype::efuse}, isSystems)) {
        refuseUnlessForced(planner.overrides().force,
                           Tr::tr("'%1' is not a partition for files or keys.").arg(partition.name()));
    }
    const std::unique_ptr<Contents> target = format.create(wish.settings, partition.size());
    EditReport report;
    QString sentence = Tr::tr("'%1' becomes an empty %2.").arg(partition.name(), target->description());
    if (wish.keepsFiles && !partition.isBlank()) {
        report = keepFiles(planner, partition, row.name, *target);
        sentence = Tr::tr("'%1' becomes %2. Files or keys carried over: %3.")
                       .arg(partition.name(), target->description(), QString::number(report.added.size()));
    } else if (!partition.isBlank() && !holdsNothing(partition)) {
        const bool couldKeep = partition.format() != nullptr && partition.format()->holdsKeys() == format.holdsKeys();
        partition.lose({}, couldKeep ? Tr::tr("--keep-files would carry them over.") : QString());
    }
    partition.write(buildPartition(*target, report), {sentence});
    warnOfFirmware(planner, wish, partition.format(), format);
    planner.describe(ChangeKind::Edit, Tr::tr("Formatting %1").arg(partition.name()));
}

} // namespace esparted
