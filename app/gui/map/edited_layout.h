#pragma once

#include "model/editor/document.h"
#include "model/table/layout/drag.h"

namespace esparted::gui {

/// The document as the map's mouse and keys see it: the rows that can be drawn, and a way to change them.
class EditedLayout {
public:
    explicit EditedLayout(Document &document) : m_document(document) {}

    /// Takes the document as it is now. Returns whether its partitions or settings have changed.
    bool refresh();

    Document &document() const { return m_document; }
    const Layout &layout() const { return m_layout; }
    Partition partition(int id) const { return m_layout.partitions.value(m_layout.indexOf(id)); }
    /// Not while a row cannot be read, since its place is unknown.
    bool isEditable() const { return m_isEditable; }

    /// As one undo step.
    void commit(const Grip &grip, const Layout &result);

private:
    Document &m_document;
    Layout m_layout;
    bool m_isEditable = false;
};

/// The sizes and places that a drag has reached, and what limits it.
QString dragSummary(const Dragged &result, const Grip &grip);

} // namespace esparted::gui
