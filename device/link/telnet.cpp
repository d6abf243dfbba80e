#include "device/link/telnet.h"

#include <utility>

namespace esparted::telnet {

namespace {
constexpr qsizetype longestSub = 256;
} // namespace

QByteArray escaped(QByteArrayView data)
{
    return data.toByteArray().replace('\xff', "\xff\xff");
}

QByteArray encoded(const Message &message)
{
    QByteArray bytes;
    bytes.append(char(Escape)).append(char(message.verb)).append(char(message.option));
    if (message.verb == Sub)
        bytes.append(escaped(message.body)).append(char(Escape)).append(char(EndSub));
    return bytes;
}

QByteArray Decoder::feed(QByteArrayView bytes, QList<Message> &messages)
{
    QByteArray data;
    for (const char character : bytes) {
        const auto byte = static_cast<quint8>(character);
        const bool afterEscape = std::exchange(m_afterEscape, false);
        if (m_verbAwaitingOption != 0)
            messages.append({std::exchange(m_verbAwaitingOption, 0), byte, {}});
        else if (afterEscape && byte != Escape)
            takeVerb(byte, messages);
        else if (!afterEscape && byte == Escape)
            m_afterEscape = true;
        else if (!m_inSub)
            data += character;
        else if (m_sub.size() < longestSub)
            m_sub += character;
    }
    return data;
}

void Decoder::takeVerb(quint8 verb, QList<Message> &messages)
{
    if (verb >= Will) {
        m_verbAwaitingOption = verb;
    } else if (verb == Sub || verb == EndSub) {
        if (verb == EndSub && !m_sub.isEmpty())
            messages.append({Sub, static_cast<quint8>(m_sub.at(0)), m_sub.mid(1)});
        m_inSub = verb == Sub;
        m_sub.clear();
    }
}

} // namespace esparted::telnet
