/** Without the fields that are undefined. */
export function withoutUndefined<Fields extends object>(fields: Fields): Partial<Fields> {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as Partial<Fields>;
}

/** Without the fields that are undefined or null. */
export function withoutBlanks<Fields extends object>(
  fields: Fields,
): { [Name in keyof Fields]?: NonNullable<Fields[Name]> } {
  const kept: Record<string, unknown> = {};
  for (const name in fields)
    if (fields[name] !== undefined && fields[name] !== null) kept[name] = fields[name];
  return kept as never;
}

/** Whether two objects, or two arrays, hold the very same values. What lies within those is not looked at. */
export function haveSameFields(first: object, second: object): boolean {
  if (first === second) return true;
  const [a, b] = [first, second] as Record<string, unknown>[];
  for (const name in a) if (a[name] !== b[name] || !(name in b)) return false;
  for (const name in b) if (!(name in a)) return false;
  return true;
}
