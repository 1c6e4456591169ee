import { Context } from 'svgcanvas';

const ANCHORS: Record<string, string> = { center: 'middle', right: 'end', end: 'end' };
/** From each canvas baseline down to the alphabetic one, in em. Not every SVG reader knows dominant-baseline. */
const BASELINE_SHIFTS: Record<string, number> = { top: 0.8, middle: 0.33, bottom: -0.2 };
/** XML cannot hold these. */
const CONTROL_CHARACTERS = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

export function svgElement<Name extends keyof SVGElementTagNameMap>(
  name: Name,
  attributes: Record<string, string | number>,
  text = '',
): SVGElementTagNameMap[Name] {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.textContent = text.replace(CONTROL_CHARACTERS, ' ');
  return element;
}

const rounded = (value: number): number => Number(value.toFixed(3));

/** A canvas context that records SVG. It writes text itself: svgcanvas does so through a style attribute, which the CSP forbids. */
export class SvgContext extends Context {
  private readonly texts: ((scale: number) => Element)[] = [];

  /** Chart.js asks the context for its canvas, which here is the context, and the canvas for its context. */
  getContext(): this {
    return this;
  }

  override fillText(content: string, x: number, y: number): void {
    if (content.trim() === '') return;
    const size = Number(/([\d.]+)px /.exec(this.font)![1]);
    const matrix = this.getTransform();
    const at = matrix.transformPoint({ x, y: y + size * (BASELINE_SHIFTS[this.textBaseline] ?? 0) });
    const angle = rounded((Math.atan2(matrix.b, matrix.a) * 180) / Math.PI);
    const style = { fill: this.fillStyle, 'text-anchor': ANCHORS[this.textAlign] ?? 'start' };
    this.texts.push((scale) => {
      const [x, y] = [rounded(at.x * scale), rounded(at.y * scale)];
      const turn = angle === 0 ? undefined : { transform: `rotate(${angle} ${x} ${y})` };
      const fontSize = rounded(size * scale * Math.hypot(matrix.a, matrix.b));
      return svgElement('text', { x, y, ...turn, 'font-size': fontSize, ...style }, content);
    });
  }

  /** What has been drawn so far, with the text on top, at `scale` units to a px. */
  snapshot(scale: number): Element[] {
    const shapes = svgElement('g', { transform: `scale(${scale})` });
    shapes.append(...this.getSvg().cloneNode(true).childNodes);
    for (const path of shapes.querySelectorAll('path')) {
      const outline = path.getAttribute('d')?.trim();
      if (!outline) path.remove();
      else path.setAttribute('d', outline.replace(/(\.\d{3})\d+/g, '$1'));
    }
    // Smoothed edges would leave seams between the cells of a heat map.
    for (const cell of shapes.querySelectorAll('rect')) cell.setAttribute('shape-rendering', 'crispEdges');
    for (const group of [...shapes.querySelectorAll('g')].reverse()) if (!group.firstChild) group.remove();
    return [shapes, ...this.texts.map((make) => make(scale))];
  }

  /** Chart.js clears before each drawing. */
  override clearRect(x: number, y: number, width: number, height: number): void {
    this.texts.length = 0;
    super.clearRect(x, y, width, height);
  }
}
