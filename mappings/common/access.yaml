# What the terms of access and use are, for every target.
conditions:
  # For a use code.
  _announcesTerms: { where: { .: [otherRestrictions, license, licence] } }

lists:
  # These only announce a statement.
  useMarkers: { each: use.codes, where: _announcesTerms }
  accessMarkers: { each: access.codes, where: { .: otherRestrictions } }
  restricted: { each: access.level, where: { .: restricted } }
