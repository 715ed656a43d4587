'use strict';
// Helpers for every page. They and the search are plain scripts, since a page opened from disk cannot load modules.
// Text only ever becomes a text node, never markup.
/* exported element, byId, codeText, prose, ruleAddress */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string)} children
 */
function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * @template {HTMLElement} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 * @returns {Kind}
 */
function byId(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`the page lacks #${id}`);
  return found;
}

/**
 * Text from a program, with an escape for each character that would be invisible.
 * @param {string} text
 * @param {{keepsLines?: boolean}} options
 */
function codeText(text, {keepsLines = false} = {}) {
  /** @type {Record<string, string>} */
  const names = {'\t': '\\t', '\r': '\\r', '\0': '\\0'};
  const fragment = document.createDocumentFragment();
  text.split(/([\p{C}\p{Zl}\p{Zp}])/u).forEach((part, index) => {
    if (index % 2 === 0 || (keepsLines && part === '\n')) return fragment.append(part);
    if (part === '\n') return fragment.append(element('span', {className: 'line-feed'}, '↵'));
    fragment.append(element('span', {className: 'escape'}, names[part] ?? `\\u{${part.codePointAt(0)?.toString(16)}}`));
  });
  return fragment;
}

/**
 * A rule's sentence, with what stands between backticks set as code.
 * @param {string} text
 */
function prose(text) {
  return text.split(/`(.+?)`/).map((part, index) => (index % 2 === 0 ? part : element('code', {}, part)));
}

/** @type {(language: Language, id: string) => string} */
const ruleAddress = (language, id) => `${language.name}.html#${encodeURIComponent(id)}`;
