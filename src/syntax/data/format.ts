import * as z from 'zod';

/** The `format` key of a file that users keep. A later release that changes the format migrates from this number. */
export const formatOne = z
  .literal(1, {
    error: ({ input }) =>
      input === undefined
        ? 'is missing. Add "format: 1".'
        : 'must be the number 1, without quotes. A higher number needs a newer isowalk.',
  })
  .describe('The version of this file format.');
