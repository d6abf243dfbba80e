#include "model/image/image_report.h"

#include "model/image/memory_map.h"
#include "model/support/format.h"

#include <QJsonArray>

namespace esparted {
namespace {

QStringList section(const QString &title, const QStringList &lines)
{
    return QStringList{"", title, QString(title.size(), '=')} + lines;
}

QString revisionText(quint16 revision)
{
    return QString("%1.%2").arg(revision / 100).arg(revision % 100);
}

QString flashModeName(quint8 mode)
{
    return QStringList{"QIO", "QOUT", "DIO", "DOUT"}.value(mode);
}

QString flashSizeName(const ImageHeader &header)
{
    return header.flashSize() ? sizeForJson(*header.flashSize()) : QString();
}

QString nameOrInvalid(const QString &name, int code)
{
    return name.isEmpty() ? "invalid (" + hexText(code) + ')' : name;
}

QStringList headerLines(const ImageHeader &header)
{
    const QString frequency = flashFrequencyName(*header.chip, header.flashFrequencyCode);
    return {"Image version: 1",
            header.entryPoint == 0 ? "Entry point not set"
                                   : "Entry point: " + hexText(header.entryPoint).rightJustified(8),
            "Segments: " + QString::number(header.segmentCount),
            "Flash size: " + nameOrInvalid(flashSizeName(header), header.flashSizeCode),
            "Flash freq: " + nameOrInvalid(frequency, header.flashFrequencyCode),
            "Flash mode: " + nameOrInvalid(flashModeName(header.flashMode), header.flashMode)};
}

QStringList extendedHeaderLines(const ImageHeader &header)
{
    const QStringList pins{"clk", "q", "d", "cs0", "hd", "wp"};
    QStringList drives;
    for (int pin = 0; pin < pins.size(); ++pin)
        drives << pins[pin] + "_drv: " + hexText(header.pinDrives[pin]);
    constexpr quint8 noPin = 0xEE;
    return {"WP pin: " + hexText(header.wpPin) + (header.wpPin == noPin ? " (disabled)" : ""),
            "Flash pins drive settings: " + drives.join(", "),
            QString("Chip ID: %1 (%2)").arg(header.chip->imageId).arg(header.chip->name),
            QString("Minimal chip revision: v%1, (legacy min_rev = %2)")
                .arg(revisionText(header.minRevision))
                .arg(header.legacyMinRevision),
            "Maximal chip revision: v" + revisionText(header.maxRevision)};
}

QStringList segmentLines(const QList<Segment> &segments)
{
    QStringList lines{"Segment   Length   Load addr   File offs  Memory types",
                      "-------  -------  ----------  ----------  ------------"};
    for (int index = 0; index < segments.size(); ++index) {
        const Segment &segment = segments[index];
        lines << QString::asprintf("%7d  0x%05llx  0x%08x  0x%08llx  ", index, segment.length, segment.loadAddress,
                                   segment.fileOffset) +
                     segment.memoryTypes.join(", ");
    }
    return lines;
}

QStringList footerLines(const ImageIntegrity &integrity)
{
    const QString verdict = integrity.storedChecksum == integrity.checksum
                                ? "valid"
                                : QString::asprintf("invalid - calculated 0x%02x", integrity.checksum);
    QStringList lines{QString::asprintf("Checksum: 0x%02x (", integrity.storedChecksum) + verdict + ')'};
    if (!integrity.hash.isEmpty()) {
        lines << QString("Validation hash: %1 (%2)")
                     .arg(integrity.hash.toHex(), integrity.hash == integrity.storedHash ? "valid" : "invalid");
    }
    return lines;
}

QStringList appLines(const AppDescription &app)
{
    QStringList lines{"Project name: " + app.projectName,
                      "App version: " + app.version,
                      "Compile time: " + app.compileTime,
                      "ELF file SHA256: " + app.elfSha256.toHex(),
                      "ESP-IDF: " + app.idfVersion,
                      "Minimal eFuse block revision: " + revisionText(app.minEfuseRevision),
                      "Maximal eFuse block revision: " + revisionText(app.maxEfuseRevision)};
    if (app.mmuPageSize != 0)
        lines << QString("MMU page size: %1 KB").arg(app.mmuPageSize / KB);
    return lines << "Secure version: " + QString::number(app.secureVersion);
}

QStringList signatureLines(const FirmwareImage &image)
{
    const Signature &signature = image.signature;
    QStringList lines{"Scheme: " + schemeId(signature.scheme)};
    for (int index = 0; index < signature.blocks.size(); ++index) {
        const SignatureBlock &block = signature.blocks[index];
        const QString digest = !block.imageDigestMatches   ? "not compared"
                               : *block.imageDigestMatches ? "matches"
                                                           : "differs";
        lines << QString("Block %1: %2, CRC %3, image digest %4")
                     .arg(QString::number(index), block.algorithm, block.crcValid ? "valid" : "invalid", digest)
              << QString("Block %1 key digest: ").arg(index) + block.keyDigest.toHex();
    }
    if (signature.scheme != SignatureScheme::None)
        lines << "The signature itself was not verified." << QString("Signed length: %1 bytes").arg(image.length());
    return lines;
}

QJsonObject signatureJson(const Signature &signature)
{
    QJsonArray blocks;
    for (const SignatureBlock &block : signature.blocks) {
        blocks.append(QJsonObject{
            {"algorithm", block.algorithm},
            {"key_digest", QString(block.keyDigest.toHex())},
            {"crc_valid", block.crcValid},
            {"image_digest_matches", block.imageDigestMatches ? QJsonValue(*block.imageDigestMatches) : QJsonValue()}});
    }
    return {{"scheme", schemeId(signature.scheme)}, {"verified", false}, {"blocks", blocks}};
}

void addDescriptions(const FirmwareImage &image, QJsonObject &json)
{
    if (image.app) {
        json["project_name"] = image.app->projectName;
        json["version"] = image.app->version;
        json["idf_version"] = image.app->idfVersion;
        json["compile_time"] = image.app->compileTime;
        json["elf_sha256"] = QString(image.app->elfSha256.toHex());
        json["secure_version"] = static_cast<qint64>(image.app->secureVersion);
    } else if (image.bootloader) {
        json["version"] = QString::number(image.bootloader->version);
        json["idf_version"] = image.bootloader->idfVersion;
        json["compile_time"] = image.bootloader->compileTime;
    }
}

} // namespace

QStringList imageReport(const FirmwareImage &image, qint64 fileSize)
{
    const QString chip = image.header.chip->name;
    QStringList lines{QString("Image size: %1 bytes").arg(fileSize), "Detected image type: " + chip};
    lines += section(chip + " Image Header", headerLines(image.header));
    lines += section(chip + " Extended Image Header", extendedHeaderLines(image.header));
    lines += section("Segments Information", segmentLines(image.segments));
    if (image.integrity)
        lines += section(chip + " Image Footer", footerLines(*image.integrity));
    if (image.app)
        lines += section("Application Information", appLines(*image.app));
    if (image.bootloader) {
        lines += section("Bootloader Information", {"Bootloader version: " + QString::number(image.bootloader->version),
                                                    "ESP-IDF: " + image.bootloader->idfVersion,
                                                    "Compile time: " + image.bootloader->compileTime});
    }
    return lines + section("Signature", signatureLines(image));
}

QJsonObject imageJson(const FirmwareImage &image)
{
    const ImageHeader &header = image.header;
    QJsonArray segments;
    for (const Segment &segment : image.segments) {
        segments.append(QJsonObject{{"file_offset", hexText(segment.fileOffset)},
                                    {"load_address", hexText(segment.loadAddress)},
                                    {"length", segment.length},
                                    {"memory_types", QJsonArray::fromStringList(segment.memoryTypes)}});
    }
    QJsonObject json{{"chip", header.chip->name},
                     {"image_size", image.length()},
                     {"entry_point", hexText(header.entryPoint)},
                     {"flash_size", flashSizeName(header)},
                     {"flash_frequency", flashFrequencyName(*header.chip, header.flashFrequencyCode)},
                     {"flash_mode", flashModeName(header.flashMode)},
                     {"min_chip_revision", revisionText(header.minRevision)},
                     {"max_chip_revision", revisionText(header.maxRevision)},
                     {"segments", segments},
                     {"signature", signatureJson(image.signature)}};
    for (const char *key : {"project_name", "version", "idf_version", "compile_time"})
        json[key] = QJsonValue();
    addDescriptions(image, json);
    if (const std::optional<ImageIntegrity> &integrity = image.integrity) {
        json["checksum_valid"] = integrity->storedChecksum == integrity->checksum;
        json["hash_valid"] = header.hashAppended ? QJsonValue(integrity->storedHash == integrity->hash) : QJsonValue();
    }
    return json;
}

QStringList hexDump(QByteArrayView bytes)
{
    constexpr qsizetype perRow = 16;
    QStringList rows;
    for (qsizetype at = 0; at < bytes.size(); at += perRow) {
        QByteArray row = bytes.sliced(at, qMin(perRow, bytes.size() - at)).toByteArray();
        const QString hex = QString(row.toHex(' ')).leftJustified(perRow * 3);
        for (char &letter : row)
            letter = letter >= ' ' && letter <= '~' ? letter : '.';
        rows << QString("%1  ").arg(at, 4, 16, QChar('0')) + hex + ' ' + row;
    }
    return rows;
}

} // namespace esparted
