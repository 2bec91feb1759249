/** An element of index.html. */
export function element<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function button(label: string, onClick: () => void): HTMLButtonElement {
  const made = Object.assign(document.createElement("button"), { type: "button", textContent: label });
  made.addEventListener("click", onClick);
  return made;
}

export function textElement(tag: "p" | "strong" | "span" | "li", text: string): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text });
}
