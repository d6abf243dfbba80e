#include "device/loader/packet_text.h"

#include "model/support/bytes.h"
#include "model/support/format.h"

#include <QMap>

namespace esparted {

namespace {

/// As in Espressif's description of the protocol.
QString opcodeName(Opcode opcode)
{
    using enum Opcode;
    static const QMap<Opcode, QString> names{{FlashBegin, "FLASH_BEGIN"},
                                             {FlashData, "FLASH_DATA"},
                                             {MemoryBegin, "MEM_BEGIN"},
                                             {MemoryEnd, "MEM_END"},
                                             {MemoryData, "MEM_DATA"},
                                             {Sync, "SYNC"},
                                             {WriteRegister, "WRITE_REG"},
                                             {ReadRegister, "READ_REG"},
                                             {SetFlashParameters, "SPI_SET_PARAMS"},
                                             {AttachFlash, "SPI_ATTACH"},
                                             {ReadFlashSlow, "READ_FLASH_SLOW"},
                                             {ChangeBaudRate, "CHANGE_BAUDRATE"},
                                             {DeflateBegin, "FLASH_DEFL_BEGIN"},
                                             {DeflateData, "FLASH_DEFL_DATA"},
                                             {DeflateEnd, "FLASH_DEFL_END"},
                                             {FlashDigest, "SPI_FLASH_MD5"},
                                             {SecurityInfo, "GET_SECURITY_INFO"},
                                             {ReadFlash, "READ_FLASH"}};
    return names.value(opcode, hexText(static_cast<quint8>(opcode)));
}

} // namespace

QString requestText(const Request &request)
{
    using enum Opcode;
    QString text = opcodeName(request.opcode);
    if (request.opcode == FlashData || request.opcode == DeflateData || request.opcode == MemoryData)
        return text + QString(" block %1, %2 bytes").arg(readU32(request.body, 4)).arg(readU32(request.body, 0));
    for (qsizetype at = 0; request.opcode != Sync && at < request.body.size(); at += sizeof(quint32))
        text += ' ' + hexText(readU32(request.body, at));
    return text;
}

QString packetText(QByteArrayView packet)
{
    const std::optional<Reply> reply = parseReply(packet);
    if (!reply)
        return QString("%1 bytes that are no reply").arg(packet.size());
    const QString name = opcodeName(reply->opcode);
    if (!reply->succeeded)
        return name + " error " + hexText(reply->error);
    if (reply->opcode == Opcode::ReadRegister || reply->opcode == Opcode::Sync)
        return name + ' ' + hexText(reply->value);
    if (reply->opcode == Opcode::SecurityInfo)
        return name + ' ' + QString::fromLatin1(reply->data.toHex());
    return name + (reply->data.isEmpty() ? QString(" ok") : QString(" %1 bytes").arg(reply->data.size()));
}

} // namespace esparted
