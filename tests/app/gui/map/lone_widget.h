#pragma once

#include "model/editor/document.h"

#include <QTest>
#include <QWidget>

// For tests of one widget on a document, without the main window.

namespace esparted::test {

/// Arduino's default scheme, which fills 4 MB.
inline const QByteArray arduinoCsv = "nvs,data,nvs,0x9000,20K\n"
                                     "otadata,data,ota,0xe000,8K\n"
                                     "app0,app,ota_0,0x10000,1280K\n"
                                     "app1,app,ota_1,0x150000,1280K\n"
                                     "spiffs,data,spiffs,0x290000,1408K\n"
                                     "coredump,data,coredump,0x3f0000,64K\n";

struct SampleDocument : Document {
    explicit SampleDocument(const QByteArray &csv = arduinoCsv) { start({decodeCsv(csv), {.flashSize = 4 * MB}}); }

    Partition row(const QString &name) const
    {
        for (const Partition &partition : table().partitions()) {
            if (partition.name == name)
                return partition;
        }
        return {};
    }

    QByteArray csv() const { return encodeCsv(design().text); }
};

inline bool showAlone(QWidget &widget, QSize size = {})
{
    if (size.isValid())
        widget.resize(size);
    widget.show();
    widget.activateWindow();
    return QTest::qWaitForWindowActive(&widget);
}

} // namespace esparted::test
