#pragma once

#include <QByteArrayView>

namespace esparted {

/// Whether the bytes are a dump or a merged image: a partition table lies before their first app.
bool isMergedImage(QByteArrayView bytes);

} // namespace esparted
