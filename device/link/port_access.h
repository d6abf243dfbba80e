#pragma once

#include "model/support/failure.h"

#include <QStringList>

// Why a serial port cannot be had, in this system's terms.
namespace esparted {

/// The other programs that have the port open, as in "screen (4711)". Only Linux tells, and only of those that the
/// user may inspect.
QStringList programsUsing(const QString &port);

Failure missingPort(const QString &port);

/// For a port that is forbidden or busy, which Qt reports alike.
Failure deniedPort(const QString &port);

} // namespace esparted
