# For the profiles that prescribe ISO 19139 XML. Their other rules would blame an ISO 19115-3 record for much that it has.
rules:
  - rule: iso-19139
    requirement: encoding
    decisive: true
    at: .
    assert: { '!': { matches: [{ var: namespace() }, /19115/-3/|/19115/-1/] } }
    message: >-
      The profile prescribes ISO 19139 XML and this record is ISO 19115-3, so its other rules were not run. Export the
      record as ISO 19139 and check that.
