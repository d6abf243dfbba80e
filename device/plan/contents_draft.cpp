#include "device/plan/contents_draft.h"

#include "model/contents/nvs/format.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

namespace esparted {

std::optional<qint64> usedAfterEdits(qint64 used, const ContentsListing &present, const ContentsListing &edited)
{
    if (present.format != edited.format || !present.minimumSize || !edited.minimumSize)
        return std::nullopt;
    // The least size includes room that a file system keeps free, so only its change tells what an edit adds.
    return qMax<qint64>(0, used + *edited.minimumSize - *present.minimumSize);
}

ContentsDraft::ContentsDraft(const Partition &row, const QByteArray &bytes) : m_row(row)
{
    m_row.size = alignDown(row.size, sectorSize);
    open(bytes);
}

void ContentsDraft::open(const QByteArray &bytes)
{
    m_contents.reset();
    m_problem.clear();
    try {
        // Erased flash is an empty NVS to the firmware.
        if (!isErased(bytes))
            m_contents =
                openPartition(bytes.leftJustified(alignUp(qMax(bytes.size(), m_row.size), sectorSize), '\xff'));
        else if (m_row.isData(subtype::nvs))
            m_contents = nvs::format().create({}, m_row.size);
    } catch (const Failure &failure) {
        m_problem = failure.message();
    }
}

void ContentsDraft::reformat(const FormatWish &wish)
{
    std::unique_ptr<Contents> target = contentFormatWithId(wish.format).create(wish.settings, m_row.size);
    if (wish.keepsFiles && m_contents)
        convertFiles(*m_contents, *target);
    m_contents = std::move(target);
    m_problem.clear();
}

void ContentsDraft::apply(const Wish &wish)
{
    if (const auto *format = std::get_if<FormatWish>(&wish)) {
        reformat(*format);
    } else if (const auto *bytes = std::get_if<PartitionWish>(&wish)) {
        open(bytes->bytes);
    } else if (const auto *edit = std::get_if<EditWish>(&wish)) {
        if (!m_contents)
            throw Failure(Failure::Invalid, Tr::tr("The partition holds no NVS, LittleFS, SPIFFS or FAT."), m_problem);
        applyEdits(*m_contents, QList{edit->edit} + edit->laterEdits);
    }
}

ContentsListing ContentsDraft::listing() const
{
    if (!m_contents)
        return {.problem = m_problem};
    ContentsListing listing{&m_contents->format(), m_contents->description(), m_contents->files(), m_contents->keys(),
                            m_contents->damaged()};
    try {
        listing.minimumSize = m_contents->minimumSize();
    } catch (const Failure &failure) {
        listing.problem = failure.cause();
    }
    return listing;
}

} // namespace esparted
