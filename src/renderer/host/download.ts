import { safeFileName } from '@core/text/file-name';
import { desktop } from './host';

/** ms that a browser has to start the download. */
const LINK_LIFE = 60_000;

/** Hands a file to the user: the desktop window asks where to save it, and a browser downloads it. */
export async function download(title: string, extension: string, content: Blob): Promise<void> {
  const name = `${safeFileName(title)}.${extension}`;
  if (desktop) {
    const type = { name: extension.toUpperCase(), extensions: [extension] };
    const bytes = new Uint8Array(await content.arrayBuffer());
    return desktop.saveFile({ title: `Save “${title}” as ${type.name}`, type, name }, bytes);
  }
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_LIFE);
}
