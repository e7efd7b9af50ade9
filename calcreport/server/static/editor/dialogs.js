// Modal questions, and the small parts that the register, saving and review build theirs from.
import { element } from "../shared.js";

export function useStyles(name) {
  document.head.append(element("link", { rel: "stylesheet", href: new URL(name, import.meta.url) }));
}
useStyles("dialogs.css");

export const button = (text, onclick, properties = {}) =>
  element("button", { type: "button", onclick, ...properties }, text);
export const paragraph = (text, className = "") => element("p", { className }, text);
export const tag = (text, style) => element("span", { className: `chip ${style}` }, text);
export const counted = (count, thing, things = `${thing}s`) => `${count} ${count === 1 ? thing : things}`;

let made = 0;
const newId = () => `asked-${++made}`;

// A control under its label, and over any hint.
export function labelled(label, control, hint = "") {
  control.id ||= newId();
  const row = element("div", { className: "labelled" }, element("label", { htmlFor: control.id }, label), control);
  if (hint) {
    row.append(element("span", { className: "hint", id: newId() }, hint));
    control.setAttribute("aria-describedby", row.lastChild.id);
  }
  return row;
}

// Shows a dialog, and resolves with what the chosen action returns, or with undefined if it is dismissed.
// An action is {label, run, primary, danger}. If `run` throws, the dialog stays and shows why.
// Enter chooses the primary action, which runs only once the fields are valid.
export function ask(title, content, actions, { dismiss = "Cancel", wide = false } = {}) {
  const heading = element("h2", { id: newId() }, title);
  const fault = element("p", { className: "error", role: "alert", hidden: true });
  const form = element("form", { onsubmit: (event) => event.preventDefault() });
  const dialog = element("dialog", { className: wide ? "asking wide" : "asking" }, form);
  dialog.setAttribute("aria-labelledby", heading.id);
  let answer, busy = false;

  async function choose({ run, primary }) {
    if (busy || (primary && !form.reportValidity())) return;
    form.ariaBusy = busy = true;
    fault.hidden = true;
    try {
      answer = await run();
      dialog.close();
    } catch (failure) {
      Object.assign(fault, { textContent: failure.message, hidden: false });
      fault.scrollIntoView({ block: "nearest" });
    }
    form.ariaBusy = busy = false;
  }

  const buttons = actions.map((action) =>
    button(action.label, (event) => (event.preventDefault(), choose(action)), {
      type: action.primary ? "submit" : "button",
      className: action.primary ? "primary" : action.danger ? "danger" : "",
    }),
  );
  const leave = button(dismiss, () => busy || dialog.close());
  form.append(heading, ...content.filter(Boolean), fault, element("div", { className: "choices" }, ...buttons, leave));
  dialog.addEventListener("cancel", (event) => busy && event.preventDefault());
  // The page's shortcuts, such as undo, are not for a dialog's fields.
  dialog.addEventListener("keydown", (event) => event.stopPropagation());
  document.body.append(dialog);
  dialog.showModal();
  (form.querySelector("[autofocus]") ?? form.querySelector("input, textarea, select, .primary") ?? leave).focus();
  return new Promise((resolve) => dialog.addEventListener("close", () => (dialog.remove(), resolve(answer))));
}

export const tell = (title, ...lines) => ask(title, lines.map((line) => paragraph(line)), [], { dismiss: "Close" });
