#include "app/gui/window/main_window.h"
#include "model/table/csv/csv_writer.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QTest>

#include <algorithm>
#include <cstdio>

using namespace esparted;

namespace {

double median(QList<double> values)
{
    std::ranges::sort(values);
    return values[values.size() / 2];
}

double millisecondsOf(const std::function<void()> &action)
{
    QElapsedTimer clock;
    clock.start();
    action();
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

/// Each step changes the app's size, and so moves every partition after it.
double dragStepMs(int partitionCount)
{
    Partitions partitions{{"factory", type::app, subtype::factory, 0x10000, 4 * MB}};
    while (partitions.size() < partitionCount)
        partitions.append(
            {QString("data%1").arg(partitions.size()), type::data, subtype::fat, partitions.last().end(), 64 * KB});
    Document document;
    gui::DeviceSession session;
    document.start(designOf(partitions, {.flashSize = 16 * MB}));
    gui::MainWindow window(document, session);
    window.resize(1280, 720);
    window.show();
    if (!QTest::qWaitForWindowExposed(&window))
        qFatal("The window did not open.");

    gui::FlashMap *map = window.workspace().map;
    const auto at = [map](qint64 address) {
        return QPoint(qRound(map->xOf(address)) - 7, qRound(map->mapGeometry().layoutBand().center().y()));
    };
    QTest::mousePress(map, Qt::LeftButton, {}, at(partitions.first().end()));
    QList<double> times;
    for (int step = 0; step < 201; ++step) {
        const QPoint to = at(partitions.first().end() + (1 + step % 2) * MB);
        times << millisecondsOf([&] {
            QTest::mouseMove(map, to);
            // One pass replots, and the next paints.
            QCoreApplication::processEvents();
            QCoreApplication::processEvents();
        });
    }
    QTest::mouseRelease(map, Qt::LeftButton);
    if (document.undoStack()->count() != 1)
        qFatal("The drag changed nothing.");
    return median(times);
}

bool report(const char *what, double ours, double peer, double target)
{
    const bool holds = ours <= target * peer;
    std::printf("%s %s: %.2f times (%.2f ms against %.2f ms; target at most %g)\n", holds ? "pass" : "miss", what,
                ours / peer, ours, peer, target);
    return holds;
}

} // namespace

// NOLINTNEXTLINE(bugprone-exception-escape): a failure here should stop the benchmark loudly.
int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    return report("drag step, 94 partitions against 6", dragStepMs(94), dragStepMs(6), 3) ? 0 : 1;
}
