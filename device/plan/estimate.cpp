#include "device/plan/estimate.h"

#include "device/flash/flash_reader.h"

#include <QSet>

#include <cmath>

namespace esparted {

void estimate(Board &board, const SectorPlan &sectors, Plan &plan)
{
    QSet<QByteArray> unknown;
    qint64 erasedBytes = 0;
    for (const SectorChange &sector : sectors.sectors) {
        if (!board.reader().knows(sector.before))
            unknown.insert(sector.before);
        if (sector.differs())
            (sector.after == blankSectorDigest() ? erasedBytes : plan.bytesToWrite) += sectorSize;
    }
    if (plan.bytesToWrite + erasedBytes == 0)
        return;
    const bool reads = plan.backsUp && !board.info().flash.security.secureDownload;
    plan.bytesToRead = reads ? unknown.size() * sectorSize : 0;

    const FlashInfo &flash = board.info().flash;
    // Data sheets give about 45 ms for a sector and 150 ms for a block of 64 KB.
    const qint64 eraseRate = flash.isImageFile ? flash.writeRate : 200 * KB;
    const auto seconds = [](qint64 bytes, qint64 rate) { return double(bytes) / double(rate); };
    plan.seconds =
        static_cast<int>(std::ceil(seconds(plan.bytesToRead, flash.readRate) +
                                   seconds(plan.bytesToWrite, flash.writeRate) + seconds(erasedBytes, eraseRate)));
}

} // namespace esparted
