import type { Report } from "./report.js";

/** Each is loaded when it is asked for: most runs need no template engine. */
const renderers = {
  json: async () => (await import("./json.js")).renderJson,
  markdown: async () => (await import("./markdown.js")).renderMarkdown,
  junit: async () => (await import("./junit.js")).renderJUnit,
  html: async () => (await import("./html.js")).renderHtml,
  github: async () => (await import("./github.js")).renderAnnotations,
  terminal: async () => (await import("./terminal.js")).renderTerminal,
};

export type ReportFormat = keyof typeof renderers;

export async function renderReport(report: Report, format: ReportFormat): Promise<string> {
  return (await renderers[format]())(report);
}
