#pragma once

#include <QFileDevice>
#include <QStringList>

// What Qt's file classes leave to each system.
namespace esparted {

/// As QFileInfo::canonicalFilePath(), and with the names spelled as they are stored, so that one file has one path.
QString storedPath(const QString &path);

/// The names in a folder, in no order. Not through QDir, which passes over a folder that it cannot read and over names
/// that are not Unicode. Throws Failure for both.
QStringList namesInFolder(const QString &folder);

/// Makes a flushed file's bytes survive a power cut, where QSaveFile's own sync does not.
void syncContents(QFileDevice &file);
/// Makes the renaming of a file to `path` survive a power cut.
void syncName(const QString &path);

/// Whether a file cannot be replaced while another program has it open.
bool openFilesAreHeld();

} // namespace esparted
