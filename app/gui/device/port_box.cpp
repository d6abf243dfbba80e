#include "app/gui/device/port_box.h"

#include "app/gui/common/prompts.h"
#include "model/support/tr.h"

#include <QFileInfo>
#include <QLineEdit>
#include <QSettings>

namespace esparted::gui {

PortBox::PortBox(QWidget *parent) : QComboBox(parent)
{
    setAccessibleName(Tr::tr("Port"));
    setToolTip(Tr::tr("A serial port, socket://HOST:PORT, rfc2217://HOST:PORT or a flash image"));
    setEditable(true);
    setInsertPolicy(NoInsert);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    lineEdit()->setPlaceholderText(Tr::tr("Plug in a board"));
    setEditText(qEnvironmentVariable("ESPPORT"));
}

Target targetAt(const QString &place)
{
    Target target;
    (QFileInfo(place).isFile() ? target.image : target.port) = place;
    if (const int baud = QSettings().value("baud", qEnvironmentVariableIntValue("ESPBAUD")).toInt(); baud > 0)
        target.baud = baud;
    if (QSettings().value("romOnly").toBool())
        target.useStub = false;
    return target;
}

void PortBox::setFollowsBoards(bool follows)
{
    m_followsBoards = follows;
    clearEditText();
}

void PortBox::showPorts(const QList<PortInfo> &ports)
{
    // What the user typed stays. A listed port gives way when it goes, or when a likely board arrives.
    QString chosen = currentText();
    const bool wasListed = findText(chosen) >= 0;
    const bool boardArrived =
        !ports.isEmpty() && ports.first().likelyEsp && !m_ports.value(qMax(0, findText(chosen))).likelyEsp;
    clear();
    for (const PortInfo &port : ports) {
        addItem(port.path);
        setItemData(count() - 1, plainToolTip(port.description), Qt::ToolTipRole);
    }
    if (chosen.isEmpty() || (wasListed && (findText(chosen) < 0 || boardArrived)))
        chosen = m_followsBoards && ports.value(0).vendorId != 0 ? ports.first().path : QString();
    m_ports = ports;
    setCurrentIndex(findText(chosen));
    setEditText(chosen);
}

} // namespace esparted::gui
