/** For commands that call the service's methods. Those that need only a workspace start sooner without them. */
import { Service } from '../service/service';
import { withSavedProject, withWorkspace } from './with-workspace';

type Work<Result> = (service: Service) => Promise<Result> | Result;

export function withService<Result>(work: Work<Result>): Promise<Result> {
  return withWorkspace((workspace) => work(new Service(workspace)));
}

export function withProject<Result>(path: string, work: Work<Result>): Promise<Result> {
  return withSavedProject(path, (workspace) => work(new Service(workspace)));
}
