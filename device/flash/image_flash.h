#pragma once

#include "device/flash/flash.h"
#include "device/flash/progress.h"

#include <memory>

namespace esparted {

/// A dump, a QEMU flash file, a merged image, or one partition on its own. Flash that the file does not reach reads as
/// erased.
class ImageFlash : public Flash {
public:
    /// Throws Failure::Invalid for a file that is no flash image. `progress` must outlive the flash.
    ImageFlash(const QString &path, Progress &progress);

    FlashInfo info() const override { return m_info; }
    qint64 size() const override { return m_size; }
    QByteArray read(qint64 offset, qint64 length) override;
    QByteArray digest(qint64 offset, qint64 length) override;
    void write(qint64 offset, QByteArrayView sectors) override;
    void erase(qint64 offset, qint64 length) override;
    void commit() override;
    void discard() override { m_changed.clear(); }

    /// The addresses that the file holds. A merged image may start at its chip's bootloader.
    Range extent() const;

private:
    void identify();
    void requireInside(Range range) const;
    QByteArray fileBytes(Range range) const;
    QByteArray bytesAt(Range range) const;
    void beginChange(Range range);

    FlashInfo m_info;
    Progress &m_progress;
    qint64 m_base = 0;
    qint64 m_size = 0;
    /// The whole file with the changes since commit(); empty if there are none.
    QByteArray m_changed;
    QByteArray m_digestBeforeChanges;
};

} // namespace esparted
