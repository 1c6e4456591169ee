// The real worker, except that it dies on a record whose depth is 13 m.
import { parentPort } from 'node:worker_threads';
import '../../out/main/worker.js';

const reply = parentPort.postMessage.bind(parentPort);
parentPort.postMessage = (message) =>
  message.output?.result?.depth === 13 ? process.exit(9) : reply(message);
