#pragma once

#include "app/gui/window/main_window.h"
#include "model/support/files.h"
#include "model/table/csv/csv_text.h"
#include "tests/support/suite.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QLabel>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>

namespace esparted::test {

inline const QByteArray otaCsv = "# Name, Type, SubType, Offset, Size, Flags\r\n"
                                 "nvs,      data, nvs,    0x9000,   20K, \r\n"
                                 "otadata,  data, ota,    0xe000,   8K, \r\n"
                                 "# The apps\r\n"
                                 "app0,     app,  ota_0,  0x10000,  1M, \r\n"
                                 "app1,     app,  ota_1,  0x110000, 1M, \r\n"
                                 "storage,  data, spiffs, 0x210000, 0x80000, \r\n";

inline Design designFrom(const QByteArray &csv)
{
    return {decodeCsv(csv), {.flashSize = 4 * MB}};
}

inline Partition named(const Document &document, const QString &name)
{
    for (const Row &row : document.table().rows) {
        if (row.partition.name == name)
            return row.partition;
    }
    return {};
}

inline QStringList codesOf(const Document &document)
{
    QStringList codes;
    for (const Diagnostic &diagnostic : document.table().diagnostics) {
        if (diagnostic.severity() != Severity::Note)
            codes << diagnostic.code();
    }
    return codes;
}

inline QAbstractButton *buttonIn(const QWidget &parent, const QString &text)
{
    for (QAbstractButton *button : parent.findChildren<QAbstractButton *>()) {
        if (button->isVisible() && button->text().remove('&') == text)
            return button;
    }
    return nullptr;
}

/// Presses the button in the next dialog that blocks.
inline void answerNextDialog(const QString &text)
{
    QTimer::singleShot(0, qApp, [text] {
        const QWidget *dialog = QApplication::activeModalWidget();
        QVERIFY(dialog != nullptr && buttonIn(*dialog, text) != nullptr);
        buttonIn(*dialog, text)->click();
    });
}

/// The text of every label on show.
inline QString textsIn(const QWidget &parent)
{
    QStringList texts;
    for (const QLabel *label : parent.findChildren<QLabel *>()) {
        if (label->isVisible())
            texts << label->text();
    }
    return texts.join('\n');
}

inline QString columnOf(const QAbstractItemView &view, int column)
{
    QStringList texts;
    for (int row = 0; row < view.model()->rowCount(); ++row)
        texts << view.model()->index(row, column).data().toString();
    return texts.join('\n');
}

/// By the name that a screen reader says.
template <typename Widget>
Widget *widgetNamed(const QWidget &parent, const QString &name)
{
    for (Widget *widget : parent.findChildren<Widget *>()) {
        if (widget->accessibleName() == name)
            return widget;
    }
    throw Failure(Failure::Invalid, "There is no " + name);
}

constexpr int patienceMs = 120000;

/// The whole window on a table, or without one on its start page, with a scratch folder.
struct Editor {
    explicit Editor(const QByteArray &csv = otaCsv)
        : changes(document, session), window(document, session, changes), parts(window.workspace())
    {
        // The ports of the machine that runs the tests are none of their business.
        window.ports().setSource([] { return QList<PortInfo>(); });
        if (!csv.isEmpty())
            document.start(designFrom(csv));
        window.resize(1280, 720);
        window.show();
        QVERIFY(QTest::qWaitForWindowActive(&window));
    }

    /// Waits for all work on the board, and for the views to follow it.
    void settle() const
    {
        do {
            QTRY_VERIFY_WITH_TIMEOUT(session.isIdle(), patienceMs);
            QTest::qWait(1);
            QCoreApplication::processEvents();
        } while (!session.isIdle());
    }

    QString holdings() const { return columnOf(*parts.views.grid, gui::HoldingsModel::Holds); }
    QString problems() const { return columnOf(*parts.views.problems, 0); }

    void trigger(const QString &text) const
    {
        for (QAction *action : window.findChildren<QAction *>()) {
            if (action->text().remove('&') == text && action->isEnabled()) {
                action->trigger();
                return;
            }
        }
        QFAIL(qPrintable("No enabled action " + text));
    }

    QString put(const QString &name, const QByteArray &bytes) const
    {
        writeFile(folder.filePath(name), bytes);
        return folder.filePath(name);
    }

    QByteArray text() const { return encodeCsv(document.design().text); }

    QTemporaryDir folder;
    Document document;
    gui::DeviceSession session;
    gui::PendingChanges changes;
    gui::MainWindow window;
    const gui::Workspace &parts;
};

} // namespace esparted::test
