// The dependency graph, a few levels at a time: choosing a node goes into it.
import { fill, h, svg } from "../base/dom.js";
import { quantity, t } from "../base/language.js";
import { ruleLink, ruleOf } from "../base/links.js";
import { post } from "../base/service.js";
import { utilisationText } from "../base/utilisation.js";
import { fillLater, labelled, select, statusText, tag } from "../base/widgets.js";
import { governing, isVerdict } from "./verdict.js";

const [WIDTH, HEIGHT, COLUMN, ROW] = [148, 40, 196, 50];

function traced(result) {
  const role = (step) =>
    isVerdict(step)
      ? "check"
      : ({ input: "input", default: "input", recommended: "ndp", annex: "ndp" }[step.origin] ?? "value");
  const text = (step) =>
    step.utilisation != null
      ? utilisationText(step.utilisation)
      : step.status
        ? statusText(step.status)
        : quantity(step.value, step.unit);
  return new Map(result.trace.map((step) => [step.id, { ...step, role: role(step), text: text(step) }]));
}

async function planned(theCase) {
  const { nodes, edges } = await post("plan", theCase);
  const graph = new Map(nodes.map((node) => [node.id, { ...node, text: node.clause, uses: [] }]));
  for (const edge of edges) graph.get(edge.to).uses.push(edge.from);
  return graph;
}

/** Places nodes in columns, with the root on the right. Each is left of all that use it, near their mean height. */
function layOut(graph, root, levels) {
  const within = new Set([root]);
  const opened = new Set();
  for (let level = 0; level < levels; level++) {
    for (const id of [...within]) {
      opened.add(id);
      for (const used of graph.get(id).uses) if (graph.has(used)) within.add(used);
    }
  }
  const order = [];
  const seen = new Set();
  const visit = (id) => {
    seen.add(id);
    for (const used of opened.has(id) ? graph.get(id).uses.toReversed() : [])
      if (within.has(used) && !seen.has(used)) visit(used);
    order.unshift(id);
  };
  visit(root);
  // An edge that runs against this order closes an iteration, and is left out.
  const rank = new Map(order.map((id, place) => [id, place]));
  const edges = order
    .filter((id) => opened.has(id))
    .flatMap((id) =>
      graph
        .get(id)
        .uses.filter((used) => rank.get(used) > rank.get(id))
        .map((used) => [used, id]),
    );
  const places = new Map(order.map((id) => [id, { column: 0, y: 0 }]));
  for (const [used, user] of edges)
    places.get(used).column = Math.max(places.get(used).column, places.get(user).column + 1);
  const columns = [];
  for (const id of order) (columns[places.get(id).column] ??= []).push(id);
  const rows = Math.max(...columns.map((column) => column.length));
  for (const column of columns) {
    const pull = new Map(
      column.map((id) => {
        const heights = edges.filter(([used]) => used === id).map(([, user]) => places.get(user).y);
        return [id, heights.reduce((sum, y) => sum + y, 0) / (heights.length || 1)];
      }),
    );
    column.sort((a, b) => pull.get(a) - pull.get(b));
    column.forEach((id, place) => {
      const own = places.get(id);
      Object.assign(own, {
        x: (columns.length - 1 - own.column) * COLUMN + 2,
        y: ((place + 0.5) * rows * ROW) / column.length,
      });
    });
  }
  return { places, edges, opened, width: (columns.length - 1) * COLUMN + WIDTH + 4, height: rows * ROW };
}

function drawing(graph, root, levels, enter) {
  const { places, edges, opened, width, height } = layOut(graph, root, levels);
  const lines = edges.map(([used, user]) => {
    const [from, to] = [places.get(used), places.get(user)];
    const middle = (from.x + WIDTH + to.x) / 2;
    return {
      ends: [used, user],
      path: svg("path.edge", {
        d: `M${from.x + WIDTH} ${from.y}C${middle} ${from.y} ${middle} ${to.y} ${to.x} ${to.y}`,
      }),
    };
  });
  const light = (id) => lines.forEach((line) => line.path.classList.toggle("lit", line.ends.includes(id)));
  const cut = (text) => (text.length > 20 ? `${text.slice(0, 19)}…` : text);
  const node = ([id, { x, y }]) => {
    const { role, status, title, text, uses } = graph.get(id);
    return svg(
      "g.node",
      {
        transform: `translate(${x} ${y - HEIGHT / 2})`,
        "data-role": role,
        "data-status": status,
        role: "button",
        tabindex: 0,
        onclick: () => enter(id),
        onkeydown: (event) => event.key === "Enter" && enter(id),
        onpointerenter: () => light(id),
        onpointerleave: () => light(null),
      },
      svg("title", `${title} (${id})`),
      svg("rect", { width: WIDTH, height: HEIGHT, rx: role === "input" ? 18 : 6 }),
      svg("text.name", { x: 12, y: 17 }, cut(ruleOf(id).split(".")[1])),
      svg("text", { x: 12, y: 32 }, cut(text)),
      uses.length > 0 && !opened.has(id) && svg("text", { x: WIDTH - 14, y: 32 }, "+"),
    );
  };
  const picture = svg(
    "svg.graph",
    { viewBox: `0 0 ${width} ${height}`, width, role: "group", "aria-label": t("Graph") },
    lines.map((line) => line.path),
    [...places].map(node),
  );
  picture.style.minWidth = `${width * 0.7}px`;
  return picture;
}

export function graphPanel(calculation) {
  const element = h("div");
  let trail = [];
  let levels = "3";

  function view(graph) {
    const frame = h("div");
    const worst = calculation.result && governing(calculation.result);
    const roots = [...new Set([...calculation.case.targets, worst?.id])].filter((id) => graph.has(id));
    if (!trail.length || !trail.every((id) => graph.has(id))) trail = [worst?.id ?? roots[0]];
    function go(next, focus) {
      trail = next;
      draw();
      frame.querySelector(focus).focus({ preventScroll: true });
    }
    function draw() {
      const root = trail.at(-1);
      const setLevels = (event) => {
        levels = event.target.value;
        go(trail, "[name=levels]");
      };
      fill(
        frame,
        h(
          "div.toolbar",
          labelled(
            t("Start from"),
            select(
              { name: "root", onchange: (event) => go([event.target.value], "[name=root]") },
              roots.map((id) => [id, graph.get(id).title]),
              trail[0],
            ),
          ),
          labelled(
            t("Levels"),
            select(
              { name: "levels", onchange: setLevels },
              [..."123456"].map((count) => [count, count]),
              levels,
            ),
          ),
          trail.length > 1 && h("button", { onclick: () => go(trail.slice(0, -1), ".node") }, "← ", t("Back")),
        ),
        h(
          "p",
          h("a", { href: ruleLink(calculation.case, root) }, graph.get(root).title),
          " ",
          h("span.muted", t("Choose a node to see what it rests on.")),
        ),
        h(
          "div.scroll",
          drawing(graph, root, Number(levels), (id) => id !== root && go([...trail, id], ".node")),
        ),
        h("p.chips", tag(t("input value"), "input"), tag(t("national choice"), "annex"), tag(t("check"), "check")),
      );
    }
    draw();
    return frame;
  }

  const update = () =>
    fillLater(element, async () =>
      view(calculation.result ? traced(calculation.result) : await planned(calculation.case)),
    );
  return { title: t("Graph"), element, update, worksWithoutResult: true };
}
