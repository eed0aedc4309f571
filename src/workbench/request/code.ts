// A request as code that posts it. The key is always left to the environment.
import { formatJson } from "../../formats/format-json.ts";
import type { Fields } from "../../formats/json-schema.ts";

const KEY = "LOOPSMITH_API_KEY";

export const asCurl = (baseUrl: string, route: string, request: Fields): string =>
  `curl -sS '${baseUrl.replaceAll("'", "%27")}/v1/${route}' \\
  -H "authorization: Bearer $${KEY}" \\
  -H 'content-type: application/json' \\
  --data-binary @- <<'JSON'
${formatJson(request)}
JSON
`;

export const asTypeScript = (baseUrl: string, route: string, request: Fields): string =>
  `import { createClient } from "loopsmith/client";

const client = createClient({ baseUrl: ${JSON.stringify(baseUrl)}, apiKey: process.env.${KEY} });
const outcome = await client.run("${route}", ${formatJson(request)});
if (!outcome.ok) throw new Error(outcome.problem.detail);
console.log(outcome.answer.result);
`;

const PYTHON_WORDS: Record<string, string> = { true: "True", false: "False", null: "None" };

/** JSON is Python but for three words, which are left alone inside strings. */
const pythonLiteral = (value: unknown) =>
  formatJson(value).replace(/"(?:[^"\\]|\\.)*"|true|false|null/g, (word) => PYTHON_WORDS[word] ?? word);

export const asPython = (baseUrl: string, route: string, request: Fields): string =>
  `import os
import requests

request = ${pythonLiteral(request)}
key = os.environ.get("${KEY}")
headers = {"authorization": f"Bearer {key}"} if key else {}
reply = requests.post(${JSON.stringify(`${baseUrl}/v1/${route}`)}, json=request, headers=headers)
if not reply.ok:
    raise RuntimeError(reply.json()["detail"])
result = reply.json()["result"]
print(result)
`;
