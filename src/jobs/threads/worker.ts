import type { Task } from '../../convert/task.js';
import { itemsOf, type InputDocument } from '../../io/document.js';

type AnyTask = Pick<Task<unknown>, 'order' | 'itemsOf'>;

export interface Chunk {
  readonly order: AnyTask['order'];
  readonly documents: readonly InputDocument[];
}

/** Each loads its own code, so that converting does not pay for the XPath engine of an audit. */
const TASKS: Readonly<Record<AnyTask['order']['kind'], (options: object) => Promise<AnyTask>>> = {
  async convert(options) {
    const { Pipeline } = await import('../../convert/pipeline.js');
    return (await import('../../convert/convert-task.js')).convertTask(new Pipeline(options));
  },
  audit: async (options) => (await import('../../report/audit-task.js')).auditTask(options),
  check: async (options) => (await import('../../convert/check-task.js')).checkTask(options),
};

// A pool lasts for one run, so the order never changes.
let loading: Promise<AnyTask> | undefined;

export default async function work({ order, documents }: Chunk): Promise<unknown[][]> {
  const task = await (loading ??= TASKS[order.kind](order.options));
  return documents.map((document) => [...itemsOf(task, document)]);
}
