import QuantumCircuit from "quantum-circuit";
import { expect, test } from "vitest";
import { range } from "../../../../src/base/subsets";
import { bytesFor, Memory } from "../../../../src/paper/schemes/structure/memory";
import { Oracle, type Probe } from "../../../../src/paper/schemes/structure/oracle";
import { StateVector } from "../../../../src/paper/schemes/structure/state-vector";
import { designFor } from "../../../../src/paper/schemes/structure/store";

const QUBITS = range(5);
const ADDRESSES = range(2 ** QUBITS.length);
const has = (value: number, qubit: number) => ((value >> qubit) & 1) === 1;

/** Deutsch's algorithm from standard gates, on all the qubits of the address register. The oracle is a dense matrix. */
function simulated(memory: Memory, i: number, j: number) {
  const circuit = new QuantumCircuit(QUBITS.length);
  circuit.basicGates.oracle = {
    params: [],
    matrix: ADDRESSES.map((row) => ADDRESSES.map((column) => (row === column ? (-1) ** memory.get(row) : 0))),
  };
  const [pivot, ...others] = QUBITS.filter((qubit) => has(i ^ j, qubit));
  const toI = QUBITS.filter((qubit) => has(i, qubit)).map((qubit) => ["x", qubit]);
  // This takes |0⟩ to (|i⟩ + |j⟩)/√2, and each of its gates is its own inverse.
  const spread = [["h", pivot], ...others.map((qubit) => ["cx", [pivot, qubit]]), ...toI];
  const gather = [...spread.toReversed(), ...spread.slice(1)];
  for (const [gate, wires] of [...spread, ["oracle", QUBITS.toReversed()], ...gather]) circuit.appendGate(gate, wires);
  circuit.run();
  return ADDRESSES.map((address) => circuit.state[address]?.re ?? 0);
}

test.each(["quantum-adaptive", "quantum-nonadaptive", "quantum-grid", "quantum-cube"] as const)(
  "%s: an outside simulator gives every probe the same final state",
  (scheme) => {
    const universe = 8;
    const { plan, layout } = designFor({ scheme, universe, maxSize: 2 });
    expect(plan.bits).toBeLessThanOrEqual(ADDRESSES.length);
    const memory = new Memory(new Uint8Array(bytesFor(ADDRESSES.length)));
    layout.write(memory, [1, 2]);
    const transcript: Probe[] = [];
    for (const element of range(universe)) layout.answer(new Oracle(memory, transcript), element);
    const quantum = transcript.filter(({ kind }) => kind === "quantum");
    for (const { addresses, value } of quantum) {
      const theirs = simulated(memory, addresses[0], addresses[1]);
      const ours = new Oracle(memory).interfere(addresses[0], addresses[1]);
      expect(theirs).toEqual(ADDRESSES.map((address) => expect.closeTo(ours.amplitude(address), 9)));
      expect(theirs[addresses[value]] ** 2).toBeCloseTo(1, 9);
    }
    expect(new Set(quantum.map(({ value }) => value)).size).toBe(2);
  },
);

test("an outside simulator gives a word probe the same final state, on codewords and on other bits", () => {
  const qubits = range(3);
  for (const byte of [0, 0b10101010, 0b01100110, 0b10010110, 0b00000010, 0b11100100]) {
    const memory = new Memory(Uint8Array.of(byte));
    const circuit = new QuantumCircuit(qubits.length);
    const matrix = range(8).map((row) => range(8).map((column) => (row === column ? (-1) ** memory.get(row) : 0)));
    circuit.basicGates.oracle = { params: [], matrix };
    const hadamards = qubits.map((qubit) => ["h", qubit]);
    for (const [gate, wires] of [...hadamards, ["oracle", qubits.toReversed()], ...hadamards])
      circuit.appendGate(gate, wires);
    circuit.run();
    const theirs = range(8).map((y) => circuit.state[y]?.re ?? 0);
    const ours = new Oracle(memory).interfere(...range(8));
    expect(theirs).toEqual(range(8).map((y) => expect.closeTo(ours.amplitude(y), 9)));
    expect(new Oracle(memory).word(1, 8) ?? -1).toBe(theirs.findIndex((amplitude) => amplitude > 0.999));
  }
});

test("a measurement that is not certain is a fault", () => {
  const state = new StateVector(3, 9);
  state.hadamard();
  expect(() => state.measure()).toThrow("not certain");
});
