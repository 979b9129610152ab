# isowalk settings: facts that are true of your whole organisation.
# Each is used only where a record lacks it, and is then reported as supplied.
# Remove the # before the ones that you need.
format: 1

# DataCite needs a publisher. The ror is optional.
# publisher:
#   name: Example Data Centre
#   email: data@example.org
#   ror: https://ror.org/01rhff309

# For records that give an award and name no funder. Set it only if one body makes all such awards.
# funder: { name: Example Research Council }

# A legal claim, for records that name neither an owner nor a rights holder. DataCite and DCAT state it.
# rightsHolder: { name: Example Survey }

# MEDIN needs each of these, with an email address.
# owner: { name: Example Survey, email: information@example.org }
# custodian: { name: Example Data Centre, email: data@example.org }
# distributor: { name: Example Data Centre, email: data@example.org }
# metadataContact: { name: Example Data Centre, email: data@example.org }

# For a party that has no email address, where MEDIN demands one.
# fallbackEmail: data@example.org

# A record without a DOI is proposed one. Do not change this once you have minted from it.
# {id} is the record's file identifier. {uuid} is the same if that is a UUID, and otherwise a UUID made from it.
# doi:
#   prefix: '10.5072'
#   suffix: '{uuid}'
#   preferLandingPage: false # true: landingPage, below, wins over a record's dataSetURI
#   findableUnderEmbargo: false # true: a DOI may be findable before the release date of its data

# Where a DOI leads, for a record that has no dataSetURI.
# landingPage: https://data.example.org/items/{id}

# Names a resource in DCAT, if it has neither a DOI nor a landing page.
# baseIri: https://data.example.org/id/

# For records that are silent on access. Never used for one with any words in its constraints that are not recognised.
# access:
#   statement: no limitations
#   link: http://inspire.ec.europa.eu/metadata-codelist/LimitationsOnPublicAccess/noLimitations
#   openWordings: [Released under our standard terms] # wordings of yours that mean open access

# For records that have no licence and no terms of their own.
# useConditions:
#   statement: Open Government Licence v3.0
#   link: https://www.nationalarchives.gov.uk/doc/open-government-licence/version/3/

# omit keeps individuals' email addresses, phone numbers and postal addresses out of every target.
# personalDetails: publish

# Set these only if they hold for every record that leaves them out.
# language: eng
# characterSet: utf8
# updateFrequency: unknown
# referenceSystem: EPSG:4326

# With this and a publisher, each DCAT run also writes one catalogue file for portals to harvest.
# catalogue:
#   title: Example Data Centre catalogue
#   description: Data from the Example Survey.
#   homepage: https://data.example.org/

# A worksheet with answers, as CSV or .xlsx. Without this, convert uses the one in its output folder.
# worksheet: answers.csv

# targets:
#   medin:
#     select: { where: { topics: oceans } } # the other records are skipped
#     acceptGcmd: false # true takes P02 terms and INSPIRE themes from GCMD keywords, by a model-labelled table
#     strict: false # true: ready also means MEDIN's own XSD
#     dataGovUk: false # true asks MEDIN to pass records on to data.gov.uk
#     personalDetails: publish # omit leaves out individuals' names, emails and phones
#     elementOrder: iso # medin puts the parent identifier where MEDIN's own XSD wants it
#     productsAs: none # dataset publishes products and maps as datasets
#   schema-org:
#     contactDetails: publish # omit leaves out emails, phones and addresses
