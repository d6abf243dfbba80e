#include "model/contents/extraction.h"

#include "model/support/failure.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QDir>
#include <QHash>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace esparted {
namespace {

/// File systems take 255 bytes; the rest is for a number and for the suffix of the temporary file.
constexpr qsizetype maxNameBytes = 230;

bool isUnsafeInName(char32_t character)
{
    const QChar::Category category = QChar::category(character);
    return category == QChar::Other_Control || category == QChar::Other_Format || QChar::isNonCharacter(character) ||
           category == QChar::Separator_Line || category == QChar::Separator_Paragraph ||
           std::u32string_view(U"<>:\"/\\|?*").find(character) != std::u32string_view::npos;
}

/// The same rules hold on every system, so that the folder can be copied to any other.
QString portableName(const QString &stored)
{
    static const QRegularExpression device(R"(^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9\xb9\xb2\xb3]) *(\.|$))",
                                           QRegularExpression::CaseInsensitiveOption);
    QString name;
    qsizetype bytes = 0;
    for (const char32_t character : stored.toUcs4()) {
        const QString piece = isUnsafeInName(character) ? QString("_") : QString::fromUcs4(&character, 1);
        bytes += piece.toUtf8().size();
        if (bytes > maxNameBytes)
            break;
        name += piece;
    }
    // Windows drops trailing dots and spaces. This also disarms "." and "..".
    for (qsizetype at = name.size() - 1; at >= 0 && (name[at] == '.' || name[at] == ' '); --at)
        name[at] = '_';
    return name.isEmpty() || device.match(name).hasMatch() ? '_' + name : name;
}

bool hasPortablePath(const StoredFile &file)
{
    return std::ranges::all_of(file.path.split('/'), [](const QString &part) { return portableName(part) == part; });
}

QString numberedName(const QString &name, int number)
{
    if (number == 1)
        return name;
    const qsizetype dot = name.lastIndexOf('.');
    return QString(name).insert(dot > 0 ? dot : name.size(), QString(" (%1)").arg(number));
}

QString caseBlind(const QString &path)
{
    return path.normalized(QString::NormalizationForm_D).toUpper().toCaseFolded();
}

Failure cannotCreate(const QString &path)
{
    return {Failure::Io, Tr::tr("Cannot create the folder %1.").arg(shownPath(path)),
            Tr::tr("Check the folder, its permissions and the free space, or choose another place.")};
}

/// Places are relative to the chosen folder and start with '/'.
class Extractor {
public:
    Extractor(const QString &folder, Existing existing) : m_root(QDir(folder).absolutePath()), m_existing(existing)
    {
        if (folder.isEmpty() || !QDir().mkpath(m_root))
            throw cannotCreate(folder);
    }

    /// Returns where it went.
    QString extract(const StoredFile &file)
    {
        QStringList parts = file.path.split('/', Qt::SkipEmptyParts);
        const QString fileName = file.isFolder || parts.isEmpty() ? QString() : parts.takeLast();
        QString place;
        for (const QString &part : parts)
            place = enterFolder(place, part);
        if (file.isFolder)
            return place;

        place = claim(place, fileName, false);
        writeFile(m_root + place, file.data);
        // Not every file system keeps times, and that is no reason to stop.
        QFile written(m_root + place);
        if (file.modified.isValid() && written.open(QIODevice::ReadWrite | QIODevice::ExistingOnly))
            written.setFileTime(file.modified, QFile::FileModificationTime);
        return place;
    }

private:
    QString enterFolder(const QString &parent, const QString &storedName)
    {
        QString &place = m_folders[parent + '/' + storedName];
        if (place.isEmpty()) {
            place = claim(parent, storedName, true);
            if (!QDir().mkpath(m_root + place))
                throw cannotCreate(m_root + place);
        }
        return place;
    }

    QString claim(const QString &parent, const QString &storedName, bool isFolder)
    {
        const QString name = portableName(storedName);
        int &number = m_lastNumbers[caseBlind(parent + '/' + name)];
        QString place;
        do {
            place = parent + '/' + numberedName(name, ++number);
        } while (m_taken.contains(caseBlind(place)) || !isUsable(place, isFolder));
        m_taken.insert(caseBlind(place));
        return place;
    }

    bool isUsable(const QString &place, bool isFolder) const
    {
        const QFileInfo there(m_root + place);
        if (there.isSymbolicLink() || there.isJunction())
            return false;
        if (!there.exists())
            return true;
#ifdef Q_OS_WIN
        // It may be the short alias of a file that was just written, or a shortcut, which Qt follows.
        if (there.fileName().contains('~') || there.isShortcut())
            return false;
#endif
        return isFolder ? there.isDir() : there.isFile() && m_existing == Existing::Replaced;
    }

    QString m_root;
    Existing m_existing;
    QHash<QString, QString> m_folders;
    QHash<QString, int> m_lastNumbers;
    QSet<QString> m_taken;
};

} // namespace

Extraction extractContents(const QList<StoredFile> &files, const QString &folder, Existing existing)
{
    // A cleaned name must not take the place of one that needs no cleaning.
    QList<StoredFile> ordered = files;
    std::stable_partition(ordered.begin(), ordered.end(), hasPortablePath);

    Extractor extractor(folder, existing);
    Extraction extraction;
    for (const StoredFile &file : std::as_const(ordered)) {
        const QString place = extractor.extract(file).mid(1);
        extraction.files += file.isFolder ? 0 : 1;
        if (place != file.path)
            extraction.renamed << Tr::tr("\"%1\" was saved as \"%2\".").arg(plainText(file.path), plainText(place));
    }
    return extraction;
}

QList<StoredFile> keysAsFiles(const QList<StoredKey> &keys)
{
    QList<StoredFile> files;
    for (const StoredKey &key : keys) {
        const QByteArray text = key.value.toUtf8();
        files.append({key.space + '/' + key.key, false, key.type == "blob" ? QByteArray::fromHex(text) : text, {}});
    }
    return files;
}

} // namespace esparted
