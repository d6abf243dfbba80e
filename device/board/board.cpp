#include "device/board/board.h"

#include "device/board/inspect.h"
#include "device/board/unlisted.h"
#include "device/flash/flash_reader.h"
#include "device/flash/image_flash.h"
#include "device/loader/chip_flash.h"
#include "model/support/failure.h"
#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {
namespace {

std::unique_ptr<Flash> openTarget(const Target &target, Progress &progress)
{
    if (target.image.isEmpty())
        return connectToChip(target, progress);
    return std::make_unique<ImageFlash>(target.image, progress);
}

Range wholeSectorsOf(const Partition &partition)
{
    return {partition.offset, alignDown(partition.size, sectorSize)};
}

} // namespace

Board::Board(const Target &target, Progress &progress, std::optional<qint64> tableOffset)
    : Board(openTarget(target, progress), progress, tableOffset)
{
}

Board::Board(std::unique_ptr<Flash> flash, Progress &progress, std::optional<qint64> tableOffset)
    : m_flash(std::move(flash)), m_progress(progress), m_reader(std::make_unique<FlashReader>(*m_flash, progress)),
      m_tableOffset(tableOffset)
{
    try {
        refresh();
    } catch (const Failure &) {
        // The caller gets no board to release, and the chip would stay in its loader.
        m_flash->release();
        throw;
    }
}

Board::~Board() = default;

void Board::refresh()
{
    m_reader->forget();
    m_progress.begin(Tr::tr("Reading the partition table"));
    m_info = inspectFlash(*m_flash, *m_reader, m_tableOffset);
}

void Board::verify()
{
    if (!m_info.isVerified)
        m_info = inspectFlash(*m_flash, *m_reader, m_tableOffset, &m_progress);
}

void Board::forgetTable(const QString &reason)
{
    m_info.table.partitions.clear();
    m_info.apps.clear();
    m_info.bootId = 0;
    m_info.tableState = TableState::Corrupt;
    m_info.tableProblem = reason;
    m_info.diagnostics.clear();
    m_info.isVerified = false;
}

Usage Board::usage(const Partition &partition)
{
    Usage usage;
    try {
        const AppSlot slot = m_info.table.partitions.contains(partition) ? m_info.apps.value(partition.id) : AppSlot();
        usage.problem = slot.problem;
        if (slot.image) {
            usage.usedBytes = slot.image->length();
            return usage;
        }
        usage.blank = m_reader->isBlank(partition.range());
        if (usage.blank)
            usage.usedBytes = 0;
        if (usage.blank || partition.isApp() || partition.isPrimary())
            return usage;
        FlashSource source(*m_reader, wholeSectorsOf(partition));
        if (const std::optional<RecognisedContents> found = recogniseContents(source)) {
            usage.format = found->format->name();
            usage.usedBytes = found->format->usedBytes(source);
        }
    } catch (const Failure &failure) {
        if (failure.kind() == Failure::Io || failure.kind() == Failure::Cancelled)
            throw;
        usage.problem = failure.cause();
    }
    return usage;
}

QList<Unlisted> Board::unlisted()
{
    return findUnlisted(*m_reader, m_info, &m_progress);
}

std::unique_ptr<Contents> Board::contents(const Partition &partition)
{
    const QString name = plainText(partition.name);
    if (m_reader->isBlank(partition.range()))
        throw Failure(Failure::Invalid, Tr::tr("'%1' is empty.").arg(name));
    FlashSource source(*m_reader, wholeSectorsOf(partition));
    const std::optional<RecognisedContents> found = recogniseContents(source);
    if (!found && looksEncrypted(source.read(0, qMin(source.size(), KB))))
        throw Failure(Failure::Invalid, Tr::tr("The contents of '%1' look encrypted or compressed.").arg(name));
    if (!found)
        throw Failure(Failure::Invalid, Tr::tr("'%1' holds no NVS, LittleFS, SPIFFS or FAT.").arg(name));
    return found->format->open(read(wholeSectorsOf(partition)));
}

QByteArray Board::read(Range range)
{
    m_progress.begin(Tr::tr("Reading"), range.size);
    return m_reader->read(range);
}

bool Board::release()
{
    return m_flash->release();
}

} // namespace esparted
