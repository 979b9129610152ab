import * as z from 'zod';
import { codesOf } from '../../read/iso/codes.js';
import { readLanguage } from '../../read/values/language.js';
import { formatOne } from '../../syntax/data/format.js';
import { toUri } from '../../syntax/uri.js';

const text = z.string().trim().min(1);
const email = text.regex(/^[^\s@]+@[^\s@]+\.[^\s@]+$/, 'must be an email address.');
const webAddress = text.refine(
  (url) => /^https?:\/\//.test(url) && toUri(url) !== undefined,
  'must be a web address that starts with https:// or http://.',
);

const hasOnlyPlaceholders = (pattern: string): boolean =>
  /\{(id|uuid)\}/.test(pattern) && !/[{}]/.test(pattern.replace(/\{(id|uuid)\}/g, ''));
const PLACEHOLDERS = 'must contain {id} or {uuid}, and no other braces.';

const organisation = z.strictObject({
  name: text,
  email: email.optional(),
  ror: text
    .regex(/^https:\/\/ror\.org\/0[a-z\d]{6}\d\d$/, 'must be a ROR address, such as https://ror.org/01rhff309.')
    .optional(),
});

const statement = z.strictObject({ statement: text, link: webAddress.optional() });

const targetOptions = z
  .object({
    select: z
      .record(z.string(), z.unknown(), 'must be a condition, such as { where: { topics: oceans } }.')
      .optional()
      .describe('A condition that says which records the target is for. The others are skipped.'),
  })
  .catchall(z.union([z.string(), z.boolean()]));

export const SUPPLIED_ROLES = ['publisher', 'custodian', 'distributor'] as const;

export const settingsSchema = z.strictObject({
  format: formatOne,
  publisher: organisation.optional().describe('For records that name no publisher.'),
  owner: organisation.optional().describe('For records that name no owner, in targets that demand one, as MEDIN does.'),
  rightsHolder: organisation
    .optional()
    .describe('For records that name neither an owner nor a rights holder. It is a legal claim.'),
  custodian: organisation.optional().describe('For records that name no custodian.'),
  distributor: organisation.optional().describe('For records that name no distributor.'),
  funder: organisation.optional().describe('For records that give an award and name no funder.'),
  metadataContact: organisation.optional().describe('For records that name nobody as responsible for the metadata.'),
  fallbackEmail: email.optional().describe('Where a target demands an email address of a party that has none.'),
  language: text
    .refine((name) => readLanguage(name) !== undefined, 'must be a language code, such as eng.')
    .optional()
    .describe('For records that give no metadata or resource language.'),
  characterSet: z.enum(codesOf('character set')).optional().describe('For records that give none for their data.'),
  updateFrequency: z.enum(codesOf('update frequency')).optional().describe('For records that give none.'),
  referenceSystem: text
    .regex(/^EPSG:\d{4,6}$/, 'must be an EPSG code, such as EPSG:4326.')
    .optional()
    .describe('For records that give none.'),
  access: statement
    .partial()
    .extend({
      openWordings: z.array(text).optional().describe('Wordings in records that you declare to mean open access.'),
    })
    .refine(
      (access) => access.statement !== undefined || (access.link === undefined && access.openWordings !== undefined),
      {
        path: ['statement'],
        error: 'is missing.',
      },
    )
    .optional()
    .describe('The statement is for records that are silent on access.'),
  personalDetails: z
    .enum(['publish', 'omit'])
    .optional()
    .describe("With omit, no target has an individual's email address, phone number or postal address."),
  useConditions: statement.optional().describe('For records that have no terms of their own.'),
  doi: z
    .strictObject({
      prefix: text.regex(/^10\.\d{4,5}$/, 'must be a DOI prefix, such as 10.5072.'),
      suffix: text
        .refine(hasOnlyPlaceholders, PLACEHOLDERS)
        .regex(/^[\w.;()/:*~$={}-]+$/, 'has a character that DataCite does not allow in a DOI.')
        .optional()
        .describe('The default is {uuid}.'),
      preferLandingPage: z.boolean().optional().describe("Whether landingPage wins over a record's dataSetURI."),
      findableUnderEmbargo: z
        .boolean()
        .optional()
        .describe('Whether a DOI may be findable before the release date of its data.'),
    })
    .optional()
    .describe('How a DOI is proposed for a record that has none.'),
  landingPage: webAddress
    .refine(hasOnlyPlaceholders, PLACEHOLDERS)
    .optional()
    .describe('The address of the page of a record that gives none.'),
  baseIri: webAddress
    .optional()
    .describe("Followed by a record's identifier, names a resource that has no DOI or landing page."),
  catalogue: z
    .strictObject({ title: text, description: text, homepage: webAddress.optional() })
    .optional()
    .describe('Describes the catalogue file that lists a whole run.'),
  worksheet: text.optional().describe('A worksheet with answers, relative to this file.'),
  targets: z.record(z.string(), targetOptions).optional().describe('Options, by target.'),
});

/** Facts that are true of a whole organisation. Each is used only where a record lacks it. */
export type Settings = z.infer<typeof settingsSchema>;
export type OrganisationSetting = z.infer<typeof organisation>;
export type StatementSetting = z.infer<typeof statement>;
