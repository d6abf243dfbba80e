#include "app/cli/mcp/protocol.h"

#include "app/cli/mcp/tools.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>

namespace esparted::cli {
namespace {

enum class RpcError { Parse = -32700, InvalidRequest = -32600, NoSuchMethod = -32601, InvalidParams = -32602 };

constexpr qsizetype maxBatchMessages = 100;

QJsonObject rpcResult(const QJsonValue &id, const QJsonObject &result)
{
    return {{"jsonrpc", "2.0"}, {"id", id}, {"result", result}};
}

QJsonObject rpcError(const QJsonValue &id, RpcError code, const QString &message)
{
    const QJsonObject error{{"code", static_cast<int>(code)}, {"message", message}};
    return {{"jsonrpc", "2.0"}, {"id", id}, {"error", error}};
}

QByteArray oneLine(const QJsonObject &object)
{
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

QJsonObject greeting(const QString &wantedVersion)
{
    const QStringList versions{"2024-11-05", "2025-03-26", "2025-06-18", "2025-11-25"};
    return {{"protocolVersion", versions.contains(wantedVersion) ? wantedVersion : versions.last()},
            {"capabilities", QJsonObject{{"tools", QJsonObject()}}},
            {"serverInfo", QJsonObject{{"name", "esparted"}, {"version", ESPARTED_VERSION}}}};
}

QJsonObject toolList()
{
    QJsonArray tools;
    for (const McpTool &tool : mcpTools())
        tools.append(tool.declaration());
    return {{"tools", tools}};
}

bool isObjectOrAbsent(const QJsonValue &value)
{
    return value.isObject() || value.isUndefined() || value.isNull();
}

QJsonObject answerToolCall(const QJsonValue &id, const QJsonObject &params)
{
    const QList<McpTool> tools = mcpTools();
    const auto tool = std::ranges::find(tools, params["name"].toString(), &McpTool::name);
    if (tool == tools.end())
        return rpcError(id, RpcError::InvalidParams, "There is no such tool. tools/list names them.");
    if (!isObjectOrAbsent(params["arguments"]))
        return rpcError(id, RpcError::InvalidParams, "'arguments' must be an object.");

    const QJsonObject result = tool->call(params["arguments"].toObject());
    const QJsonObject text{{"type", "text"}, {"text", QString::fromUtf8(oneLine(result))}};
    return rpcResult(
        id, {{"content", QJsonArray{text}}, {"structuredContent", result}, {"isError", !result["success"].toBool()}});
}

/// Empty for notifications and for responses, which are never answered.
QJsonObject answerMessage(const QJsonObject &message)
{
    if (!message.contains("method") && (message.contains("result") || message.contains("error")))
        return {};
    const QJsonValue id = message["id"];
    const bool hasUsableId = id.isString() || id.isDouble();
    if (message["jsonrpc"] != "2.0" || !message["method"].isString() || (!hasUsableId && !id.isUndefined()))
        return rpcError(hasUsableId ? id : QJsonValue(), RpcError::InvalidRequest, "This is no JSON-RPC 2.0 request.");
    if (id.isUndefined())
        return {};
    if (!isObjectOrAbsent(message["params"]))
        return rpcError(id, RpcError::InvalidParams, "'params' must be an object.");

    const QString method = message["method"].toString();
    const QJsonObject params = message["params"].toObject();
    if (method == "initialize")
        return rpcResult(id, greeting(params["protocolVersion"].toString()));
    if (method == "ping")
        return rpcResult(id, {});
    if (method == "tools/list")
        return rpcResult(id, toolList());
    if (method == "tools/call")
        return answerToolCall(id, params);
    return rpcError(id, RpcError::NoSuchMethod, "This server has only tools.");
}

/// Protocol version 2025-03-26 lets clients send batches.
QByteArray answerBatch(const QJsonArray &messages)
{
    if (messages.isEmpty() || messages.size() > maxBatchMessages) {
        const QString reason = QString("A batch holds 1 to %1 messages.").arg(maxBatchMessages);
        return oneLine(rpcError({}, RpcError::InvalidRequest, reason));
    }
    QJsonArray replies;
    for (const auto &message : messages) {
        if (const QJsonObject reply = answerMessage(message.toObject()); !reply.isEmpty())
            replies.append(reply);
    }
    return replies.isEmpty() ? QByteArray() : QJsonDocument(replies).toJson(QJsonDocument::Compact);
}

} // namespace

QByteArray answerMcpLine(const QByteArray &line)
{
    if (line.size() > maxMcpLineBytes) {
        const QString reason = QString("A message may have at most %1 bytes.").arg(maxMcpLineBytes);
        return oneLine(rpcError({}, RpcError::InvalidRequest, reason));
    }
    if (line.trimmed().isEmpty())
        return {};
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(line, &error);
    if (error.error != QJsonParseError::NoError)
        return oneLine(rpcError({}, RpcError::Parse, QString("This is not valid JSON: %1.").arg(error.errorString())));
    if (document.isArray())
        return answerBatch(document.array());
    const QJsonObject reply = answerMessage(document.object());
    return reply.isEmpty() ? QByteArray() : oneLine(reply);
}

} // namespace esparted::cli
