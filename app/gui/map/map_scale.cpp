#include "app/gui/map/map_scale.h"

#include <algorithm>

namespace esparted::gui {
namespace {

/// Beyond either end, the nearest stretch goes on.
template <typename From, typename To>
double interpolate(const QList<From> &from, const QList<To> &to, From value)
{
    const qsizetype next =
        std::clamp<qsizetype>(std::ranges::upper_bound(from, value) - from.begin(), 1, from.size() - 1);
    const double share = static_cast<double>(value - from[next - 1]) / static_cast<double>(from[next] - from[next - 1]);
    return static_cast<double>(to[next - 1]) + share * static_cast<double>(to[next] - to[next - 1]);
}

} // namespace

MapScale MapScale::linear(qint64 end)
{
    return readable({end}, 0);
}

MapScale MapScale::readable(QList<qint64> edges, double leastShare)
{
    edges.append(0);
    std::ranges::sort(edges);
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    if (edges.size() < 2)
        return {};

    QList<double> lengths;
    for (qsizetype index = 1; index < edges.size(); ++index)
        lengths.append(static_cast<double>(edges[index] - edges[index - 1]));
    constexpr double mostForMinimums = 0.7;
    leastShare = qMin(leastShare, mostForMinimums / static_cast<double>(lengths.size()));

    // From the shortest up, stretches take the least share until the rest are wide enough at one common scale.
    QList<double> sorted = lengths;
    std::ranges::sort(sorted);
    double shareLeft = 1;
    auto bytesLeft = static_cast<double>(edges.last());
    for (const double length : std::as_const(sorted)) {
        if (length * shareLeft / bytesLeft >= leastShare)
            break;
        shareLeft -= leastShare;
        bytesLeft -= length;
    }

    MapScale scale;
    scale.m_leastShare = leastShare;
    scale.m_addresses = edges;
    scale.m_positions = {0};
    for (const double length : std::as_const(lengths))
        scale.m_positions.append(scale.m_positions.last() + qMax(leastShare, length * shareLeft / bytesLeft));
    return scale;
}

double MapScale::position(qint64 address) const
{
    return interpolate(m_addresses, m_positions, address);
}

qint64 MapScale::address(double position) const
{
    return qRound64(interpolate(m_positions, m_addresses, position));
}

} // namespace esparted::gui
