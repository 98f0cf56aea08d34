// Elements and controls. Strings only ever become text nodes, so nothing from a model is read as markup.

type Tags = HTMLElementTagNameMap;

export function element<Tag extends keyof Tags>(
  tag: Tag,
  properties: Partial<Tags[Tag]> = {},
  ...children: (Node | string)[]
): Tags[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function required(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

export interface Card {
  body: HTMLElement;
  /** Beside the heading. */
  tools: HTMLElement;
}

export function card(parent: HTMLElement, id: string, heading: string): Card {
  const tools = row(element("h2", {}, heading));
  const body = element("section", { id, className: "card" }, tools);
  parent.append(body);
  return { body, tools };
}

export function row(...children: (Node | string)[]): HTMLElement {
  return element("div", { className: "row" }, ...children);
}

export function note(...sentences: string[]): HTMLElement {
  return element("p", { className: "note" }, sentences.join(" "));
}

export function button(text: string, onclick: () => void): HTMLButtonElement {
  return element("button", { type: "button", onclick }, text);
}

export function checkbox(text: string, checked: boolean, change: (checked: boolean) => void) {
  const input = element("input", { type: "checkbox", checked });
  input.onchange = () => change(input.checked);
  return Object.assign(element("label", {}, input, text), { input });
}

export function menu(text: string, options: string[], chosen: number, change: (index: number) => void): HTMLElement {
  const select = element("select", { ariaLabel: text }, ...options.map((option) => element("option", {}, option)));
  select.selectedIndex = chosen;
  select.onchange = () => change(select.selectedIndex);
  return element("label", {}, element("span", {}, text), select);
}

export function slider(name: string, last: number, value: number, change: (value: number) => void): HTMLInputElement {
  const input = element("input", { type: "range", ariaLabel: name, min: "0", max: `${last}`, value: `${value}` });
  input.oninput = () => change(input.valueAsNumber);
  return input;
}

export function swatch(colour: string): HTMLElement {
  const made = element("span", { className: "swatch" });
  made.style.setProperty("--colour", colour);
  return made;
}
