#include "device/link/trace.h"

#include "model/support/files.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QSysInfo>

namespace esparted {

Trace::Trace(const QString &path) : m_file(path)
{
    if (!m_file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        throw Failure(Failure::Io, Tr::tr("Cannot write %1: %2.").arg(shownPath(path), m_file.errorString()),
                      Tr::tr("Check the folder, its permissions and the free space, or choose another place."));
    }
    m_clock.start();
    write(QString("ESParted " ESPARTED_VERSION ", Qt %1, %2").arg(qVersion(), QSysInfo::prettyProductName()));
}

void Trace::write(const QString &line)
{
    const std::chrono::duration<double> time = std::chrono::milliseconds(m_clock.elapsed());
    m_file.write(QString::asprintf("%8.3f ", time.count()).toUtf8() + plainText(line).toUtf8() + '\n');
}

} // namespace esparted
