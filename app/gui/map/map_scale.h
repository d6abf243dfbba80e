#pragma once

#include <QList>

namespace esparted::gui {

/// Turns addresses into positions from 0 to 1, and back.
class MapScale {
public:
    static MapScale linear(qint64 end);
    /// Gives the stretch between any two edges at least `leastShare` of the width, as far as there is room, and
    /// shares the rest by size.
    static MapScale readable(QList<qint64> edges, double leastShare);

    double position(qint64 address) const;
    qint64 address(double position) const;
    /// What the shortest stretch is sure of.
    double leastShare() const { return m_leastShare; }

private:
    double m_leastShare = 0;
    QList<qint64> m_addresses{0, 1};
    QList<double> m_positions{0, 1};
};

} // namespace esparted::gui
