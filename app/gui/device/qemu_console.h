#pragma once

#include "device/qemu/qemu.h"

#include <QDialog>

class QPlainTextEdit;

namespace esparted::gui {

/// Boots a flash image in QEMU and shows its serial console. QEMU stops when this closes.
class QemuConsole : public QDialog {
    Q_OBJECT

public:
    /// Throws Failure.
    QemuConsole(const Chip &chip, const QString &image, QWidget *parent = nullptr);
    ~QemuConsole() override;

private:
    void print(const QByteArray &bytes);

    Qemu m_qemu;
    QPlainTextEdit *m_output;
    QByteArray m_line;
};

} // namespace esparted::gui
