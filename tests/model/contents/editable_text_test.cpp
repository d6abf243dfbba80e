#include "model/contents/editable_text.h"
#include "model/support/units.h"
#include "tests/support/suite.h"

using namespace esparted;

class EditableTextTest : public QObject {
    Q_OBJECT

private slots:
    void aNewLineEndsAsTheOthersDo()
    {
        EditableText text = EditableText::of("\xef\xbb\xbfx\r\ny").value();
        QCOMPARE(text.text, "x\ny");
        text.text += "\nz";
        QCOMPARE(text.bytes(), "\xef\xbb\xbfx\r\ny\r\nz");
        QCOMPARE(EditableText::of("x\n\xc3\xa4\t").value().bytes(), "x\n\xc3\xa4\t");
    }

    void whatAnEditorWouldChangeIsNotEditable()
    {
        for (const QByteArray &bytes : QByteArrayList{"x\r\ny\n", "x\ry", "\xe4", QByteArray("x\0", 2),
                                                      "x\xe2\x80\xa9y", "\x1b[0m", QByteArray(MB + 1, 'x')})
            QVERIFY2(!EditableText::of(bytes), bytes.left(8).toHex());
    }
};

ESPARTED_TEST(EditableTextTest)
#include "editable_text_test.moc"
