#include "model/project/cmake_variables.h"
#include "model/project/esphome_config.h"
#include "model/project/formats/settings_tree.h"
#include "model/project/platformio_config.h"
#include "tests/fuzz/targets.h"

namespace esparted::fuzz {

void project(const QByteArray &bytes)
{
    using namespace esparted::project;
    const QStringList lines = QString::fromUtf8(bytes).split('\n');
    const auto expectOrigin = [](const Setting &value) {
        expect(value.text.isEmpty() || value.origin.contains(':'), "a value keeps its file and line");
    };
    succeeds([&] {
        PlatformioConfig config("/p");
        config.add("f", lines);
        for (const QString &name : config.environments())
            expectOrigin(config.value("env:" + name, "board"));
    });
    succeeds([&] { std::ranges::for_each(parseToml(bytes, "f"), expectOrigin); });
    succeeds([&] {
        // Form feeds part the input into the files 0, 1 and so on.
        const QByteArrayList files = bytes.split('\f');
        EsphomeConfig config("0", [&](const QString &name) {
            const qsizetype index = name.toInt();
            return index >= 0 && index < files.size() ? std::optional(parseYaml(files[index], "f")) : std::nullopt;
        });
        for (const char *path : {"esphome/name", "esp32/board", "esp32/framework/type"})
            expectOrigin(config.value(path));
    });
    Project scratch;
    expectOrigin(cmakeVariable(scratch, lines, "SDKCONFIG"));
}

} // namespace esparted::fuzz
