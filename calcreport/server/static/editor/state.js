// The calc that is being edited. Its text is the one truth: a form asks for edits, and the server makes them.
//
// Changes wait in a queue, with one request under way at a time, so they reach the text in order however
// slow the server is. Only the last in the queue asks for a sheet.
import { call } from "./api.js";
import { samePath, withEdit } from "./tree.js";
import { Unsaved } from "./unsaved.js";

const MOST_UNDONE = 200;
const RETRY_MS = 2000;
// After any other failure the change is kept, as where the editor has been started again with a new token.
const REFUSALS = [413, 422];

export class State {
  text = "";
  // The file as it was opened or last saved, and its digest.
  savedText = "";
  digest = "";
  // The text's tree, with the waiting edits already made. It is undefined while the text is not YAML.
  tree = undefined;
  // The latest answer about the text: sheet, problems, doubts, flags, sources and stale.
  work = { problems: [], doubts: [], sources: {}, stale: [] };
  // Why the last change could not be made, as a list of problems.
  refused = [];
  // The id of the sheet's line that was last picked.
  picked = null;
  // Whether unsaved work was found in the browser on opening, and whether the browser is keeping it now.
  restored = false;
  isKept = true;
  // As of the last look: whether the file has changed on disk, and whether another tab has unsaved work on it.
  hasChangedOnDisk = false;
  isEditedElsewhere = false;
  // The pixels across the sheet's frame, which long formulas are broken to fit.
  frameWidth = () => 0;

  #unsaved = new Unsaved();
  #kept = "null";
  #answered = undefined;
  #queue = [];
  #underWay = [];
  #done = [];
  #undone = [];
  #lastGroup = null;
  #listeners = new Set();
  #waiters = [];
  #retry = 0;
  #isUnreachable = false;

  // `spec` is the file's path from the editor's folder.
  constructor(spec) {
    this.spec = spec;
  }

  get busy() {
    return this.#queue.length + this.#underWay.length > 0;
  }

  get dirty() {
    return this.text !== this.savedText || this.#waiting.some((change) => !change.again);
  }

  get canUndo() {
    return this.#done.length > 0 || this.#waiting.some((change) => !change.again);
  }

  get canRedo() {
    return this.#undone.length > 0;
  }

  // The text with which the whole file is about to be replaced, or else the text.
  get latestText() {
    return this.#waiting.findLast((change) => change.text !== undefined)?.text ?? this.text;
  }

  get #waiting() {
    return [...this.#underWay, ...this.#queue];
  }

  // The listener is called with what happened: "edit", "work", "restore" (undo, redo or a new text),
  // "saved" or "pick". Returns a function that ends the subscription.
  subscribe(listener) {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  // Reads the file, and takes up any unsaved work on it. That keeps the digest that it began from, so that
  // saving it shows what has changed on disk meanwhile.
  async open() {
    const { text, digest, folder } = await call("open", { spec: this.spec });
    Object.assign(this, { text, savedText: text, digest });
    const kept = await this.#unsaved.open(`${folder}/${this.spec}`, text);
    if (kept) {
      Object.assign(this, { text: kept.text, savedText: kept.savedText, digest: kept.digest, restored: true });
      this.#done.push(kept.savedText);
      this.#queue.push(...kept.waiting);
    }
    this.#kept = JSON.stringify(kept);
    this.hasChangedOnDisk = this.digest !== digest;
    this.isEditedElsewhere = this.#unsaved.hasOthers;
    // The forms need not wait for the first sheet, which can take seconds.
    this.#takeTree(await call("edit", { spec: this.spec, text: this.text, edits: [] }));
    this.#foresee();
    this.refresh();
  }

  // Looks for what has been done to this calc outside this tab.
  async lookAround() {
    const before = this.digest;
    const now = await call("open", { spec: this.spec }).catch(() => null);
    if (now && this.digest === before) this.hasChangedOnDisk = now.digest !== before;
    this.isEditedElsewhere = this.#unsaved.hasOthers;
  }

  // Changes in a row with the same `group`, such as the keystrokes in one field, are undone together.
  edit(edits, group = null) {
    if (!edits.length) return;
    if (this.tree !== undefined) this.tree = edits.reduce(withEdit, this.tree);
    this.#ask({ edits, group });
  }

  // Replaces the whole text, and then makes any `edits` to it.
  replace(text, group = null, edits = undefined) {
    this.#ask({ text, group, edits });
  }

  // Goes back to the file as it is on disk. This too can be undone.
  async revert() {
    const { text, digest } = await call("open", { spec: this.spec });
    this.replace(text);
    this.saved(text, digest);
  }

  undo() {
    this.#ask({ step: "undo" });
  }

  redo() {
    this.#ask({ step: "redo" });
  }

  // Works the text again, as after a sign-off or a comment.
  refresh() {
    this.#ask({ again: true });
  }

  // Resolves once every change has reached the text and been worked. Wait for it before saving.
  settled() {
    return this.busy ? new Promise((resolve) => this.#waiters.push(resolve)) : Promise.resolve();
  }

  // Records that the file now holds this text.
  saved(text, digest) {
    Object.assign(this, { savedText: text, digest, restored: false, hasChangedOnDisk: false });
    this.#lastGroup = null;
    this.#tell("saved");
    this.refresh();
  }

  pick(id) {
    this.picked = id;
    this.#tell("pick");
  }

  #ask(change) {
    const last = this.#queue.at(-1);
    if (last && supersedes(change, last)) this.#queue.pop();
    this.#queue.push(change);
    if (!change.again) this.refused = [];
    this.#send();
    this.#tell("edit");
  }

  async #send() {
    if (this.#underWay.length || !this.#queue.length) return;
    clearTimeout(this.#retry);
    this.#underWay = [this.#queue.shift()];
    const [first] = this.#underWay;
    while (first.group && this.#queue[0]?.group === first.group && this.#queue[0].text === undefined) {
      this.#underWay.push(this.#queue.shift());
    }
    const history = { undo: this.#done, redo: this.#undone }[first.step];
    const text = history?.at(-1) ?? first.text ?? this.text;
    const edits = this.#underWay.flatMap((change) => change.edits ?? []);
    const work = !this.#queue.length;
    try {
      const asked = { spec: this.spec, text, edits, work, frame_width: this.frameWidth() };
      this.#take(first, await call("edit", asked), work);
    } catch (failure) {
      this.refused = failure.problems ?? [{ text: failure.message }];
      if (!REFUSALS.includes(failure.status)) return this.#tryLater();
      // The changes before this one may not have been worked.
      if (!first.again && !this.#queue.length) this.#queue.push({ again: true });
    }
    this.#underWay = [];
    this.#foresee();
    this.#send();
    this.#tell(first.step || (first.text !== undefined && !first.group) ? "restore" : "work");
    if (!this.busy) this.#waiters.splice(0).forEach((resolve) => resolve());
  }

  #take(change, answer, isWorked) {
    if (change.step) {
      const [from, to] = change.step === "undo" ? [this.#done, this.#undone] : [this.#undone, this.#done];
      if (from.pop() !== undefined) to.push(this.text);
      this.#lastGroup = null;
    } else if (answer.text !== this.text) {
      if (!change.group || change.group !== this.#lastGroup) this.#done.push(this.text);
      this.#done.splice(0, this.#done.length - MOST_UNDONE);
      this.#undone.length = 0;
      this.#lastGroup = change.group;
    }
    this.text = answer.text;
    this.#takeTree(answer);
    if (isWorked) this.work = { ...this.work, sheet: null, problems: [], doubts: [], ...answer };
    if (this.#isUnreachable) this.refused = [];
    this.#isUnreachable = false;
  }

  #takeTree({ text, tree }) {
    const isBlank = () => text.split("\n").every((line) => /^\s*(#|$)/.test(line));
    this.#answered = tree ?? (isBlank() ? { map: [] } : undefined);
  }

  #foresee() {
    this.tree = this.#answered && this.#queue.flatMap((change) => change.edits ?? []).reduce(withEdit, this.#answered);
  }

  // The server did not answer, so the changes go back to the head of the queue.
  #tryLater() {
    this.#isUnreachable = true;
    this.#queue.unshift(...this.#underWay.splice(0));
    this.#retry = setTimeout(() => this.#send(), RETRY_MS);
    this.#tell("work");
  }

  #tell(event) {
    const { text, savedText, digest } = this;
    const waiting = this.#waiting.filter((change) => !change.again && !change.step);
    const work = JSON.stringify(this.dirty ? { text, savedText, digest, waiting } : null);
    if (work !== this.#kept) this.isKept = this.#unsaved.keep((this.#kept = work));
    for (const listener of this.#listeners) listener(event);
  }
}

// Whether a change makes the one before it needless, as a later keystroke in the same field does.
function supersedes(change, before) {
  if (before.again) return true;
  if (!change.group || change.group !== before.group) return false;
  if (change.text !== undefined) return before.text !== undefined;
  const [one, other] = [change.edits, before.edits].map((edits) => edits?.length === 1 && edits[0]);
  return one.op === "set" && other.op === "set" && samePath(one.path, other.path);
}
