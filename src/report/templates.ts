import { readFileSync } from "node:fs";
import Handlebars from "handlebars";

const handlebars = Handlebars.create();

export function readTemplate(name: string): string {
  return readFileSync(new URL(`../../templates/${name}.hbs`, import.meta.url), "utf8");
}

/** `{{…}}` escapes for HTML and XML, unless the view is `preEscaped` for another format. */
export function fillTemplate(name: string, view: object, options: { preEscaped?: boolean } = {}): string {
  // `preventIndent` keeps a partial's indentation out of the code that it quotes.
  const settings = { noEscape: options.preEscaped ?? false, preventIndent: true };
  return handlebars.compile(readTemplate(name), settings)(view);
}
