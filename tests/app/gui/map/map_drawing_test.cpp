#include "app/gui/common/colors.h"
#include "app/gui/map/block_labels.h"
#include "app/gui/map/flash_map.h"
#include "app/gui/map/layout_thumbnail.h"
#include "model/editor/partition_table_model.h"
#include "tests/app/gui/map/lone_widget.h"
#include "tests/support/suite.h"

#include <QScrollBar>
#include <QSignalSpy>

using namespace esparted;
using namespace esparted::test;

class MapDrawingTest : public QObject {
    Q_OBJECT

    static QPoint at(const gui::MapView &map, qint64 address, int shift = 0)
    {
        return {qRound(map.xOf(address)) + shift, qRound(map.mapGeometry().layoutBand().center().y())};
    }

    static void hold(gui::MapView &map, const QPoint &from, const QPoint &to)
    {
        QTest::mousePress(&map, Qt::LeftButton, {}, from);
        QTest::mouseMove(&map, (from + to) / 2);
        QTest::mouseMove(&map, to);
    }

    /// Of the coloured edge along the top of the blocks.
    static int widthInColourOf(const QImage &picture, int y, const Partition &partition)
    {
        int count = 0;
        for (int x = 0; x < picture.width(); ++x)
            count += picture.pixelColor(x, y) == gui::kindColor(partition) ? 1 : 0;
        return count;
    }

    static int drawnWidth(gui::MapView &map, const Partition &partition)
    {
        QCoreApplication::processEvents();
        return widthInColourOf(map.grab().toImage(), qRound(map.mapGeometry().layoutBand().top()) + 3, partition);
    }

    static QList<gui::BlockLabel> labelsOf(const gui::MapView &map)
    {
        const gui::MapGeometry &geometry = map.mapGeometry();
        return gui::blockLabels(gui::placedBlocks(map.scene().layout, geometry, geometry.layoutBand()), geometry.area,
                                map.font());
    }

    static constexpr QSize mapSize{1000, 140};

private slots:
    void everyOneOfManyPartitionsCanBeToldByItsLabel()
    {
        QByteArray csv = "factory,app,factory,,1M\n";
        for (int number = 10; number < 33; ++number)
            csv += "config_" + QByteArray::number(number) + ",data,nvs,,16K\n";
        SampleDocument document(csv + "a_very_long_name_that_cannot_fit_7,data,nvs,,16K\n");
        gui::FlashMap map(document);
        QVERIFY(showAlone(map, mapSize));
        QStringList titles;
        for (const gui::BlockLabel &label : labelsOf(map))
            titles << label.title;
        for (const Partition &partition : document.table().partitions().first(24))
            QVERIFY2(titles.contains(partition.name), qPrintable(titles.join(' ')));
        QCOMPARE(titles.filter(QRegularExpression("^a_v.*….*_7$")).size(), 1);
    }

    void theLabelsAndTheGridShareOneUnit()
    {
        SampleDocument document;
        gui::FlashMap map(document);
        QVERIFY(showAlone(map, mapSize));
        QHash<QString, QString> sizes;
        for (const gui::BlockLabel &label : labelsOf(map))
            sizes.insert(label.title, label.size);
        QCOMPARE(sizes["app0"], "1280 KB");
        QCOMPARE(sizes["spiffs"], "1408 KB");
        const PartitionTableModel model(document);
        for (int row = 0; row < model.rowCount(); ++row)
            QCOMPARE(model.index(row, PartitionTableModel::Size).data().toString(), sizes[model.partitionAt(row).name]);
    }

    void aZoomedMapHasAScrollBar()
    {
        SampleDocument document;
        gui::FlashMap map(document);
        QVERIFY(showAlone(map, mapSize));
        auto *bar = map.findChild<QScrollBar *>();
        QVERIFY(!bar->isVisible());
        map.zoom(2, map.xOf(0));
        QVERIFY(bar->isVisible() && bar->y() > map.mapGeometry().area.bottom());
        QCOMPARE(bar->value(), 0);

        QTest::mouseClick(bar, Qt::LeftButton, {}, {bar->width() * 3 / 4, bar->height() / 2});
        QCOMPARE(qRound(map.xOf(4 * MB)), qRound(map.mapGeometry().area.right()));
        QTest::keyClick(&map, Qt::Key_PageUp);
        QVERIFY(bar->value() > 0 && bar->value() < bar->maximum());
        map.zoom(0.5, 0);
        QVERIFY(!bar->isVisible());
    }

    void aSmallPartitionKeepsItsWidthDuringADrag_data()
    {
        QTest::addColumn<bool>("isHeld");
        QTest::newRow("held") << true;
        QTest::newRow("pushed") << false;
    }

    void aSmallPartitionKeepsItsWidthDuringADrag()
    {
        QFETCH(const bool, isHeld);
        SampleDocument document("app,app,factory,0x10000,1M\nkeys,data,nvs,0x110000,12K\n");
        gui::FlashMap map(document);
        QVERIFY(showAlone(map, mapSize));
        const Partition keys = document.row("keys");
        const int before = drawnWidth(map, keys);
        QVERIFY(before > 30);
        hold(map, isHeld ? at(map, keys.offset + keys.size / 2) : at(map, keys.offset, -8), at(map, 3 * MB));
        QVERIFY(drawnWidth(map, keys) >= before - 5);
        QTest::mouseRelease(&map, Qt::LeftButton, {}, at(map, 3 * MB));
        QVERIFY(document.row("keys").offset > 2 * MB);
    }

    void theGridKeepsFollowingADragThroughNewsFromTheBoard()
    {
        SampleDocument document;
        PartitionTableModel model(document);
        gui::FlashMap map(document);
        connect(&map, &gui::FlashMap::previewed, &model, &PartitionTableModel::preview);
        QVERIFY(showAlone(map, mapSize));
        const QModelIndex size = model.cellOf(document.row("app0").id, Field::Size);
        hold(map, at(map, 0x150000, -7), at(map, 0x110000, -7));
        QCOMPARE(size.data().toString(), "1024 KB");
        document.setOccupancy({{document.row("nvs").id, {KB, {}}}});
        QCOMPARE(size.data().toString(), "1024 KB");
        QTest::keyClick(&map, Qt::Key_Escape);
        QCOMPARE(size.data().toString(), "1280 KB");
        QTest::mouseRelease(&map, Qt::LeftButton);
    }

    void linkedSlotsGrowOnAFullTable()
    {
        SampleDocument document;
        document.setLinkedSlots(true);
        gui::FlashMap map(document);
        QVERIFY(showAlone(map, mapSize));
        const QSignalSpy hints(&map, &gui::FlashMap::hint);
        const QPoint target = at(map, 0x190000, -7);
        hold(map, at(map, 0x150000, -7), target);
        QVERIFY(hints.last()[0].toString().contains("'spiffs' gives way by 512 KB"));
        QTest::mouseRelease(&map, Qt::LeftButton, {}, target);
        QCOMPARE(document.row("app1").size, 1536 * KB);
        QVERIFY(document.row("spiffs").range() == (Range{0x310000, 896 * KB}));
    }

    void aThumbnailShowsTheProportions()
    {
        const SampleDocument document;
        const QPixmap thumbnail = gui::layoutThumbnail(document.design(), {240, 24}, 2, QPalette());
        QCOMPARE(thumbnail.size(), QSize(480, 48));
        const int apps = widthInColourOf(thumbnail.toImage(), 2, document.row("app0"));
        const int files = widthInColourOf(thumbnail.toImage(), 2, document.row("spiffs"));
        QVERIFY(files > 100 && qAbs(apps - files * 2560 / 1408) < 12);
        QVERIFY(widthInColourOf(thumbnail.toImage(), 2, document.row("nvs")) >= 6);
        QVERIFY(!gui::layoutThumbnail({}, {240, 24}, 1, QPalette()).isNull());
    }
};

ESPARTED_TEST(MapDrawingTest)
#include "map_drawing_test.moc"
