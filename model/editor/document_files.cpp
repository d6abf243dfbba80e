#include "model/editor/document.h"
#include "model/image/built_binary.h"
#include "model/project/arduino_tables.h"
#include "model/support/failure.h"
#include "model/support/files.h"
#include "model/support/tr.h"
#include "model/table/binary_table.h"

#include <QFileInfo>

namespace esparted {
namespace {

bool namesBinary(const QString &path)
{
    return path.endsWith(".bin", Qt::CaseInsensitive);
}

/// A bare CSV does not name its flash, so take the smallest usual one that holds it.
qint64 likelyFlashSize(const Table &table)
{
    qint64 size = 4 * MB;
    while (size < visibleLayoutOf(table).end() && size < 128 * MB)
        size *= 2;
    return size;
}

/// The file's text, with the identities of the rows that are still in it.
CsvText continued(const CsvText &before, const CsvText &file)
{
    const CsvText matched = retyped(before, file.plain());
    CsvText text = file;
    text.lastId = matched.lastId;
    for (qsizetype index = 0; index < text.lines.size(); ++index)
        text.lines[index].id = index < matched.lines.size() ? matched.lines[index].id : ++text.lastId;
    return text;
}

template <auto... Members>
void takeChanges(TableSettings &settings, const TableSettings &before, const TableSettings &after)
{
    ((before.*Members == after.*Members ? void() : void(settings.*Members = after.*Members)), ...);
}

void remeasure(std::optional<BuiltBinary> &binary)
{
    try {
        if (binary)
            binary = readBinaryFile(binary->path).built;
    } catch (const Failure &) {
        // A build is still writing it. The last size stands until the file changes again.
    }
}

} // namespace

void Document::open(const QString &path, const QString &environment)
{
    const std::optional<Project> project = findProject(path, environment);
    const TableSettings settings = project ? project->settings : TableSettings();
    const bool isProject = namesProject(path);
    TableFile file = isProject ? readProjectTable(*project, settings) : readTableFile(path, settings);
    if (!project && isArduinoTable(path, file))
        file.design.settings.profile = Profile::Arduino;
    if (!file.design.settings.flashSize)
        file.design.settings.flashSize = likelyFlashSize(file.checked());

    const QString filePath = isProject ? project->tablePath : QFileInfo(path).absoluteFilePath();
    const QByteArray bytes = filePath.isEmpty() ? QByteArray() : readFile(filePath, maxTextBytes);
    m_project = project;
    m_environment = project && !QFileInfo(path).isDir() ? project->environment : environment;
    restart(file.design, filePath, bytes);
    if (file.binary)
        rememberNames(*file.binary);
}

void Document::saveAs(const QString &path)
{
    const bool wasBinary = startsLikeBinaryTable(m_fileBytes);
    const QString absolute = QFileInfo(path).absoluteFilePath();
    QByteArray bytes = encodeCsv(m_design.text);
    if (namesBinary(path) || (wasBinary && absolute == m_path)) {
        if (wasBinary && !isModified() && decodeTable(m_fileBytes).hasMd5 == m_design.settings.md5) {
            bytes = m_fileBytes;
        } else {
            requireNoErrors(m_table, QFileInfo(path).fileName());
            bytes = encodeTable(m_table.partitions(), m_design.settings.md5);
        }
    }
    writeFile(path, bytes);
    m_path = absolute;
    m_fileBytes = bytes;
    m_savedText = encodeCsv(m_design.text);
    // Whether the build uses the file depends on its path.
    if (m_project)
        adopt(Design(m_design));
    emit fileChanged();
}

void Document::exportBinary(const QString &path) const
{
    requireNoErrors(m_table, QFileInfo(m_path.isEmpty() ? path : m_path).fileName());
    writeFile(path, encodeTable(m_table.partitions(), m_design.settings.md5));
}

bool Document::differsOnDisk() const
{
    try {
        return !m_path.isEmpty() && readFile(m_path, maxTextBytes) != m_fileBytes;
    } catch (const Failure &) {
        // It is gone or unreadable, so there is nothing to take from it.
        return false;
    }
}

void Document::reload()
{
    const QByteArray bytes = readFile(m_path, maxTextBytes);
    Design design = decodeTableFile(bytes, m_design.settings).design;
    design.text = continued(m_design.text, design.text);
    m_fileBytes = bytes;
    m_savedText = encodeCsv(design.text);
    change(Tr::tr("Reload"), design);
    emit fileChanged();
}

void Document::recover(const Design &design)
{
    change(Tr::tr("Recover edits"), {continued(m_design.text, design.text), design.settings});
}

void Document::refreshSettings()
{
    Design design = m_design;
    if (m_project) {
        using S = TableSettings;
        const Project fresh = *findProject(m_project->folder, m_environment);
        takeChanges<&S::chip, &S::flashSize, &S::tableOffset, &S::md5, &S::secureBoot, &S::recoveryBootloaderOffset,
                    &S::extraSubtypes, &S::profile, &S::idfVersion, &S::app, &S::bootloader>(
            design.settings, m_project->settings, fresh.settings);
        m_project = fresh;
    }
    remeasure(design.settings.app);
    remeasure(design.settings.bootloader);
    change(Tr::tr("Take the project's changes"), design);
    // The project's advice may have changed though the settings have not.
    if (m_project)
        adopt(design);
    emit fileChanged();
}

} // namespace esparted
