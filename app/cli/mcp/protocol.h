#pragma once

#include "model/support/units.h"

#include <QByteArray>

namespace esparted::cli {

constexpr qint64 maxMcpLineBytes = maxTextBytes;

/// The JSON-RPC reply to one line of the Model Context Protocol. It is empty where none is due.
QByteArray answerMcpLine(const QByteArray &line);

} // namespace esparted::cli
