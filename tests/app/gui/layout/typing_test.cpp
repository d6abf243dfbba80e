#include "app/gui/panels/cell_delegate.h"
#include "app/gui/panels/csv_panel.h"
#include "model/editor/partition_table_model.h"
#include "tests/app/gui/map/lone_widget.h"
#include "tests/support/suite.h"

#include <QApplication>
#include <QIdentityProxyModel>
#include <QLabel>
#include <QScrollBar>
#include <QTableView>

using namespace esparted;
using namespace esparted::test;

class TypingTest : public QObject {
    Q_OBJECT

private slots:
    void aSizeInTheGridIsReadAsShown_data()
    {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("reading");
        QTest::addColumn<QByteArray>("written");
        QTest::newRow("bare") << "64"
                              << "= 64 KB" << QByteArray("64K");
        QTest::newRow("fraction") << "1.5"
                                  << "= 1536 KB" << QByteArray("1536K");
        QTest::newRow("bytes") << "65536"
                               << "= 64 KB" << QByteArray("65536");
        QTest::newRow("hex") << "0x40"
                             << "= 64 B" << QByteArray("0x40");
        QTest::newRow("as in the file") << "512"
                                        << "= 512 B" << QByteArray("512");
    }

    void aSizeInTheGridIsReadAsShown()
    {
        QFETCH(const QString, typed);
        QFETCH(const QString, reading);
        QFETCH(const QByteArray, written);
        SampleDocument document("a,data,fat,,512\n");
        PartitionTableModel model(document);
        QIdentityProxyModel proxy;
        proxy.setSourceModel(&model);
        gui::CellDelegate delegate;
        QTableView grid;
        grid.setModel(&proxy);
        grid.setItemDelegate(&delegate);
        QVERIFY(showAlone(grid, {1000, 200}));

        grid.setCurrentIndex(proxy.index(0, PartitionTableModel::Size));
        QTest::keyClick(&grid, Qt::Key_F2);
        QWidget *editor = QApplication::focusWidget();
        QTest::keyClicks(editor, typed);
        const QPointer label = grid.findChild<QLabel *>("sizeReading");
        QVERIFY(label->isVisible() && !label->geometry().intersects(editor->geometry()));
        QCOMPARE(label->text(), reading);
        QTest::keyClick(editor, Qt::Key_Return);
        QTRY_VERIFY(label.isNull());
        QCOMPARE(document.csv(), "a,data,fat,," + written + '\n');
    }

    void theCsvHasLineNumbersThatScrollWithIt()
    {
        SampleDocument document(QByteArray("# A remark\n").repeated(98));
        gui::CsvPanel panel(document);
        QVERIFY(showAlone(panel, {600, 200}));
        auto *numbers = panel.findChild<QWidget *>("lineNumbers");
        QCOMPARE(panel.viewport()->x(), numbers->geometry().right() + 1);
        const QImage atTop = numbers->grab().toImage();
        panel.verticalScrollBar()->setValue(20);
        QVERIFY(numbers->grab().toImage() != atTop);

        const int forTwoDigits = numbers->width();
        QTest::keyClick(&panel, Qt::Key_Return);
        QVERIFY(numbers->width() > forTwoDigits);
        QCOMPARE(panel.viewport()->x(), numbers->geometry().right() + 1);
    }
};

ESPARTED_TEST(TypingTest)
#include "typing_test.moc"
