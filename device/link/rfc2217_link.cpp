#include "device/link/rfc2217_link.h"

#include "model/support/format.h"
#include "model/support/tr.h"

#include <QtEndian>

namespace esparted {

namespace {

enum ComSetting : char { ComBaudRate = 1, ComDataSize, ComParity, ComStopSize, ComControl };
enum ComControlValue : char { NoFlowControl = 1, DtrOn = 8, DtrOff = 9, RtsOn = 11, RtsOff = 12 };
constexpr char comAnswerOffset = 100;
constexpr char eightBits = 8;
constexpr char noParity = 1;
constexpr char oneStopBit = 1;
constexpr Millis comAnswerTimeout{3000};
constexpr std::array wantedOptions{telnet::Binary, telnet::SuppressGoAhead, telnet::ComPort};

} // namespace

template <typename Condition>
bool Rfc2217Link::waitUntil(Millis timeout, Condition condition)
{
    const Millis deadline = now() + timeout;
    while (!condition()) {
        QList<telnet::Message> messages;
        m_data += m_decoder.feed(m_socket.receive(std::max(deadline - now(), Millis(0))), messages);
        for (const telnet::Message &message : messages)
            handle(message);
        if (now() >= deadline)
            return condition();
    }
    return true;
}

Rfc2217Link::Rfc2217Link(const QString &name, const QUrl &url) : m_socket(name, url)
{
    if (!negotiate())
        throw Failure(Failure::Io, Tr::tr("%1 does not speak RFC 2217.").arg(plainText(name)),
                      Tr::tr("For QEMU or a plain TCP bridge, use socket:// instead."));
}

bool Rfc2217Link::reopen()
{
    m_decoder = {};
    m_controlsPort.reset();
    try {
        return m_socket.reopen() && negotiate();
    } catch (const LinkLost &) {
        return false;
    }
}

bool Rfc2217Link::negotiate()
{
    for (const telnet::Option option : wantedOptions)
        m_socket.send(telnet::encoded({telnet::Will, option}) + telnet::encoded({telnet::Do, option}));
    waitUntil(comAnswerTimeout, [this] { return m_controlsPort.has_value(); });
    if (!m_controlsPort.value_or(false))
        return false;
    set(ComDataSize, {1, eightBits});
    set(ComParity, {1, noParity});
    set(ComStopSize, {1, oneStopBit});
    set(ComControl, {1, NoFlowControl});
    return true;
}

void Rfc2217Link::send(QByteArrayView bytes)
{
    m_socket.send(telnet::escaped(bytes));
}

QByteArray Rfc2217Link::receive(Millis timeout)
{
    waitUntil(timeout, [this] { return !m_data.isEmpty(); });
    return std::exchange(m_data, {});
}

bool Rfc2217Link::setBaudRate(int rate)
{
    QByteArray value(sizeof(quint32), '\0');
    qToBigEndian<quint32>(rate, value.data());
    m_confirmedRate.reset();
    set(ComBaudRate, value);
    waitUntil(comAnswerTimeout, [this] { return m_confirmedRate.has_value(); });
    return m_confirmedRate == value;
}

// Esptool's server times the reset itself and does not confirm line changes, so none is awaited.
bool Rfc2217Link::setDtr(bool asserted)
{
    set(ComControl, {1, asserted ? DtrOn : DtrOff});
    return true;
}

bool Rfc2217Link::setRts(bool asserted)
{
    set(ComControl, {1, asserted ? RtsOn : RtsOff});
    return true;
}

void Rfc2217Link::handle(const telnet::Message &message)
{
    using namespace telnet;
    if (message.option == ComPort && (message.verb == Do || message.verb == Dont))
        m_controlsPort = message.verb == Do;
    if (message.option == ComPort && message.body.startsWith(char(ComBaudRate + comAnswerOffset)))
        m_confirmedRate = message.body.mid(1);

    // Wanted options were all asked for at the start; answering them again could loop.
    const bool wanted = std::ranges::find(wantedOptions, message.option) != wantedOptions.end();
    if (!wanted && (message.verb == Do || message.verb == Will))
        m_socket.send(encoded({message.verb == Do ? Wont : Dont, message.option}));
}

void Rfc2217Link::set(char setting, const QByteArray &value)
{
    m_socket.send(telnet::encoded({telnet::Sub, telnet::ComPort, setting + value}));
}

} // namespace esparted
