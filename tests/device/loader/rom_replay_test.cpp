#include "model/support/bytes.h"
#include "tests/support/fixtures.h"
#include "tests/support/sim/sim_chip.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonObject>

using namespace esparted;
using namespace esparted::test;

class RomReplayTest : public QObject {
    Q_OBJECT

private slots:
    void answersAsTheRealRom_data()
    {
        QTest::addColumn<QString>("name");
        QTest::newRow("esp32") << "esp32";
        QTest::newRow("esp32c3") << "esp32c3";
    }

    void answersAsTheRealRom()
    {
        QFETCH(QString, name);
        const QJsonObject recording = jsonFixture("rom/" + name + ".json").object();
        const auto bytes = [](const QJsonValue &hex) { return QByteArray::fromHex(hex.toString().toLatin1()); };
        QByteArray flash = erased(4 * MB);
        putBytes(flash, 0x8000, bytes(recording["table"]));
        SimChip chip(*chipNamed(name), flash);
        chip.hangsAfterBaudChange = name == "esp32";

        const QJsonArray exchanges = recording["exchanges"].toArray();
        QVERIFY(exchanges.size() > 20);
        for (const auto &entry : exchanges) {
            const QJsonObject exchange = entry.toObject();
            const QString what = exchange["what"].toString() + ": ";
            QCOMPARE(what + chip.receive(bytes(exchange["send"])).toHex(), what + exchange["receive"].toString());
        }
    }
};

ESPARTED_TEST(RomReplayTest)
#include "rom_replay_test.moc"
