import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { jsonSchemas } from './json-schemas.js';

for (const [name, schema] of jsonSchemas()) {
  const filepath = fileURLToPath(new URL(`../../schemas/${name}`, import.meta.url));
  writeFileSync(
    filepath,
    await format(JSON.stringify(schema), { ...(await resolveConfig(filepath)), filepath }),
  );
}
