#include "device/board/app_names.h"

#include "model/support/format.h"
#include "model/support/tr.h"

namespace esparted {

QString projectNameOf(const FirmwareImage &image)
{
    const QString name = image.app.value_or(AppDescription()).projectName;
    return name.endsWith("arduino-lib-builder") ? QString() : name;
}

QString appName(const FirmwareImage &image)
{
    const AppDescription app = image.app.value_or(AppDescription());
    if (projectNameOf(image) != app.projectName)
        return Tr::tr("an Arduino sketch");
    const QString name = QString(app.projectName + ' ' + app.version).trimmed();
    return name.isEmpty() ? Tr::tr("an unnamed app of %1").arg(sizeForPeople(image.length())) : plainText(name);
}

} // namespace esparted
