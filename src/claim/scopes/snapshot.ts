import { isGraph } from "../../graph/arguments";
import { type Group, single } from "../scope";

/** Puts back what one object holds directly, and lists that. */
function shallow(value: object): [restore: () => void, members: unknown[]] {
  if (value instanceof Map || value instanceof Set) {
    const entries = [...value.entries()];
    const restore = (): void => {
      value.clear();
      for (const [key, each] of entries) value instanceof Map ? value.set(key, each) : value.add(key);
    };
    return [restore, entries.flat()];
  }
  if (ArrayBuffer.isView(value)) {
    const bytes = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    const saved = bytes.slice();
    return [() => bytes.set(saved), []];
  }
  if (Array.isArray(value)) {
    const saved = value.slice();
    const restore = (): void => {
      if (Object.isFrozen(value)) return;
      value.length = saved.length;
      for (let i = 0; i < saved.length; i++) value[i] = saved[i];
    };
    return [restore, saved];
  }
  // By descriptor, so that no getter is run.
  const fields = Object.getOwnPropertyDescriptors(value);
  const restore = (): void => {
    for (const key of Object.keys(value)) if (!Object.hasOwn(fields, key)) Reflect.deleteProperty(value, key);
    for (const [key, field] of Object.entries(fields)) Reflect.defineProperty(value, key, field);
  };
  return [restore, Object.values(fields).map((field) => field.value)];
}

/** Returns a function that undoes all later changes to the value. It works in place, since code may rely on identity. */
export function snapshot(value: unknown): () => void {
  const restores: (() => void)[] = [];
  const objects = new Set([value]);
  for (const each of objects) {
    if (typeof each !== "object" || each === null || isGraph(each)) continue;
    const [restore, members] = shallow(each);
    restores.push(restore);
    for (const member of members) if (typeof member === "object") objects.add(member);
  }
  return () => {
    for (const restore of restores) restore();
  };
}

/** The group of a case of the user's making. Each request finds it as it was, whatever `sort()` or `pop()` has done. */
export function* restoring<T>(rank: readonly number[], value: T): Generator<Group<T>> {
  const restore = snapshot(value);
  try {
    yield single(rank, () => {
      restore();
      return value;
    });
  } finally {
    restore();
  }
}
