#pragma once

#include <QHeaderView>

namespace esparted::gui {

/// Qt measures titles in bold, for a highlight that we do not use. That wastes width, and loads another font.
class PlainHeader : public QHeaderView {
public:
    using QHeaderView::QHeaderView;

protected:
    QSize sectionSizeFromContents(int section) const override
    {
        const QString title = model()->headerData(section, orientation()).toString();
        return {fontMetrics().horizontalAdvance(title) + 12, fontMetrics().height() + 8};
    }
};

} // namespace esparted::gui
