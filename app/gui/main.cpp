#include "app/gui/common/theme.h"
#include "app/gui/window/main_window.h"
#include "model/editor/recovery.h"
#include "model/support/language.h"
#include "model/support/thread_safety.h"
#include "model/support/tr.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QSettings>

#include <cstdio>

using namespace esparted;
using namespace esparted::gui;

namespace {

/// Owns what outlives a window, since a change of language builds the window anew.
class Editor : public QObject {
public:
    Editor() : m_recovery(m_document), m_changes(m_document, m_session)
    {
        m_document.close();
        m_document.setLinkedSlots(QSettings().value("linkedSlots").toBool());
        connect(&m_recovery, &Recovery::failed, this,
                [this](const QString &message) { banner().say(Severity::Warning, message); });
        showWindow();
    }

    void start(const QString &path, const Target &target)
    {
        const bool wantsBoard = !target.port.isEmpty() || !target.image.isEmpty();
        if (!wantsBoard && m_recovery.recoverAbandoned(path))
            banner().say(Severity::Note, Tr::tr("Unsaved edits from the last run were recovered."));
        else if (!path.isEmpty())
            m_window->open(path);
        if (wantsBoard)
            m_session.connectTo(target);
    }

private:
    Banner &banner() { return m_window->workspace().banner; }

    void showWindow()
    {
        if (m_window) {
            m_window->rememberState();
            m_document.recheck();
        }
        auto window = std::make_unique<MainWindow>(m_document, m_session, m_changes);
        connect(window.get(), &MainWindow::languageChosen, this, &Editor::showWindow, Qt::QueuedConnection);
        window->show();
        m_window = std::move(window);
    }

    Document m_document;
    Recovery m_recovery;
    DeviceSession m_session;
    PendingChanges m_changes;
    std::unique_ptr<MainWindow> m_window;
};

} // namespace

int main(int argc, char **argv)
{
    letThreadsEndSafely();
    QApplication application(argc, argv);
    QApplication::setOrganizationName("esparted");
    QApplication::setApplicationName("esparted");
    QApplication::setApplicationVersion(ESPARTED_VERSION);
    QApplication::setDesktopFileName("esparted");
    useLanguage(QSettings().value("language").toString());

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        "FILE", Tr::tr("A table, a project's folder, an app, a flash image or a partition's image."), "[FILE]");
    parser.addOption({"port", Tr::tr("Connect to this serial port, socket:// or rfc2217:// address."), "PORT"});
    parser.addOption({"image", Tr::tr("Open this flash image as the board."), "FILE"});
    const bool isUnderstood = parser.parse(QApplication::arguments());
    if (!isUnderstood || parser.positionalArguments().size() > 1 || (parser.isSet("port") && parser.isSet("image"))) {
        std::fputs(qPrintable(parser.errorText() + '\n' + parser.helpText()), stderr);
        return 2;
    }
    parser.process(application);

    useTheme(QSettings().value("theme").toString());
    Editor editor;
    editor.start(parser.positionalArguments().value(0), {.port = parser.value("port"), .image = parser.value("image")});
    return QApplication::exec();
}
