#include "model/image/signature.h"

#include <QCryptographicHash>

namespace esparted {
namespace {

constexpr qint64 v1Bytes = 68;
constexpr qint64 blockBytes = 1216;
constexpr qint64 blockCrcAt = 1196;
constexpr quint8 blockMagic = 0xE7;
constexpr quint8 rsaVersion = 2;
constexpr quint8 ecdsaVersion = 3;
constexpr qint64 sha384Bytes = 48;

bool hasBlockMagic(QByteArrayView start)
{
    return readU8(start, 0) == blockMagic && (readU8(start, 1) == rsaVersion || readU8(start, 1) == ecdsaVersion);
}

bool startsBlock(ByteSource &source, qint64 at)
{
    return at + blockBytes <= source.size() && hasBlockMagic(source.read(at, 2));
}

SignatureBlock parseBlock(const QByteArray &bytes)
{
    const bool isRsa = readU8(bytes, 1) == rsaVersion;
    const bool usesSha384 = !isRsa && readU8(bytes, 2) == 1;
    const qint64 keyAt = 4 + (usesSha384 ? sha384Bytes : 32);
    // The modulus with its exponent and Montgomery values, or a curve id with a point.
    const qint64 keyBytes = isRsa ? 776 : usesSha384 ? 97 : 65;
    const quint8 curve = readU8(bytes, keyAt);
    const QString ecdsa = curve == 1   ? "ECDSA P-192"
                          : curve == 2 ? "ECDSA P-256"
                          : curve == 3 ? "ECDSA P-384"
                                       : "ECDSA";
    return {.algorithm = isRsa ? "RSA-3072" : ecdsa,
            .keyDigest = sha256Of(slice(bytes, keyAt, keyBytes)),
            .crcValid = crc32Of(slice(bytes, 0, blockCrcAt)) == readU32(bytes, blockCrcAt),
            .imageDigest = bytes.mid(4, keyAt - 4)};
}

bool hasV1Signature(ByteSource &source, qint64 at)
{
    if (at + v1Bytes > source.size() || readU32(source.read(at, 4), 0) != 0)
        return false;
    // The block has no magic. Zero padding, or the tail of an older app, has many more zeros than a signature.
    constexpr int mostZeros = 8;
    const QByteArray numbers = source.read(at + 4, v1Bytes - 4);
    return numbers.count('\0') <= mostZeros && !isErased(numbers);
}

} // namespace

Signature readSignature(ByteSource &source, qint64 unsignedLength)
{
    const qint64 sector = alignUp(unsignedLength, sectorSize);
    Signature signature{.start = sector, .end = sector + sectorSize};
    for (qint64 at = sector; at + blockBytes <= signature.end && startsBlock(source, at); at += blockBytes)
        signature.blocks.append(parseBlock(source.read(at, blockBytes)));
    if (!signature.blocks.isEmpty()) {
        const bool isRsa = signature.blocks.first().algorithm.startsWith("RSA");
        signature.scheme = isRsa ? SignatureScheme::RsaV2 : SignatureScheme::EcdsaV2;
        return signature;
    }
    if (hasV1Signature(source, unsignedLength))
        return {SignatureScheme::EcdsaV1, unsignedLength, unsignedLength + v1Bytes};
    return {};
}

bool endsInsideSignature(QByteArrayView file, qint64 unsignedLength)
{
    const qint64 sector = alignUp(unsignedLength, sectorSize);
    const qint64 present = file.size() - sector;
    return present >= 2 && present < blockBytes && hasBlockMagic(file.sliced(sector));
}

void compareSignedDigests(Signature &signature, QByteArrayView image)
{
    for (SignatureBlock &block : signature.blocks) {
        const QByteArrayView covered = slice(image, 0, signature.start);
        block.imageDigestMatches =
            block.imageDigest == (block.imageDigest.size() == sha384Bytes
                                      ? QCryptographicHash::hash(covered, QCryptographicHash::Sha384)
                                      : sha256Of(covered));
    }
}

QString schemeId(SignatureScheme scheme)
{
    switch (scheme) {
    case SignatureScheme::EcdsaV1:
        return "ecdsa_v1";
    case SignatureScheme::RsaV2:
        return "rsa_v2";
    case SignatureScheme::EcdsaV2:
        return "ecdsa_v2";
    case SignatureScheme::None:
        break;
    }
    return "none";
}

} // namespace esparted
