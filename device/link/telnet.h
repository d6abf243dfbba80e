#pragma once

#include <QByteArray>
#include <QList>

namespace esparted::telnet {

// RFC 854 and 855.
enum Verb : quint8 { EndSub = 240, Sub = 250, Will = 251, Wont = 252, Do = 253, Dont = 254, Escape = 255 };
enum Option : quint8 { Binary = 0, SuppressGoAhead = 3, ComPort = 44 };

struct Message {
    quint8 verb = 0; ///< Will, Wont, Do, Dont or Sub.
    quint8 option = 0;
    QByteArray body; ///< Of a Sub.
};

QByteArray escaped(QByteArrayView data);
QByteArray encoded(const Message &message);

/// Splits a stream, cut anywhere, into data and messages.
class Decoder {
public:
    /// Returns the data among `bytes`, and appends the messages.
    QByteArray feed(QByteArrayView bytes, QList<Message> &messages);

private:
    void takeVerb(quint8 verb, QList<Message> &messages);

    bool m_afterEscape = false;
    bool m_inSub = false;
    quint8 m_verbAwaitingOption = 0;
    QByteArray m_sub;
};

} // namespace esparted::telnet
