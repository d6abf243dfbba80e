#pragma once

#include "device/loader/channel.h"

// One try at one piece of flash. Each function throws Glitch where trying again may help.
namespace esparted {

/// The MD5, asked for twice because nothing guards the address or the answer on the wire.
QByteArray hashPiece(Channel &channel, qint64 offset, qint64 length, qint64 flashSize);

/// Any range, verified by a digest that is asked for separately.
QByteArray readPiece(Channel &channel, qint64 offset, qint64 length);

/// Erases and programs whole sectors, and verifies them. Bytes that are all 0xff only cost the erasing.
void writePiece(Channel &channel, qint64 offset, QByteArrayView sectors, qint64 flashSize);

/// With no compression and no digest, which is all that secure download mode allows.
void writePieceBlindly(Channel &channel, qint64 offset, QByteArrayView sectors);

} // namespace esparted
