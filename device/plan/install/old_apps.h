#pragma once

#include "device/plan/install/shipment.h"
#include "device/plan/planner.h"

namespace esparted {

/// What the board's app slots hold before an install. An old app is no loss, but other data in its slot may be.
class OldApps {
public:
    /// Looks at the slots with these ids, before the flash changes.
    OldApps(Planner &planner, const QList<int> &replacedIds, const ShippedApp &newApp);

    /// Names that data, as far as the plan now writes over it.
    void reportOtherData() const;
    /// Says from which app to which the board goes. Returns whether it may be another project.
    bool reportChange(const ShippedApp &app, const Partition &slot) const;

private:
    struct OtherData {
        Partition slot;
        Ranges sectors;
        QString format; ///< Empty unless it is a file system.
    };

    Planner &m_planner;
    std::optional<FirmwareImage> m_running;
    QString m_microPythonVersion;
    QList<OtherData> m_otherData;
};

} // namespace esparted
