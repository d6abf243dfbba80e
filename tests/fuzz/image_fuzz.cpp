#include "model/image/image_report.h"
#include "tests/fuzz/targets.h"

namespace esparted::fuzz {

void image(const QByteArray &bytes)
{
    FirmwareImage read;
    if (!succeeds([&] { read = readImage(bytes); }))
        return;
    expect(read.unsignedLength <= bytes.size(), "the image lies inside the file");
    expect(read.customDescription.end() <= read.unsignedLength, "the description lies inside the image");
    expect(!imageReport(read, bytes.size()).isEmpty() && !imageJson(read).isEmpty(), "it can be reported");
    MemorySource source(bytes);
    expect(readImageOutline(source).length() == read.length(), "the outline gives the same length");
}

} // namespace esparted::fuzz
