#pragma once

#include "device/link/link.h"
#include "device/link/trace.h"

namespace esparted {

/// Logs another link's lines, rates and losses. Bytes are left to the layer that knows which of them are private.
class TracedLink : public Link {
public:
    TracedLink(std::unique_ptr<Link> link, std::unique_ptr<Trace> trace);

    QString name() const override { return m_link->name(); }
    void send(QByteArrayView bytes) override;
    QByteArray receive(Millis timeout) override;

    bool isSerial() const override { return m_link->isSerial(); }
    UsbId usbId() const override { return m_link->usbId(); }
    QString adapterId() const override { return m_link->adapterId(); }
    Trace *trace() override { return m_trace.get(); }

    bool setBaudRate(int rate) override;
    bool setDtr(bool asserted) override;
    bool setRts(bool asserted) override;
    bool setDtrAndRts(bool dtr, bool rts) override;
    bool keepLinesOnClose() override;
    bool reopen() override;

    Millis now() const override { return m_link->now(); }
    void sleep(Millis duration) override { m_link->sleep(duration); }

private:
    template <typename Action>
    auto watched(Action action);
    bool noted(const QString &change, bool succeeded);
    void noteOpening();

    std::unique_ptr<Link> m_link;
    std::unique_ptr<Trace> m_trace;
};

} // namespace esparted
