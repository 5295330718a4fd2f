/** A number for each of some gates, and 0 for the rest. It is a hash table, at a fraction of what a Map costs. */
export class ByGate {
  /** Pairs of a gate and its number. No gate is 0. */
  #slots: Int32Array;
  #size = 0;

  constructor(expected: number) {
    this.#slots = new Int32Array(4 << (32 - Math.clz32(expected)));
  }

  get(gate: number): number {
    return this.#slots[this.#slotOf(gate) + 1];
  }

  set(gate: number, value: number): void {
    const slots = this.#slots;
    const slot = this.#slotOf(gate);
    if (slots[slot] === 0) this.#size++;
    slots[slot] = gate;
    slots[slot + 1] = value;
    if (4 * this.#size <= slots.length) return;
    this.#slots = new Int32Array(4 * slots.length);
    this.#size = 0;
    for (let at = 0; at < slots.length; at += 2) if (slots[at] !== 0) this.set(slots[at], slots[at + 1]);
  }

  #slotOf(gate: number): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = (Math.imul(gate, 0x9e3779b1) >>> Math.clz32(mask)) & ~1;
    while (slots[slot] !== gate && slots[slot] !== 0) slot = (slot + 2) & mask;
    return slot;
  }
}
