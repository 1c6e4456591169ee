declare module 'svgcanvas' {
  /** Records canvas drawing calls as SVG. Only what SvgContext uses is declared. */
  export class Context {
    constructor(options: { width: number; height: number });
    font: string;
    fillStyle: string;
    textAlign: string;
    textBaseline: string;
    getTransform(): DOMMatrix;
    fillText(text: string, x: number, y: number): void;
    clearRect(x: number, y: number, width: number, height: number): void;
    getSvg(): SVGSVGElement;
  }
}
