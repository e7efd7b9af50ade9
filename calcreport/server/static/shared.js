// What the calculator and the preview have in common.
export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// Rejects with a list of problems, each with its text and perhaps the symbol at fault.
export async function ask(address, request, signal) {
  // Only a narrow frame needs long lines broken a second time.
  const body = JSON.stringify({ ...request, narrow: byId("sheet").clientWidth < 800 });
  let response;
  try {
    response = await fetch(address, request && { method: "POST", body, signal });
  } catch {
    throw [{ text: "calcreport has stopped. Run `calcreport serve` again." }];
  }
  if (response.ok) return response;
  throw response.status === 422 ? (await response.json()).problems : [{ text: await response.text() }];
}

export const askJson = async (...request) => (await ask(...request)).json();

// Swapping the sheet within its page keeps the scroll position, and does not flicker.
export async function showSheet(html) {
  const frame = byId("sheet");
  const shown = frame.contentDocument;
  if (!shown.querySelector("style")) {
    const loaded = new Promise((resolve) => frame.addEventListener("load", resolve, { once: true }));
    frame.srcdoc = html;
    return loaded;
  }
  const fresh = new DOMParser().parseFromString(html, "text/html");
  const [oldStyle, newStyle] = [shown, fresh].map((page) => page.querySelector("style"));
  if (oldStyle.textContent !== newStyle.textContent) oldStyle.textContent = newStyle.textContent;
  const { scrollX, scrollY } = frame.contentWindow;
  const key = shown.querySelector("body > .trace");
  key?.querySelector("button")?.click();
  fresh.querySelector("script").remove();
  shown.body.replaceChildren(...fresh.body.childNodes, key ?? "");
  frame.contentWindow.scrollTo(scrollX, scrollY);
}

export function offerDownloads(request, stem) {
  for (const button of document.querySelectorAll("[data-format]")) {
    button.addEventListener("click", async () => {
      const { format } = button.dataset;
      byId("notice").textContent = "Preparing…";
      try {
        const href = URL.createObjectURL(await (await ask("/file", { ...request(), format })).blob());
        element("a", { href, download: `${stem()}.${format}` }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60_000);
        byId("notice").textContent = "";
      } catch (problems) {
        byId("notice").textContent = problems.map((problem) => problem.text).join(" ");
      }
    });
  }
}
