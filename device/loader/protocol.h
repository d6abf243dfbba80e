#pragma once

#include "device/link/link.h"

#include <optional>

namespace esparted {

enum class Opcode : quint8 {
    FlashBegin = 0x02,
    FlashData = 0x03,
    MemoryBegin = 0x05,
    MemoryEnd = 0x06,
    MemoryData = 0x07,
    Sync = 0x08,
    WriteRegister = 0x09,
    ReadRegister = 0x0a,
    SetFlashParameters = 0x0b,
    AttachFlash = 0x0d,
    ReadFlashSlow = 0x0e,
    ChangeBaudRate = 0x0f,
    DeflateBegin = 0x10,
    DeflateData = 0x11,
    DeflateEnd = 0x12,
    FlashDigest = 0x13,
    SecurityInfo = 0x14,
    ReadFlash = 0xd2, ///< Stub only.
};

constexpr Millis commandTimeout{3000};

struct Request {
    Opcode opcode = Opcode::Sync;
    QByteArray body;
    Millis timeout = commandTimeout; ///< For the chip's work; the time on the wire is added.
    quint8 checksum = 0;
};

struct Reply {
    Opcode opcode = Opcode::Sync;
    quint32 value = 0;
    QByteArray data; ///< Empty on failure, when a ROM sends stale bytes.
    bool succeeded = false;
    quint8 error = 0;
    bool fromStub = false; ///< The stub sends two status bytes, a ROM four.
};

/// One block of a transfer to flash or memory.
Request dataRequest(Opcode opcode, QByteArrayView block, quint32 sequence, Millis timeout = commandTimeout);
Request readRegisterRequest(quint32 address);
Request writeRegisterRequest(quint32 address, quint32 value, quint32 mask = ~0U);

/// The packet, before framing.
QByteArray encodeRequest(const Request &request);

/// Whether the packet starts as a reply does. Boot logs and other noise do not.
bool looksLikeReply(QByteArrayView packet);

/// Empty unless the packet is a reply of a length that its command can have.
std::optional<Reply> parseReply(QByteArrayView packet);

/// The 16 bytes of an MD5 from a ROM's hex digits or the stub's bytes.
std::optional<QByteArray> parseDigest(const QByteArray &data);

struct SecurityInfo {
    bool secureBoot = false;
    bool secureDownload = false;
    bool flashEncryption = false;
    std::optional<quint32> chipId; ///< The ESP32-S2 sends none.
};

std::optional<SecurityInfo> parseSecurityInfo(QByteArrayView data);

/// The chip is out of reach until it is reset, and the next try will ask less of it.
class Setback : public Failure {
public:
    Setback(const QString &cause, const QString &remedy) : Failure(Io, cause, remedy) {}
};

/// An exchange went wrong in a way that trying again may mend.
class Glitch : public Failure {
public:
    static Glitch silence();
    static Glitch garbled();
    static Glitch rejected(Opcode opcode, quint8 error);

    /// The chip's error code, or zero.
    quint8 error() const { return m_error; }

private:
    explicit Glitch(const QString &cause, quint8 error = 0);

    quint8 m_error;
};

} // namespace esparted
