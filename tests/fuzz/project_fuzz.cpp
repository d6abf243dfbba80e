#include "model/project/cmake_variables.h"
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
    for (const auto parse : {parseToml, parseYaml})
        succeeds([&] { std::ranges::for_each(parse(bytes, "f"), expectOrigin); });
    Project scratch;
    expectOrigin(cmakeVariable(scratch, lines, "SDKCONFIG"));
}

} // namespace esparted::fuzz
