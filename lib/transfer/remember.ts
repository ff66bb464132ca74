/** Works out each answer once. */
export function remember<Value>(
  load: (key: string) => Promise<Value>,
): (key: string) => Promise<Value> {
  const known = new Map<string, Promise<Value>>();

  return (key) => {
    const value = known.get(key) ?? load(key);

    known.set(key, value);

    return value;
  };
}
