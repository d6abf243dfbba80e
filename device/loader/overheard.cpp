#include "device/loader/overheard.h"

#include "device/link/port_access.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/support/units.h"

#include <QRegularExpression>

namespace esparted {

namespace {

bool isMostlyText(const QByteArray &bytes)
{
    constexpr double leastShareOfText = 0.85;
    const QList<uint> characters = QString::fromUtf8(bytes).toUcs4();
    const auto isText = [](char32_t character) {
        return character != QChar::ReplacementCharacter &&
               (QChar::isPrint(character) || QChar::isSpace(character) || character == U'\x1b');
    };
    return double(std::ranges::count_if(characters, isText)) >= leastShareOfText * double(characters.size());
}

QString downloadModeAdvice(const Link &link)
{
    return link.isSerial() ? Tr::tr("Hold the board's BOOT button, press and release RESET (EN), and try again.")
                           : Tr::tr("A socket cannot reset the chip, so start it in download mode first.");
}

} // namespace

void Overheard::add(QByteArrayView bytes)
{
    constexpr qsizetype keptAtStart = 16 * KB;
    m_start += bytes.first(qMin(bytes.size(), keptAtStart - m_start.size()));

    // The tail is too short to hold a banner that has been counted.
    const QByteArray recent = QByteArray(m_tail).append(bytes);
    m_tail = recent.right(loaderBanner.size() - 1);
    m_banners += static_cast<int>(recent.count(loaderBanner));
    if (const qsizetype at = recent.lastIndexOf("boot:0x"); at >= 0) {
        static const QRegularExpression mode("^boot:(0x[0-9a-f]{1,4}) ");
        if (const auto match = mode.match(QString::fromLatin1(recent.mid(at, loaderBanner.size()))); match.hasMatch())
            m_bootMode = match.captured(1);
    }
}

Failure Overheard::noAnswer(const Link &link) const
{
    // A reset alone puts a byte or two on the wire.
    constexpr qint64 leastWorthNaming = 8;
    const QString port = plainText(link.name());
    // Unix lets programs share a port, and then each gets some of the bytes.
    if (const QStringList others = link.isSerial() ? programsUsing(link.name()) : QStringList(); !others.isEmpty())
        return {Failure::Io, Tr::tr("There is no answer on %1, and the port is busy with another program.").arg(port),
                Tr::tr("Close %1, which has it open.").arg(others.join(", "))};
    if (m_banners > 0)
        return {Failure::Io, Tr::tr("The chip on %1 is in download mode, but gives no answer.").arg(port),
                Tr::tr("Check the wire to the chip's RX pin, and that nothing else drives it.")};
    if (!m_bootMode.isEmpty())
        return {Failure::Io,
                Tr::tr("The chip on %1 is in the wrong boot mode (%2): it starts its firmware instead of download "
                       "mode, and gives no answer.")
                    .arg(port, m_bootMode),
                downloadModeAdvice(link)};
    if (m_start.size() < leastWorthNaming)
        return {Failure::Io, Tr::tr("There is no answer from a chip on %1, only silence.").arg(port),
                sentences(link.isSerial() ? Tr::tr("Check that it is the right port, that the board has power, and "
                                                   "that TX and RX are crossed.")
                                          : QString(),
                          downloadModeAdvice(link))};
    if (isMostlyText(m_start))
        return {Failure::Io,
                Tr::tr("Firmware is talking on %1, but the chip was not reset, and gives no answer.").arg(port),
                downloadModeAdvice(link)};
    return {Failure::Io, Tr::tr("There is no answer from a chip on %1, only noise.").arg(port),
            sentences(Tr::tr("Firmware may be talking at another baud rate, or the cable, the ground wire or the "
                             "power may be poor."),
                      downloadModeAdvice(link))};
}

} // namespace esparted
