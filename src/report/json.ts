import type { Report } from "./report.js";

export function renderJson(report: Report): string {
  // JSON leaves these as they are, and a terminal or a CI log would obey them.
  const obeyed = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]|#(?=#(?:vso)?\[)/g;
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(report, undefined, 2).replace(obeyed, escape)}\n`;
}
