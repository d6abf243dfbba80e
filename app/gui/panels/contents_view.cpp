#include "app/gui/panels/contents_view.h"

#include "app/gui/common/colors.h"
#include "app/gui/common/prompts.h"
#include "app/gui/panels/image_view.h"
#include "model/contents/extraction.h"
#include "model/contents/rebuild_checks.h"
#include "model/image/image_report.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QStringDecoder>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace esparted::gui {
namespace {

QString previewOf(const QByteArray &data)
{
    constexpr qsizetype mostShown = 16 * KB;
    const QByteArray start = data.left(mostShown);
    QStringDecoder utf8(QStringConverter::Utf8);
    QStringList lines = QString(utf8(start)).remove('\r').replace('\t', "    ").split('\n');
    const bool isText = !utf8.hasError() && !start.contains('\0');
    if (!isText)
        lines = hexDump(start.left(mostShown / 4));
    for (QString &line : lines)
        line = plainText(line);
    if (data.size() > (isText ? mostShown : mostShown / 4))
        lines << "…";
    return lines.join('\n');
}

} // namespace

ContentsView::ContentsView(QWidget *parent)
    : QWidget(parent), m_list(new QTreeWidget), m_preview(fixedTextView(Tr::tr("Preview")))
{
    m_list->setAccessibleName(Tr::tr("Contents"));
    m_list->setColumnCount(2);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setTextElideMode(Qt::ElideMiddle);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    m_list->setMinimumHeight(3 * fontMetrics().height());
    m_preview->setMinimumHeight(2 * fontMetrics().height());
    connect(m_list, &QTreeWidget::itemSelectionChanged, this, &ContentsView::preview);
    connect(m_list, &QTreeWidget::itemActivated, this, &ContentsView::openPreview);

    auto *buttons = new QHBoxLayout;
    buttons->addStretch(1);
    const auto addButton = [&](const QString &text, Scope scope) {
        auto *button = new QPushButton(text);
        connect(button, &QPushButton::clicked, this, [this, scope] {
            if (const QString folder = askFolder(this, Tr::tr("Extract To")); !folder.isEmpty())
                attempt(this, [&] { extractTo(folder, scope); });
        });
        buttons->addWidget(button);
        return button;
    };
    addButton(Tr::tr("Extract All…"), Scope::All);
    QPushButton *selected = addButton(Tr::tr("Selected…"), Scope::Selected);
    selected->setToolTip(Tr::tr("Copies only the selected entries to a folder."));
    selected->setEnabled(false);
    connect(m_list, &QTreeWidget::itemSelectionChanged, selected,
            [this, selected] { selected->setEnabled(m_list->selectionModel()->hasSelection()); });

    auto *column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_list, 3);
    column->addWidget(m_preview, 2);
    column->addLayout(buttons);
    m_preview->hide();
    setFocusProxy(m_list);
}

void ContentsView::showContents(const QList<StoredFile> &files, const QList<StoredKey> &keys,
                                const QStringList &damaged)
{
    const QList<StoredFile> next = keys.isEmpty() ? files : keysAsFiles(keys);
    if (next == m_files && damaged == m_damaged)
        return;
    m_list->clear();
    m_files = next;
    m_damaged = damaged;
    for (const QString &path : damaged) {
        auto *item = new QTreeWidgetItem(m_list, {plainText(path), Tr::tr("damaged")});
        item->setIcon(0, severityIcon(Severity::Error, palette()));
        item->setFlags(Qt::ItemIsEnabled);
    }
    for (const StoredKey &key : keys) {
        const bool isNumber = key.type != "string" && key.type != "blob";
        new QTreeWidgetItem(
            m_list, {plainText(key.space + '/' + key.key), isNumber ? key.value + " (" + key.type + ')' : key.type});
    }
    for (const StoredFile &file : files)
        new QTreeWidgetItem(m_list, {plainText(file.path) + (file.isFolder ? "/" : ""),
                                     file.isFolder ? QString() : sizeForPeople(file.data.size())});
}

void ContentsView::preview()
{
    const QList<QTreeWidgetItem *> selected = m_list->selectedItems();
    m_preview->setVisible(selected.size() == 1);
    if (selected.size() != 1)
        return;
    m_preview->setPlainText(
        previewOf(m_files.value(m_list->indexOfTopLevelItem(selected.first()) - m_damaged.size()).data));
    // The preview takes its room from the list.
    layout()->activate();
    m_list->scrollToItem(selected.first());
}

void ContentsView::openPreview()
{
    const qsizetype index = m_list->currentIndex().row() - m_damaged.size();
    const StoredFile file = m_files.value(index);
    if (index < 0 || file.isFolder)
        return;
    QDialog dialog(this);
    dialog.setWindowTitle(plainTitle(file.path));
    QPlainTextEdit *text = fixedTextView(Tr::tr("Preview"));
    text->setPlainText(previewOf(file.data));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto *column = new QVBoxLayout(&dialog);
    column->addWidget(text);
    column->addWidget(buttons);
    dialog.resize(text->fontMetrics().averageCharWidth() * 86, fontMetrics().height() * 28);
    dialog.exec();
}

void ContentsView::extractTo(const QString &folder, Scope scope)
{
    QSet<QString> chosen;
    for (const QModelIndex &index : m_list->selectionModel()->selectedRows())
        chosen.insert(m_files.value(index.row() - m_damaged.size()).path);
    QList<StoredFile> files = m_files;
    files.removeIf([&](const StoredFile &file) {
        QString path = file.path;
        while (!chosen.contains(path) && path.contains('/'))
            path.truncate(path.lastIndexOf('/'));
        return scope == Scope::Selected && !chosen.contains(path);
    });
    const Extraction result = extractContents(files, folder, Existing::Kept);
    constexpr int mostRenamesShown = 3;
    QString message = Tr::tr("Files extracted: %1.").arg(result.files);
    if (scope == Scope::All && !m_damaged.isEmpty())
        message = sentences(message, Tr::tr("Left out as damaged: %1.").arg(quotedPaths(m_damaged)));
    for (const QString &rename : result.renamed.mid(0, mostRenamesShown))
        message = sentences(message, rename);
    if (result.renamed.size() > mostRenamesShown)
        message = sentences(message, Tr::tr("And %1 more.").arg(result.renamed.size() - mostRenamesShown));
    emit extracted(message);
}

} // namespace esparted::gui
