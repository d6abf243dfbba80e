#include "model/support/files.h"
#include "model/support/system_files.h"

#include <QDir>
#include <QScopeGuard>

#include <qt_windows.h>

namespace esparted {
namespace {

/// The form that may pass 260 characters, whatever the system's settings.
QString extendedPath(const QString &path)
{
    const QString full = QDir::toNativeSeparators(QFileInfo(path).absoluteFilePath());
    return full.startsWith(R"(\\)") ? R"(\\?\UNC)" + full.mid(1) : R"(\\?\)" + full;
}

HANDLE openShared(const QString &path, DWORD access)
{
    return CreateFileW(qUtf16Printable(extendedPath(path)), access,
                       FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr, OPEN_EXISTING,
                       FILE_FLAG_BACKUP_SEMANTICS, nullptr);
}

} // namespace

QString storedPath(const QString &path)
{
    const QString canonical = QFileInfo(path).canonicalFilePath();
    const HANDLE file = canonical.isEmpty() ? INVALID_HANDLE_VALUE : openShared(canonical, 0);
    if (file == INVALID_HANDLE_VALUE)
        return canonical;
    constexpr DWORD longestPath = 32768;
    std::wstring stored(longestPath, L'\0');
    const DWORD length = GetFinalPathNameByHandleW(file, stored.data(), longestPath, FILE_NAME_NORMALIZED);
    CloseHandle(file);
    if (length == 0 || length >= longestPath)
        return canonical;
    // This takes the prefix off as well.
    return QDir::fromNativeSeparators(QString::fromWCharArray(stored.data(), length));
}

QStringList namesInFolder(const QString &folder)
{
    const auto unreadable = [&] { return unreadableFile(folder, qt_error_string(static_cast<int>(GetLastError()))); };
    const QString path = extendedPath(folder);
    const QString pattern = path + (path.endsWith('\\') ? "*" : R"(\*)");
    WIN32_FIND_DATAW entry{};
    const HANDLE search = FindFirstFileW(qUtf16Printable(pattern), &entry);
    // An empty drive has not even the dots.
    if (search == INVALID_HANDLE_VALUE && GetLastError() == ERROR_FILE_NOT_FOUND)
        return {};
    if (search == INVALID_HANDLE_VALUE)
        throw unreadable();
    const auto closer = qScopeGuard([&] { FindClose(search); });
    QStringList names;
    do {
        const QString name = QString::fromWCharArray(entry.cFileName);
        if (!name.isValidUtf16())
            throw nameIsNotUnicode(folder + '/' + name);
        if (name != "." && name != "..")
            names << name;
    } while (FindNextFileW(search, &entry));
    if (GetLastError() != ERROR_NO_MORE_FILES)
        throw unreadable();
    return names;
}

void syncContents(QFileDevice &) {}

void syncName(const QString &path)
{
    // NTFS logs a rename, and writes the log out when the file is flushed.
    if (const HANDLE file = openShared(path, GENERIC_WRITE); file != INVALID_HANDLE_VALUE) {
        FlushFileBuffers(file);
        CloseHandle(file);
    }
}

bool openFilesAreHeld()
{
    return true;
}

} // namespace esparted
