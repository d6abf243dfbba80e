#include "device/link/link.h"

#include "device/link/rfc2217_link.h"
#include "device/link/serial_link.h"
#include "device/link/socket_link.h"
#include "device/link/traced_link.h"
#include "model/support/format.h"
#include "model/support/tr.h"

#include <QUrl>

#include <thread>

namespace esparted {

LinkLost::LinkLost(const QString &port)
    : Failure(Io, Tr::tr("The connection to %1 was lost.").arg(plainText(port)),
              Tr::tr("Check the cable and the board's power, then connect again."))
{
}

Millis Link::now() const
{
    return std::chrono::duration_cast<Millis>(std::chrono::steady_clock::now().time_since_epoch());
}

void Link::sleep(Millis duration)
{
    std::this_thread::sleep_for(duration);
}

namespace {

std::unique_ptr<Link> openPort(const QString &port)
{
    if (!port.isEmpty() && !port.contains("://"))
        return std::make_unique<SerialLink>(port);

    const QUrl url(port, QUrl::StrictMode);
    if (url.isValid() && !url.host().isEmpty() && url.port() > 0) {
        if (url.scheme() == "socket")
            return std::make_unique<SocketLink>(port, url);
        if (url.scheme() == "rfc2217")
            return std::make_unique<Rfc2217Link>(port, url);
    }
    throw Failure(Failure::Invalid, Tr::tr("\"%1\" is not a port.").arg(plainText(port)),
                  Tr::tr("Give a serial port, socket://HOST:PORT or rfc2217://HOST:PORT."));
}

} // namespace

std::unique_ptr<Link> openLink(const QString &port, const QString &traceFile)
{
    if (traceFile.isEmpty())
        return openPort(port);
    auto trace = std::make_unique<Trace>(traceFile);
    try {
        std::unique_ptr<Link> link = openPort(port);
        return std::make_unique<TracedLink>(std::move(link), std::move(trace));
    } catch (const Failure &failure) {
        trace->write(failure.cause());
        throw;
    }
}

} // namespace esparted
