import { FAR } from "./margin";
import type { SeededRandom } from "./random";

/** A run starts by taking a share of the steps for the worse that is between these, and ends with so many times fewer. */
const [COOLEST, HOTTEST, COOLING] = [0.02, 0.5, 20];
const FLAT = 1e-9;
const RESPONSE = 0.2;

/** Takes or refuses steps by the rule of Metropolis. A margin has no known scale, so the temperature finds its own. */
export class Thermostat {
  #temperature = 0;
  readonly #firstShare: number;

  constructor(private readonly random: SeededRandom) {
    this.#firstShare = COOLEST * (HOTTEST / COOLEST) ** random.fraction();
  }

  /** `progress` goes from 0 to 1 during the run. */
  takes(rise: number, progress: number): boolean {
    if (rise <= FLAT) return true;
    if (rise > FAR / 2) return false;
    this.#temperature ||= rise / 2;
    const taken = this.random.fraction() < Math.exp(-rise / this.#temperature);
    const share = this.#firstShare / COOLING ** progress;
    this.#temperature *= Math.exp(RESPONSE * (share - Number(taken)));
    return taken;
  }
}
