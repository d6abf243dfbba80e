#include "device/board/board_diagnostic.h"

#include "model/support/format.h"

namespace esparted {
namespace {

struct RemedyJson {
    QJsonObject operator()(const remedy::SetFlashSize &header) const
    {
        return {{"action", "set-flash-size"}, {"size", sizeForJson(header.size)}, {"size_bytes", header.size}};
    }
    QJsonObject operator()(const remedy::SelectSlot &slot) const
    {
        return {{"action", "boot-slot"}, {"partition", slot.name}};
    }
    QJsonObject operator()(const remedy::GrowPartition &row) const
    {
        return {{"action", "grow"}, {"partition", row.name}, {"size", sizeForJson(row.size)}, {"size_bytes", row.size}};
    }
};

} // namespace

QString BoardDiagnostic::message() const
{
    return sentences(cause, advice);
}

QJsonObject boardDiagnosticJson(const BoardDiagnostic &diagnostic)
{
    const Problem problem{diagnostic.code, diagnostic.severity};
    const Partition row = diagnostic.partition.value_or(Partition());
    QJsonObject json =
        diagnosticJson({.problem = &problem, .message = diagnostic.message(), .rowId = row.id, .partition = row.name});
    json["remedy"] = diagnostic.remedy ? QJsonValue(std::visit(RemedyJson(), *diagnostic.remedy)) : QJsonValue();
    return json;
}

} // namespace esparted
