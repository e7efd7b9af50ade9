// The review panel: sign-offs, comments, changes since the last issue, and downloads.
// All of them are about the saved calc, so each asks for unsaved changes to be saved first.
import { element } from "../shared.js";
import { call } from "./api.js";
import { ask, button, paragraph, tell, useStyles } from "./dialogs.js";
import { changesSection } from "./review_changes.js";
import { commentsSection } from "./review_comments.js";
import { downloadsSection } from "./review_downloads.js";
import { signingSection } from "./review_signing.js";
import { save, savingDone } from "./saving.js";
import { changeName, knownName, userName } from "./user.js";

useStyles("review.css");

// What the sections share. `saved` is the server's latest answer about the file.
class SavedReview {
  saved = null;
  fault = "";
  #loads = 0;

  constructor(state, draw, status) {
    Object.assign(this, { state, draw, status });
  }

  // What the server is to hold the calc to: the file that was opened, and the sheet that is on show.
  get shown() {
    const { spec, digest, work } = this.state;
    return { spec, digest, fingerprint: work.fingerprint ?? "" };
  }

  get isOutOfDate() {
    const { saved, state } = this;
    if (!saved || state.dirty || state.busy) return false;
    return saved.digest !== state.digest || (!!saved.fingerprint && saved.fingerprint !== state.work.fingerprint);
  }

  async load() {
    const load = ++this.#loads;
    const [saved, fault] = await call("review", { spec: this.state.spec, name: knownName() }).then(
      (answer) => [answer, ""],
      (failure) => [null, failure.message],
    );
    if (load !== this.#loads) return;
    Object.assign(this, { saved, fault });
    this.draw();
  }

  // Resolves with whether the calc is saved and worked, and any name that is needed is known.
  async ready({ named = true } = {}) {
    const { state } = this;
    await savingDone();
    await state.settled();
    if (state.dirty) {
      const why = paragraph("Comments, sign-offs and downloads are of the saved calc.");
      const go = { label: "Save and continue", primary: true, run: () => true };
      if (!(await ask("Save your changes first?", [why], [go])) || !(await save(state))) return false;
      await state.settled();
    }
    if (named && !(await userName())) return false;
    await this.load();
    const problem = this.fault || (this.saved?.problem && `The calc must be mended first. ${this.saved.problem}`);
    if (problem) await tell("Not yet", problem);
    else if (this.isOutOfDate) await tell("The calc has changed on disk", "Load it, and look it over first.");
    return !problem && !this.isOutOfDate;
  }

  // Shows what has just been written, here and on the sheet.
  async done(...lines) {
    this.state.refresh();
    await this.load();
    this.status.replaceChildren(...lines.map((line) => paragraph(line)));
  }

  async loadFromDisk() {
    const { text, digest } = await call("open", { spec: this.state.spec });
    this.state.saved(text, digest);
    this.state.replace(text);
  }
}

// Fills `root`. It gets a `reviewchange` event, whose detail has the status and the count of open comments.
export function mountReview(root, state) {
  const user = element("p", { className: "hint user" });
  const notice = element("div", { role: "alert" });
  const status = element("div", { className: "receipt", role: "status" });
  const review = new SavedReview(state, draw, status);
  const sections = [signingSection, changesSection, commentsSection, downloadsSection].map((make) => make(review));
  root.classList.add("review");
  root.append(user, notice, status, ...sections.map((section) => section.element));

  function drawNotice() {
    const { fault, saved, isOutOfDate } = review;
    const text =
      fault ||
      (isOutOfDate && "This calc, or something that it draws on, has changed on disk. ") ||
      (state.dirty && "You have unsaved changes. What follows is about the calc as it was last saved.") ||
      (saved?.problem && `The calc must be mended before it is reviewed. ${saved.problem}`) ||
      "";
    if (text === notice.dataset.text) return;
    notice.dataset.text = text;
    notice.replaceChildren(text && paragraph(text, fault ? "error" : "caution"));
    const load = () => review.loadFromDisk().catch((failure) => tell("Not loaded", failure.message));
    if (isOutOfDate && !fault) notice.firstChild.append(button("Load it", load));
  }

  let drawn;
  function draw() {
    drawNotice();
    const now = JSON.stringify([knownName(), review.saved]);
    if (now === drawn) return;
    drawn = now;
    const focused = root.contains(document.activeElement) && document.activeElement;
    const rename = button(knownName() ? "Change" : "Give your name", () => changeName().then(() => review.done()), {
      className: "plain",
      ariaLabel: knownName() ? "Change your name" : null,
      id: "change-name",
    });
    user.replaceChildren(knownName() && `You are ${knownName()}. `, rename);
    for (const section of sections) section.draw();
    // The keyboard keeps its place, or else goes to the head of its section.
    if (focused && !focused.isConnected) {
      (document.getElementById(focused.id) ?? document.getElementById(focused.dataset.near))?.focus();
    }
    const detail = { status: review.saved?.status, open: review.saved?.threads.filter((each) => each.is_open).length };
    root.dispatchEvent(new CustomEvent("reviewchange", { detail, bubbles: true }));
  }

  let loadedFor;
  function follow(event) {
    if (event === "edit" && state.dirty) status.replaceChildren();
    // While the text is as saved, a new fingerprint means that something else has changed.
    const key = `${state.digest} ${state.dirty ? "" : state.work.fingerprint}`;
    if (state.busy || !state.digest) return;
    if (key === loadedFor || (state.dirty && loadedFor?.startsWith(state.digest))) return drawNotice();
    loadedFor = key;
    review.load();
  }
  state.subscribe(follow);
  follow();
  // A colleague may have commented or signed meanwhile.
  document.addEventListener("visibilitychange", () => document.hidden || !state.digest || review.done());
}
