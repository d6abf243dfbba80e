#pragma once

#include "model/contents/fat/layout.h"
#include "model/contents/fat/master_boot_record.h"
#include "model/contents/fat/wear_levelling.h"

namespace esparted::fat {

/// Where a volume lies in a source.
struct Placement {
    qint64 span = 0;
    bool isLevelled = false;
};

/// After its first lap, wear levelling can be found only from its end, which must then be that of the source.
std::optional<Placement> findPlacement(ByteSource &source);

/// What lies between a partition and its volume.
struct Container {
    std::optional<Levelling> levelling;
    bool hasSafetyJournal = false;
    /// The first sector, if it is a master boot record, and where the volume then starts.
    QByteArray masterBootRecord;
    qint64 volumeOffset = 0;

    /// The size to which the firmware would format a volume.
    qint64 volumeSize(qint64 partitionSize) const;

    bool operator==(const Container &) const = default;
};

/// A volume's bytes, with or without wear levelling and a master boot record.
class VolumeSource {
public:
    /// Throws Failure::Invalid if there is no FAT12 or FAT16 volume, or not all of it.
    explicit VolumeSource(ByteSource &partition);

    qint64 span() const { return m_span; }
    const Container &container() const { return m_container; }
    const Geometry &geometry() const { return m_geometry; }
    QByteArray read(qint64 offset, qint64 length);

    /// Replaces the volume in an image of the same partition. False if that needs a fresh state of wear levelling.
    bool overwrite(QByteArray &partition, QByteArrayView volume) const;

private:
    ByteSource &disk() { return m_levelled ? *m_levelled : m_partition; }

    ByteSource &m_partition;
    std::optional<LevelledSource> m_levelled;
    qint64 m_span = 0;
    Container m_container;
    Geometry m_geometry;
};

} // namespace esparted::fat
