#pragma once

#include "device/loader/channel.h"
#include "model/support/units.h"

// One try at one piece of flash. Each function throws Glitch where trying again may help.
namespace esparted {

/// A piece is what one digest verifies and one glitch costs. Progress and cancelling come between pieces.
constexpr qint64 largestPiece = 64 * KB;

/// The MD5, asked for twice because nothing guards the address or the answer on the wire. Once is enough
/// if it is the `earlier` answer for this range.
QByteArray hashPiece(Channel &channel, qint64 offset, qint64 length, qint64 flashSize, const QByteArray &earlier = {});

/// Whether the stub can hash the first sector. It fails at that if it has attached the flash wrongly.
bool stubReadsFlash(Channel &channel);

/// Any range, verified by a digest that is asked for separately.
QByteArray readPiece(Channel &channel, qint64 offset, qint64 length);

/// Erases and programs whole sectors, and verifies them. Bytes that are all 0xff only cost the erasing.
void writePiece(Channel &channel, qint64 offset, QByteArrayView sectors, qint64 flashSize);

/// With no compression and no digest, which is all that secure download mode allows.
void writePieceBlindly(Channel &channel, qint64 offset, QByteArrayView sectors);

// Estimates in bytes of flash a second, from the baud rate and the measured round trip.
qint64 readRateOf(const Channel &channel);
qint64 writeRateOf(const Channel &channel);

} // namespace esparted
