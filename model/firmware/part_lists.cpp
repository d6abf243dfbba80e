#include "model/firmware/part_lists.h"

#include "model/support/files.h"
#include "model/support/tr.h"
#include "model/table/numbers.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QStringDecoder>
#include <QUrl>

namespace esparted {
namespace {

QJsonObject jsonObjectIn(const QString &path)
{
    const QByteArray bytes = readFile(path, maxTextBytes);
    // PowerShell saves UTF-16, and Notepad a byte-order mark.
    QStringDecoder decoder(QStringConverter::encodingForData(bytes).value_or(QStringConverter::Utf8));
    QJsonParseError error{};
    const QJsonDocument json = QJsonDocument::fromJson(QString(decoder(bytes)).toUtf8(), &error);
    if (json.isNull())
        throw Failure(Failure::Invalid, Tr::tr("%1 is not valid JSON: %2.").arg(shownPath(path), error.errorString()));
    return json.object();
}

qint64 partOffset(const QJsonValue &value, const QString &path)
{
    const std::optional<qint64> offset = value.isDouble() ? value.toInteger(-1) : parseNumber(value.toString());
    if (!offset || *offset < 0)
        throw Failure(Failure::Invalid, Tr::tr("%1 has a part without a valid address.").arg(shownPath(path)));
    return *offset;
}

FirmwareParts readFlasherArgs(const QString &path, const QJsonObject &json)
{
    const QDir folder = QFileInfo(path).dir();
    FirmwareParts firmware{.name = QFileInfo(folder.absolutePath()).fileName()};
    const QJsonObject files = json["flash_files"].toObject();
    for (auto file = files.begin(); file != files.end(); ++file)
        firmware.add(partOffset(file.key(), path), folder.filePath(file.value().toString().replace('\\', '/')));
    const QJsonObject settings = json["flash_settings"].toObject();
    firmware.settings.take(settings["flash_mode"].toString(), settings["flash_freq"].toString(),
                           settings["flash_size"].toString());
    for (const auto &entry : json) {
        if (entry.toObject()["encrypted"].toVariant().toBool())
            firmware.wantsEncryption = true;
    }
    return firmware;
}

QJsonObject buildFor(const QJsonArray &all, const BuildChoice &choice, const QString &path)
{
    QList<QJsonObject> builds;
    QStringList families;
    for (const auto &entry : all) {
        const QJsonObject build = entry.toObject();
        const Chip *chip = chipNamed(build["chipFamily"].toString());
        families << plainText(build["chipFamily"].toString());
        if (chip != nullptr && (choice.chip == nullptr || chip == choice.chip))
            builds << build;
    }
    families.removeDuplicates();
    const QString offered = Tr::tr("It has builds for: %1.").arg(families.join(", "));
    if (builds.isEmpty() && choice.chip != nullptr)
        throw Failure(Failure::Refused, Tr::tr("%1 has no build for the %2.").arg(shownPath(path), choice.chip->name),
                      offered);
    const auto hasOtherChip = [&](const QJsonObject &build) {
        return build["chipFamily"] != builds.first()["chipFamily"];
    };
    if (builds.isEmpty() || std::ranges::any_of(builds, hasOtherChip))
        throw Failure(Failure::Invalid, Tr::tr("The flash image does not tell its chip. Name it with --chip."),
                      offered);

    // As in ESP Web Tools: the build for this kind of port, or else the one for any.
    const QString kind = !choice.isNativeUsb ? QString() : *choice.isNativeUsb ? "cdc" : "uart";
    for (const QString &wanted : {kind, QString()}) {
        for (const QJsonObject &build : std::as_const(builds)) {
            if (build["serialType"].toString() == wanted)
                return build;
        }
    }
    if (builds.size() == 1 && kind.isEmpty())
        return builds.first();
    throw Failure(Failure::Invalid,
                  Tr::tr("The builds in %1 are each for one kind of port, and none is known to be this one.")
                      .arg(shownPath(path)),
                  Tr::tr("Give the addresses and files of the right one instead."));
}

FirmwareParts readManifest(const QString &path, const QJsonObject &json, const BuildChoice &choice)
{
    static const QRegularExpression url("^([a-zA-Z][a-zA-Z0-9+.-]+:|[/\\\\]{2})");
    static const QRegularExpression query("[?#].*");
    const QString title = QString(json["name"].toString() + ' ' + json["version"].toVariant().toString()).trimmed();
    FirmwareParts firmware{.name = title.isEmpty() ? QFileInfo(path).fileName() : title};
    for (const auto &entry : buildFor(json["builds"].toArray(), choice, path)["parts"].toArray()) {
        const QJsonObject part = entry.toObject();
        QString relative = part["path"].toString().trimmed();
        if (relative.contains(url)) {
            throw Failure(Failure::Invalid,
                          Tr::tr("%1 names the URL %2, and ESParted downloads nothing.")
                              .arg(shownPath(path), plainText(relative)),
                          Tr::tr("Download the parts, and put their file names into the manifest."));
        }
        // A path from the site's root starts, for want of a site, beside the manifest.
        relative = QUrl::fromPercentEncoding(relative.remove(query).toUtf8());
        firmware.add(partOffset(part["offset"], path), QDir::cleanPath(QFileInfo(path).path() + '/' + relative));
    }
    return firmware;
}

} // namespace

FirmwareParts readPartList(const QString &path, const BuildChoice &choice)
{
    const QJsonObject json = jsonObjectIn(path);
    if (json["flash_files"].isObject())
        return readFlasherArgs(path, json);
    if (json["builds"].isArray())
        return readManifest(path, json, choice);
    throw Failure(
        Failure::Invalid,
        Tr::tr("%1 is neither ESP-IDF's flasher_args.json nor an ESP Web Tools manifest.").arg(shownPath(path)));
}

} // namespace esparted
