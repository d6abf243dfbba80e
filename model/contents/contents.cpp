#include "model/contents/contents.h"

#include "model/contents/fat/format.h"
#include "model/contents/littlefs/format.h"
#include "model/contents/nvs/format.h"
#include "model/contents/spiffs/format.h"

#include <vector>

namespace esparted {

std::optional<RecognisedContents> recogniseContents(ByteSource &source)
{
    // Strongest signature first.
    static const std::vector<const ContentFormat *> formats{&littlefs::format(), &fat::format(), &nvs::format(),
                                                            &spiffs::format()};
    for (const ContentFormat *format : formats) {
        if (const std::optional<qint64> span = format->recognise(source))
            return RecognisedContents{format, *span};
    }
    return std::nullopt;
}

} // namespace esparted
