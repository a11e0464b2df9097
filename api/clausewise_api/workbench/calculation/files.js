// Files in and out: case files and calculation sheets.
import { h } from "../base/dom.js";
import { t } from "../base/language.js";
import { caseLink } from "../base/links.js";
import { post, send } from "../base/service.js";
import { failure, toast } from "../base/widgets.js";

export function fileName(theCase, extension) {
  const stem = (theCase.title || theCase.targets[0]).replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
  return `${stem.slice(0, 80) || t("calculation")}.${extension}`;
}

export async function download(name, address, options) {
  const href = URL.createObjectURL(await (await send("POST", address, options)).blob());
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function openCaseFile() {
  const input = h("input", { type: "file", accept: ".yaml,.yml,.json" });
  input.addEventListener("change", async () => {
    const [file] = input.files;
    const type = /\.json$/i.test(file.name) ? "application/json" : "application/yaml";
    try {
      location.assign(caseLink(await post("case/json", file, { type })));
    } catch (error) {
      toast(h("strong", file.name), failure(error));
    }
  });
  input.click();
}
