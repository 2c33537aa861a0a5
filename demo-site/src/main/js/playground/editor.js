// A text box over a coloured copy of its text. All text enters the document as text nodes, never as markup.
import Prism from 'prismjs/components/prism-core.js';
import 'prismjs/components/prism-clike.js';
import 'prismjs/components/prism-c.js';
import 'prismjs/components/prism-glsl.js';
import { create } from '../shell/page.js';

Prism.manual = true;

/** @typedef {{ line: number, text: string, compiles?: boolean }} Problem lines count from 1; 0 is none in particular */

/** @param {Problem} problem */
export const classOf = ({ compiles }) => (compiles ? 'is-suspect' : 'is-wrong');

export class Editor {
  #input;
  #copy;

  /**
   * @param {HTMLTextAreaElement} input
   * @param {HTMLElement} copy
   */
  constructor(input, copy) {
    this.#input = input;
    this.#copy = copy;
    input.addEventListener('input', () => this.#paint());
    input.addEventListener('keydown', (event) => this.#keepIndentation(event));
  }

  get text() {
    return this.#input.value;
  }

  set text(text) {
    this.#input.value = text;
    this.#paint();
  }

  /** @param {Problem[]} problems */
  mark(problems) {
    [...this.#copy.children].forEach((row, index) => {
      const problem = problems.find(({ line }) => line === index + 1);
      row.className = problem ? classOf(problem) : '';
    });
  }

  /** @param {Map<number, string>} notes what is shown beside each line */
  annotate(notes) {
    [...this.#copy.children].forEach((row, index) => {
      const note = notes.get(index + 1);
      if (note === undefined) row.removeAttribute('data-note');
      else row.setAttribute('data-note', note);
    });
  }

  /** @param {number} line */
  goTo(line) {
    const lines = this.text.split('\n').slice(0, line);
    const end = lines.join('\n').length;
    this.#input.focus({ preventScroll: true });
    this.#input.setSelectionRange(end, end);
    this.#copy.children[lines.length - 1].scrollIntoView({ block: 'center' });
  }

  #paint() {
    const rows = [create('div', {})];
    /** @type {(token: Prism.TokenStream, type: string) => void} */
    const add = (token, type) => {
      if (Array.isArray(token)) return token.forEach((part) => add(part, type));
      if (typeof token !== 'string') return add(token.content, token.type);
      token.split('\n').forEach((text, index) => {
        if (index > 0) rows.push(create('div', {}));
        rows[rows.length - 1].append(type ? create('span', { className: `token ${type}` }, text) : text);
      });
    };
    add(Prism.tokenize(this.text, Prism.languages.glsl), '');
    const fragment = new DocumentFragment();
    for (const row of rows) fragment.append(row);
    this.#copy.replaceChildren(fragment);
  }

  /** @param {KeyboardEvent} event */
  #keepIndentation(event) {
    if (event.key !== 'Enter' || event.isComposing) return;
    const before = this.text.slice(0, this.#input.selectionStart);
    const line = before.slice(before.lastIndexOf('\n') + 1);
    const indentation = line.slice(0, line.length - line.trimStart().length) + (line.endsWith('{') ? '  ' : '');
    // Nothing else inserts text and keeps the history for undo.
    if (document.execCommand('insertText', false, `\n${indentation}`)) event.preventDefault();
  }
}
