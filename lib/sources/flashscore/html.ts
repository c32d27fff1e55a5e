import { type HTMLElement, type Node, NodeType, parse } from 'node-html-parser';
import { cleanText } from '../../input/values.ts';

/** Icons have titles, and those would be glued to the names beside them. */
export function readHtml(html: string): HTMLElement {
  const root = parse(html, { blockTextElements: { script: true, style: false, noscript: false } });
  for (const icon of root.querySelectorAll('svg')) icon.remove();
  return root;
}

/** Each piece of text within a node, in order. */
export function textsOf(node: Node | null | undefined): string[] {
  if (node?.nodeType !== NodeType.TEXT_NODE) return node?.childNodes.flatMap(textsOf) ?? [];
  return [cleanText(node.text)].filter(Boolean);
}

export function textAt(root: HTMLElement, selector: string): string {
  return textsOf(root.querySelector(selector)).join(' ');
}

export function metaOf(root: HTMLElement, property: string): string {
  return root.querySelector(`meta[property="${property}"]`)?.getAttribute('content') ?? '';
}
