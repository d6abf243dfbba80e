#pragma once

#include "model/contents/byte_source.h"

#include <QList>
#include <QString>

#include <optional>

namespace esparted {

enum class SignatureScheme { None, EcdsaV1, RsaV2, EcdsaV2 };

/// One block of a Secure Boot v2 signature sector.
struct SignatureBlock {
    QString algorithm;    ///< "RSA-3072", "ECDSA P-256"
    QByteArray keyDigest; ///< What the chip's eFuses hold for this key.
    bool crcValid = false;
    QByteArray imageDigest;
    std::optional<bool> imageDigestMatches; ///< Unknown until all of the image is read.
};

/// What a signature says of itself. The cryptographic signature is not verified.
struct Signature {
    SignatureScheme scheme = SignatureScheme::None;
    qint64 start = 0;
    qint64 end = 0;
    QList<SignatureBlock> blocks;
};

Signature readSignature(ByteSource &source, qint64 unsignedLength);
/// Whether the file ends in the middle of the first block of a v2 signature.
bool endsInsideSignature(QByteArrayView file, qint64 unsignedLength);
void compareSignedDigests(Signature &signature, QByteArrayView image);

/// "none", "ecdsa_v1", "rsa_v2" or "ecdsa_v2"
QString schemeId(SignatureScheme scheme);

} // namespace esparted
