import { Ajv2020 } from "ajv/dist/2020.js";

/** Holds bodies to the schemas of an OpenAPI document. Each function gives the list of faults. */
export function contractOf(document) {
  const ajv = new Ajv2020({ strict: false, validateFormats: false, inlineRefs: false, code: { optimize: false } });
  ajv.addSchema({ components: document.components }, "api");

  function faults(content, type, body) {
    const schema = content?.[type]?.schema;
    if (!schema) return [`the document has no ${type} here`];
    const check = schema.$ref
      ? ajv.getSchema(`api${schema.$ref}`)
      : ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"api#/')));
    return check(body) ? [] : check.errors.map(({ instancePath, message }) => `${instancePath} ${message}`);
  }

  return {
    requestFaults: (path, body) => faults(document.paths[path].post.requestBody.content, "application/json", body),

    /** `path` is as the document spells it, and `reply` as `send` gives it. */
    replyFaults(verb, path, { status, headers, body }) {
      const listed = document.paths[path][verb].responses[status];
      if (!listed) return [`the document has no status ${status} here: ${body.detail}`];
      const response = listed.$ref ? document.components.responses[listed.$ref.split("/").at(-1)] : listed;
      const missing = Object.keys(response.headers ?? {}).filter((name) => !headers.has(name));
      const type = headers.get("content-type").split(";")[0];
      return [...missing.map((name) => `no header ${name}`), ...faults(response.content, type, body)];
    },
  };
}
