#include "app/gui/sidebar/settings_dialog.h"

#include "app/gui/common/prompts.h"
#include "model/support/format.h"
#include "model/support/tr.h"
#include "model/table/numbers.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace esparted::gui {
namespace {

QLineEdit *addressField(const std::optional<qint64> &address, const QString &placeholder)
{
    auto *field = new QLineEdit(address ? hexText(*address) : QString());
    field->setPlaceholderText(placeholder);
    return field;
}

std::optional<qint64> addressIn(const QLineEdit *field, const QString &what)
{
    return field->text().trimmed().isEmpty() ? std::nullopt : std::optional(requireNumber(field->text(), what));
}

} // namespace

SettingsDialog::SettingsDialog(const TableSettings &settings, QWidget *parent)
    : QDialog(parent), m_settings(settings), m_profile(new QComboBox), m_idfVersion(new QComboBox),
      m_secureBoot(new QComboBox), m_md5(new QCheckBox(Tr::tr("Add the MD5 record to the binary table"))),
      m_tableOffset(addressField(settings.tableOffset, hexText(defaultTableOffset))),
      m_primary(addressField(settings.primaryBootloaderOffset, Tr::tr("automatic"))),
      m_recovery(addressField(settings.recoveryBootloaderOffset, Tr::tr("None"))), m_extras(new QLineEdit),
      m_binaries(new QCheckBox(Tr::tr("Check that the built app and bootloader fit")))
{
    setWindowTitle(Tr::tr("Table Settings"));
    m_profile->addItems({"ESP-IDF", "Arduino"});
    m_profile->setCurrentIndex(static_cast<int>(settings.profile));
    m_idfVersion->addItems({Tr::tr("Newest"), "5.5", "5.4", "5.3", "5.2", "5.1", "5.0", "4.4"});
    if (!settings.idfVersion.isNull() && m_idfVersion->findText(settings.idfVersion.toString()) < 0)
        m_idfVersion->addItem(settings.idfVersion.toString());
    m_idfVersion->setCurrentText(settings.idfVersion.toString());
    m_secureBoot->addItems({Tr::tr("off"), "v1", "v2"});
    m_secureBoot->setCurrentIndex(static_cast<int>(settings.secureBoot));
    m_md5->setChecked(settings.md5);
    m_binaries->setChecked(settings.app || settings.bootloader);
    m_binaries->setEnabled(m_binaries->isChecked());
    m_extras->setText(extraSubtypeEntries(settings.extraSubtypes).join(' '));
    m_extras->setPlaceholderText("data,my_data,0x40");

    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &SettingsDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto *form = new QFormLayout(this);
    form->addRow(Tr::tr("Profile"), m_profile);
    form->addRow(Tr::tr("ESP-IDF version"), m_idfVersion);
    form->addRow(Tr::tr("Secure boot"), m_secureBoot);
    form->addRow(Tr::tr("Table offset"), m_tableOffset);
    form->addRow(Tr::tr("Bootloader offset"), m_primary);
    form->addRow(Tr::tr("Recovery bootloader offset"), m_recovery);
    form->addRow(Tr::tr("Extra subtypes"), m_extras);
    form->addRow(m_md5);
    form->addRow(m_binaries);
    form->addRow(
        plainLabel(Tr::tr("These are not saved in the CSV. A project's own settings are read when it is opened.")));
    form->addRow(buttons);
}

void SettingsDialog::accept()
{
    try {
        m_settings.tableOffset = addressIn(m_tableOffset, Tr::tr("Table offset")).value_or(defaultTableOffset);
        m_settings.primaryBootloaderOffset = addressIn(m_primary, Tr::tr("Bootloader offset"));
        m_settings.recoveryBootloaderOffset = addressIn(m_recovery, Tr::tr("Recovery bootloader offset"));
        m_settings.extraSubtypes =
            parseExtraSubtypes(m_extras->text().replace(", ", ",").split(' ', Qt::SkipEmptyParts));
    } catch (const Failure &failure) {
        showFailure(this, failure);
        return;
    }
    m_settings.profile = static_cast<Profile>(m_profile->currentIndex());
    m_settings.idfVersion = QVersionNumber::fromString(m_idfVersion->currentText());
    m_settings.secureBoot = static_cast<SecureBoot>(m_secureBoot->currentIndex());
    m_settings.md5 = m_md5->isChecked();
    if (!m_binaries->isChecked()) {
        m_settings.app.reset();
        m_settings.bootloader.reset();
    }
    QDialog::accept();
}

} // namespace esparted::gui
