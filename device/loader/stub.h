#pragma once

#include "device/loader/identity.h"

#include <functional>

namespace esparted {

/// Espressif's flasher stub: a program for the chip's RAM that is far quicker than the ROM.
struct Stub {
    struct Segment {
        quint32 address = 0;
        QByteArray bytes;
    };
    QList<Segment> segments;
    quint32 entry = 0;
};

/// Gives the stub of a name such as "esp32c3", if there is one.
using StubSource = std::function<std::optional<Stub>(const QString &name)>;

std::optional<Stub> parseStub(const QByteArray &json);
std::optional<Stub> embeddedStub(const QString &name);

/// The licence of the embedded stubs; empty in a build without them.
QString stubLicence();

/// Empty if this chip cannot run a stub.
QString stubNameFor(const Identity &identity);

// Each may throw Glitch. A handshake then tells who is answering.
void uploadStub(Channel &channel, const Stub &stub);
void runStub(Channel &channel, const Stub &stub);

} // namespace esparted
