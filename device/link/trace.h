#pragma once

#include <QElapsedTimer>
#include <QFile>

namespace esparted {

/// A log for bug reports, in English. Each line is written at once, so that a run that is killed leaves its own.
class Trace {
public:
    /// Replaces the file, or throws Failure::Io.
    explicit Trace(const QString &path);

    /// Adds the time. A trace that can no longer be written does not stop the work that it describes.
    void write(const QString &line);

private:
    QFile m_file;
    QElapsedTimer m_clock;
};

} // namespace esparted
