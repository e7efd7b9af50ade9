// What the pages have in common.
export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// A message's nodes, with what stands between backticks set as code.
export const withCode = (text) => text.split(/`([^`]*)`/).map((part, index) => (index % 2 ? element("code", {}, part) : part));

// Rejects with a list of problems, each with its text and perhaps the symbol at fault.
export async function ask(address, request, signal) {
  // Long formulas are broken to fit the frame.
  const body = JSON.stringify({ ...request, frame_width: byId("sheet").clientWidth });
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

// `request` may give a promise. `name` gives a file's name from its format.
export function offerDownloads(request, name) {
  for (const button of document.querySelectorAll("[data-format]")) {
    button.addEventListener("click", async () => {
      const { format } = button.dataset;
      byId("notice").textContent = "Preparing…";
      try {
        const href = URL.createObjectURL(await (await ask("/file", { ...(await request()), format })).blob());
        element("a", { href, download: name(format) }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60_000);
        byId("notice").textContent = "";
      } catch (problems) {
        byId("notice").textContent = problems.map((problem) => problem.text).join(" ");
      }
    });
  }
}
