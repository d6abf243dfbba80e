#pragma once

#include <QByteArray>
#include <QList>

#include <optional>

// The chip's and the serial server's side of the framing. It shares no code with the client, which would hide the
// faults of both.
namespace esparted::test {

QByteArray framed(const QByteArray &packet);

/// As in esp-flasher-stub's slip.c: delimiters begin and end frames in turn, so one that is lost swaps the two.
class SimDeframer {
public:
    /// The packet that this byte completes, if any.
    std::optional<QByteArray> take(char byte);

private:
    enum class State { Outside, Inside, Escaping };
    State m_state = State::Outside;
    QByteArray m_packet;
};

/// What an RFC 2217 server makes of its client's bytes.
class SimTelnet {
public:
    struct Event {
        QByteArray data;
        QByteArray command; ///< Without the leading 255, and for a subnegotiation without its end.
    };
    /// In the order in which they came.
    QList<Event> take(const QByteArray &bytes);

    static QByteArray doubled(QByteArray data) { return data.replace("\xff", "\xff\xff"); }

private:
    QByteArray m_pending;
};

} // namespace esparted::test
