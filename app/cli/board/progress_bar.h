#pragma once

#include "device/flash/progress.h"

#include <QElapsedTimer>

namespace esparted::cli {

/// One line on stderr that shows a step, and is wiped before anything else is printed.
class ProgressBar {
public:
    void show(const Progress::State &state);
    void wipe();

    /// "Writing [#####     ]  50 %  0:12 left"
    static QString line(const Progress::State &state, qint64 elapsedMillis);

private:
    void draw(const QString &text);

    Progress::State m_last;
    QElapsedTimer m_stepTime;
    QElapsedTimer m_drawTime;
    qsizetype m_width = 0;
};

/// "1:05"
QString minutesAndSeconds(qint64 seconds);

} // namespace esparted::cli
