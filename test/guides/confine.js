// Loaded into every Node process that a guide starts. It refuses a connection to any other host before the name is
// looked up, and notes the attempt, so that the guide fails even if the command was expected to.
import { appendFileSync } from 'node:fs';
import { Socket } from 'node:net';

const OWN_HOSTS = ['127.0.0.1', '::1', 'localhost'];
const { connect } = Socket.prototype;

Socket.prototype.connect = function (...args) {
  const [first, second] = args.flat();
  const host = (typeof first === 'object' ? first.host : second) ?? 'localhost';
  if (typeof host !== 'string' || OWN_HOSTS.includes(host)) return connect.apply(this, args);
  appendFileSync(process.env.REFUSED_HOSTS, `${host}\n`);
  throw new Error(`A guide may not connect to ${host}.`);
};
