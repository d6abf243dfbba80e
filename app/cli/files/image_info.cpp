#include "app/cli/files/file_commands.h"
#include "app/cli/frame/console.h"
#include "model/image/built_binary.h"
#include "model/image/image_report.h"
#include "model/support/language.h"
#include "model/support/tr.h"

namespace esparted::cli {
namespace {

ExitStatus imageInfo(const Arguments &arguments, Console &console)
{
    const BinaryFile file = readBinaryFile(arguments.operands[0]);
    const FirmwareImage &image = file.image;
    const QString corrupt = Tr::tr("The image is corrupt: its checksum or hash is wrong. Build or download it again.");
    // Scripts compare the report with esptool's.
    useLanguage("en");
    QStringList lines = imageReport(image, file.bytes.size());
    QJsonObject result = imageJson(image);
    result["file_size"] = file.bytes.size();

    const qint64 customBytes = qMin(arguments.number("custom-size").value_or(64), image.customDescription.size);
    const QByteArray custom = file.bytes.mid(image.customDescription.offset, customBytes);
    if (image.app) {
        result["custom_description"] = QString(custom.toHex());
        const QString title = "After the App Description";
        lines << QString() << title << QString(title.size(), '=') << hexDump(custom);
    }
    if (image.integrity->isIntact())
        return console.succeed(result, lines);
    return console.fail(InvalidInput, {corrupt}, result, lines);
}

} // namespace

Command imageInfoCommand()
{
    return {"image-info",
            "FILE",
            Tr::tr("Describe an app or bootloader image."),
            {{"custom-size", Tr::tr("How many bytes of a custom description to show (default 64)."), Option::Value,
              "SIZE"}},
            imageInfo};
}

} // namespace esparted::cli
