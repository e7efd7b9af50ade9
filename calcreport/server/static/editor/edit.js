// The editor page.
import { State } from "./state.js";

const state = new State(new URLSearchParams(location.search).get("spec") ?? "");
const whole = document.getElementById("whole");
document.getElementById("name").textContent = state.spec;
whole.addEventListener("input", () => state.replace(whole.value, "whole"));
state.subscribe((event) => {
  if (event === "restore") whole.value = state.text;
  if (event === "work" && state.work.sheet) document.getElementById("sheet").srcdoc = state.work.sheet;
});
await state.open();
whole.value = state.text;
