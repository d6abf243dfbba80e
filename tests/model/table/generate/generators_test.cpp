#include "model/table/generate/generator_json.h"
#include "model/table/generate/presets.h"
#include "model/table/generate/recipe.h"
#include "tests/model/table/samples.h"
#include "tests/support/suite.h"

using namespace esparted;
using namespace esparted::test;

class GeneratorsTest : public QObject {
    Q_OBJECT

    static Partitions custom(const QByteArray &entries)
    {
        return checkDesign(customDesign(parseJsonObject("{\"partitions\": [" + entries + "]}"), {})).partitions();
    }

private slots:
    void presetsFitOrSayWhyNot()
    {
        for (const Preset &preset : allPresets()) {
            for (qint64 size = MB; size <= 128 * MB; size *= 2) {
                if (size < preset.flashSize)
                    VERIFY_FAILS(Invalid, "This layout needs", designFromPreset(preset, {.flashSize = size}));
                else
                    QCOMPARE(codesOf(checkDesign(designFromPreset(preset, {.flashSize = size})), Severity::Warning),
                             "");
            }
        }
        QCOMPARE(checkDesign(designFromPreset(presetNamed("Arduino-Default"), {})).rows.size(), 6);
        QCOMPARE(outline(checkDesign(designFromPreset(presetNamed("arduino_default"), {})).partitions()),
                 outline(layoutFrom(fullTable).partitions));
        VERIFY_FAILS(Invalid, "no preset", presetNamed("nothing"));
    }

    void recipesFitOrSayWhyNot()
    {
        const QList<std::optional<quint8>> fileSystems{std::nullopt, subtype::spiffs, subtype::littlefs, subtype::fat};
        for (int choice = 0; choice < 64; ++choice) {
            const Recipe recipe{(choice & 1) != 0, (choice & 2) != 0, (choice & 4) != 0, fileSystems[choice / 16]};
            for (qint64 size = MB; size <= 128 * MB; size *= 2) {
                const TableSettings settings{.flashSize = size,
                                             .secureBoot = SecureBoot::V1,
                                             .profile = (choice & 8) != 0 ? Profile::Arduino : Profile::Idf};
                Table table;
                if (const auto failure = failureOf([&] { table = checkDesign(designFromRecipe(recipe, settings)); })) {
                    QCOMPARE(size, MB);
                    QVERIFY(failure->message().contains("This layout needs"));
                    continue;
                }
                QCOMPARE(codesOf(table, Severity::Warning), "");
                const bool isSpiffsFull = std::ranges::any_of(table.rows, [](const Row &row) {
                    return row.partition.isData(subtype::spiffs) && row.partition.size == 16 * MB - sectorSize;
                });
                const qint64 usable = recipe.fileSystem ? size : qMin(size, appAddressLimit);
                QVERIFY(isSpiffsFull || usable - layoutOf(table).end() < 3 * appAlignment);
            }
        }
        VERIFY_FAILS(Invalid, "below 16 MB", designFromRecipe({.fileSystemSize = 16 * MB}, {.flashSize = 32 * MB}));
    }

    void otaSlotsAreAligned()
    {
        const Design design = otaDesign(MB, {.flashSize = 4 * MB});
        QCOMPARE(outline(checkDesign(design).partitions()),
                 "nvs@36+24 otadata@60+8 phy_init@68+4 ota_0@128+1024 ota_1@1152+1024 storage@2176+1920");
        QCOMPARE(otaJson(design)["space_remaining"], "1920KB");
        const Table large = checkDesign(otaDesign(MB, {.flashSize = 32 * MB}));
        QCOMPARE(large.partitions().last().size, 16 * MB - sectorSize);
        QCOMPARE(codesOf(large, Severity::Warning), "");
        VERIFY_FAILS(Invalid, "This layout needs", otaDesign(MB, {.flashSize = 2 * MB}));
        VERIFY_FAILS(Invalid, "multiple of 4 KB", otaDesign(1000, {.flashSize = 4 * MB}));
    }

    void customLayouts()
    {
        const Partitions partitions = custom(R"({"name": "a", "type": "data", "subtype": "nvs", "size": "24KB"},
            {"Name": "b", "type": 64, "subtype": 1, "size": 8192, "Offset": "1M", "Encrypted": true})");
        QCOMPARE(outline(partitions), "a@36+24 b@1024+8");
        QVERIFY(partitions[1].isEncrypted());
    }

    void customErrorsNameEachPartition()
    {
        VERIFY_FAILS(Invalid, "Partition 'a': invalid type 'x' (use: app, data)\nPartition '#2': 'name' is missing",
                     custom(R"({"name": "a", "type": "x"}, 7)"));
        const QByteArray rest = R"("type": "data", "subtype": "fat", "size": "8K"})";
        VERIFY_FAILS(Invalid, "string or a number", custom(R"({"name": "a", "offset": [1], )" + rest));
        VERIFY_FAILS(Invalid, "Give flags", custom(R"({"name": "a", "encrypted": "yes", )" + rest));
        VERIFY_FAILS(Invalid, "cannot hold", custom(R"({"name": "a\nb,app", )" + rest));
        VERIFY_FAILS(Invalid, "invisible", custom(R"({"name": "a\u202eb", )" + rest));
        VERIFY_FAILS(Invalid, "not UTF-8", custom("{\"name\": \"\xe9\", " + rest));
        VERIFY_FAILS(Invalid, "only 94 fit", custom(QByteArray("{},").repeated(94) + "{}"));
        VERIFY_FAILS(Invalid, "no partitions", custom(""));
        VERIFY_FAILS(Invalid, "not valid JSON", parseJsonObject(QByteArray(100000, '[')));
    }
};

ESPARTED_TEST(GeneratorsTest)
#include "generators_test.moc"
