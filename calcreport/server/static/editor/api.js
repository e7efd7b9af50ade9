// Calls to the editor's server. This run's token is the first part of every address, so all are relative.

// `problems` is a list, each with its text. `status` is 0 where the server is gone. `answer` is any JSON sent.
export class Refusal extends Error {
  constructor(problems, status = 0, answer = {}) {
    super(problems.map((problem) => problem.text).join(" "));
    Object.assign(this, { problems, status, answer });
  }
}

const STOPPED = "calcreport has stopped. Run `calcreport edit` again, and open the address that it prints.";

async function post(route, body, signal) {
  const address = new URL(`../api/${route.replace(/^\/?api\//, "")}`, import.meta.url);
  let response;
  try {
    response = await fetch(address, { method: "POST", body: JSON.stringify(body), signal });
  } catch (fault) {
    throw signal?.aborted ? fault : new Refusal([{ text: STOPPED }]);
  }
  if (response.ok) return response;
  const isJson = response.headers.get("Content-Type") === "application/json";
  const answer = isJson ? await response.json() : { problems: [{ text: await response.text() }] };
  throw new Refusal(answer.problems ?? [], response.status, answer);
}

// The JSON that a route answers, as in call("open", { spec }). Rejects with a Refusal.
export const call = async (route, body = {}, signal) => (await post(route, body, signal)).json();

// The same, for a route that answers with a file.
export const callForFile = async (route, body) => (await post(route, body)).blob();

export const HOME = new URL("../", import.meta.url).href;
export const editAddress = (spec) => `${HOME}edit?${new URLSearchParams({ spec })}`;
