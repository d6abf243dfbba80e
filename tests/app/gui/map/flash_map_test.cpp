#include "tests/app/gui/gui_support.h"
#include "tests/support/suite.h"

#include <QImage>
#include <QSignalSpy>

using namespace esparted;
using namespace esparted::test;

class FlashMapTest : public QObject {
    Q_OBJECT

    QPoint at(qint64 address, int shift = 0) const
    {
        return {qRound(m_map->xOf(address)) + shift, qRound(m_map->mapGeometry().layoutBand().center().y())};
    }

    void hold(const QPoint &from, const QPoint &to) const
    {
        QTest::mousePress(m_map, Qt::LeftButton, {}, from);
        QTest::mouseMove(m_map, (from + to) / 2);
        QTest::mouseMove(m_map, to);
    }

    void pull(const QPoint &from, const QPoint &to) const
    {
        hold(from, to);
        QTest::mouseRelease(m_map, Qt::LeftButton, {}, to);
    }

    Partition row(const QString &name) const { return named(m_editor->document, name); }

    static constexpr int insideEdge = 7;
    std::unique_ptr<Editor> m_editor;
    gui::FlashMap *m_map = nullptr;

private slots:
    void init()
    {
        m_editor = std::make_unique<Editor>();
        m_map = m_editor->parts.views.map;
    }

    void cleanup() { m_editor.reset(); }

    void anEdgePushesLaterPartitionsInOneUndoStep()
    {
        pull(at(0x110000, -insideEdge), at(0x150000, -insideEdge));
        QCOMPARE(row("app0").size, 1280 * KB);
        QCOMPARE(row("app1").offset, 0x150000);
        QCOMPARE(row("storage").offset, 0x250000);
        QCOMPARE(m_editor->document.undoStack()->count(), 1);
        QTest::keySequence(m_map, QKeySequence::Undo);
        QCOMPARE(m_editor->text(), otaCsv);
    }

    void growingStopsAtTheEndOfFlashAndSaysSo()
    {
        const QSignalSpy hints(m_map, &gui::FlashMap::hint);
        hold(at(0x110000, -insideEdge), at(4 * MB, 20));
        QVERIFY(hints.last()[0].toString().contains("no more room"));
        QTest::mouseRelease(m_map, Qt::LeftButton, {}, at(4 * MB, 20));
        QCOMPARE(row("storage").end(), 4 * MB);
        QVERIFY(!m_editor->document.table().hasErrors());
    }

    void aBorderTradesSpace()
    {
        pull(at(0x210000), at(0x1d0000));
        QCOMPARE(row("app1").size, 768 * KB);
        QVERIFY(row("storage").range() == (Range{0x1d0000, 768 * KB}));
    }

    void theBodyMovesIntoFreeSpaceOrChangesPlaces()
    {
        pull(at(0x250000), at(0x350000));
        QCOMPARE(row("storage").offset, 0x310000);
        pull(at(0x90000), at(0x1f0000));
        QVERIFY(row("app1").offset < row("app0").offset);
        QCOMPARE(codesOf(m_editor->document), QStringList());
    }

    void theGridFollowsADragWithoutChangingTheDocument()
    {
        const QModelIndex size = m_editor->parts.views.grid->tableModel()->cellOf(row("app0").id, Field::Size);
        hold(at(0x110000, -insideEdge), at(0x150000, -insideEdge));
        QCOMPARE(size.data().toString(), "1280 KB");
        QCOMPARE(m_editor->text(), otaCsv);
        QTest::keyClick(m_map, Qt::Key_Escape);
        QCOMPARE(size.data().toString(), "1024 KB");
        QTest::mouseRelease(m_map, Qt::LeftButton);
    }

    void theWindowMayGoDuringADrag()
    {
        hold(at(0x110000, -insideEdge), at(0x150000, -insideEdge));
        const QSignalSpy hints(m_map, &gui::FlashMap::hint);
        m_editor.reset();
        QVERIFY(!hints.isEmpty());
    }

    void addressesAreNotTakenForPowersOfTen()
    {
        const auto axisPixels = [this](qint64 offset) {
            m_editor->document.start(designFrom("a,data,fat," + QByteArray::number(offset) + ",1M\n"));
            m_editor->document.setCurrentId(row("a").id);
            QCoreApplication::processEvents();
            const QImage picture = m_map->grab().toImage();
            const int top = qRound(m_map->mapGeometry().area.bottom()) + 6;
            const int middle = qRound(m_map->xOf(offset));
            const QRgb paper = picture.pixel(0, picture.height() - 1);
            // Where a character of the label's second half reaches the base line.
            int lowest = 0;
            for (int x = middle + 18; x < middle + 28; ++x) {
                for (int y = top; y < picture.height(); ++y)
                    lowest = picture.pixel(x, y) == paper ? lowest : qMax(lowest, y);
            }
            return lowest;
        };
        QVERIFY(axisPixels(0x1d0000) > 0);
        QCOMPARE(axisPixels(0x1e0000), axisPixels(0x1d0000));
    }

    void escapeCancelsAndTheScaleHoldsStill()
    {
        const double before = m_map->xOf(0x210000);
        hold(at(0x110000, -insideEdge), at(0x200000));
        QCOMPARE(m_map->xOf(0x210000), before);
        QVERIFY(m_map->blockAt(at(0x180000))->title == "app0");
        QTest::keyClick(m_map, Qt::Key_Escape);
        QVERIFY(m_map->blockAt(at(0x180000))->title == "app1");
        QTest::mouseRelease(m_map, Qt::LeftButton, {}, at(0x200000));
        QCOMPARE(m_editor->document.undoStack()->count(), 0);
    }

    void aFixedSizeStaysFixed()
    {
        m_editor->document.setCurrentId(row("otadata").id);
        QTest::keyClick(m_map, Qt::Key_Right);
        pull(at(0x10000, -insideEdge), at(0x30000));
        QCOMPARE(row("otadata").size, 8 * KB);
    }

    void linkedSlotsResizeTogether()
    {
        m_editor->trigger("Link OTA Slots While Dragging");
        pull(at(0x110000, -insideEdge), at(0x130000, -insideEdge));
        QCOMPARE(row("app0").size, 1152 * KB);
        QCOMPARE(row("app1").size, 1152 * KB);
    }

    void aDragStopsAtTheBuiltApp()
    {
        Design design = m_editor->document.design();
        design.settings.app = BuiltBinary{"app.bin", 700 * KB + 1};
        m_editor->document.change("app", design);
        pull(at(0x110000, -insideEdge), at(0x20000));
        QCOMPARE(row("app0").size, 704 * KB);
    }

    void theKeyboardDoesWhatTheMouseDoes()
    {
        for (int press = 0; press < 4; ++press)
            QTest::keyClick(m_map, Qt::Key_Down);
        QCOMPARE(m_editor->parts.views.grid->selectedIds(), QList<int>{row("app1").id});
        QTest::keyClick(m_map, Qt::Key_Right);
        QCOMPARE(row("storage").offset, 0x220000);
        QTest::keyClick(m_map, Qt::Key_Left, Qt::AltModifier);
        QVERIFY(row("storage").range() == (Range{0x210000, 576 * KB}));
        QTest::keyClick(m_map, Qt::Key_Right, Qt::ShiftModifier);
        QVERIFY(row("app1").range() == (Range{0x120000, 960 * KB}));
        QTest::keyClick(m_map, Qt::Key_Left, Qt::ControlModifier);
        QCOMPARE(row("app1").offset, 0x110000);
        QTest::keyClick(m_map, Qt::Key_Left, Qt::ControlModifier);
        QCOMPARE(row("app1").offset, 0x10000);
    }

    void aDoubleClickFillsFreeSpace()
    {
        QTest::mouseDClick(m_map, Qt::LeftButton, {}, at(0x380000));
        QVERIFY(row("storage2").range() == (Range{0x290000, 4 * MB - 0x290000}));
        QCOMPARE(m_editor->document.currentId(), row("storage2").id);
    }

    void theReadableScaleGivesEverySectorRoom()
    {
        QVERIFY(m_map->xOf(0x9000) - m_map->xOf(0x8000) > 30);
        m_map->setTrueScale(true);
        QVERIFY(m_map->xOf(0x9000) - m_map->xOf(0x8000) < 1);
        m_map->zoom(64, m_map->xOf(0));
        QVERIFY(m_map->xOf(0x9000) - m_map->xOf(0x8000) > 30);
        QCOMPARE(m_map->addressAt(m_map->xOf(0x9000)), 0x9000);
    }

    void overlapsAndOverhangsAreMarked()
    {
        m_editor->document.start(designFrom("a,app,factory,0x10000,1M\nb,data,fat,0x100000,4M\n"));
        const QList<Range> expected{{0x100000, 0x10000}, {4 * MB, MB}};
        QVERIFY(m_map->scene().layout.conflicts == expected);
    }

    void itExportsAsPngAndPdf()
    {
        m_map->exportTo(m_editor->folder.filePath("map.png"));
        QCOMPARE(QImage(m_editor->folder.filePath("map.png")).width(), 2 * m_map->width());
        m_map->exportTo(m_editor->folder.filePath("map.pdf"));
        QVERIFY(readFile(m_editor->folder.filePath("map.pdf"), MB).startsWith("%PDF"));
        VERIFY_FAILS(Io, "Cannot write", m_map->exportTo(m_editor->folder.filePath("missing/map.png")));
    }
};

ESPARTED_TEST(FlashMapTest)
#include "flash_map_test.moc"
