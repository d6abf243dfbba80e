#pragma once

#include "model/support/failure.h"

#include <QFont>
#include <QString>

#include <functional>

class QLabel;
class QLayout;
class QLineEdit;
class QPlainTextEdit;
class QWidget;

namespace esparted::gui {

// All of these show their text as plain text, since it may hold names from files and boards.

QLabel *plainLabel(const QString &text = {});
QLabel *boldLabel(const QString &text = {});
QFont fixedFont();
/// A read-only view of text in columns.
QPlainTextEdit *fixedTextView(const QString &accessibleName);
QLineEdit *searchField(const QString &title);
/// Deletes its widgets, once a click on one of them has ended.
void emptyOut(QLayout *layout);
/// For a narrow label, which would cut a long file name rather than wrap it.
QString withBreaks(QString name);
QString plainToolTip(const QString &text);
/// For a window's title, where "[*]" marks unsaved changes.
QString plainTitle(const QString &text);
/// For menus and buttons, where '&' marks a shortcut.
QString withoutMnemonic(const QString &text);

/// A menu entry's text for a button. Qt would leave a Chinese mnemonic, such as "(&L)", behind as "(L)".
QString buttonText(QString menuText);

void showFailure(QWidget *parent, const Failure &failure);
/// Runs the action, and shows its Failure. Returns whether it succeeded.
bool attempt(QWidget *parent, const std::function<void()> &action);

/// Cancel is the default.
bool confirm(QWidget *parent, const QString &question, const QString &detail, const QString &goAhead);

// These start in the folder that was used last. They return an empty path on Cancel.
QString askOpenPath(QWidget *parent, const QString &title, const QString &filter);
QString askSavePath(QWidget *parent, const QString &title, const QString &filter, const QString &suggestion);
QStringList askOpenPaths(QWidget *parent, const QString &title);
QString askFolder(QWidget *parent, const QString &title);

QString imageFilter();

} // namespace esparted::gui
