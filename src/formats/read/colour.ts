import { InputError } from "../../base/errors";
import { DIRECTED } from "../../base/limits";
import { shown } from "../text/parser";

export function isColour(word: string): boolean {
  return /^(g|green|r|red)$/i.test(word);
}

const OTHER_COLOUR =
  /^((light|dark)?(blue|green|red|gr[ae]y)|black|white|yellow|orange|purple|violet|pink|brown|cyan|magenta|gold|silver|navy|teal|olive|maroon|lime|indigo|turquoise|#[\da-f]{6})$/i;
const COLOUR_KEY = /^((\w+[ _.-]|edge)?(colou?rs?|farbe|couleur|colore|kleur)([ _.-]\w+| ?\(.*\))?|col)$/i;
const FLAG_KEY = /^(is[ _-]?)?(green|red)\??$/i;

export function isColourKey(key: string): boolean {
  return COLOUR_KEY.test(key) || FLAG_KEY.test(key);
}

export type Attribute = readonly [key: string, value: string];

/** Reads the colours of one file. */
export class ColourReader {
  /** For each attribute that is not named as a colour, whether it holds colour words. */
  readonly #holdsColours = new Map<string, boolean>();
  readonly #guessed = new Set<string>();

  constructor(
    private readonly areIgnored: boolean,
    private readonly say: (guess: string) => void,
  ) {}

  /** Every refusal over a colour goes through here. Where colours are ignored, the edge is not green. */
  refuse(cause: string): false {
    if (this.areIgnored) return false;
    throw new InputError(cause);
  }

  /** Whether a word after the ends of an edge is a colour, and not a weight or a further vertex. */
  isWord(word: string): boolean {
    return isColour(word) || OTHER_COLOUR.test(word);
  }

  /** The colour that a word after the ends gives. No word means red. */
  isGreenWord(word = "", advice = ""): boolean {
    if (word === "" || this.isWord(word)) return this.#isGreenValue("colour", word);
    if (this.areIgnored) throw new InputError(`${shown(word)} follows the ends of an edge${advice}`);
    return this.#isGreenValue("colour", word, advice);
  }

  /**
   * Finds the colour among an edge's attributes: the columns of a table, GraphML data, or a networkx dictionary.
   * Where none is named as a colour, one that holds colour words counts, since to ignore it would turn every edge red.
   */
  isGreen(attributes: readonly Attribute[]): boolean {
    const named = this.areIgnored || attributes.some(([key]) => isColourKey(key));
    let green: boolean | undefined;
    for (const [key, value] of attributes) {
      if (/^type$/i.test(key) && /^directed$/i.test(value)) throw new InputError(DIRECTED);
      if (value === "" || !(named ? isColourKey(key) : this.#guess(key, value))) continue;
      const says = this.#isGreenValue(key, value);
      if (green === !says) this.refuse("this edge is given two colours");
      green = says;
    }
    return green ?? false;
  }

  #isGreenValue(key: string, value: string, advice = ""): boolean {
    if (value === "" || isColour(value)) return /^g/i.test(value);
    if (!FLAG_KEY.test(key)) return this.refuse(`unknown colour ${shown(value)}: expected G, green, R or red${advice}`);
    const isSet = /^(1|true|yes|y|x)$/i.test(value);
    if (isSet || /^(0|false|no|n)$/i.test(value)) return isSet === /green/i.test(key);
    return this.refuse(`${shown(key)} must be true or false, not ${shown(value)}`);
  }

  #guess(key: string, value: string): boolean {
    const colour = isColour(value);
    const advice = 'call it "colour", or remove it';
    if (this.#holdsColours.get(key) === !colour)
      this.refuse(`${shown(key)} holds both colours and other words; ${advice}`);
    this.#holdsColours.set(key, colour);
    if (colour && /^g/i.test(value) && !this.#guessed.has(key)) {
      this.#guessed.add(key);
      this.say(`${shown(key)} is taken for the colour, so ${shown(value)} makes an edge green; ${advice}`);
    }
    return colour;
  }
}
