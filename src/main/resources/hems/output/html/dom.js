// Building elements, and reading the data that a page carries.

/** Children that are strings become text, never markup. */
export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export function dataOf(holder) {
  return JSON.parse(holder.querySelector("script").textContent);
}

/** Reads numbers in millionths, where `[value, count]` stands for a value that repeats. */
export function unpack(packed) {
  return packed.flatMap((item) => {
    const [value, count] = Array.isArray(item) ? item : [item, 1];
    return Array(count).fill(value === null ? null : value / 1e6);
  });
}

export function formatNumber(value, decimals = Math.abs(value) < 1 ? 4 : 2) {
  return String(Number(value.toFixed(decimals)));
}
