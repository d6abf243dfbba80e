#include "app/gui/common/prompts.h"

#include "app/gui/common/icons.h"
#include "model/support/tr.h"

#include <QFileDialog>
#include <QFontDatabase>
#include <QLabel>
#include <QLayout>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QShortcut>

namespace esparted::gui {
namespace {

void fill(QMessageBox &box, const QString &text, const QString &detail)
{
    // Qt guesses the format of a message box's informative text, so everything goes in the main one.
    box.setWindowTitle("ESParted");
    box.setTextFormat(Qt::PlainText);
    constexpr int mostLines = 12;
    const QString shown = text.section('\n', 0, mostLines - 1);
    box.setText(detail.isEmpty() ? shown : shown + "\n\n" + detail);
}

QString chosenPath(QFileDialog &dialog, const QString &suggestion = {})
{
    QSettings settings;
    const QFileInfo suggested(suggestion);
    dialog.setDirectory(suggested.isAbsolute() ? suggested.path()
                                               : settings.value("lastFolder", QDir::currentPath()).toString());
    if (!suggestion.isEmpty())
        dialog.selectFile(suggested.fileName());
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const QString path = dialog.selectedFiles().value(0);
    settings.setValue("lastFolder", QFileInfo(path).path());
    return path;
}

} // namespace

QLabel *plainLabel(const QString &text)
{
    auto *label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel *boldLabel(const QString &text)
{
    QLabel *label = plainLabel(text);
    QFont bold = label->font();
    bold.setBold(true);
    label->setFont(bold);
    return label;
}

QFont fixedFont()
{
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setStyleHint(QFont::Monospace);
    return fixed;
}

QPlainTextEdit *fixedTextView(const QString &accessibleName)
{
    auto *view = new QPlainTextEdit;
    view->setAccessibleName(accessibleName);
    view->setReadOnly(true);
    view->setTabChangesFocus(true);
    view->setLineWrapMode(QPlainTextEdit::NoWrap);
    view->setFont(fixedFont());
    return view;
}

QLineEdit *searchField(const QString &title)
{
    auto *field = new QLineEdit;
    field->setAccessibleName(title);
    field->setPlaceholderText(title);
    field->setClearButtonEnabled(true);
    field->addAction(iconOf(Glyph::Search), QLineEdit::LeadingPosition);
    QObject::connect(new QShortcut(QKeySequence::Find, field), &QShortcut::activated, field,
                     [field] { field->setFocus(Qt::ShortcutFocusReason); });
    return field;
}

void emptyOut(QLayout *layout)
{
    while (const std::unique_ptr<QLayoutItem> item{layout->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
}

QString withBreaks(QString name)
{
    static const QRegularExpression piece(R"(([^\s_]{18}|_)(?=\S))");
    const QChar zeroWidthSpace(0x200b);
    return name.replace(piece, QString("\\1") + zeroWidthSpace);
}

QString plainToolTip(const QString &text)
{
    return "<qt>" + text.toHtmlEscaped().replace('\n', "<br>");
}

QString plainTitle(const QString &text)
{
    return plainText(text).replace("[*]", "[*][*]");
}

QString withoutMnemonic(const QString &text)
{
    return QString(text).replace('&', "&&");
}

QString buttonText(QString menuText)
{
    if (const qsizetype at = menuText.indexOf("(&"); at >= 0 && menuText.mid(at + 3, 1) == ")")
        return menuText.remove(at, 4);
    return menuText.remove('&');
}

void showFailure(QWidget *parent, const Failure &failure)
{
    if (failure.kind() == Failure::Cancelled)
        return;
    QMessageBox box(parent);
    box.setIcon(QMessageBox::Warning);
    fill(box, failure.cause(), failure.remedy());
    box.exec();
}

bool attempt(QWidget *parent, const std::function<void()> &action)
{
    try {
        action();
        return true;
    } catch (const Failure &failure) {
        showFailure(parent, failure);
        return false;
    }
}

bool confirm(QWidget *parent, const QString &question, const QString &detail, const QString &goAhead)
{
    QMessageBox box(parent);
    box.setIcon(QMessageBox::Question);
    fill(box, question, detail);
    const QPushButton *accept = box.addButton(goAhead, QMessageBox::AcceptRole);
    box.setDefaultButton(box.addButton(QMessageBox::Cancel));
    box.exec();
    return box.clickedButton() == accept;
}

QString askOpenPath(QWidget *parent, const QString &title, const QString &filter)
{
    QFileDialog dialog(parent, title, {}, filter + ";;" + Tr::tr("All files (*)"));
    dialog.setFileMode(QFileDialog::ExistingFile);
    return chosenPath(dialog);
}

QString askSavePath(QWidget *parent, const QString &title, const QString &filter, const QString &suggestion)
{
    QFileDialog dialog(parent, title, {}, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestion).suffix());
    return chosenPath(dialog, suggestion);
}

QStringList askOpenPaths(QWidget *parent, const QString &title)
{
    QFileDialog dialog(parent, title);
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return chosenPath(dialog).isEmpty() ? QStringList() : dialog.selectedFiles();
}

QString askFolder(QWidget *parent, const QString &title)
{
    QFileDialog dialog(parent, title);
    dialog.setFileMode(QFileDialog::Directory);
    return chosenPath(dialog);
}

QString imageFilter()
{
    return Tr::tr("Binary files (*.bin *.img)");
}

} // namespace esparted::gui
