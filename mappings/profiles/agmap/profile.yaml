format: 1
title: UK AGMAP 2.1
description: >-
  EDINA's UK Academic Geospatial Metadata Application Profile for datasets and series. It prescribes no XML, so the
  rules accept ISO 19139 and ISO 19115-3 alike; [agmap.md](agmap.md) says where each element is looked for. Requirements
  are its element and group numbers.
include: [../iso-core.yaml, resource.yaml, quality.yaml, extent.yaml, parties.yaml, access.yaml]

declared: { matches: [{ var: $standard }, '(?i)\bAGMAP\b|Academic Geospatial Metadata Application Profile'] }

paths:
  codeOrText: [$code, .]

conditions:
  # For a language element. English, Cornish, Scottish Gaelic, Irish, Ulster Scots and Welsh.
  isUkLanguage: { matches: [{ first: $codeOrText }, '^(eng?|cor|kw|gla|gd|gle|ga|sco|cym?|wel)([-;_ ]|$)'] }

readings:
  - requirement: all
    question: The profile counts its elements as both 90 and 91, and gives no XML encoding.
    reading: There are 90, as its table numbers them. Their places in ISO are isowalk's own choice.
  - requirement: 4, 7, 8, 21, G5, G6
    question: >-
      One identifier, date, reference system, responsible party and distributor is allowed, where ISO records often have
      several.
    reading: >-
      The limits are errors. A party that is repeated under the same name for each of its roles counts once. To allow
      more, extend the profile without the rules whose names end in -once.
  - requirement: '7'
    question: ISO has no date type Deletion.
    reading: The codes deletion and unavailable both stand for it.
  - requirement: 10, 85
    question: The languages are listed by name, and Ulster Scots has no ISO 639 code.
    reading: The two-letter and three-letter codes pass, with sco for Ulster Scots.
  - requirement: '12'
    question: It does not say whether the INSPIRE themes, which GEMET publishes, are GEMET keywords.
    reading: They are. A keyword counts if its thesaurus or its link names GEMET; the term itself is not looked up.
  - requirement: 20, 29, 31 to 34, 37
    question: Each is one free text, where ISO has a list.
    reading: The list is read as one text, so it has no limit.
  - requirement: 21, 47
    question: The code lists are ESRI's and EPSG's, which the profile does not include.
    reading: Any reference system passes.
  - requirement: G3.1
    question: The group is mandatory when "claiming conformance to INSPIRE", and no element makes that claim.
    reading: >-
      A conformance result makes it if it cites INSPIRE or its regulations, or cites nothing, unless its pass is nil.
  - requirement: G3.4, G4.3, 70
    question: >-
      Two groups are called mandatory, but none of their elements is among the 29 that are said to suffice. Others are
      mandatory "if known" or "if available".
    reading: Their absence is a warning.
  - requirement: '43'
    question: The nations are a code list, and ISO does not tell a nation from any other place.
    reading: Any place name passes.
  - requirement: 48, 49
    question: Both dates are mandatory, even for data that is still being collected.
    reading: An open end fails. A single instant stands for both.
  - requirement: '87'
    question: A parent is needed if the record is the offspring of another, which only the parent identifier shows.
    reading: It is not checked.
