// Draws fenced blocks: highlighted code, shell tabs, and a command's output.
import type { default as MarkdownIt, Token } from "markdown-it";
import { bundledLanguages, createHighlighter } from "shiki";

const THEME = "github-dark-default";
const SHELLS: Record<string, string> = { sh: "sh", powershell: "PowerShell" };

const wordsOf = (fence: Token): string[] => fence.info.trim().split(/\s+/);
const languageOf = (token: Token | undefined): string | undefined =>
  token?.type === "fence" ? wordsOf(token)[0] : undefined;
const isShell = (token: Token | undefined): boolean => Object.hasOwn(SHELLS, languageOf(token) ?? "");

function startsTabs(tokens: Token[], index: number): boolean {
  const [first, second] = [tokens[index], tokens[index + 1]];
  return (
    !!first && languageOf(first) === "sh" && !wordsOf(first).includes("both") && languageOf(second) === "powershell"
  );
}

function captionOf(fence: Token): string | undefined {
  const [language = "", ...words] = wordsOf(fence);
  const file = words.find((word) => word.startsWith("file="))?.slice("file=".length);
  const shell = words.includes("both") ? Object.values(SHELLS).join(" and ") : SHELLS[language];
  return shell && file ? `${shell}: ${file}` : (shell ?? file);
}

/** Highlighting cannot wait for a grammar, so this loads each one that `markdown` names. */
export async function codeBlocks(markdown: string[]): Promise<(md: MarkdownIt) => void> {
  const named = markdown.flatMap((text) => Array.from(text.matchAll(/```(\w+)/g), ([, language = ""]) => language));
  const langs = [...new Set(named)].filter((language) => Object.hasOwn(bundledLanguages, language));
  const highlighter = await createHighlighter({ themes: [THEME], langs });

  return (md) => {
    const { escapeHtml } = md.utils;
    md.renderer.rules.fence = (tokens, index) => {
      const fence = tokens[index];
      if (!fence) return "";
      const language = languageOf(fence) ?? "";
      const code = fence.content.replace(/\n$/, "");
      const isOutput = language === "text" && isShell(tokens[index - 1]) && !captionOf(fence);
      const caption = isOutput ? "Output" : captionOf(fence);
      const pre = langs.includes(language)
        ? highlighter.codeToHtml(code, { lang: language, theme: THEME, rootStyle: false })
        : `<pre tabindex="0"><code>${escapeHtml(code)}</code></pre>`;
      const [opensTabs, closesTabs] = [startsTabs(tokens, index), startsTabs(tokens, index - 1)];
      return [
        opensTabs ? '<div class="tabs">' : "",
        `<figure class="${isOutput ? "output" : "code"}"${opensTabs || closesTabs ? ` data-shell="${language}"` : ""}>`,
        caption ? `<figcaption>${escapeHtml(caption)}</figcaption>` : "",
        `${pre}</figure>`,
        closesTabs ? "</div>\n" : "\n",
      ].join("");
    };
  };
}
