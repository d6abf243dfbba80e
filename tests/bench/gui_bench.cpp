#include "app/gui/common/primary_button.h"
#include "app/gui/contents/file_tree_view.h"
#include "app/gui/contents/file_view.h"
#include "app/gui/window/main_window.h"
#include "model/support/files.h"
#include "model/table/csv/csv_writer.h"
#include "model/table/layout/layout_commands.h"
#include "tests/support/fixtures.h"
#include "tests/support/sample_board.h"
#include "tests/support/sample_images.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QSettings>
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
    gui::PendingChanges changes(document, session);
    gui::MainWindow window(document, session, changes);
    window.resize(1280, 720);
    window.show();
    if (!QTest::qWaitForWindowExposed(&window))
        qFatal("The window did not open.");

    gui::FlashMap *map = window.workspace().views.map;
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

/// The longest time in which the event loop did not run, while this lives.
class StallWatch {
public:
    StallWatch()
    {
        m_beat.setTimerType(Qt::PreciseTimer);
        QObject::connect(&m_beat, &QTimer::timeout, &m_beat, [this] { note(); });
        m_beat.start(1);
        m_clock.start();
    }

    double longestMs()
    {
        note();
        return m_longest;
    }
    double wholeMs() const { return static_cast<double>(m_clock.nsecsElapsed()) / 1e6; }

private:
    void note()
    {
        const double now = wholeMs();
        m_longest = qMax(m_longest, now - std::exchange(m_last, now));
    }

    QTimer m_beat;
    QElapsedTimer m_clock;
    double m_last = 0;
    double m_longest = 0;
};

void runUntil(const char *what, const std::function<bool()> &condition)
{
    QEventLoop loop;
    QTimer poll;
    QObject::connect(&poll, &QTimer::timeout, &loop, [&, deadline = QDeadlineTimer(600000)] {
        if (deadline.hasExpired())
            qFatal("Waited in vain for %s.", what);
        if (condition())
            loop.quit();
    });
    poll.start(2);
    loop.exec();
}

QByteArray littleFsOf(int fileCount, qint64 fileSize, qint64 size)
{
    ContentEdit edit;
    for (int index = 0; index < fileCount; ++index) {
        edit.files.append({QString("d%1/f%2.txt").arg(index % 100).arg(index), false,
                           test::seededBytes(fileSize / 2, index).toHex()});
    }
    const std::unique_ptr<Contents> contents = contentFormatWithId("littlefs").create({}, size);
    applyEdit(*contents, edit);
    return contents->rebuild(size);
}

/// The window on an image of its own.
struct OpenWindow {
    explicit OpenWindow(const QByteArray &image) : changes(document, session), window(document, session, changes)
    {
        writeFile(path(), image);
        window.resize(1280, 720);
        window.show();
        if (!QTest::qWaitForWindowActive(&window))
            qFatal("The window did not open.");
    }

    QString path() const { return folder.filePath("image.bin"); }
    void open()
    {
        window.open(path());
        runUntil("the image", [this] { return session.state() && session.isIdle(); });
    }

    QTemporaryDir folder;
    Document document;
    gui::DeviceSession session;
    gui::PendingChanges changes;
    gui::MainWindow window;
};

/// Both app slots grow, so that the second app moves and the file system is rebuilt. Returns the longest stall and
/// the whole time.
std::pair<double, double> stallOfApplyMs()
{
    const Chip &chip = *chipNamed("esp32c3");
    const Partitions rows = test::rowsOf("nvs,data,nvs,,24K;otadata,data,ota,,8K;app0,app,ota_0,,3M;app1,app,ota_1,,3M;"
                                         "storage,data,spiffs,,10112K");
    const QByteArray files = littleFsOf(135, 60 * KB, rows.last().size);
    QByteArray flash = test::flashWith(
        rows,
        {{"app0", test::sampleApp("one", 2900 * KB)}, {"app1", test::sampleApp("two", 2900 * KB)}, {"storage", files}},
        16 * MB);
    putBytes(flash, 0, test::madeUpImage(chip, 10 * KB, 1, 16 * MB));
    OpenWindow open(flash);
    const gui::Workspace &parts = open.window.workspace();

    StallWatch watch;
    open.open();
    open.document.setCurrentId(rows.last().id);
    runUntil("the contents", [] { return true; });
    open.document.changeLayout("grow", resized(open.document.layout(), rows[2].id, 3 * MB + 128 * KB));
    for (const bool isInDialog : {false, true}) {
        gui::PrimaryButton *apply = nullptr;
        runUntil("Apply", [&] {
            const QWidget *front = isInDialog ? QApplication::activeModalWidget() : &open.window;
            for (QPushButton *button : front == nullptr ? QList<QPushButton *>() : front->findChildren<QPushButton *>())
                apply = apply != nullptr ? apply : dynamic_cast<gui::PrimaryButton *>(button);
            return apply != nullptr && apply->isEnabled();
        });
        apply->click();
    }
    runUntil("the write", [&] { return parts.banner.message().startsWith("Written") && open.session.isIdle(); });
    const std::pair result(watch.longestMs(), watch.wholeMs());

    const Partition moved = open.document.table().rows.last().partition;
    if (moved.offset == rows.last().offset ||
        openPartition(readFile(open.path(), 16 * MB).mid(moved.offset, moved.size))->files() !=
            openPartition(files)->files())
        qFatal("The files did not arrive.");
    return result;
}

/// For each of the things that a user does among many files, how long the window takes until it has painted.
void printManyFiles()
{
    OpenWindow open(littleFsOf(10000, 200, 12 * MB));
    const auto time = [](const char *what, const std::function<void()> &action) {
        std::printf("info 10,000 files, %s: %.0f ms\n", what, millisecondsOf([&] {
                        action();
                        QCoreApplication::processEvents();
                        QCoreApplication::processEvents();
                    }));
    };
    StallWatch watch;
    open.open();
    std::printf("info 10,000 files, longest stall while opening: %.0f ms\n", watch.longestMs());
    auto *tree = open.window.findChild<gui::FileTreeView *>();
    time("a search that finds them all", [&] { tree->search("f"); });
    time("a page down", [&] { QTest::keyClick(tree, Qt::Key_PageDown); });
    time("selecting one", [&] { tree->goTo("d7/f9907.txt"); });
    QWidget *text = open.window.findChild<gui::FileView *>()->currentWidget();
    for (const char *what : {"the first edit", "a later edit"}) {
        time(what, [&] {
            QTest::keyClick(text, Qt::Key_X);
            open.window.workspace().views.finishEditing();
        });
    }
    if (!open.changes.hasWishes())
        qFatal("The typing changed nothing.");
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
    if (QApplication::arguments().value(1) == "drag")
        return report("drag step, 94 partitions against 6", dragStepMs(94), dragStepMs(6), 3) ? 0 : 1;
    // Its backups and recent files are not the user's.
    const QTemporaryDir home;
    qputenv("ESPARTED_DATA_DIR", home.path().toLocal8Bit());
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    const auto [stall, whole] = stallOfApplyMs();
    printManyFiles();
    return report("longest stall while a full 16 MB image is opened, planned and applied", stall, whole, 0.1) ? 0 : 1;
}
