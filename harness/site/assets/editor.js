// The fields that hold a program.
import {toBytes, toText} from './link.js';

/** A text field cannot hold a carriage return or bytes that are not UTF-8, so it keeps what it was given until it is edited. */
class Field {
  /** @param {HTMLTextAreaElement | HTMLInputElement} control */
  constructor(control, bytes = '') {
    this.control = control;
    this.bytes = bytes;
    this.set(bytes);
    control.addEventListener('input', () => { this.bytes = toBytes(control.value); });
  }

  /** @param {string} bytes */
  set(bytes) {
    this.bytes = bytes;
    this.control.value = toText(bytes);
  }

  get isExact() { return toBytes(this.control.value) === this.bytes; }
}

const form = byId('editor', HTMLFormElement);
const language = byId('language', HTMLSelectElement);
const code = new Field(byId('code', HTMLTextAreaElement));
const stdin = new Field(byId('stdin', HTMLTextAreaElement));
const fileList = byId('files', HTMLDivElement);
const addButton = byId('add-file', HTMLButtonElement);
/** @type {Set<{path: Field, content: Field}>} */
const files = new Set();

const announceEdit = () => form.dispatchEvent(new Event('input'));

/** @param {Program['files'][number]} given */
function addFile(given) {
  const row = /** @type {HTMLElement} */ (byId('file', HTMLTemplateElement).content.children[0].cloneNode(true));
  const [path, remove, content] = /** @type {HTMLInputElement[]} */ ([...row.children]);
  const file = {path: new Field(path, given.path), content: new Field(content, given.content)};
  remove.addEventListener('click', () => {
    files.delete(file);
    row.remove();
    addButton.focus();
    announceEdit();
  });
  files.add(file);
  fileList.append(row);
  return file;
}

function updateHints() {
  const chosen = LANGUAGES[language.selectedIndex];
  document.body.dataset.language = chosen.name;
  addButton.hidden = !chosen.has_modules;
  const fields = [code, stdin, ...[...files].flatMap(file => [file.path, file.content])];
  byId('inexact', HTMLParagraphElement).hidden = fields.every(field => field.isExact);
}

/** @returns {Program} */
export const readProgram = () => ({
  language: LANGUAGES[language.selectedIndex],
  code: code.bytes,
  stdin: stdin.bytes,
  files: [...files].map(({path, content}) => ({path: path.bytes, content: content.bytes})),
});

/** @param {Program} program */
export function writeProgram(program) {
  language.value = program.language.name;
  code.set(program.code);
  stdin.set(program.stdin);
  files.clear();
  fileList.replaceChildren();
  program.files.forEach(addFile);
  updateHints();
}

language.append(...LANGUAGES.map(({name, title}) => element('option', {value: name}, title)));
addButton.addEventListener('click', () => addFile({path: '', content: ''}).path.control.focus());
form.addEventListener('input', updateHints);
form.addEventListener('submit', event => event.preventDefault());
