import { changeDpiBlob } from 'changedpi';
import { svgFile } from '../to-svg';

const CSS_DPI = 96;

/** At a resolution that the file states. */
export async function svgToPng(svg: SVGSVGElement, dpi: number): Promise<Blob> {
  const [width, height] = [svg.width, svg.height].map(({ baseVal }) =>
    Math.round((baseVal.value * dpi) / CSS_DPI),
  );
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svgFile(svg)) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')!.drawImage(image, 0, 0, width, height);
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
  if (!png) throw new Error('The image could not be made.');
  return changeDpiBlob(png, dpi);
}
