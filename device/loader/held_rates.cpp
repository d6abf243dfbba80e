#include "device/loader/held_rates.h"

#include "model/support/files.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>

namespace esparted {

namespace {

constexpr int heldRatesVersion = 1;
constexpr qint64 daysRemembered = 30;

QJsonObject heldRatesFile()
{
    try {
        return QJsonDocument::fromJson(readFile(heldRatesPath(), maxTextBytes)).object();
    } catch (const Failure &) {
        return {};
    }
}

QJsonObject currentAdapters(const QJsonObject &file, QDate today)
{
    QJsonObject current;
    const QJsonObject adapters = file["version"] == heldRatesVersion ? file["adapters"].toObject() : QJsonObject();
    for (auto entry = adapters.begin(); entry != adapters.end(); ++entry) {
        const QDate date = QDate::fromString(entry->toObject()["date"].toString(), Qt::ISODate);
        if (date.isValid() && qAbs(date.daysTo(today)) <= daysRemembered)
            current.insert(entry.key(), entry.value());
    }
    return current;
}

} // namespace

QString heldRatesPath()
{
    return userDataFolder("link") + "/rates.json";
}

std::optional<int> heldRate(const QString &adapterId, QDate today)
{
    if (adapterId.isEmpty())
        return {};
    const int rate = currentAdapters(heldRatesFile(), today).value(adapterId)["baud"].toInt();
    return rate > 0 ? std::optional(rate) : std::nullopt;
}

void rememberHeldRate(const QString &adapterId, int rate, QDate today)
{
    const QJsonObject file = heldRatesFile();
    // A later release's file is not ours to replace.
    if (adapterId.isEmpty() || file["version"].toInt() > heldRatesVersion)
        return;
    QJsonObject adapters = currentAdapters(file, today);
    adapters[adapterId] = QJsonObject{{"baud", rate}, {"date", today.toString(Qt::ISODate)}};
    try {
        QDir().mkpath(QFileInfo(heldRatesPath()).path());
        writeFile(heldRatesPath(),
                  QJsonDocument(QJsonObject{{"version", heldRatesVersion}, {"adapters", adapters}}).toJson());
    } catch (const Failure &) {
        // The next connection steps down again.
    }
}

} // namespace esparted
