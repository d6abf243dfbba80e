import assert from "node:assert/strict";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { CallToolResultSchema, ErrorCode } from "@modelcontextprotocol/sdk/types.js";

interface Result {
  success: boolean;
  errors?: string[];
  partitions?: { name: string; offset: string; size: string }[];
  partition_csv?: string;
  total_size?: string;
}

const command = process.env.ESPARTED_CLI;
assert.ok(command, "ESPARTED_CLI names the program.");

const client = new Client({ name: "esparted-test", version: "1" });
const transportErrors: Error[] = [];
client.onerror = (error) => transportErrors.push(error);

async function call(name: string, parameters: Record<string, unknown>): Promise<Result> {
  const reply = CallToolResultSchema.parse(await client.callTool({ name, arguments: parameters }));
  const [content] = reply.content;
  assert.ok(content.type === "text");
  const result = JSON.parse(content.text) as Result;
  assert.deepEqual(reply.structuredContent, result);
  assert.equal(reply.isError, !result.success);
  return result;
}

function offsets(result: Result): string | undefined {
  return result.partitions?.map((partition) => partition.offset).join(" ");
}

await client.connect(new StdioClientTransport({ command, args: ["mcp"], env: { LANGUAGE: "de", LANG: "de_DE" } }));
try {
  await client.ping();
  const { tools } = await client.listTools();
  assert.deepEqual(
    tools.map((tool) => tool.name),
    ["esp_partition_create_ota", "esp_partition_custom", "esp_partition_analyze"],
  );

  const ota = await call("esp_partition_create_ota", { flash_size: "4MB", app_size: "1MB" });
  assert.equal(offsets(ota), "0x9000 0xf000 0x11000 0x20000 0x120000 0x220000");
  assert.match(ota.partition_csv ?? "", /^storage, *data, *spiffs, *0x220000, *1920K/m);
  assert.equal((await call("esp_partition_create_ota", { app_size: "2MB" })).success, false);

  const nvs = { name: "nvs", type: "data", subtype: "nvs", size: "24K" };
  const factory = { name: "factory", type: "app", subtype: "factory", size: "1MB" };
  const custom = await call("esp_partition_custom", { partition_config: { partitions: [nvs, factory] } });
  assert.equal(offsets(custom), "0x9000 0x10000");
  assert.equal(custom.total_size, "1048KB");
  const bad = await call("esp_partition_custom", { partition_config: { partitions: [{ ...nvs, subtype: "odd" }] } });
  assert.match(bad.errors?.[0] ?? "", /^Partition 'nvs': invalid subtype 'odd'/);

  assert.match((await call("esp_partition_analyze", {})).errors?.[0] ?? "", /'port' is required/);
  if (process.env.ESPARTED_MCP_PORT) {
    const board = await call("esp_partition_analyze", { port: process.env.ESPARTED_MCP_PORT });
    assert.ok(board.success && offsets(board));
    console.log(`board: ${offsets(board)}`);
  }

  await assert.rejects(client.callTool({ name: "esp_partition_none" }), { code: ErrorCode.InvalidParams });
  assert.deepEqual(transportErrors, []);
} finally {
  await client.close();
}
console.log("mcp client: passed");
