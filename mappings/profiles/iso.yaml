# Conditions on ISO 19139 XML that several profiles use. Each is about the current element.
conditions:
  hasText: { matches: [{ var: . }, '\S'] }
  isFilled: { and: [{ is: hasText }, { '!': { some: ['@nilReason', true] } }] }
  isFilledOrNil:
    { or: [{ is: hasText }, { in: [{ var: '@nilReason' }, [inapplicable, missing, template, unknown, withheld]] }] }
  # For a citation's date property.
  isPlainDate:
    and:
      - { var: '*/date' }
      - { all: ['*/date', { and: [{ is: isFilled }, { all: ['*', { is: isFilled }] }] }] }
      - { var: '*/dateType/CI_DateTypeCode' }
      - all:
          - '*/dateType/*'
          - and: [{ var: '@codeList' }, { in: [{ var: '@codeListValue' }, [creation, revision, publication]] }]
  # For a property that holds a citation.
  isDatedCitation:
    and:
      - { var: '*/title' }
      - { all: ['*/title', { is: isFilled }] }
      - { var: '*/date' }
      - { all: ['*/date', { is: isPlainDate }] }
