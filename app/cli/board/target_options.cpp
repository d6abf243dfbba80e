#include "app/cli/board/target_options.h"

#include "device/link/ports.h"
#include "model/support/failure.h"
#include "model/support/tr.h"

namespace esparted::cli {
namespace {

/// `names` are in the order of the enum. Older esptools spell them with underscores.
int resetChoice(const Arguments &arguments, const QString &option, const QStringList &names)
{
    const QString given = arguments.value(option, names.first());
    const qsizetype index = names.indexOf(QString(given).replace('_', '-'));
    if (index < 0) {
        throw Failure(Failure::Invalid,
                      Tr::tr("--%1 must be one of %2, not '%3'.").arg(option, names.join(", "), given));
    }
    return static_cast<int>(index);
}

std::optional<int> baudFrom(const Arguments &arguments)
{
    const QString text = arguments.value("baud", qEnvironmentVariable("ESPBAUD"));
    if (text.isEmpty() && !arguments.has("baud"))
        return std::nullopt;
    return baudRateFrom(text);
}

/// An empty variable in a script must not fall through to a default, such as whichever board is plugged in.
QString valueIfGiven(const Arguments &arguments, const QString &name)
{
    if (arguments.has(name) && arguments.value(name).isEmpty())
        throw Failure(Failure::Invalid, Tr::tr("--%1 needs a value.").arg(name));
    return arguments.value(name);
}

QString onlyLikelyPort()
{
    QList<PortInfo> ports = listPorts();
    ports.removeIf([](const PortInfo &port) { return !port.likelyEsp; });
    if (ports.size() != 1) {
        throw Failure(Failure::Invalid, Tr::tr("Name the board with --port, or a flash image with --image."),
                      Tr::tr("'esparted-cli ports' lists the ports."));
    }
    return ports.first().path;
}

} // namespace

Options targetOptions()
{
    return {
        portOption(),
        {"image", Tr::tr("A flash image to use in place of a board."), Option::Value, "FILE"},
        {"baud", Tr::tr("The baud rate (default $ESPBAUD)."), Option::Value, "RATE", u'b'},
        {"stub", Tr::tr("Use the flasher stub, also on a socket.")},
        {"no-stub", Tr::tr("Use the ROM loader alone.")},
        {"before", Tr::tr("How to enter the loader: default-reset, usb-reset, no-reset or no-reset-no-sync."),
         Option::Value, "RESET"},
        {"after", Tr::tr("How to leave it: hard-reset, watchdog-reset, no-reset or no-reset-stub."), Option::Value,
         "RESET"},
        {"partition-table-offset", Tr::tr("Where the table is. Without it, the table is searched for."), Option::Value,
         "ADDRESS", u'o'},
        traceOption(),
    };
}

Option portOption()
{
    return {"port", Tr::tr("A serial port, socket://HOST:PORT or rfc2217://HOST:PORT (default $ESPPORT)."),
            Option::Value, "PORT", u'p'};
}

Option traceOption()
{
    return {"trace", Tr::tr("Log the link to this file, for a bug report. Flash contents are left out."), Option::Value,
            "FILE"};
}

Option forceOption()
{
    return {"force", Tr::tr("Write even what may stop the board from booting.")};
}

Target targetFrom(const Arguments &arguments)
{
    for (const auto &[first, second] : {std::pair("port", "image"), std::pair("stub", "no-stub")}) {
        if (arguments.has(first) && arguments.has(second))
            throw Failure(Failure::Invalid, Tr::tr("Give either --%1 or --%2.").arg(first, second));
    }
    Target target;
    target.before = static_cast<ResetBefore>(
        resetChoice(arguments, "before", {"default-reset", "usb-reset", "no-reset", "no-reset-no-sync"}));
    target.after = static_cast<ResetAfter>(
        resetChoice(arguments, "after", {"hard-reset", "watchdog-reset", "no-reset", "no-reset-stub"}));
    target.image = valueIfGiven(arguments, "image");
    if (!target.image.isEmpty())
        return target;
    target.baud = baudFrom(arguments);
    if (arguments.has("stub") || arguments.has("no-stub"))
        target.useStub = arguments.has("stub");
    target.port = portFrom(arguments);
    target.traceFile = traceFileFrom(arguments);
    return target;
}

QString portFrom(const Arguments &arguments)
{
    const QString port = arguments.has("port") ? valueIfGiven(arguments, "port") : qEnvironmentVariable("ESPPORT");
    return port.isEmpty() ? onlyLikelyPort() : port;
}

QString traceFileFrom(const Arguments &arguments)
{
    return valueIfGiven(arguments, "trace");
}

int baudRateFrom(const QString &text)
{
    if (text.toInt() <= 0)
        throw Failure(Failure::Invalid, Tr::tr("'%1' is not a baud rate. Write it like 460800.").arg(text));
    return text.toInt();
}

} // namespace esparted::cli
