/** The one place in emit/ that reads files: the tool's own templates, which lie beside both src/ and dist/. */
import { readFileSync } from "node:fs";
import Handlebars from "handlebars";
import { docText, indent, stringLiteral } from "../text.js";

const handlebars = Handlebars.create();
handlebars.registerHelper({
  string: (text: string) => stringLiteral(text),
  comment: (text: string) => docText(text).replace(/^/gm, "// ").replace(/ +$/gm, ""),
  nested: (code: string) => indent(code).trimStart(),
});

const compiled = new Map<string, HandlebarsTemplateDelegate>();

export function render(name: "test" | "test-hints" | "test-support", data: object): string {
  let template = compiled.get(name);
  if (!template) {
    const text = readFileSync(new URL(`../../../templates/${name}.hbs`, import.meta.url), "utf8");
    compiled.set(name, (template = handlebars.compile(text, { noEscape: true })));
  }
  return template(data);
}
