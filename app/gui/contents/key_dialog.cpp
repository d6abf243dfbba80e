#include "app/gui/contents/key_dialog.h"

#include "app/gui/common/prompts.h"
#include "model/contents/nvs/keys.h"
#include "model/support/tr.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>

namespace esparted::gui {

KeyDialog::KeyDialog(const QString &space, QWidget *parent)
    : QDialog(parent), m_space(new QLineEdit(space)), m_key(new QLineEdit), m_type(new QComboBox),
      m_value(new QLineEdit),
      m_problem(plainLabel(Tr::tr("The type must be the one that the firmware reads. A blob is typed in hex.")))
{
    setWindowTitle(Tr::tr("Add a Key"));
    m_type->addItems({"string", "u8", "i8", "u16", "i16", "u32", "i32", "u64", "i64", "blob"});
    m_value->setMaxLength(MB);
    m_problem->setMinimumHeight(3 * fontMetrics().lineSpacing());
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &KeyDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto *form = new QFormLayout(this);
    form->addRow(Tr::tr("Namespace"), m_space);
    form->addRow(Tr::tr("Key"), m_key);
    form->addRow(Tr::tr("Type"), m_type);
    form->addRow(Tr::tr("Value"), m_value);
    form->addRow(m_problem);
    form->addRow(buttons);
    resize(fontMetrics().averageCharWidth() * 64, sizeHint().height());
    (space.isEmpty() ? m_space : m_key)->setFocus();
}

RawKey KeyDialog::key() const
{
    RawKey key{m_space->text().toUtf8(), m_key->text().toUtf8()};
    nvs::requireName(key.space);
    nvs::requireName(key.key);
    nvs::decodeValue(key, m_type->currentText(), m_value->text().toUtf8());
    return key;
}

void KeyDialog::accept()
{
    try {
        key();
        QDialog::accept();
    } catch (const Failure &failure) {
        m_problem->setText(failure.message());
    }
}

} // namespace esparted::gui
