#pragma once

#include "model/support/failure.h"

#include <QObject>
#include <QTest>

#include <functional>
#include <memory>
#include <optional>

namespace esparted::test {

bool registerSuite(const char *file, std::unique_ptr<QObject> (*create)());

/// Runs the suite named by the first argument (its file's name, without ".cpp"), or all of them.
/// Further arguments go to Qt Test. The user's data and settings folders are replaced by temporary ones.
int runSuites(QStringList arguments);

void markSuiteSkipped();

/// The failure that `action` throws, if any.
std::optional<Failure> failureOf(const std::function<void()> &action);

} // namespace esparted::test

#define ESPARTED_TEST(Suite)                                                                                           \
    static const bool registered##Suite = esparted::test::registerSuite(                                               \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Suite>(); });

/// For initTestCase(): CTest then reports the suite as skipped, not as passed.
#define SKIP_SUITE(reason)                                                                                             \
    do {                                                                                                               \
        esparted::test::markSuiteSkipped();                                                                            \
        QSKIP(reason);                                                                                                 \
    } while (false)

/// Expects a Failure of the given kind whose message holds `words`.
#define VERIFY_FAILS(expectedKind, words, ...)                                                                         \
    do {                                                                                                               \
        const auto thrown = esparted::test::failureOf([&] { __VA_ARGS__; });                                           \
        QVERIFY2(thrown.has_value(), "nothing was thrown");                                                            \
        QVERIFY2(thrown->kind() == esparted::Failure::expectedKind, qPrintable(thrown->message()));                    \
        QVERIFY2(thrown->message().contains(words), qPrintable(thrown->message()));                                    \
    } while (false)
