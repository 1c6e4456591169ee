import type { NewProducts, ProductChange, ProjectChanges } from '@core/api/project';
import { fromBatch } from '@core/api/result-batch';
import type { Product, Results, StoredResult } from '@core/campaign/types';
import { call } from '../host/host';

interface Unpacked {
  results: StoredResult[];
  products: ProductChange[];
}

const unpack = ({ results, products }: NewProducts): Unpacked => ({ results: fromBatch(results), products });

/** With those on its pages, each of which is read while the service writes the next. Null when the project has closed. */
export async function newProductsOf(changes: ProjectChanges, since: number): Promise<Unpacked | null> {
  const pages = await Promise.all(
    changes.pages.map(async (page) => {
      const found = await call('getPage', { openedAt: changes.openedAt, since, page });
      return found && unpack(found);
    }),
  );
  if (!pages.every((page) => page !== null)) return null;
  const all = [unpack(changes), ...pages];
  return {
    results: all.flatMap(({ results }) => results),
    products: all.flatMap(({ products }) => products),
  };
}

export function changedSubjects({ results, products }: Unpacked): Pick<Product, 'scope' | 'subjectId'>[] {
  return [...results.map(({ recordId }) => ({ scope: 'record' as const, subjectId: recordId })), ...products];
}

export function withResults(results: Results, changes: StoredResult[]): Results {
  const next = new Map(results);
  for (const stored of changes) next.set(stored.recordId, stored);
  return next;
}

export function withProducts(
  products: ReadonlyMap<string, Product>,
  changes: ProductChange[],
): Map<string, Product> {
  const next = new Map(products);
  for (const product of changes) {
    const id = `${product.analysis} ${product.subjectId}`;
    if (product.value) next.set(id, product as Product);
    else next.delete(id);
  }
  return next;
}
