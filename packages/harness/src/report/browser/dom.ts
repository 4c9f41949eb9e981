// Text enters the page as text nodes, and never as markup.

export function make<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const element = Object.assign(document.createElement(name), properties);
  element.append(...children);
  return element;
}

export function all<Found extends Element = HTMLElement>(
  selector: string,
  within: ParentNode = document,
): Found[] {
  return Array.from(within.querySelectorAll<Found>(selector));
}

export function showDialog(title: string, ...content: Node[]): void {
  const close = make("button", { onclick: () => dialog.close() }, "Close");
  const dialog = make(
    "dialog",
    { ariaLabel: title, onclose: () => dialog.remove() },
    make("header", {}, make("h3", {}, title), close),
    make("div", { className: "content" }, ...content),
  );
  // The dialog itself is hit only through its backdrop.
  dialog.onclick = ({ target }) => void (target === dialog && dialog.close());
  document.body.append(dialog);
  dialog.showModal();
}

/** `otherwise` runs where the browser refuses. */
export function copyButton(text: () => string, label: string, otherwise?: () => void): HTMLElement {
  const button = make("button", { type: "button" }, label);
  button.onclick = async () => {
    try {
      await navigator.clipboard.writeText(text());
      button.textContent = "Copied";
    } catch {
      button.textContent = "Copy it yourself";
      otherwise?.();
    }
  };
  button.onblur = () => (button.textContent = label);
  return button;
}

/** The text, and a button that copies it. Where the browser refuses that, the text is selected. */
export function copyable(text: string): HTMLElement {
  const code = make("pre", {}, text);
  const button = copyButton(
    () => text,
    "Copy",
    () => getSelection()?.selectAllChildren(code),
  );
  return make("div", { className: "copyable" }, code, button);
}
