#include "tests/support/sim/sim_framing.h"

#include <utility>

namespace esparted::test {

QByteArray framed(const QByteArray &packet)
{
    QByteArray frame(1, '\xc0');
    for (const char byte : packet) {
        if (byte == '\xc0' || byte == '\xdb')
            frame.append('\xdb').append(byte == '\xc0' ? '\xdc' : '\xdd');
        else
            frame.append(byte);
    }
    return frame.append('\xc0');
}

std::optional<QByteArray> SimDeframer::take(char byte)
{
    switch (m_state) {
    case State::Outside:
        m_packet.clear();
        m_state = byte == '\xc0' ? State::Inside : State::Outside;
        break;
    case State::Inside:
        if (byte == '\xc0') {
            m_state = State::Outside;
            return m_packet.isEmpty() ? std::nullopt : std::optional(m_packet);
        }
        if (byte == '\xdb')
            m_state = State::Escaping;
        else
            m_packet += byte;
        break;
    case State::Escaping:
        m_state = byte == '\xdc' || byte == '\xdd' ? State::Inside : State::Outside;
        m_packet += byte == '\xdc' ? '\xc0' : '\xdb';
        break;
    }
    return {};
}

QList<SimTelnet::Event> SimTelnet::take(const QByteArray &bytes)
{
    QList<Event> events;
    const auto addData = [&](const QByteArray &data) {
        if (events.isEmpty() || !events.last().command.isEmpty())
            events.append(Event{});
        events.last().data += data;
    };
    m_pending += bytes;
    while (!m_pending.isEmpty()) {
        qsizetype used = m_pending.indexOf('\xff');
        if (used != 0) {
            used = used < 0 ? m_pending.size() : used;
            addData(m_pending.first(used));
        } else if (m_pending.startsWith("\xff\xff")) {
            used = 2;
            addData("\xff");
        } else {
            const bool isSub = m_pending.startsWith("\xff\xfa");
            const qsizetype end = isSub ? m_pending.indexOf("\xff\xf0") : 3;
            if (end < 0 || end > m_pending.size())
                break;
            used = isSub ? end + 2 : end;
            events.append({{}, m_pending.mid(1, end - 1)});
        }
        m_pending.remove(0, used);
    }
    return events;
}

} // namespace esparted::test
