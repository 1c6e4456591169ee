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
