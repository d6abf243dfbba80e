#include "device/link/tcp.h"

#include "model/support/failure.h"
#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QCoreApplication>
#include <QDir>
#include <QPluginLoader>

namespace esparted {
namespace {

const Tcp *loadTcpPlugin()
{
    // It lies beside the programs where they are built, and with the libraries once installed.
    const QDir programs(QCoreApplication::applicationDirPath());
    QString path = programs.filePath(ESPARTED_TCP_PLUGIN);
    if (!QFile::exists(path))
        path = QDir::cleanPath(programs.filePath(ESPARTED_PLUGINS_FROM_PROGRAMS "/" ESPARTED_TCP_PLUGIN));

    QPluginLoader loader(path);
    const Tcp *plugin = qobject_cast<Tcp *>(loader.instance());
    if (plugin == nullptr) {
        throw Failure(Failure::Io,
                      Tr::tr("Network ports and QEMU need %1, which cannot be loaded: %2")
                          .arg(shownPath(path), plainText(loader.errorString())),
                      Tr::tr("Install ESParted again, or copy that file from the build folder to the program's."));
    }
    return plugin;
}

} // namespace

const Tcp &tcp()
{
    static const Tcp *const plugin = loadTcpPlugin();
    return *plugin;
}

} // namespace esparted
