#include "device/plan/install/shared_data.h"

#include "device/plan/carry.h"
#include "device/plan/content_edits.h"
#include "device/plan/guard_refusal.h"
#include "model/contents/editing.h"
#include "model/contents/remains.h"
#include "model/support/tr.h"

namespace esparted {
namespace {

bool holdsNothing(const Contents &contents)
{
    return contents.files().isEmpty() && contents.keys().isEmpty() && contents.damaged().isEmpty();
}

/// Null unless files or keys are all that the bytes hold.
std::unique_ptr<Contents> wholeContents(const QByteArray &bytes, const std::optional<RecognisedContents> &found)
{
    try {
        if (!found || (found->span < bytes.size() && !isErased(bytes.sliced(found->span))) ||
            findOverwritten(*found->format, bytes.left(found->span)) == Overwritten::Yes)
            return nullptr;
        return found->format->open(bytes);
    } catch (const Failure &) {
        return nullptr;
    }
}

/// A partition that the board and the firmware both fill.
class SharedPartition {
public:
    SharedPartition(Planner &planner, const Partition &before, const Partition &after, const QByteArray &shipped)
        : m_planner(planner), m_before(before), m_after(after), m_name(plainText(after.name)), m_shipped(shipped)
    {
        planner.progress().begin(Tr::tr("Reading"), before.size);
        // What the board has of the firmware's bytes need not cross the link.
        planner.expectBytes(before.offset, shipped);
        m_present = planner.flash().read(before.range());
        const auto whole = [](const QByteArray &bytes) { return bytes.left(alignDown(bytes.size(), sectorSize)); };
        const std::optional<RecognisedContents> onBoard = liveContents(planner.flash(), before);
        m_ours = wholeContents(whole(m_present), onBoard);
        m_ourSize = onBoard ? onBoard->span : 0;
        MemorySource source(whole(shipped));
        const std::optional<RecognisedContents> found = liveContents(source, after);
        m_theirs = wholeContents(whole(shipped), found);
        m_size = found && !found->format->holdsKeys() ? found->span : source.size();
    }

    std::optional<Filling> fill(std::optional<DataChoice> choice)
    {
        if (m_present == m_shipped)
            return filling(m_shipped, Tr::tr("'%1' already holds what the firmware brings.").arg(m_name));
        if (!choice && m_ours && holdsNothing(*m_ours))
            return filling(m_shipped,
                           Tr::tr("'%1' holds nothing so far, and gets the firmware's contents.").arg(m_name));
        if (!choice && m_theirs && holdsNothing(*m_theirs))
            choice = DataChoice::Keep;
        if (!choice) {
            throw GuardRefusal(Tr::tr("The board and the firmware both fill '%1'.").arg(m_name),
                               Tr::tr("Choose with --data %1=keep, --data %1=replace or --data %1=merge.").arg(m_name),
                               waysOf({DataChoice::Keep, DataChoice::Merge, DataChoice::Replace}));
        }
        if (choice == DataChoice::Replace)
            return filling(m_shipped, Tr::tr("What '%1' holds is replaced by the firmware's contents.").arg(m_name));
        if (choice == DataChoice::Keep && !needsConversion())
            return std::nullopt;
        if (!m_ours || !m_theirs || m_ours->format().holdsKeys() != m_theirs->format().holdsKeys()) {
            const bool canKeep = choice == DataChoice::Merge && !needsConversion();
            throw GuardRefusal(
                Tr::tr("The board's and the firmware's contents of '%1' cannot be combined: they are not "
                       "both files, or both keys, that can be read.")
                    .arg(m_name),
                (canKeep ? Tr::tr("Choose --data %1=keep or --data %1=replace.")
                         : Tr::tr("Choose --data %1=replace, or install the firmware without that part."))
                    .arg(m_name),
                canKeep ? waysOf({DataChoice::Keep, DataChoice::Replace}) : waysOf({DataChoice::Replace}));
        }
        return combine(choice == DataChoice::Merge);
    }

private:
    QList<WayPast> waysOf(const QList<DataChoice> &choices) const
    {
        QList<WayPast> ways;
        for (const DataChoice choice : choices)
            ways << way::ChooseData{m_after.name, choice};
        return ways;
    }

    Filling filling(const QByteArray &bytes, const QString &sentence) const { return {bytes, m_after.size, sentence}; }

    /// Firmware mounts older versions of LittleFS and NVS, but has the settings of SPIFFS and FAT built in.
    /// An empty SPIFFS does not show them all.
    bool needsConversion() const
    {
        if (!m_ours || !m_theirs)
            return false;
        const QString id = m_theirs->format().id();
        const bool showsSettings = id == "fat" || (id == "spiffs" && !holdsNothing(*m_theirs));
        const bool isTooNew = id == "littlefs" && m_ours->description() > m_theirs->description();
        return id != m_ours->format().id() || isTooNew ||
               (showsSettings && m_ours->description() != m_theirs->description());
    }

    Filling combine(bool merges)
    {
        for (const PlanStep &loss : giveUpDamaged(*m_ours, m_before.name))
            m_planner.add(loss);
        const bool converts = needsConversion();
        QString sentence = Tr::tr("'%1' keeps what it holds.").arg(m_name);
        std::unique_ptr<Contents> converted;
        if (converts) {
            converted = emptyLike(m_shipped.left(m_size));
            const Conversion conversion = convertFiles(*m_ours, *converted);
            for (const Obstacle &obstacle : conversion.obstacles)
                m_planner.add(lossOfPath(m_before.name, obstacle.path, obstacle.reason));
            for (const QString &note : conversion.report.notes)
                m_planner.warn(note);
            sentence = sentences(sentence, Tr::tr("It is converted from %1 to the firmware's %2.")
                                               .arg(m_ours->description(), m_theirs->description()));
        }
        Contents &result = converts ? *converted : *m_ours;
        if (merges) {
            const EditReport report = applyEdit(result, copyOf(*m_theirs));
            sentence =
                sentences(sentence, Tr::tr("Of the firmware's files or keys, %1 are added and %2 replace the board's.")
                                        .arg(report.added.size())
                                        .arg(report.replaced.size()));
        }
        const BuiltPartition built =
            buildPartition(result, {}, !converts && m_ourSize == m_size ? std::nullopt : std::optional(m_size));
        for (const QString &note : built.report.notes)
            m_planner.warn(note);
        return filling(built.image.left(m_after.size), sentence);
    }

    Planner &m_planner;
    const Partition &m_before;
    const Partition &m_after;
    QString m_name;
    const QByteArray &m_shipped;
    QByteArray m_present;
    std::unique_ptr<Contents> m_ours;
    std::unique_ptr<Contents> m_theirs;
    qint64 m_ourSize = 0;
    /// The firmware may state a size that does not fill the partition.
    qint64 m_size = 0;
};

} // namespace

std::optional<Filling> fillData(Planner &planner, const std::optional<Partition> &before, const Partition &after,
                                const QByteArray &shipped, std::optional<DataChoice> choice)
{
    if (!before || planner.flash().isBlank(before->range()))
        return Filling{shipped, after.size, Tr::tr("'%1' gets the firmware's contents.").arg(plainText(after.name))};
    return SharedPartition(planner, *before, after, shipped).fill(choice);
}

} // namespace esparted
