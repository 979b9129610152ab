# How public licences are written. Which licence a name or an address is, is in vocabularies/licences.tsv.
# Model-labelled, December 2026.
format: 1

phrases:
  version: (( v|,? version| ver)? ?\d(\.\d)?(?![\d.]*\d))
  element: (non ?commercial|no ?deriv(ative)?s?( works)?|share ?alike|nc|nd|sa)
  port: (international|unported|generic|universal|australian?|au|igo|germany|deutschland|de|new zealand|nz|france|netherlands|nl|united states|us|uk)
  ending: (( public)? licen[cs]e)

# The names of licences that are offered to everybody. A space stands for a space, a hyphen, a slash or an underscore.
names:
  - (creat(ive|e) commons|cc) ?(by attribution|attribution|namensnennung|by)( ?{element}){0,2}( {port})?{ending}?{version}?( {port}\b)?{ending}?
  - attribution( {element}){0,2}{version}( {port}\b)?{ending}?
  - (creative commons (cc ?0|zero)|cc ?0|cc zero){version}?( universal)?( public domain dedication)?{ending}?
  - (creative commons )?public domain mark{version}?
  - (?<!commercial )(uk )?(open government licen[cs]e( for public sector information)?|ogl)( uk| canada)?{version}?
  - (open data commons )?(open database licen[cs]e( \(odbl\))?|odbl){version}?|odc odbl{version}?
  - (open data commons attribution licen[cs]e|odc by){version}?
  - ((open data commons )?public domain dedication (and|&) licen[cs]e|pddl){version}?
  - (etalab )?(licence ouverte( open licen[cs]e)?( etalab)?|open licen[cs]e etalab){version}?|(open licen[cs]e|etalab){version}
  - datenlizenz deutschland (namensnennung|zero){version}?|dl (de (by|zero)|(by|zero) de){version}?
  - (norwegian licen[cs]e for open government data|norsk lisens for offentlige data|nlod){version}?
  - ^mit$|mit licen[cs]e|apache( licen[cs]e)?,?{version}|bsd [23] clause{ending}?|(gnu general public licen[cs]e|gpl){version}?( only| or later)?|eupl{version}?
  - (mozilla public licen[cs]e|mpl){version}|[al]gpl{version}( only| or later)?|cdla (permissive|sharing){version}
  - opendata (by|open)(?! ask)
  - creative commons{ending}

# Two names are of one licence if they are the same after these changes, made in order.
spellings:
  - ['creat(ive|e) commons', cc]
  - ['^attribution', cc by]
  - ['(by )?attribution|(?<=^cc )namensnennung', by]
  - ['(?<=licen[cs]e) .odbl. v', '']
  - ['ccby', cc by]
  - ['cc (cc ?0|zero)|cc 0', cc0]
  - ['non ?commercial', nc]
  - ['no ?deriv(ative)?s?( works)?', nd]
  - ['share ?alike', sa]
  - ['australian?', au]
  - ['(uk )?(open government licen[cs]e( for public sector information)?|ogl)( uk)?', ogl]
  - ['(?<=cc0.*)public domain dedication', '']
  - ['licen[cs]e|public|international|unported|generic|universal|version|ver|v', '']

# The addresses of licences that are offered to everybody.
addresses:
  - creativecommons\.org/(licenses|publicdomain)/[a-z]
  - nationalarchives\.gov\.uk/doc/open-government-licence
  - opendatacommons\.org/licenses/[a-z]
  - (spdx|opensource|apache|gnu)\.org/licenses?/[a-z\d]
  - dcat-ap\.de/def/licenses/(dl-|cc|odb|odc)|govdata\.de/dl-de/
  - /authority/licence/(CC|ODC|OGL_?\d|NLOD|DLDE|EUPL|MIT|APACHE)
  - etalab\.gouv\.fr/.*licence-ouverte
  - data\.norge\.no/nlod
  - open\.canada\.ca/.*(open-government-licence|licence-du-gouvernement-ouvert)
  - opendata\.swiss/.*terms_(open|by)$

# The addresses of other licences. One is the record's licence, but says nothing about who may have the data.
otherAddresses:
  - nationalarchives\.gov\.uk/doc/[a-z-]+licence
  - dcat-ap\.de/def/licenses/[a-z]
  - /authority/licence/[a-z]
