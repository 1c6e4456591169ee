import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Service } from '../../src/main/service/service';
import { Workspace } from '../../src/main/service/workspace';
import { randomSea } from './signals.js';

/** A service in this process that closes with the test. `notices` collects what it would tell the user. */
export function startService(home, workerFile) {
  process.env.SURFBEAT_HOME = home;
  const service = new Service(new Workspace(workerFile));
  const notices = [];
  service.workspace.subscribe((event) => event.type === 'notice' && notices.push(event.message));
  onTestFinished(() => service.workspace.close());
  return {
    service,
    workspace: service.workspace,
    call: (name, input = {}) => service.call(name, input),
    notices,
  };
}

/** A synthetic record for each of the gauges in each of the terms. */
export function smallCampaign(gauges = ['A', 'B'], terms = ['one', 'two']) {
  let seed = 0;
  return {
    profile: { x: [0, 100], z: [-5, 0] },
    gauges: gauges.map((name, i) => ({ name, x: 20 * (i + 1) })),
    records: terms.flatMap((label) =>
      gauges.map((gauge) => ({
        gauge,
        term: { label, waterLevel: 0.5 },
        source: 'test sea',
        synthetic: true,
        record: { samples: randomSea(++seed, 1800), rate: 2 },
      })),
    ),
  };
}

/** A service with that campaign imported and analysed, in a new project. */
export async function startWithProject(home, incoming = smallCampaign(), workerFile = undefined) {
  const started = startService(home, workerFile);
  await started.call('createProject', { name: 'Test' });
  await started.workspace.importRecords('the import', () => incoming);
  await started.workspace.analyze();
  return { ...started, project: started.workspace.project, path: started.workspace.project.file.path };
}

/** The path of a closed project with that campaign analysed in it. Unlike the others, it can be called in `beforeAll`. */
export async function savedProject(home, incoming) {
  const service = new Service(new Workspace());
  const path = join(home, 'saved.surfbeat');
  await service.call('createProject', { name: 'Test', path });
  await service.workspace.importRecords('the import', () => incoming);
  await service.workspace.analyze();
  await service.workspace.close();
  return path;
}
