// These call only functions that make no request.
import { describe, expect, it } from 'vitest';
import { chooseService, gapAfter } from '../../src/jobs/doi/datacite/service.ts';
import { prefixFor } from '../../src/jobs/doi/prefix.ts';

describe('the choice of service', () => {
  it.each([
    [{}, 'https://api.test.datacite.org', 'test'],
    [{ production: true }, 'https://api.datacite.org', 'production'],
    [{ production: true, endpoint: 'https://API.datacite.org:443/dois/' }, 'https://api.datacite.org', 'production'],
    [{ endpoint: 'https://api.test.datacite.org/' }, 'https://api.test.datacite.org', 'test'],
    [{ endpoint: 'https://gateway.example.org/api/' }, 'https://gateway.example.org/api', 'other'],
    [{ endpoint: 'http://localhost:8080' }, 'http://localhost:8080', 'other'],
    [{ endpoint: 'http://[::1]:8080' }, 'http://[::1]:8080', 'other'],
  ])('takes %j for %s', (choice, endpoint, kind) => {
    expect(chooseService(choice)).toMatchObject({ endpoint, kind });
  });

  it.each([
    [{ endpoint: 'https://api.datacite.org' }, 'Add --production'],
    [{ endpoint: 'https://API.DataCite.org./dois' }, 'Add --production'],
    [{ endpoint: 'https://api.test.datacite.org', production: true }, 'leave out --production'],
    [{ endpoint: 'http://api.test.datacite.org' }, 'must start with https://'],
    [{ endpoint: 'http://127.0.0.1.example.org' }, 'must start with https://'],
    [{ endpoint: 'http://localhost.example.org', production: true }, 'must start with https://'],
    [{ endpoint: 'https://ada:s3cret@example.org' }, /^--endpoint must not hold credentials(?!.*s3cret)/],
    [{ endpoint: 'api.datacite.org' }, 'must be the address'],
    [{ endpoint: '' }, 'must be the address'],
  ])('refuses %j', (choice, message) => {
    expect(() => chooseService(choice)).toThrow(message);
  });

  it("refuses the samples' prefix in production", () => {
    const settings = { doi: { prefix: '10.5072' } };
    expect(prefixFor(settings, false)).toBe('10.5072');
    expect(() => prefixFor(settings, true)).toThrow('10.5072 is a test prefix');
  });
});

it.each([
  [{}, { hasCredentials: true, isWrite: false }, 600],
  [{}, { hasCredentials: true, isWrite: true }, 400],
  [{ production: true }, { hasCredentials: false, isWrite: false }, 400],
  [{ production: true }, { hasCredentials: true, isWrite: false }, 2400],
  [{ production: true }, { hasCredentials: true, isWrite: true }, 400],
])('paces %j with %j at %i requests in five minutes', (choice, request, count) => {
  expect(300_000 / gapAfter(chooseService(choice), request)).toBe(count);
});
