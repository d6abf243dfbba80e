#include "model/contents/littlefs/log_writer.h"

#include "model/support/bytes.h"

#include <QtEndian>

namespace esparted::littlefs {
namespace {

/// A flash page, and so a multiple of every usual program size.
constexpr qint64 commitAlignment = 256;

} // namespace

LogWriter::LogWriter(quint32 revision, qint64 blockSize) : m_bytes(packU32({revision})), m_blockSize(blockSize) {}

void LogWriter::add(quint32 type, quint32 id, QByteArrayView data)
{
    addTag(Tag::of(type, id, data.size()));
    m_bytes.append(data);
}

void LogWriter::commit()
{
    const qint64 checksumOffset = m_bytes.size() + wordSize;
    const qint64 end = alignUp(checksumOffset + wordSize, qMin(commitAlignment, m_blockSize));
    addTag(Tag::of(Tag::Checksum, Tag::noId, end - checksumOffset));
    m_bytes += packU32({checksumOf(QByteArrayView(m_bytes).sliced(m_commitStart))});
    m_bytes += erased(end - m_bytes.size());
    m_commitStart = end;
}

void LogWriter::addTag(Tag tag)
{
    m_bytes += packU32({qbswap(tag.bits ^ m_previousTag)});
    m_previousTag = tag.bits;
}

} // namespace esparted::littlefs
