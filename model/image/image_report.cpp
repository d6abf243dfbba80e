#include "model/image/image_report.h"

#include "model/image/memory_map.h"
#include "model/support/format.h"
#include "model/support/tr.h"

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
    return flashModeNames().value(mode).toUpper();
}

QString flashSizeName(const ImageHeader &header)
{
    return header.flashSize() ? sizeForJson(*header.flashSize()) : QString();
}

QString field(const QString &label, const QString &value)
{
    return label + ": " + value;
}

QString validity(bool isValid)
{
    return isValid ? Tr::tr("valid") : Tr::tr("invalid");
}

QString nameOrInvalid(const QString &name, int code)
{
    return name.isEmpty() ? validity(false) + " (" + hexText(code) + ')' : name;
}

QStringList headerLines(const ImageHeader &header)
{
    const QString frequency = flashFrequencyName(*header.chip, header.flashFrequencyCode);
    return {field(Tr::tr("Image version"), "1"),
            header.entryPoint == 0 ? Tr::tr("Entry point not set")
                                   : field(Tr::tr("Entry point"), hexText(header.entryPoint).rightJustified(8)),
            field(Tr::tr("Segments"), QString::number(header.segmentCount)),
            field(Tr::tr("Flash size"), nameOrInvalid(flashSizeName(header), header.flashSizeCode)),
            field(Tr::tr("Flash freq"), nameOrInvalid(frequency, header.flashFrequencyCode)),
            field(Tr::tr("Flash mode"), nameOrInvalid(flashModeName(header.flashMode), header.flashMode))};
}

QStringList extendedHeaderLines(const ImageHeader &header)
{
    const QStringList pins{"clk", "q", "d", "cs0", "hd", "wp"};
    QStringList drives;
    for (int pin = 0; pin < pins.size(); ++pin)
        drives << pins[pin] + "_drv: " + hexText(header.pinDrives[pin]);
    constexpr quint8 noPin = 0xEE;
    const QString pin = hexText(header.wpPin);
    return {field(Tr::tr("WP pin"), header.wpPin == noPin ? Tr::tr("%1 (disabled)").arg(pin) : pin),
            field(Tr::tr("Flash pins drive settings"), drives.join(", ")),
            field(Tr::tr("Chip ID"), QString("%1 (%2)").arg(header.chip->imageId).arg(header.chip->name)),
            Tr::tr("Minimal chip revision: v%1, (legacy min_rev = %2)")
                .arg(revisionText(header.minRevision))
                .arg(header.legacyMinRevision),
            field(Tr::tr("Maximal chip revision"), 'v' + revisionText(header.maxRevision))};
}

QStringList segmentLines(const QList<Segment> &segments)
{
    QStringList lines{Tr::tr("Segment   Length   Load addr   File offs  Memory types"),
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
    const auto byteText = [](quint8 byte) { return QString::asprintf("0x%02x", byte); };
    const QString verdict = integrity.storedChecksum == integrity.checksum
                                ? validity(true)
                                : Tr::tr("invalid - calculated %1").arg(byteText(integrity.checksum));
    QStringList lines{field(Tr::tr("Checksum"), byteText(integrity.storedChecksum) + " (" + verdict + ')')};
    if (!integrity.hash.isEmpty()) {
        lines << field(Tr::tr("Validation hash"),
                       integrity.hash.toHex() + " (" + validity(integrity.hash == integrity.storedHash) + ')');
    }
    return lines;
}

QStringList appLines(const AppDescription &app)
{
    QStringList lines{field(Tr::tr("Project name"), app.projectName),
                      field(Tr::tr("App version"), app.version),
                      field(Tr::tr("Compile time"), app.compileTime),
                      field(Tr::tr("ELF file SHA256"), app.elfSha256.toHex()),
                      field("ESP-IDF", app.idfVersion),
                      field(Tr::tr("Minimal eFuse block revision"), revisionText(app.minEfuseRevision)),
                      field(Tr::tr("Maximal eFuse block revision"), revisionText(app.maxEfuseRevision))};
    if (app.mmuPageSize != 0)
        lines << field(Tr::tr("MMU page size"), QString("%1 KB").arg(app.mmuPageSize / KB));
    return lines << field(Tr::tr("Secure version"), QString::number(app.secureVersion));
}

QStringList bootloaderLines(const BootloaderDescription &bootloader)
{
    return {field(Tr::tr("Bootloader version"), QString::number(bootloader.version)),
            field("ESP-IDF", bootloader.idfVersion), field(Tr::tr("Compile time"), bootloader.compileTime)};
}

QStringList signatureLines(const FirmwareImage &image)
{
    const Signature &signature = image.signature;
    QStringList lines{field(Tr::tr("Scheme"), schemeId(signature.scheme))};
    for (int index = 0; index < signature.blocks.size(); ++index) {
        const SignatureBlock &block = signature.blocks[index];
        const QString digest = !block.imageDigestMatches   ? Tr::tr("not compared")
                               : *block.imageDigestMatches ? Tr::tr("matches")
                                                           : Tr::tr("differs");
        lines << Tr::tr("Block %1: %2, CRC %3, image digest %4")
                     .arg(QString::number(index), block.algorithm, validity(block.crcValid), digest)
              << field(Tr::tr("Block %1 key digest").arg(index), block.keyDigest.toHex());
    }
    if (signature.scheme != SignatureScheme::None)
        lines << Tr::tr("The signature itself was not verified.")
              << Tr::tr("Signed length: %1 bytes").arg(image.length());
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
    QStringList lines{Tr::tr("Image size: %1 bytes").arg(fileSize), field(Tr::tr("Detected image type"), chip)};
    lines += section(Tr::tr("%1 Image Header").arg(chip), headerLines(image.header));
    lines += section(Tr::tr("%1 Extended Image Header").arg(chip), extendedHeaderLines(image.header));
    lines += section(Tr::tr("Segments Information"), segmentLines(image.segments));
    if (image.integrity)
        lines += section(Tr::tr("%1 Image Footer").arg(chip), footerLines(*image.integrity));
    if (image.app)
        lines += section(Tr::tr("Application Information"), appLines(*image.app));
    if (image.bootloader)
        lines += section(Tr::tr("Bootloader Information"), bootloaderLines(*image.bootloader));
    return lines + section(Tr::tr("Signature"), signatureLines(image));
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
