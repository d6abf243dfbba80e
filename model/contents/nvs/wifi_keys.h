#pragma once

#include "model/contents/contents.h"

#include <QMap>

namespace esparted::nvs {

inline constexpr auto wifiNamespace = "nvs.net80211";

/// The keys that nvs_partition_gen.py adds beside a network's name and password for ESP-IDF's Wi-Fi driver, as far as
/// `keys` lacks them. `texts` are that namespace's values as they were typed, before padding.
QList<RawKey> missingWifiKeys(const QList<RawKey> &keys, const QMap<QByteArray, QByteArray> &texts);

} // namespace esparted::nvs
