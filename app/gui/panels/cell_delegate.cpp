#include "app/gui/panels/cell_delegate.h"

#include "app/gui/common/colors.h"
#include "model/editor/partition_table_model.h"
#include "model/support/tr.h"
#include "model/table/size_text.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>

namespace esparted::gui {
namespace {

Partition partitionOfCell(const QModelIndex &index)
{
    return index.data(PartitionTableModel::PartitionRole).value<Partition>();
}

/// Says beside itself how what is typed will be read.
class SizeCellEditor : public QLineEdit {
public:
    SizeCellEditor(const QModelIndex &index, QWidget *parent) : QLineEdit(parent), m_reading(new QLabel(parent))
    {
        setPlaceholderText("64K, 1M, 0x10000");
        m_reading->setObjectName("sizeReading");
        m_reading->setAutoFillBackground(true);
        m_reading->setFrameShape(QFrame::StyledPanel);
        m_reading->setBackgroundRole(QPalette::Window);
        m_reading->setContentsMargins(6, 0, 6, 0);
        m_reading->hide();
        connect(this, &QObject::destroyed, m_reading, &QObject::deleteLater);
        const auto context = index.data(PartitionTableModel::SizeContextRole).value<SizeContext>();
        connect(this, &QLineEdit::textChanged, this, [this, context, written = index.data(Qt::EditRole).toString()] {
            // What the file says keeps the file's meaning.
            const qint64 size = text() == written ? context.present : typedSize(text(), context).value_or(0);
            m_reading->setText(size > 0 ? "= " + sizeInKilobytes(size) : QString());
            setAccessibleDescription(m_reading->text());
            placeReading();
        });
    }

protected:
    bool event(QEvent *event) override
    {
        const QEvent::Type type = event->type();
        if (type == QEvent::Move || type == QEvent::Resize || type == QEvent::Show || type == QEvent::Hide)
            placeReading();
        return QLineEdit::event(event);
    }

private:
    void placeReading()
    {
        m_reading->setGeometry(geometry().right() + 1, y(), qMax(width(), m_reading->sizeHint().width()), height());
        m_reading->setVisible(isVisible() && !m_reading->text().isEmpty());
    }

    QLabel *m_reading;
};

} // namespace

void CellDelegate::initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const
{
    QStyledItemDelegate::initStyleOption(option, index);
    if (index.data(PartitionTableModel::DerivedRole).toBool())
        option->palette.setColor(QPalette::Text, mutedText(option->palette));
    if (const QVariant worst = index.data(PartitionTableModel::SeverityRole); worst.isValid()) {
        const auto severity = static_cast<Severity>(worst.toInt());
        option->icon = severityIcon(severity, option->palette);
        option->backgroundBrush =
            mixed(severityColor(severity, option->palette), option->palette.color(QPalette::Base), 0.18);
    } else if (index.column() == PartitionTableModel::Name) {
        option->icon = swatchIcon(partitionOfCell(index));
    }
    // Keeps numbers off the next column.
    if (option->displayAlignment.testFlag(Qt::AlignRight))
        option->text += QString(2, QChar::Nbsp);
    option->features.setFlag(QStyleOptionViewItem::HasDecoration, !option->icon.isNull());
    option->decorationSize = QSize(1, 1) * (option->fontMetrics.height() - 2);
}

void CellDelegate::paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const
{
    QStyledItemDelegate::paint(painter, option, index);
    const QVariant fullness = index.data(PartitionTableModel::FullnessRole);
    if (!fullness.isValid())
        return;
    QRect bar(option.rect.left() + 3, option.rect.bottom() - 3, option.rect.width() - 8, 3);
    painter->fillRect(bar, mixed(option.palette.color(QPalette::Text), option.palette.color(QPalette::Base), 0.15));
    bar.setWidth(qRound(bar.width() * qMin(1.0, fullness.toDouble())));
    const Partition partition = partitionOfCell(index);
    painter->fillRect(bar,
                      fullness.toDouble() > 1 ? severityColor(Severity::Error, option.palette) : kindColor(partition));
}

QWidget *CellDelegate::createEditor(QWidget *parent, const QStyleOptionViewItem & /*option*/,
                                    const QModelIndex &index) const
{
    const QString title = index.model()->headerData(index.column(), Qt::Horizontal).toString();
    if (const QVariant choices = index.data(PartitionTableModel::ChoicesRole); choices.isValid()) {
        auto *box = new QComboBox(parent);
        box->setAccessibleName(title);
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->addItems(choices.toStringList());
        box->setMaxVisibleItems(20);
        auto *self = const_cast<CellDelegate *>(this);
        connect(box, &QComboBox::activated, self, [self, box] { emit self->commitData(box); });
        return box;
    }
    const bool isSize = index.data(PartitionTableModel::SizeContextRole).isValid();
    QLineEdit *line = isSize ? new SizeCellEditor(index, parent) : new QLineEdit(parent);
    line->setAccessibleName(title);
    if (index.column() == PartitionTableModel::Offset)
        line->setPlaceholderText(Tr::tr("automatic"));
    return line;
}

void CellDelegate::setEditorData(QWidget *editor, const QModelIndex &index) const
{
    // The model also changes when news comes from a board, which must not wipe what is being typed.
    if (editor->property("filled").toBool())
        return;
    editor->setProperty("filled", true);
    const QString text = index.data(Qt::EditRole).toString();
    auto *box = qobject_cast<QComboBox *>(editor);
    if (box != nullptr)
        box->setCurrentIndex(box->findText(text));
    QLineEdit *line = box != nullptr ? box->lineEdit() : static_cast<QLineEdit *>(editor);
    line->setText(text);
    line->selectAll();
}

} // namespace esparted::gui
