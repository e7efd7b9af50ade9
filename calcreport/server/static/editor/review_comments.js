// The comments of the review panel: raising, answering and closing them.
import { element } from "../shared.js";
import { call } from "./api.js";
import { button, labelled, paragraph, tag } from "./dialogs.js";
import { knownName } from "./user.js";

const SINCE = { gone: "That line is no longer in the calc.", elsewhere: "The calc has changed since, though not here." };
const MOST_LISTED = 2000;

const lineAt = (review, id) => review.saved?.lines?.find(({ ids }) => ids.includes(id));

// What is typed and not yet sent outlasts a reload.
function keptBox(key, properties) {
  const box = element("textarea", { rows: 2, maxLength: 10000, ...properties });
  try {
    box.value = sessionStorage.getItem(key) ?? "";
    box.oninput = () => (box.value ? sessionStorage.setItem(key, box.value) : sessionStorage.removeItem(key));
  } catch {
    // It then lasts as long as the page.
  }
  return box;
}

// A box with its buttons. An action's `fields` returns its part of the request, or throws.
function writer(review, box, actions) {
  const fault = element("p", { className: "error", role: "alert", hidden: true });
  let busy = false;
  async function send(fields, said) {
    if (busy) return;
    busy = fault.hidden = true;
    try {
      fields();
      if (await review.ready()) {
        const { number } = await call("comment", { ...review.shown, name: knownName(), text: box.value, ...fields() });
        box.value = "";
        box.oninput?.();
        await review.done(`Comment ${number} ${said}.`);
      }
    } catch (failure) {
      Object.assign(fault, { textContent: failure.message, hidden: false });
    }
    busy = false;
  }
  const buttons = actions.map(({ label, fields, said, ...properties }) => {
    const made = button(label, () => send(fields, said), properties);
    made.dataset.near = "comments";
    return made;
  });
  return element("div", {}, fault, element("div", { className: "buttons" }, ...buttons));
}

function needsText(box, what) {
  if (box.value.trim()) return;
  box.focus();
  throw new Error(`Type ${what} first.`);
}

function remarkView({ action, name, date, text, void: isVoid }) {
  const did = action !== "close" ? "" : isVoid ? " closed it, which does not count," : " closed it";
  const head = element("div", { className: "hint" }, element("b", {}, name), `${did} ${date}`);
  return element("div", { className: "remark" }, head, text);
}

function answerForm(review, { id, number }) {
  const box = keptBox(`reply ${id}`, { id: `reply-${id}`, ariaLabel: `Reply to comment ${number}`, placeholder: "Your reply, or why it is closed" });
  const reply = () => (needsText(box, "your reply"), { reply: id });
  const buttons = writer(review, box, [
    { label: "Reply", ariaLabel: `Send reply to comment ${number}`, fields: reply, said: "answered" },
    { label: "Close comment", ariaLabel: `Close comment ${number}`, fields: () => ({ close: id }), said: "closed" },
  ]);
  return element("div", {}, box, buttons);
}

function threadView(review, thread, form) {
  const { number, subject, anchor, is_open: isOpen } = thread;
  const show = () => review.state.pick(lineAt(review, anchor)?.ids[0] ?? anchor);
  const line = anchor ? button(subject, show, { className: "plain" }) : subject;
  const moved = thread.changes.map(({ what, before, after }) => `${what} ${before || "none"} → ${after || "none"}`);
  const since = moved.length ? `Changed since: ${moved.join("; ")}` : isOpen && SINCE[thread.since];
  const parts = [
    element("h3", {}, element("span", {}, `${number}. On `, line), isOpen ? tag("Open", "warn") : tag("Closed", "pass")),
    ...thread.remarks.map(remarkView),
    since && paragraph(since, "hint"),
    thread.changed_after_closing && paragraph("The line has changed since this was closed.", "caution"),
    isOpen && form(thread),
  ];
  return element("article", { className: "thread", ariaLabel: `Comment ${number}` }, ...parts.filter(Boolean));
}

export function commentsSection(review) {
  const { state } = review;
  const heading = element("h2", { id: "comments", tabIndex: -1 }, "Comments");
  const [count, threads] = [element("span"), element("div")];
  const line = element("select"), box = keptBox(`comment ${state.spec}`, { id: "new-comment" });
  const raise = () => (needsText(box, "your comment"), { on: line.value });
  const fresh = element(
    "div",
    {},
    labelled("Comment on", line, "Or pick a line of the sheet."),
    labelled("Your comment", box),
    writer(review, box, [{ label: "Add comment", fields: raise, said: "raised" }]),
  );
  // A form is made once, so that drawing again keeps what is typed in it.
  const forms = new Map();
  const form = (thread) => forms.get(thread.id) ?? forms.set(thread.id, answerForm(review, thread)).get(thread.id);

  function drawLines(chosen) {
    const lines = (review.saved?.lines ?? []).filter(({ on }, index) => index < MOST_LISTED || on === chosen);
    const groups = ["Inputs", "Steps", "Checks", "Assumptions"].map((label) => {
      const own = lines.filter(({ group }) => group === label);
      return element("optgroup", { label }, ...own.map((each) => new Option(each.label.slice(0, 90), each.on)));
    });
    line.replaceChildren(new Option("The whole calculation", ""), ...groups.filter((group) => group.children.length));
    line.value = lines.some(({ on }) => on === chosen) ? chosen : "";
  }
  state.subscribe((event) => {
    if (event !== "pick") return;
    drawLines(lineAt(review, state.picked)?.on);
    if (!document.activeElement.matches("iframe") || !fresh.checkVisibility()) return;
    fresh.scrollIntoView({ block: "nearest" });
    box.focus();
  });
  line.onchange = () => {
    state.pick(review.saved?.lines?.find(({ on }) => on === line.value)?.ids[0] ?? null);
  };

  function draw() {
    const all = review.saved?.threads ?? [], open = all.filter((each) => each.is_open);
    const focused = document.activeElement;
    count.replaceChildren(open.length ? tag(`${open.length} open`, "warn") : all.length ? tag("All closed", "pass") : "");
    const closed = all.filter((each) => !each.is_open);
    threads.replaceChildren(...[...open, ...closed].map((each) => threadView(review, each, form)));
    if (threads.contains(focused)) focused.focus();
    drawLines(line.value);
  }
  const head = element("div", { className: "head" }, heading, count);
  return { element: element("section", {}, head, fresh, threads), draw };
}
