#pragma once

#include "device/loader/protocol.h"

// Packets as lines of a trace. Flash contents never appear, and neither do digests, since a short range could be
// worked out from its digest.
namespace esparted {

QString requestText(const Request &request);
/// Only the size of what is not a whole reply: it may be flash.
QString packetText(QByteArrayView packet);

} // namespace esparted
