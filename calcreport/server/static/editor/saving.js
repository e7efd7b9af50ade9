// Saving the editor's text. Nothing on disk, and no sign-off, is lost without a question.
import { element } from "../shared.js";
import { call } from "./api.js";
import { ask, paragraph, tell } from "./dialogs.js";
import { confirmStale } from "./saving_revision.js";

let underWay = null;

// Resolves with whether the file now holds the editor's text. It shows its own dialogs, and never rejects.
export function save(state) {
  underWay ??= saveOnce(state)
    .catch((failure) => tell("Not saved", failure.message, "Your changes are still in the editor.").then(() => false))
    .finally(() => (underWay = null));
  return underWay;
}

// Resolves once no save is under way.
export const savingDone = async () => void (await underWay);

async function saveOnce(state) {
  let digest = state.digest, acceptStale = false;
  for (;;) {
    await state.settled();
    const { spec, text, savedText } = state;
    try {
      const answer = await call("save", { spec, text, digest, opened: savedText, accept_stale: acceptStale });
      state.saved(text, answer.digest);
      return true;
    } catch (failure) {
      if (failure.status !== 409) throw failure;
      if (failure.answer.stale) {
        if (!(acceptStale = await confirmStale(state, failure.answer.stale))) return false;
      } else {
        if (!(await confirmOverwrite(state, failure.answer))) return false;
        digest = failure.answer.digest;
      }
    }
  }
}

// Resolves with whether to write over the file. The other choices bring its changes into the editor.
function confirmOverwrite(state, disk) {
  if (!disk.digest) {
    const content = [paragraph(`${state.spec} has been deleted, moved or renamed since you opened it.`)];
    return ask("The file is gone", content, [{ label: "Save it here again", primary: true, run: () => true }]);
  }
  function takeUp(text) {
    state.saved(disk.text, disk.digest);
    state.replace(text);
    return false;
  }
  const canCombine = typeof disk.combined === "string";
  const content = [
    paragraph(`${state.spec} has changed since you opened it. Nothing has been saved yet.`),
    differenceView(disk.difference),
    paragraph(
      canCombine
        ? "The two sets of changes are in different lines. Combine them, look over the sheet, and save again."
        : "Both have changed the same lines. If you take the file from disk, Undo brings yours back.",
      "hint",
    ),
  ];
  const actions = [
    canCombine && { label: "Combine both", primary: true, run: () => takeUp(disk.combined) },
    { label: "Take the file from disk", run: () => takeUp(disk.text) },
    { label: "Overwrite it with mine", danger: true, run: () => true },
  ];
  return ask("The file has changed on disk", content, actions.filter(Boolean), { wide: true });
}

function differenceView(lines) {
  const kinds = { "-": ["theirs", "On disk"], "+": ["mine", "Yours"], "@": ["gap", ""], " ": ["", ""] };
  const rows = lines.slice(1).map((line) => {
    const [className, side] = kinds[line[0]];
    const text = className === "gap" ? "…" : line.slice(1);
    return element("div", { className }, element("span", {}, side), element("span", {}, text));
  });
  return element("div", { className: "difference", role: "group", ariaLabel: "The difference", tabIndex: 0 }, ...rows);
}
