// Writes the JSON Schema of the settings from the code that checks them. An argument names another file to write.
import { writeFileSync } from "node:fs";
import { createViteServer } from "vitest/node";
import { toJSONSchema } from "zod/mini";

// Node 20 cannot import TypeScript, so the test runner's loader does.
const loader = await createViteServer({
  configFile: false,
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false, watch: null },
});
const { settingsSchema } = await loader.ssrLoadModule("/src/options/settings/schema.ts").finally(() => loader.close());

const { $schema, ...rest } = toJSONSchema(settingsSchema(), { target: "draft-7" });
const schema = { $schema, title: "modbuild settings", ...rest };
writeFileSync(process.argv[2] ?? "schema/settings.schema.json", `${JSON.stringify(schema, null, 2)}\n`);
