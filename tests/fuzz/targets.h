#pragma once

#include "model/support/failure.h"

#include <stdexcept>

// Each target feeds any bytes to one parser. A Failure is a sound answer; any other exception is a finding.
namespace esparted::fuzz {

void csv(const QByteArray &bytes);
void table(const QByteArray &bytes);
void image(const QByteArray &bytes);
void contents(const QByteArray &bytes);
void keys(const QByteArray &bytes);
void replies(const QByteArray &bytes);
void project(const QByteArray &bytes);
void journal(const QByteArray &bytes);

inline void expect(bool holds, const char *property)
{
    if (!holds)
        throw std::logic_error(property);
}

/// False if the action was refused.
template <typename Action>
bool succeeds(const Action &action)
{
    try {
        action();
        return true;
    } catch (const Failure &failure) {
        expect(!failure.cause().isEmpty(), "a refusal gives its cause");
        return false;
    }
}

} // namespace esparted::fuzz
