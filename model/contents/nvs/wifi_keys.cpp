#include "model/contents/nvs/wifi_keys.h"

#include "model/contents/nvs/layout.h"

#include <QMessageAuthenticationCode>
#include <QtEndian>

#include <algorithm>

namespace esparted::nvs {
namespace {

constexpr qint64 masterKeySize = 32;

/// WPA's pairwise master key: PBKDF2 with SHA-1. Qt has that only in QtNetwork.
QByteArray masterKeyOf(const QByteArray &ssid, const QByteArray &password)
{
    constexpr int rounds = 4096;
    QByteArray key;
    for (quint32 block = 1; key.size() < masterKeySize; ++block) {
        QByteArray link = ssid + packU32({qbswap(block)});
        QByteArray sum(QCryptographicHash::hashLength(QCryptographicHash::Sha1), '\0');
        for (int round = 0; round < rounds; ++round) {
            link = QMessageAuthenticationCode::hash(link, password, QCryptographicHash::Sha1);
            std::ranges::transform(sum, link, sum.begin(), std::bit_xor<char>());
        }
        key += sum;
    }
    return key.first(masterKeySize);
}

} // namespace

QList<RawKey> missingWifiKeys(const QList<RawKey> &keys, const QMap<QByteArray, QByteArray> &texts)
{
    constexpr qint64 accessPointInfoSize = 140;
    constexpr qint64 masterKeyInfoStart = 100;
    const auto find = [&](const QByteArray &name) {
        return std::ranges::find_if(keys,
                                    [&](const RawKey &key) { return key.space == wifiNamespace && key.key == name; });
    };
    QList<RawKey> missing;
    const auto add = [&](const QByteArray &name, const QByteArray &value) {
        if (find(name) == keys.end())
            missing.append({wifiNamespace, name, blobIndexType, value});
    };
    if (texts.contains("sta.ssid") || texts.contains("sta.pswd")) {
        add("sta.apinfo", erased(accessPointInfoSize));
        add("sta.pmk", QByteArray(masterKeySize, '\0'));
        add("sta.apsw", QByteArray(2, '\0'));
    }
    const auto mode = find("ap.authmode");
    const bool isProtected = mode != keys.end() && mode->value.count('\0') != mode->value.size();
    if (isProtected && !texts.value("ap.ssid").isEmpty() && !texts.value("ap.passwd").isEmpty())
        add("ap.pmk_info", QByteArray(masterKeyInfoStart, '\0') + masterKeyOf(texts["ap.ssid"], texts["ap.passwd"]));
    return missing;
}

} // namespace esparted::nvs
