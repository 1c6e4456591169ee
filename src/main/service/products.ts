import { ANALYSES } from '@core/campaign/analyses';
import type { Analysis, Arrays } from '@core/campaign/analyses/analysis';
import { recordAnalysis, storedResultOf } from '@core/campaign/analyses/record';
import { type RecordRow, recordRows } from '@core/campaign/rows';
import type { Campaign, Product, StoredResult } from '@core/campaign/types';
import { VERSION } from '../installation';
import { deleteProduct, readArrays, writeProduct } from '../store/product-table';
import type { ProjectFile } from '../store/project-file';
import { ChangeList } from './change-list';
import { type Order, Plan } from './orders';

/** What `compute` gave for an order. */
export type Outcome = Pick<Order, 'analysis' | 'subjectId' | 'key'> & { value: object & { arrays?: Arrays } };

/** Of one analysis. */
interface Work {
  orders: Order[];
  obsolete: Product[];
}

/** What the products need of their project. */
interface Owner {
  readonly file: ProjectFile;
  readonly campaign: Campaign;
}

const FOLLOWING = ANALYSES.filter(({ isOnDemand }) => !isOnDemand);

/** The products of an open project, and which of them are stale. A read-only project keeps new ones in memory alone. */
export class Products {
  /** By record id. */
  readonly results = new Map<number, StoredResult>();
  /** Of the analyses that follow every edit. */
  readonly changes = new ChangeList();
  /** Keys whose analysis failed. */
  private readonly failures = new Set<string>();
  /** By analysis and subject id. */
  private readonly stored = new Map<string, Map<number, Product>>();
  private readonly unsavedArrays = new WeakMap<Product, Arrays>();
  private readonly plans = new Map<Analysis, Plan>();
  /** The plans that are older than a product which their analysis may use. */
  private readonly outdated = new Set<Analysis>();
  /** By analysis: its stale orders, until it has another plan or product. */
  private readonly stale = new Map<string, Order[]>();
  /** The plans that were found to leave nothing to do. */
  private readonly fulfilled = new Set<Analysis>();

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
    return this.planOf(analysis).orders;
  }

  /** Null where the analysis does not apply. */
  orderOf(analysis: Analysis, subjectId: number): Order | null {
    return this.planOf(analysis).orderOf(subjectId);
  }

  staleOrders(analysis: Analysis): readonly Order[] {
    const orders = this.ordersOf(analysis);
    const stored = this.storedOf(analysis.name);
    const stale =
      this.stale.get(analysis.name) ??
      [...orders.values()].filter(({ subjectId, key }) => stored.get(subjectId)?.key !== key);
    this.stale.set(analysis.name, stale);
    return stale;
  }

  /** What is next to do: the work of the first analysis in the list that has any. Null when all is current. */
  nextWork(): Work | null {
    for (const analysis of FOLLOWING) {
      const work = this.workOf(analysis);
      if (work) return work;
    }
    return null;
  }

  /** Does a little of the gathering that the stale results need, and `nextWork` of `analyses`. True when none is left. */
  gatherSome(analyses = FOLLOWING): boolean {
    if (!this.planOf(recordAnalysis).gatherSome()) return false;
    for (const analysis of analyses) {
      if (!this.planOf(analysis).gatherSome()) return false;
      if (this.workOf(analysis)) break;
    }
    return true;
  }

  /** It is not tried again until `forgetFailures`. */
  noteFailure({ key }: Order): void {
    this.failures.add(key);
  }

  forgetFailures(): void {
    this.failures.clear();
    this.fulfilled.clear();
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
    for (const analysis of FOLLOWING) if (names.has(analysis.name)) this.fulfilled.delete(analysis);
    for (const name of names) this.stale.delete(name);
    const first = FOLLOWING.find(({ name }) => names.has(name));
    if (first) for (const later of ANALYSES.slice(ANALYSES.indexOf(first) + 1)) this.outdated.add(later);
    const revision = first ? this.touch() : 0;
    for (const product of obsolete) {
      this.storedOf(product.analysis).delete(product.subjectId);
      this.changes.note({ ...product, value: null }, revision);
    }
    for (const { product, arrays } of made) {
      this.keep(product, revision);
      if (file.readOnly) this.unsavedArrays.set(product, arrays);
    }
  }

  private planOf(analysis: Analysis): Plan {
    const { campaign } = this.owner;
    const known = this.plans.get(analysis);
    if (known?.campaign === campaign && !this.outdated.has(analysis)) return known;
    const plan = new Plan(analysis, campaign, this.rows(analysis), known);
    this.plans.set(analysis, plan);
    this.outdated.delete(analysis);
    this.stale.delete(analysis.name);
    this.fulfilled.delete(analysis);
    return plan;
  }

  private workOf(analysis: Analysis): Work | null {
    this.planOf(analysis);
    if (this.fulfilled.has(analysis)) return null;
    const orders = this.staleOrders(analysis).filter(({ key }) => !this.failures.has(key));
    const obsolete = this.obsoleteOf(analysis);
    if (orders.length + obsolete.length > 0) return { orders, obsolete };
    this.fulfilled.add(analysis);
    return null;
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
    this.storedOf(product.analysis).set(product.subjectId, product);
    if (FOLLOWING.some(({ name }) => name === product.analysis)) this.changes.note(product, revision);
    if (product.analysis === recordAnalysis.name) {
      this.results.set(product.subjectId, storedResultOf(product, this.owner.campaign.settings));
    }
  }
}
