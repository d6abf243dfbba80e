#include "device/link/traced_link.h"

namespace esparted {

TracedLink::TracedLink(std::unique_ptr<Link> link, std::unique_ptr<Trace> trace)
    : m_link(std::move(link)), m_trace(std::move(trace))
{
    noteOpening();
}

void TracedLink::noteOpening()
{
    const UsbId id = m_link->usbId();
    m_trace->write("opened " + m_link->name() +
                   (id.vendor != 0 ? QString::asprintf(", USB %04x:%04x", id.vendor, id.product) : QString()));
}

template <typename Action>
auto TracedLink::watched(Action action)
{
    try {
        return action();
    } catch (const LinkLost &) {
        m_trace->write("link lost");
        throw;
    }
}

bool TracedLink::noted(const QString &change, bool succeeded)
{
    m_trace->write(succeeded ? change : change + ": not possible");
    return succeeded;
}

void TracedLink::send(QByteArrayView bytes)
{
    watched([&] { m_link->send(bytes); });
}

QByteArray TracedLink::receive(Millis timeout)
{
    return watched([&] { return m_link->receive(timeout); });
}

bool TracedLink::setBaudRate(int rate)
{
    return noted(QString("baud %1").arg(rate), watched([&] { return m_link->setBaudRate(rate); }));
}

bool TracedLink::setDtr(bool asserted)
{
    return noted(QString("DTR=%1").arg(asserted), watched([&] { return m_link->setDtr(asserted); }));
}

bool TracedLink::setRts(bool asserted)
{
    return noted(QString("RTS=%1").arg(asserted), watched([&] { return m_link->setRts(asserted); }));
}

bool TracedLink::setDtrAndRts(bool dtr, bool rts)
{
    return noted(QString("DTR=%1 RTS=%2").arg(dtr).arg(rts), watched([&] { return m_link->setDtrAndRts(dtr, rts); }));
}

bool TracedLink::keepLinesOnClose()
{
    return noted("keep the lines on close", m_link->keepLinesOnClose());
}

bool TracedLink::reopen()
{
    const bool isBack = m_link->reopen();
    if (isBack)
        noteOpening();
    return isBack;
}

} // namespace esparted
