// Builds elements. Text only ever becomes a text node, so a user's text is never read as HTML.
const SVG = "http://www.w3.org/2000/svg";
const MATHML = "http://www.w3.org/1998/Math/MathML";
const MATH_TAGS = new Set("math mrow mi mn mo mtext mspace mfrac msub msup msqrt mover mtable mtr mtd".split(" "));
const MATH_ATTRIBUTES = ["displaystyle", "mathvariant", "form", "lspace", "rspace", "width", "accent", "stretchy"];

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

function build(create, selector, children) {
  const [tag, ...classes] = selector.split(".");
  const element = create(tag);
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value != null && value !== false) element.setAttribute(name, value === true ? "" : value);
  }
  if (classes.length) element.classList.add(...classes);
  element.append(...present(children));
  return element;
}

/** h("a.card", { href }, "text", child): the attributes are optional, and empty children are left out. */
export const h = (selector, ...children) => build((tag) => document.createElement(tag), selector, children);

export const svg = (selector, ...children) => build((tag) => document.createElementNS(SVG, tag), selector, children);

export function fill(element, ...children) {
  element.replaceChildren(...present(children));
  return element;
}

/** Sets the parent's children. Those already in place are not moved, since moving an element takes its focus. */
export function arrange(parent, children) {
  for (const child of [...parent.children]) if (!children.includes(child)) child.remove();
  children.forEach((child, place) => {
    if (parent.children[place] !== child) parent.insertBefore(child, parent.children[place] ?? null);
  });
}

let count = 0;
export const freshId = () => `e${++count}`;

const parser = new DOMParser();

function copyOfMath(node) {
  if (!MATH_TAGS.has(node.localName)) return node.textContent;
  const copy = document.createElementNS(MATHML, node.localName);
  for (const name of MATH_ATTRIBUTES) if (node.hasAttribute(name)) copy.setAttribute(name, node.getAttribute(name));
  copy.append(...[...node.childNodes].map(copyOfMath));
  return copy;
}

/** The service's MathML, of which only known elements and attributes are kept. */
export const math = (text) => text && copyOfMath(parser.parseFromString(text, "application/xml").documentElement);
