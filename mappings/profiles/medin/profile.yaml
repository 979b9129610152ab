# MEDIN's discovery standard 3.1.2, and its non-spatial standard 1.0. Each rule is named after the element that it checks.
# These rules also decide whether a MEDIN output is ready. An error is what the official Schematron refuses, a term that
# is not in a closed list, or the lack of the harvesting keyword. What the guidance asks only conditionally is a warning.
format: 1
title: MEDIN
include: [../iso.yaml, record.yaml, resource.yaml, parties.yaml, keywords.yaml, extent.yaml, access.yaml, quality.yaml]

conditions:
  isService: { in: [service, { var: /hierarchyLevel/*/@codeListValue }] }
  isSeries: { in: [series, { var: /hierarchyLevel/*/@codeListValue }] }
  isNonGeographic: { in: [nonGeographicDataset, { var: /hierarchyLevel/*/@codeListValue }] }
  isData: { '!': { is: isService } }
  isSpatialData: { '!': { or: [{ is: isService }, { is: isNonGeographic }] } }
  # For a language element.
  isUkLanguage:
    or:
      - some: [LanguageCode/@codeListValue, { in: [{ var: . }, [eng, cym, gle, gla, cor, zxx]] }]
      - some: [CharacterString/text(), { in: [{ var: . }, [eng, cym, gle, gla, cor]] }]
