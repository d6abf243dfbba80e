#pragma once

#include <QByteArray>

#include <optional>

namespace esparted::test {

class SimChip;

/// What a command comes to.
struct SimOutcome {
    quint8 error = 0;
    QByteArray data;
    qsizetype dataSize = 0; ///< What is sent, however much of it is fresh.
    QByteArray afterwards;
};

/// The loader's commands for flash and for uploads, and what it remembers between them until a reset.
class SimFlashCommands {
public:
    SimOutcome perform(SimChip &chip, quint8 opcode, const QByteArray &body, quint32 checksum);

    void beginUpload() { m_transfer = Transfer{}; }
    /// Returns whether anything was uploaded. The program then attaches the flash by itself.
    bool endUpload();

    bool isStreaming() const { return m_stream.has_value(); }
    QByteArray continueStream(const QByteArray &acknowledgement);

private:
    struct Transfer {
        qint64 offset = 0;
        qint64 length = 0;
        qint64 written = 0;
        quint32 nextBlock = 0;
        QByteArray compressed;
    };
    struct Stream {
        QByteArray bytes;
        qint64 packetSize = 0;
        qint64 sent = 0;
    };

    bool reaches(const SimChip &chip, qint64 offset, qint64 length) const;
    SimOutcome beginWrite(SimChip &chip, qint64 offset, qint64 length);
    SimOutcome takeBlock(SimChip &chip, quint8 opcode, const QByteArray &body, quint32 checksum);

    bool m_isAttached = false;
    qint64 m_declaredSize = 2 << 20;
    std::optional<Transfer> m_transfer;
    std::optional<Stream> m_stream;
};

} // namespace esparted::test
