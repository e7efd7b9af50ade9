// All that the calculator's user has typed. It is kept for the life of the tab, so a reload loses nothing.
//
// Each method has a calc of its own: its options, its unknown and its values. A value is a text, with a `hold`
// while it is not confirmed, with `carried` if it was typed for another method, and `opened` if it came from a file.
export const EXAMPLE = "Example value, to be replaced or confirmed";
const KEY = "calcreport calculator 1";

export const state = { method: "", system: "si", head: {}, revision: {}, fluid: null, calcs: {}, typed: {} };

export const calc = () => state.calcs[state.method];

export function restore(saved = stored()) {
  Object.assign(state, JSON.parse(saved ?? "{}"));
}

function stored() {
  try {
    return sessionStorage.getItem(KEY);
  } catch {
    return null;
  }
}

// Returns whether the browser kept it.
export function keep() {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(state));
    return true;
  } catch {
    return false;
  }
}

export const exampleOf = (field) => (field.number ? { text: `${field.number} ${field.unit}`.trim(), hold: EXAMPLE } : { text: "" });

export const isSaturated = () => /saturated|"quality"/i.test(JSON.stringify(state.fluid));

// What a field stands for now. An example's value gives way to the fluid's, and returns when there is no fluid.
export function valueOf(field) {
  const value = calc().values[field.name] ?? { text: "" };
  const isSupplied = state.fluid && (field.fluid === "supplied" || (field.name === "T" && isSaturated()));
  const isIdle = field.name === calc().unknown || (field.only_for_fluid && !state.fluid && !(value.opened && calc().opened.facts[field.name]));
  return isIdle || (isSupplied && value.hold === EXAMPLE) ? { text: "" } : value;
}

// Notes a value as the user's own, which other methods may then take.
export function setOwn(field, text, hold) {
  calc().values[field.name] = { text, hold, opened: calc().values[field.name].opened };
  if (text && !hold) state.typed[field.name] = { text, description: field.description };
  else delete state.typed[field.name];
}

// A field that is new to this calc takes the example's value. No other is touched.
export function addFields(form) {
  for (const field of form.fields) calc().values[field.name] ??= exampleOf(field);
}

// Gives the calc what was typed for other methods, except where it has a value that was typed for it.
// Returns the names of the values that it cannot take.
export function carryInto(form) {
  const { values, unknown } = calc();
  for (const field of form.fields.filter(({ name }) => form.carried.includes(name) && name !== unknown)) {
    const [old, { text, description }] = [values[field.name], state.typed[field.name]];
    if (old.text && old.hold !== EXAMPLE && !old.carried) continue;
    // One symbol can mean two things: d is a bore in one method, and a valve's size in another.
    const isSame = description.startsWith(field.description) || field.description.startsWith(description);
    const hold = isSame ? undefined : `Typed for another method, as ${description.toLowerCase()}`;
    values[field.name] = { text, hold, carried: true };
  }
  return Object.keys(state.typed).filter((name) => !form.carried.includes(name) || name === unknown);
}
