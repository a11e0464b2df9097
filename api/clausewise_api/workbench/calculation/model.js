// The case that is being edited, and what the service last said of it.
import { caseLink } from "../base/links.js";
import { post } from "../base/service.js";

const PAUSE = 180; // ms without typing before the service is asked

export class Calculation extends EventTarget {
  form = null;
  /** Why there is no current answer, if the service refused the case as a whole or is out of reach. */
  error = null;
  /** The inputs that the user has edited or asked for. Each keeps its field, even while it is empty. */
  touched = new Set();
  #timer;
  #request;
  #left;

  constructor(theCase, left) {
    super();
    this.case = theCase;
    this.#left = left;
  }

  get result() {
    return this.error ? null : this.form.result;
  }

  get fields() {
    return this.form.groups.flatMap((group) => group.fields);
  }

  /** An empty value takes the input out of the case. */
  set(id, value) {
    if (this.fields.some((field) => field.id === id)) this.touched.add(id);
    if (value === undefined || value === "") delete this.case.inputs[id];
    else this.case.inputs[id] = value;
    this.change({});
  }

  change(parts) {
    if (this.#left.aborted) return;
    Object.assign(this.case, parts);
    // Another annex or edition may not have the touched inputs.
    if ("annex" in parts || "edition" in parts) this.touched.clear();
    this.#request?.abort();
    this.dispatchEvent(new Event("stale"));
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.refresh(), PAUSE);
    history.replaceState(null, "", caseLink(this.case));
  }

  async refresh() {
    if (this.#left.aborted) return;
    const { signal } = (this.#request = new AbortController());
    try {
      const blanks = Object.fromEntries([...this.touched].map((id) => [id, ""]));
      const form = await post("form", { ...this.case, inputs: { ...blanks, ...this.case.inputs } }, { signal });
      if (signal.aborted) return;
      this.#adopt(form);
    } catch (error) {
      if (signal.aborted) return;
      if (!this.form) throw error;
      this.error = error;
    }
    if (!this.#left.aborted) this.dispatchEvent(new Event("answer"));
  }

  /** A file may name inputs by bare symbols; from here on they go by id, as the fields do. */
  #adopt(form) {
    const ids = new Map(Object.entries(form.ids));
    const inputs = Object.entries(this.case.inputs).filter(([, value]) => value != null && value !== "");
    const byId = (name) => name.replace(/^[^[]+/, (key) => ids.get(key) ?? key);
    this.case.inputs = Object.fromEntries(inputs.map(([key, value]) => [ids.get(key) ?? key, value]));
    this.case.targets = form.targets.map((target) => target.id);
    for (const problem of [...form.problems, ...(form.result?.warnings ?? [])]) problem.name = byId(problem.name);
    this.form = form;
    this.error = null;
  }
}
