#include "model/editor/recovery.h"

#include "model/support/failure.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QUuid>

namespace esparted {
namespace {

constexpr int draftVersion = 1;

QString draftFolder()
{
    return userDataFolder("drafts");
}

QJsonValue optionalJson(const std::optional<qint64> &value)
{
    return value ? QJsonValue(*value) : QJsonValue();
}

std::optional<qint64> optionalAddress(const QJsonValue &value)
{
    return Range{0, addressSpace}.contains(value.toInteger(-1)) ? std::optional(value.toInteger()) : std::nullopt;
}

QJsonValue binaryJson(const std::optional<BuiltBinary> &binary)
{
    return binary ? QJsonObject{{"path", binary->path}, {"size", binary->size}} : QJsonValue();
}

std::optional<BuiltBinary> binaryFrom(const QJsonValue &json)
{
    const std::optional<qint64> size = optionalAddress(json["size"]);
    return size ? std::optional(BuiltBinary{json["path"].toString(), *size}) : std::nullopt;
}

} // namespace

QByteArray encodeDraft(const Draft &draft)
{
    const TableSettings &settings = draft.design.settings;
    const QJsonArray extras = QJsonArray::fromStringList(extraSubtypeEntries(settings.extraSubtypes));
    return QJsonDocument(QJsonObject{
                             {"version", draftVersion},
                             {"path", draft.path},
                             {"text_base64", QString(encodeCsv(draft.design.text).toBase64())},
                             {"chip", settings.chip == nullptr ? "" : settings.chip->target},
                             {"flash_size", optionalJson(settings.flashSize)},
                             {"table_offset", settings.tableOffset},
                             {"md5", settings.md5},
                             {"secure_boot", static_cast<int>(settings.secureBoot)},
                             {"primary_bootloader_offset", optionalJson(settings.primaryBootloaderOffset)},
                             {"recovery_bootloader_offset", optionalJson(settings.recoveryBootloaderOffset)},
                             {"extra_subtypes", extras},
                             {"arduino", settings.profile == Profile::Arduino},
                             {"idf_version", settings.idfVersion.toString()},
                             {"app", binaryJson(settings.app)},
                             {"bootloader", binaryJson(settings.bootloader)},
                         })
        .toJson();
}

Draft decodeDraft(const QByteArray &bytes)
{
    const QJsonDocument json = QJsonDocument::fromJson(bytes);
    if (json["version"].toInt() != draftVersion || !json["text_base64"].isString())
        throw Failure(Failure::Invalid, Tr::tr("The draft is damaged, or from a later version of ESParted."));
    const TableSettings settings{
        .chip = chipNamed(json["chip"].toString()),
        .flashSize = optionalAddress(json["flash_size"]),
        .tableOffset = optionalAddress(json["table_offset"]).value_or(defaultTableOffset),
        .md5 = json["md5"].toBool(true),
        .secureBoot = static_cast<SecureBoot>(qBound(0, json["secure_boot"].toInt(), 2)),
        .primaryBootloaderOffset = optionalAddress(json["primary_bootloader_offset"]),
        .recoveryBootloaderOffset = optionalAddress(json["recovery_bootloader_offset"]),
        .extraSubtypes = parseExtraSubtypes(json["extra_subtypes"].toVariant().toStringList()),
        .profile = json["arduino"].toBool() ? Profile::Arduino : Profile::Idf,
        .idfVersion = QVersionNumber::fromString(json["idf_version"].toString()),
        .app = binaryFrom(json["app"]),
        .bootloader = binaryFrom(json["bootloader"]),
    };
    return {json["path"].toString(),
            {decodeCsv(QByteArray::fromBase64(json["text_base64"].toString().toLatin1())), settings}};
}

Recovery::Recovery(Document &document, QObject *parent)
    : QObject(parent), m_document(document),
      m_file(draftFolder() + '/' + QUuid::createUuid().toString(QUuid::Id128) + ".json"), m_lock(m_file + ".lock")
{
    constexpr int delayMs = 500;
    m_delay.setSingleShot(true);
    m_delay.setInterval(delayMs);
    connect(&m_delay, &QTimer::timeout, this, &Recovery::saveNow);
    connect(&document, &Document::changed, &m_delay, qOverload<>(&QTimer::start));
    connect(&document, &Document::fileChanged, &m_delay, qOverload<>(&QTimer::start));
}

Recovery::~Recovery()
{
    QFile::remove(m_file);
}

void Recovery::saveNow()
{
    if (!m_document.isModified()) {
        QFile::remove(m_file);
        return;
    }
    try {
        QDir().mkpath(draftFolder());
        if (!m_lock.isLocked())
            m_lock.tryLock();
        writeFile(m_file, encodeDraft({m_document.path(), m_document.design()}), Access::OwnerOnly);
    } catch (const Failure &failure) {
        emit failed(Tr::tr("Unsaved edits cannot be protected from a crash. %1").arg(failure.cause()));
    }
}

bool Recovery::recoverAbandoned(const QString &onlyOfFile)
{
    for (const QFileInfo &file : QDir(draftFolder()).entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        // Only a lock whose process has gone counts as stale, however old it is.
        QLockFile lock(file.filePath() + ".lock");
        lock.setStaleLockTime(0);
        if (!lock.tryLock())
            continue;
        try {
            const Draft draft = decodeDraft(readFile(file.filePath(), 8 * maxTextBytes));
            if (!onlyOfFile.isEmpty() && draft.path != QFileInfo(onlyOfFile).absoluteFilePath())
                continue;
            try {
                m_document.open(draft.path);
                m_document.recover(draft.design);
            } catch (const Failure &) {
                // It was untitled, or its file has gone; the draft holds all of the text.
                m_document.startUnsaved(draft.design);
            }
        } catch (const Failure &failure) {
            emit failed(plainText(file.filePath()) + ": " + failure.message());
            continue;
        }
        saveNow();
        if (QFile::exists(m_file) || !m_document.isModified())
            QFile::remove(file.filePath());
        return true;
    }
    return false;
}

} // namespace esparted
