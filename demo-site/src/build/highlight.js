// Colours source code while the site is built.
import Prism from 'prismjs';
import loadLanguages from 'prismjs/components/index.js';

loadLanguages(['glsl']);
Prism.languages.insertBefore('javascript', 'comment', {
  shader: { pattern: /(\/\* glsl \*\/ `)[^`]*/, lookbehind: true, greedy: true, inside: Prism.languages.glsl },
  // Without this, the backtick after a shader would open a template string.
  backtick: { pattern: /`(?=;\n)|(?<=\/\* glsl \*\/ )`/, alias: 'punctuation' },
});

/** @type {(source: string, language: string) => string} */
export function highlight(source, language) {
  return Prism.highlight(source, Prism.languages[language], language);
}

/**
 * Colours each <code data-language="…"> of a page, in which only < is escaped.
 *
 * @param {string} html
 */
export function highlightSnippets(html) {
  return html.replace(
    /(<code [^>]*data-language="(\w+)">)([^<]*)/g,
    (_, tag, language, text) => tag + highlight(text.replaceAll('&lt;', '<'), language),
  );
}
