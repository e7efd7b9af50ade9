// The fluid whose properties are looked up.
import { fluidPicker } from "../fluid_picker.js";
import { fluids } from "./answers.js";
import { fieldsOf, grid } from "./fields.js";
import { act, page, type } from "./page.js";
import { foldButton, section } from "./rows.js";
import { entriesOf, isMap } from "./tree.js";
import { widget } from "./view.js";

// The edits from one tree to another that touch only what differs, so that comments are kept.
function changes(place, tree) {
  if (JSON.stringify(place.tree) === JSON.stringify(tree)) return [];
  const keys = (map) => String(entriesOf(map).map(([key]) => key));
  if (!isMap(tree) || !isMap(place.tree) || keys(tree) !== keys(place.tree)) return place.set(tree);
  return tree.map.flatMap(([key, value]) => changes(place.entry(key), value));
}

function picker() {
  let place, onNaming;
  const onChange = (tree) => {
    const edits = tree === null ? place.remove() : [...changes(place, tree), ...onNaming];
    if (document.activeElement.matches("input")) type(document.activeElement, edits);
    else act(edits);
  };
  const control = fluidPicker({ fluids: fluids(), onChange });
  control.choice.ariaLabel = "Fluid";
  return {
    element: control.element,
    update(props) {
      ({ place, onNaming } = props);
      if (!document.activeElement.matches(".fluid input")) control.value = place.tree;
    },
  };
}

// `onNaming` holds the edits that go with naming a fluid.
export function fluidSection(spec, onNaming) {
  const place = spec.key("fluid"), field = fieldsOf(place, "the fluid", "name");
  const help = place.isEmpty
    ? "Name a fluid to have its density, viscosity and other properties looked up."
    : "Its properties are looked up at the inputs T and P1. A value that you type wins.";
  return section("Fluid", place, help,
    fluids() && widget(picker, { place, onNaming }),
    !place.isEmpty && foldButton("fluid state", "Look it up at another state", "Hide the state"),
    !place.isEmpty && page.unfolded.has("fluid state") && grid(
      field("temperature", "Temperature", { placeholder: "T" }),
      field("pressure", "Pressure", { placeholder: "P1" }),
      field("quality", "Vapour quality", { placeholder: "Only if saturated" }),
    ));
}
