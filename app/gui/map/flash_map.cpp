#include "app/gui/map/flash_map.h"

#include <QKeyEvent>

namespace esparted::gui {
namespace {

QHash<int, qint64> usedBytesByRow(const Document &document)
{
    QHash<int, qint64> usedBytes;
    for (const Row &row : document.table().rows) {
        if (const std::optional<qint64> used = document.usedBytes(row.partition))
            usedBytes.insert(row.partition.id, *used);
    }
    return usedBytes;
}

QHash<int, Severity> worstProblemByRow(const Table &table)
{
    QHash<int, Severity> problems;
    for (const Diagnostic &diagnostic : table.diagnostics) {
        if (diagnostic.severity() < problems.value(diagnostic.rowId, Severity::Note))
            problems.insert(diagnostic.rowId, diagnostic.severity());
    }
    return problems;
}

} // namespace

FlashMap::FlashMap(Document &document, QWidget *parent)
    : MapView(parent), m_document(document), m_edited(document), m_pointer(*this, m_edited), m_keyboard(*this, m_edited)
{
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    connect(&m_keyboard, &MapKeyboard::hint, this, &FlashMap::hint);
    connect(&m_pointer, &MapPointer::hint, this, &FlashMap::hint);
    connect(&m_pointer, &MapPointer::hoverChanged, this, &FlashMap::updateHighlights);
    connect(&m_pointer, &MapPointer::previewChanged, this, &FlashMap::showLayout);
    connect(&document, &Document::changed, this, &FlashMap::follow);
    connect(&document, &Document::currentChanged, this, [this](int id) {
        if (m_edited.layout().indexOf(id) >= 0 && !m_pointer.isPressed()) {
            m_pointer.forgetHover();
            reveal(m_edited.partition(id).range());
        }
        updateHighlights();
    });
    follow();
}

void FlashMap::setBoard(const std::optional<BoardPicture> &board)
{
    m_board = board;
    if (!m_pointer.isPressed())
        showLayout();
}

void FlashMap::follow()
{
    // News from a board may arrive during a drag, and need not end it.
    if (m_edited.refresh()) {
        m_pointer.cancel();
        emit hint({});
    }
    if (!m_pointer.isPressed())
        showLayout();
}

void FlashMap::showLayout()
{
    const std::optional<Layout> preview = m_pointer.preview();
    setScene(sceneOf(preview.value_or(m_edited.layout()), usedBytesByRow(m_document),
                     worstProblemByRow(m_document.table()), m_board),
             preview.has_value());
    updateHighlights();
    emit previewed(preview ? preview->partitions : Partitions());
}

void FlashMap::updateHighlights()
{
    MapHighlights highlights{.selectedId = m_document.currentId(), .hasFocus = hasFocus()};
    const Layout shown = m_pointer.preview().value_or(m_edited.layout());
    const int index = shown.indexOf(m_pointer.pointedId() != 0 ? m_pointer.pointedId() : m_document.currentId());
    if (m_edited.isEditable() && index >= 0) {
        highlights.grippedId = shown.partitions[index].id;
        highlights.isDragging = m_pointer.preview().has_value();
        highlights.startGrip = canDrag(shown, {Grip::Start, highlights.grippedId});
        highlights.endGrip = canDrag(shown, {Grip::End, highlights.grippedId});
        for (const Partition &left : shown.partitions.mid(qMax(0, index - 1), index > 0 ? 2 : 1)) {
            if (!highlights.isDragging && canDrag(shown, {Grip::Border, left.id}))
                highlights.borders << left.end();
        }
    }
    setHighlights(highlights);
}

bool FlashMap::event(QEvent *event)
{
    if (event->type() == QEvent::Leave && !m_pointer.isPressed()) {
        m_pointer.forgetHover();
        emit hint({});
    }
    if (event->type() == QEvent::FocusOut) {
        m_pointer.cancel();
        emit hint({});
    }
    if (event->type() == QEvent::FocusIn && static_cast<QFocusEvent *>(event)->reason() != Qt::MouseFocusReason)
        emit hint(MapKeyboard::instructions());
    const bool handled = MapView::event(event);
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut || event->type() == QEvent::Leave)
        updateHighlights();
    return handled;
}

void FlashMap::mousePressEvent(QMouseEvent *event)
{
    if (m_pointer.isPressed()) {
        m_pointer.cancel();
        return;
    }
    const int heldId = m_pointer.press(*event);
    const int id = heldId != 0 ? heldId : blockAt(event->position()).value_or(MapBlock()).id;
    if (m_board && mapGeometry().boardBand().contains(event->position()))
        m_document.setCurrentId(m_board->origins.key(id));
    else if (id != 0)
        m_document.setCurrentId(id);
}

void FlashMap::mouseMoveEvent(QMouseEvent *event)
{
    m_pointer.move(*event);
}

void FlashMap::mouseReleaseEvent(QMouseEvent * /*event*/)
{
    m_pointer.release();
}

void FlashMap::mouseDoubleClickEvent(QMouseEvent *event)
{
    if (!m_pointer.addPartitionAt(event->position()))
        mousePressEvent(event);
}

void FlashMap::keyPressEvent(QKeyEvent *event)
{
    if (m_pointer.isPressed()) {
        if (event->key() == Qt::Key_Escape)
            m_pointer.cancel();
    } else if (!m_keyboard.press(*event)) {
        MapView::keyPressEvent(event);
    }
}

} // namespace esparted::gui
