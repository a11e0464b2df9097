// Rounds a utilisation as clausewise.utilisation_text(ratio, 3) does. A test holds the two against each other.
const [DECIMALS, MOST_DECIMALS] = [3, 12];
const TOLERANCE = 1e-12; // the engine takes a ratio this close to 1 for 1

/** Rounds as Python does: from the number's exact decimal expansion, and a half to the even digit. */
const rounded = (value, options) =>
  new Intl.NumberFormat("en", { useGrouping: false, roundingMode: "halfEven", ...options }).format(value.toFixed(100));

const fixed = (value, places) => rounded(value, { minimumFractionDigits: places, maximumFractionDigits: places });

/** A failing ratio gets more decimals where it would otherwise read as 1: 1.0004 is "1.0004", not "1.000". */
export function utilisationText(ratio) {
  if (ratio == null) return "";
  if (ratio + 0.5 >= 1e7) return rounded(ratio, { notation: "scientific", maximumSignificantDigits: 4 }).toLowerCase();
  if (ratio >= 1000) return fixed(ratio, 0);
  let places = DECIMALS;
  while (ratio - 1 > TOLERANCE && places < MOST_DECIMALS && Number(fixed(ratio, places)) <= 1) places++;
  return fixed(ratio, places);
}
