#pragma once

#include <QByteArray>

#include <memory>

namespace esparted::cli {

/// The standard input, read on a thread of its own, since no system can wait for it and for a port alike.
class TypedInput {
public:
    TypedInput();

    /// Some of what has come since the last call. It does not wait.
    QByteArray take();

private:
    struct Shared;
    std::shared_ptr<Shared> m_shared;
};

} // namespace esparted::cli
