#pragma once

#include <QtGlobal>

/// The protocol's numbers under esptool's names, apart from the product's so that a slip in either shows.
namespace esparted::test::rom {

enum Command : quint8 {
    FlashBegin = 0x02,
    FlashData = 0x03,
    MemBegin = 0x05,
    MemEnd = 0x06,
    MemData = 0x07,
    Sync = 0x08,
    WriteReg = 0x09,
    ReadReg = 0x0a,
    SpiSetParams = 0x0b,
    SpiAttach = 0x0d,
    ReadFlashSlow = 0x0e,
    ChangeBaudRate = 0x0f,
    FlashDeflBegin = 0x10,
    FlashDeflData = 0x11,
    FlashDeflEnd = 0x12,
    SpiFlashMd5 = 0x13,
    GetSecurityInfo = 0x14,
    ReadFlash = 0xd2,
};

enum Error : quint8 {
    InvalidMessage = 0x05,
    FailedToAct = 0x06,
    BadChecksum = 0x07,
    ReadError = 0x09,
    ReadLengthError = 0x0a,
    DeflateError = 0x0b,
    StubBadLength = 0xc0,
    StubBadChecksum = 0xc1,
    StubSpiFailed = 0xc4,
    StubNotInFlashMode = 0xc6,
};

} // namespace esparted::test::rom
