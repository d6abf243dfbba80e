#pragma once

#include <QCoreApplication>

#include <optional>

namespace esparted::cli {

/// Qt's application object, made only when it is needed. It loads the locale and an event loop.
class Application {
public:
    Application(int argc, char **argv) : m_argc(argc), m_argv(argv) {}

    void start();
    /// The command line after the program's name.
    QStringList words();

private:
    int m_argc;
    char **m_argv;
    std::optional<QCoreApplication> m_qt;
};

} // namespace esparted::cli
