import type { ProductChange } from '@core/api/project';
import { ANALYSES } from '@core/campaign/analyses';
import type { Analysis, Arrays } from '@core/campaign/analyses/analysis';
import { recordAnalysis, storedResultOf } from '@core/campaign/analyses/record';
import { type RecordRow, recordRows } from '@core/campaign/rows';
import type { Campaign, Product, StoredResult } from '@core/campaign/types';
import { VERSION } from '../installation';
import { deleteProduct, readArrays, writeProduct } from '../store/product-table';
import type { ProjectFile } from '../store/project-file';
import { type Order, type Plan, planOf } from './orders';

/** What `compute` gave for an order. */
export type Outcome = Pick<Order, 'analysis' | 'subjectId' | 'key'> & { value: object & { arrays?: Arrays } };

/** What the products need of their project. */
interface Owner {
  readonly file: ProjectFile;
  readonly campaign: Campaign;
}

const idOf = (analysis: string, subjectId: number): string => `${analysis} ${subjectId}`;

const FOLLOWING = ANALYSES.filter(({ isOnDemand }) => !isOnDemand);

/** The products of an open project, and which of them are stale. A read-only project keeps new ones in memory alone. */
export class Products {
  /** By record id. */
  readonly results = new Map<number, StoredResult>();
  /** Keys whose analysis failed. They are not tried again until the user asks. */
  readonly failures = new Set<string>();
  /** By analysis and subject id. */
  private readonly stored = new Map<string, Map<number, Product>>();
  private readonly unsavedArrays = new WeakMap<Product, Arrays>();
  private readonly changes = new Map<string, { revision: number; product: ProductChange }>();
  private readonly plans = new Map<Analysis, Plan>();
  /** The plans that are older than a product which their analysis may use. */
  private readonly outdated = new Set<Analysis>();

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
    const products = earlier
      .filter((each) => each !== recordAnalysis)
      .flatMap(({ name }) => [...this.storedOf(name).values()]);
    return recordRows(
      this.owner.campaign,
      earlier.includes(recordAnalysis) ? this.results : new Map(),
      products,
      before && this.plans.get(before)?.rows,
    );
  }

  /** By subject id, for the subjects to which the analysis applies. */
  ordersOf(analysis: Analysis): Map<number, Order> {
    const { campaign } = this.owner;
    const known = this.plans.get(analysis);
    if (known?.campaign === campaign && !this.outdated.has(analysis)) return known.orders;
    const plan = planOf(analysis, campaign, this.rows(analysis), known);
    this.plans.set(analysis, plan);
    this.outdated.delete(analysis);
    return plan.orders;
  }

  staleOrders(analysis: Analysis): Order[] {
    const stored = this.storedOf(analysis.name);
    return [...this.ordersOf(analysis).values()].filter(
      ({ subjectId, key }) => stored.get(subjectId)?.key !== key,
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
    const product = this.storedOf(analysis.name).get(subjectId);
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
    if (first) for (const later of ANALYSES.slice(ANALYSES.indexOf(first) + 1)) this.outdated.add(later);
    const revision = first ? this.touch() : 0;
    for (const product of obsolete) {
      const id = idOf(product.analysis, product.subjectId);
      this.storedOf(product.analysis).delete(product.subjectId);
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
    const stored = this.storedOf(analysis.name);
    const subjects: { id: number }[] = { record: records, term: terms, campaign: [{ id: 0 }] }[
      analysis.scope
    ];
    return subjects.filter(({ id }) => stored.has(id) && !orders.has(id)).map(({ id }) => stored.get(id)!);
  }

  private storedOf(analysis: string): Map<number, Product> {
    if (!this.stored.has(analysis)) this.stored.set(analysis, new Map());
    return this.stored.get(analysis)!;
  }

  private keep(product: Product, revision: number): void {
    const id = idOf(product.analysis, product.subjectId);
    this.storedOf(product.analysis).set(product.subjectId, product);
    if (FOLLOWING.some(({ name }) => name === product.analysis)) this.changes.set(id, { revision, product });
    if (product.analysis === recordAnalysis.name) {
      this.results.set(product.subjectId, storedResultOf(product, this.owner.campaign.settings));
    }
  }
}
