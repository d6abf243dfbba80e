#pragma once

#include "tests/app/gui/gui_support.h"

#include <QAbstractItemView>
#include <QFileDialog>
#include <QLineEdit>
#include <QToolButton>

namespace esparted::test {

/// Works the window by the mouse, or by the keyboard alone, and counts the clicks that this takes or stands for.
/// A step that cannot be made throws, which fails the test there.
class User {
public:
    User(Editor &editor, bool usesKeyboard) : m_editor(editor), m_usesKeyboard(usesKeyboard) {}

    int clicks = 0;

    /// The dialog in front, or else the window.
    QWidget &front() const
    {
        QWidget *dialog = QApplication::activeModalWidget();
        return dialog != nullptr ? *dialog : m_editor.window;
    }

    static void await(const QString &what, const std::function<bool()> &condition)
    {
        if (!QTest::qWaitFor(condition, patienceMs))
            throw Failure(Failure::Invalid, "Waited in vain for " + what);
    }

    void press(const QString &text)
    {
        QAbstractButton *button = nullptr;
        await(text, [&] { return (button = buttonIn(front(), text)) != nullptr && button->isEnabled(); });
        const auto *tool = qobject_cast<QToolButton *>(button);
        if (!m_usesKeyboard) {
            QTest::mouseClick(button, Qt::LeftButton, {}, {qMin(8, button->width() / 2), button->height() / 2});
        } else if (tool != nullptr && tool->defaultAction() != nullptr) {
            activate();
            QTest::keySequence(&front(), tool->defaultAction()->shortcut());
        } else {
            reach(button);
            key(Qt::Key_Space);
        }
        ++clicks;
    }

    /// Selects the item that shows this text in its first column, or in `column`.
    void select(QAbstractItemView *view, const QString &text, int column = 0)
    {
        QModelIndex index;
        await(text, [&] {
            const QAbstractItemModel *model = view->model();
            index = model->match(model->index(0, column), Qt::DisplayRole, text, 1, Qt::MatchExactly).value(0);
            return index.isValid() && view->isVisible();
        });
        if (!view->window()->windowFlags().testFlag(Qt::Popup))
            activate();
        if (m_usesKeyboard) {
            reach(view);
            key(Qt::Key_Down);
            for (int step = 0; step < 200 && view->currentIndex().row() != index.row(); ++step)
                key(view->currentIndex().row() < index.row() ? Qt::Key_Down : Qt::Key_Up);
        } else {
            view->scrollTo(index);
            QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->visualRect(index).center());
        }
        ++clicks;
    }

    /// Replaces the text of the field, or of the one that has the focus.
    void type(const QString &text, QWidget *field = nullptr)
    {
        if (field != nullptr && m_usesKeyboard)
            reach(field);
        else if (field != nullptr)
            QTest::mouseClick(field->findChild<QWidget *>("qt_scrollarea_viewport"), Qt::LeftButton);
        QTest::keySequence(focus(), QKeySequence::SelectAll);
        QTest::keyClicks(focus(), text);
        ++clicks;
    }

    void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) const { QTest::keyClick(focus(), key, modifiers); }

    /// `open` does not return until `answer` has closed the dialog that it opens.
    void inDialog(const std::function<void()> &open, const std::function<void()> &answer) const
    {
        std::optional<Failure> failure;
        const QWidget *before = QApplication::activeModalWidget();
        QTimer poll;
        QObject::connect(&poll, &QTimer::timeout, &poll, [&] {
            QWidget *dialog = QApplication::activeModalWidget();
            if (dialog == before || dialog == nullptr || !dialog->isActiveWindow())
                return;
            poll.stop();
            failure = failureOf(answer);
            if (failure)
                dialog->close();
        });
        poll.start(5);
        open();
        await("a dialog", [&] { return !poll.isActive(); });
        if (failure)
            throw Failure(*failure);
    }

    /// Presses the button, and chooses the path in the file dialog that it opens.
    void pressAndChoose(const QString &text, const QString &path)
    {
        inDialog([&] { press(text); }, [&] { choose(path); });
    }

    void choose(const QString &path)
    {
        auto *name = front().findChild<QLineEdit *>("fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
        ++clicks;
    }

    /// Plugs the board in, waits for it on the start page, and connects.
    void plugIn(const QString &port)
    {
        m_editor.window.ports().setSource([port] { return QList<PortInfo>{{port, "CP2102", 0x10c4, 0xea60, true}}; });
        press(port);
        m_editor.settle();
    }

    /// The primary button, and then the plan's.
    void apply(const QString &primary)
    {
        press(primary);
        confirmPlan();
    }

    void confirmPlan()
    {
        await("the plan", [] { return QApplication::activeModalWidget() != nullptr; });
        press("Apply");
        await("the write", [this] { return m_editor.parts.banner.message().startsWith("Written and verified."); });
        m_editor.settle();
    }

    /// With the Tab key.
    void reach(QWidget *widget) const
    {
        activate();
        for (int step = 0; step < 100 && !widget->hasFocus(); ++step)
            key(Qt::Key_Tab);
        if (!widget->hasFocus())
            throw Failure(Failure::Invalid, QString("Tab does not reach a ") + widget->metaObject()->className());
    }

private:
    /// As a window manager does once a dialog has closed.
    void activate() const
    {
        await("the focus", [this] {
            front().activateWindow();
            return QApplication::activeWindow() == &front();
        });
    }

    QWidget *focus() const { return QApplication::focusWidget() != nullptr ? QApplication::focusWidget() : &front(); }

    Editor &m_editor;
    bool m_usesKeyboard;
};

} // namespace esparted::test
