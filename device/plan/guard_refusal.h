#pragma once

#include "device/plan/wish.h"
#include "model/support/failure.h"

namespace esparted {

/// A choice of the user's that gets past a guard. On the command line, each is a flag.
namespace way {

struct Force {
    QString cause;
};
struct IgnoreReadOnly {};
struct SetFlashSize {
    qint64 size = 0;
};
struct MakeRoom {};
struct ChooseData {
    QString partition;
    DataChoice choice = DataChoice::Keep;
};

} // namespace way

using WayPast = std::variant<way::Force, way::IgnoreReadOnly, way::SetFlashSize, way::MakeRoom, way::ChooseData>;

/// A refusal that the user can overrule. Its remedy names the flags; `ways` are the same as values.
class GuardRefusal : public Failure {
public:
    GuardRefusal(const QString &cause, const QString &remedy, QList<WayPast> ways)
        : Failure(Refused, cause, remedy), m_ways(std::move(ways))
    {
    }

    const QList<WayPast> &ways() const { return m_ways; }

private:
    QList<WayPast> m_ways;
};

} // namespace esparted
