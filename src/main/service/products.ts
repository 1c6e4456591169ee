import type { ProductChange } from '@core/api/project';
import { ANALYSES } from '@core/campaign/analyses';
import type { Analysis, Arrays, Inputs } from '@core/campaign/analyses/analysis';
import { recordAnalysis, storedResultOf } from '@core/campaign/analyses/record';
import { type RecordRow, recordRows } from '@core/campaign/rows';
import type { Campaign, Product, StoredResult } from '@core/campaign/types';
import { hash } from 'node:crypto';
import { VERSION } from '../installation';
import { deleteProduct, readArrays, writeProduct } from '../store/product-table';
import type { ProjectFile } from '../store/project-file';

/** A product as the campaign now calls for it. */
export interface Order {
  analysis: Analysis;
  subjectId: number;
  inputs: Inputs;
  key: string;
}

/** What `compute` gave for an order. */
export type Outcome = Pick<Order, 'analysis' | 'subjectId' | 'key'> & { value: object & { arrays?: Arrays } };

/** What the products need of their project. */
interface Owner {
  readonly file: ProjectFile;
  readonly campaign: Campaign;
}

export function keyOf({ revision }: Pick<Analysis, 'revision'>, inputs: Inputs): string {
  return hash('sha256', JSON.stringify([revision, inputs]), 'base64url').slice(0, 16);
}

const idOf = (analysis: string, subjectId: number): string => `${analysis} ${subjectId}`;

const FOLLOWING = ANALYSES.filter(({ isOnDemand }) => !isOnDemand);

/** The products of an open project, and which of them are stale. A read-only project keeps new ones in memory alone. */
export class Products {
  /** By record id. */
  readonly results = new Map<number, StoredResult>();
  /** Keys whose analysis failed. They are not tried again until the user asks. */
  readonly failures = new Set<string>();
  private readonly stored = new Map<string, Product>();
  private readonly unsavedArrays = new WeakMap<Product, Arrays>();
  private readonly changes = new Map<string, { revision: number; product: ProductChange }>();
  private readonly plans = new Map<Analysis, { campaign: Campaign; orders: Map<number, Order> }>();

  /** `touch` announces a change and gives its revision number. */
  constructor(
    private readonly owner: Owner,
    products: Product[],
    private readonly touch: () => number,
  ) {
    for (const product of products) this.keep(product, 0);
  }

  /** With the products of the analyses that follow every edit, as far as `before`. */
  rows(before?: Analysis): RecordRow[] {
    const earlier = FOLLOWING.filter((each) => !before || ANALYSES.indexOf(each) < ANALYSES.indexOf(before));
    const names = new Set(earlier.filter((each) => each !== recordAnalysis).map(({ name }) => name));
    const products = [...this.stored.values()].filter(({ analysis }) => names.has(analysis));
    return recordRows(
      this.owner.campaign,
      earlier.includes(recordAnalysis) ? this.results : new Map(),
      products,
    );
  }

  /** By subject id, for the subjects to which the analysis applies. */
  ordersOf(analysis: Analysis): Map<number, Order> {
    const { campaign } = this.owner;
    const known = this.plans.get(analysis);
    if (known?.campaign === campaign) return known.orders;
    const orders = new Map<number, Order>();
    const subjectOf = (row: RecordRow): number =>
      analysis.scope === 'campaign' ? 0 : row[analysis.scope].id;
    for (const [subjectId, rows] of Map.groupBy(this.rows(analysis), subjectOf)) {
      const inputs = analysis.gather(rows, campaign);
      if (inputs) orders.set(subjectId, { analysis, subjectId, inputs, key: keyOf(analysis, inputs) });
    }
    this.plans.set(analysis, { campaign, orders });
    return orders;
  }

  staleOrders(analysis: Analysis): Order[] {
    return [...this.ordersOf(analysis).values()].filter(
      ({ subjectId, key }) => this.stored.get(idOf(analysis.name, subjectId))?.key !== key,
    );
  }

  /** What is next to do: the work of the first analysis in the list that has any. Null when all is current. */
  nextWork(): { orders: Order[]; obsolete: Product[] } | null {
    for (const analysis of FOLLOWING) {
      const orders = this.staleOrders(analysis).filter(({ key }) => !this.failures.has(key));
      const obsolete = this.obsoleteOf(analysis);
      if (orders.length + obsolete.length > 0) return { orders, obsolete };
    }
    return null;
  }

  /** With its arrays. Null unless it is current. */
  valueOf({ analysis, subjectId, key }: Order): Outcome['value'] | null {
    const product = this.stored.get(idOf(analysis.name, subjectId));
    if (product?.key !== key) return null;
    const arrays =
      this.unsavedArrays.get(product) ?? this.owner.file.read((database) => readArrays(database, product));
    return arrays && (Object.keys(arrays).length > 0 ? { ...product.value, arrays } : product.value);
  }

  save(outcomes: Outcome[], obsolete: Product[] = []): void {
    if (outcomes.length + obsolete.length === 0) return;
    const made = outcomes.map(
      ({ analysis: { name, scope }, subjectId, key, value: { arrays = {}, ...value } }) => {
        const product: Product = { analysis: name, scope, subjectId, key, softwareVersion: VERSION, value };
        return { product, arrays };
      },
    );
    const { file } = this.owner;
    if (!file.readOnly) {
      file.write((database) => {
        for (const product of obsolete) deleteProduct(database, product);
        for (const { product, arrays } of made) writeProduct(database, product, arrays);
      });
    }
    const names = new Set(
      [...made.map(({ product }) => product), ...obsolete].map(({ analysis }) => analysis),
    );
    const first = FOLLOWING.find(({ name }) => names.has(name));
    if (first) for (const later of ANALYSES.slice(ANALYSES.indexOf(first) + 1)) this.plans.delete(later);
    const revision = first ? this.touch() : 0;
    for (const product of obsolete) {
      const id = idOf(product.analysis, product.subjectId);
      this.stored.delete(id);
      this.changes.set(id, { revision, product: { ...product, value: null } });
    }
    for (const { product, arrays } of made) {
      this.keep(product, revision);
      if (file.readOnly) this.unsavedArrays.set(product, arrays);
    }
  }

  /** For a window. Those that were in the file have revision 0. */
  changesSince(revision: number): { results: StoredResult[]; products: ProductChange[] } {
    const changed = [...this.changes.values()]
      .filter((change) => change.revision > revision)
      .map(({ product }) => product);
    const isResult = ({ analysis }: ProductChange): boolean => analysis === recordAnalysis.name;
    return {
      results: changed.filter(isResult).map(({ subjectId }) => this.results.get(subjectId)!),
      products: changed.filter((product) => !isResult(product)),
    };
  }

  /** Those of subjects to which the analysis no longer applies. A deleted subject's stay, for undo. */
  private obsoleteOf(analysis: Analysis): Product[] {
    const { records, terms } = this.owner.campaign;
    const orders = this.ordersOf(analysis);
    return { record: records, term: terms, campaign: [{ id: 0 }] }[analysis.scope].flatMap(({ id }) =>
      orders.has(id) ? [] : (this.stored.get(idOf(analysis.name, id)) ?? []),
    );
  }

  private keep(product: Product, revision: number): void {
    const id = idOf(product.analysis, product.subjectId);
    this.stored.set(id, product);
    if (FOLLOWING.some(({ name }) => name === product.analysis)) this.changes.set(id, { revision, product });
    if (product.analysis === recordAnalysis.name) {
      this.results.set(product.subjectId, storedResultOf(product, this.owner.campaign.settings));
    }
  }
}
