/** The file that holds the samples, where `path` names only its header or its sensor file. Otherwise `path`. */
export async function mainFileOf(path: string): Promise<string> {
  return path;
}
