import type { Outlook } from '@logshake/compiler'
import type { Project } from '../core/project.js'
import type { TransformRequest } from '../core/transform.js'

/** A module whose result a bundler keeps, and does not hand over again unless it is told to. */
export interface Kept {
  request: TransformRequest
  /** Absent if the module was compiled in full, so that its dependencies say all that it rests on. */
  outlook: Outlook | undefined
}

/**
 * After a change, the modules that a logger has come to or has left. If the edited files give no more loggers than
 * before, only they are read.
 */
export async function withNewOutlook<Module extends Kept>(project: Project, modules: Module[]): Promise<Module[]> {
  const found: Module[] = []
  for (const module of modules) {
    const { request, outlook } = module
    if (!outlook || project.skipping.isCurrent(outlook, request)) continue
    const now = await project.skipping.outlookOf(request)
    if (now?.arrivals === outlook.arrivals) module.outlook = now
    else found.push(module)
  }
  return found
}
