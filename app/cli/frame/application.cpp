#include "app/cli/frame/application.h"

namespace esparted::cli {

void Application::start()
{
    if (!m_qt)
        m_qt.emplace(m_argc, m_argv);
}

QStringList Application::words()
{
#ifdef Q_OS_WIN
    // There argv is in the ANSI code page, which cannot hold every path.
    start();
    return QCoreApplication::arguments().mid(1);
#else
    QStringList words;
    for (int index = 1; index < m_argc; ++index)
        words << QString::fromLocal8Bit(m_argv[index]);
    return words;
#endif
}

} // namespace esparted::cli
