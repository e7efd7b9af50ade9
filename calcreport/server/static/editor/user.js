// Who is using the editor. The browser keeps the name, so it is asked for once.
import { element } from "../shared.js";
import { ask, labelled } from "./dialogs.js";

const KEY = "calcreport name";
// Stands in where the browser keeps nothing.
let inMemory = "";

export function knownName() {
  try {
    return localStorage.getItem(KEY) ?? inMemory;
  } catch {
    return inMemory;
  }
}

// Keeps the name in a field, and returns it.
export function keepName(field) {
  const name = field.value.trim().replace(/\s+/g, " ");
  if (!/[\p{L}\p{N}]/u.test(name)) throw new Error("Give your name, as the sheet is to show it.");
  inMemory = name;
  try {
    localStorage.setItem(KEY, name);
  } catch {
    // It then lasts as long as the page.
  }
  return name;
}

export const nameField = () =>
  element("input", { value: knownName(), required: true, maxLength: 100, autocomplete: "name" });

// Resolves with the new name, or with undefined if the user cancels.
export function changeName() {
  const field = nameField();
  const hint = "Your comments and sign-offs are made in this name. This browser remembers it.";
  const done = { label: "Continue", primary: true, run: () => keepName(field) };
  const answer = ask("Who are you?", [labelled("Your name", field, hint)], [done]);
  field.select();
  return answer;
}

export const userName = async () => knownName() || changeName();
