# Settings for a polar data centre. The organisation is made up, and 10.5072 is DataCite's test prefix.
# Each fact is used only where a record lacks it, and is then reported as supplied.
format: 1

publisher: &centre
  name: Southern Polar Data Centre
  email: data@polar.example.org
custodian: *centre
distributor: *centre
metadataContact: *centre
owner:
  name: Southern Polar Survey
  email: information@polar.example.org

# MEDIN demands an email address of every party, and authors often have none.
fallbackEmail: data@polar.example.org

language: eng
updateFrequency: unknown

# Only for a record that is silent on access. Any words in its constraints that are not recognised keep it out.
access:
  statement: no limitations
  link: http://inspire.ec.europa.eu/metadata-codelist/LimitationsOnPublicAccess/noLimitations

# {id} is the record's file identifier. {uuid} is the same if that is a UUID, and otherwise a UUID made from it.
doi:
  prefix: '10.5072'
  suffix: '{uuid}'
landingPage: https://data.polar.example.org/items/{id}

catalogue:
  title: Southern Polar Data Centre catalogue
  description: Data, maps and services from research in Antarctica and the Southern Ocean.
  homepage: https://data.polar.example.org/

targets:
  medin:
    productsAs: dataset
