# What the terms of access and use are, for every target.
conditions:
  # For a use code.
  _announcesTerms: { where: { .: [otherRestrictions, license, licence] } }
  # For a party. The settings' owner is there for targets that demand an owner, and is no claim to hold the rights.
  _isStandIn: { where: { listedAs: stand-in } }

lists:
  # These only announce a statement.
  useMarkers: { each: use.codes, where: _announcesTerms }
  accessMarkers: { each: access.codes, where: { .: otherRestrictions } }
  restricted: { each: access.level, where: { .: restricted } }
