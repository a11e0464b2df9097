// The worked examples in the reader's language. A case file has one title, and the shipped ones have it in English.
import { language, marked, word } from "../base/language.js";

const TITLES = new Set([
  marked("Deck slab over a girder"),
  marked("Ductile three-span bridge, longitudinal direction"),
  marked("Pier of a road bridge, a concrete-filled tube held in position by the deck"),
  marked("Isolated three-span bridge, longitudinal direction"),
  marked("Deck slab of the JRC bridge example, one metre wide"),
  marked("Web of a prestressed box girder in shear and torsion"),
  marked("Studs of a twin-girder road bridge, near an abutment"),
  marked("T-beam of a slab-and-beam deck"),
  marked("Wall of a water tank in ring tension"),
  marked("Twin-girder deck, section over a pier"),
  marked("Twin-girder deck, middle of the central span"),
]);

export const withTranslatedTitle = (theCase) =>
  TITLES.has(theCase.title) ? { ...theCase, title: word(theCase.title, language()) } : theCase;
