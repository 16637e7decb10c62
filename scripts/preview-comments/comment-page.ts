import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';

export const PAGE_WIDTH = 860;

const STYLES = `
  body { margin: 0; padding: 12px; background: #fff; }
  main { border: 1px solid #d1d9e0; border-radius: 6px; overflow: hidden; }
  .markdown-body { padding: 16px; font-size: 14px; }
  .mermaid { text-align: center; margin-bottom: 16px; }
  .added { color: #116329; background: #dafbe1; }
  .removed { color: #82071e; background: #ffebe9; }
  .hunk { color: #8250df; font-weight: 600; }`;

// What GitHub adds to plain GFM: coloured diffs, alerts and drawn graphs.
const SCRIPT = `
  for (const code of document.querySelectorAll('code.language-diff')) {
    const kinds = { '+': 'added', '-': 'removed', '@': 'hunk' };
    const lines = code.textContent.split(/(?<=\\n)/);
    code.replaceChildren(...lines.map((textContent) =>
      Object.assign(document.createElement('span'), { textContent, className: kinds[textContent[0]] ?? '' })));
  }
  for (const quote of document.querySelectorAll('blockquote')) {
    quote.outerHTML = quote.innerHTML.replace(/<p>\\[!(\\w)(\\w+)\\]/, (_, first, rest) =>
      '<div class="markdown-alert markdown-alert-' + (first + rest).toLowerCase() + '">' +
      '<p class="markdown-alert-title">' + first + rest.toLowerCase() + '</p><p>') + '</div>';
  }
  for (const code of document.querySelectorAll('code.language-mermaid')) {
    const graph = Object.assign(document.createElement('div'), { className: 'mermaid', textContent: code.textContent });
    code.parentElement.replaceWith(graph);
  }
  mermaid.initialize({ startOnLoad: false });
  mermaid.run().finally(() => (document.body.dataset.height = document.body.offsetHeight));`;

/** A page that looks like the Markdown in a pull request's comment. */
export function commentPage(markdown: string): string {
  const url = (file: string): string => pathToFileURL(createRequire(import.meta.url).resolve(file)).href;
  const body = micromark(markdown, {
    allowDangerousHtml: true,
    extensions: [gfm()],
    htmlExtensions: [gfmHtml()],
  });
  return `<!doctype html>
<meta charset="utf-8">
<link rel="stylesheet" href="${url('github-markdown-css/github-markdown-light.css')}">
<style>${STYLES}</style>
<body><main><article class="markdown-body">${body}</article></main>
<script src="${url('@mermaid-js/tiny/dist/mermaid.tiny.js')}"></script>
<script>${SCRIPT}</script>`;
}
