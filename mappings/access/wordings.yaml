# The sentences that isowalk recognises in a record's constraints. This is an allow-list: a statement is recognised only
# if every sentence of it matches one pattern here from start to end. Any other words are a doubt, and become a question.
#
# A pattern is a regular expression. Case, accents and punctuation are ignored, so write it in lower case without them:
# "d'accès" is `d acces`. {phrase} stands for one of the phrases below. These are built in:
#   {licence}  the name or address of a public licence (licences.yaml)    {url}    any other web address
#   {name}     an organisation's name, or words from the record's title or parties
#
# Model-labelled, December 2026.
format: 1

phrases:
  thing: (data ?sets?|data( products?)?|information|resource|work|material|item|product|map|service|layer|record|software|collection|content)
  data: ((all |the |this |these |all the |all these )?{thing})
  is: (is|are|has been|have been)
  limits: (limitations?|restrictions?|constraints?|limits?)
  label: ((access and use|use|usage|other|legal) (constraints?|limitations?|conditions?|restrictions?)|terms of use|conditions of use)
  limitsLabel: (access (constraints?|limitations?|restrictions?)|limitations? on public access)
  accessLabel: ({limitsLabel}|access( level| rights)?|accesslevel)
  accessAndUse: ((the )?(public )?access(( to)?( and| or| and or) (re ?)?use)?|(re ?)?use (and|or) access)
  granted: ((licen[cs]ed|released|published|provided|distributed|supplied|shared|offered|(made )?(freely |openly )?available)( for (re ?)?use)?( free of charge)?)
  under: ((under|with|subject to)( the terms( and conditions)? of)?)
  aLicence: ((the |an? |die |der |la |de )?{licence}( {licence}){0,3}( licen[cs]e)?( {licence})?)
  credit: (cite|acknowledge|credit|attribute|reference)
  credited: (cited|acknowledged|credited|attributed|referenced)
  whenUsing: ((when|if|whenever) (you )?(re ?)?us(e|ing) ({data}|it|them)( in (a |any )?publications?)?|as a condition of using {data}|in (any|all) publications?( that uses? {data}| using {data})?)
  please: (({whenUsing} )?(please |kindly |you (should|must) |we (ask|request) that (you|users) |(any |all )?users( of {data})? (should|must|are (asked|requested|required|expected) to) )?(always |clearly )?)
  source: (the (data |original )?(source|authors?|originators?|creators?|providers?|producers?|owners?|doi)( of {data})?|{data}( (and )?its (authors?|source))?|the use of {data}|it|them|us)
  duly: (( appropriately| properly| (when|where|if) possible| when used( as a source)?| in (any |all )?(resulting )?(publications?|use)( that uses? ({data}|it|them))?| {whenUsing}| (using|with|by) (the|its) (recommended |given |suggested )?(citation|doi)| as (the|a) source( of {data})?)*)
  allowed: ((access|copy|use|re ?use|share|adapt|modify|publish|distribute|redistribute|download|transmit)( (and |or )?(access|copy|use|re ?use|share|adapt|modify|publish|distribute|redistribute|download|transmit)){0,6})
  provided: (provided( that)?|as long as|so long as|if|on condition that)
  qualities: ((the |its |their )?(accuracy|reliability|completeness|currency|quality|correctness|suitability|fitness|usefulness|timeliness)( (and |or )?(accuracy|reliability|completeness|currency|quality|correctness|suitability|fitness|usefulness|timeliness)){0,5}( of (furnished )?{data})?( for (a|any) (particular )?(purpose|use))?)
  warranty: (warrant(y|ies)( or guarantees?)?( of any kind)?( (either )?express(ed)? or implied)?( (as to|regarding|of|about) ({qualities}|{data}))?)
  people: ((\S+ ){0,5}(staff|members|partners|users|researchers|personnel|employees|affiliates|team|consortium)( .*)?)
  year: (\d{4}( \d{4})?)
  until: (until|till|to|ends?( on)?|expires?( on)?)

# A request to cite that a reference follows. The reference is checked word by word, against `referenceWords`.
citeAs:
  - '{please}{credit}( {source})?( as( follows)?| using( this| the following)?( citation| reference)?| with( the following)?( citation| reference| statement)?| the following( reference| citation| paper)?)?'
  - '{data} (should|must|may|can) be {credited} as( follows)?'
  - '{please}(refer to|include) (it using )?(this|the following) (citation|reference|acknowledge?ment)'
  - '((recommended|suggested|preferred|required|data|dataset) )?(citation|attribution( statement)?)( is)?|how to cite( {data})?'
  - (use of {data} should include|the) (the following )?citation( in a list of references)?( is)?
  - this is the bibliographic reference for {data}( and this metadata record that describes it)?
  - (any )?users of ({name} )?data are required to clearly acknowledge the source of the material( derived from {name})? in the format
  - if using for a graphic or if short on space please cite as
  - source a citer|(merci de|veuillez) citer( comme)?|quellenvermerk|quellenangabe|zitiervorschlag|bitte zitieren( sie)?( als)?|bronvermelding|citar como|citare come

# The words of a reference that are neither proper names, numbers, addresses nor in the record's title or parties.
referenceWords: >-
  a an and at by de der du et al for from in la of on the to van von with ed eds editor editors data set dataset datasets
  version vers ver v edition vol volume pp p doi url online title map digital

# The words that may follow the address with which a reference ends, or fill a gap in square brackets.
closingWords: >-
  last accessed retrieved downloaded access download on at date year of data set dataset doi url dd mm yyyy insert
  january february march april may june july august september october november december

meanings:
  # Access is open, wherever the sentence stands.
  open:
    - (fully )?(open|public|free|unrestricted|free and (open|unrestricted)|open and (free|unrestricted)|full and open) access( anonymous| to (all|everyone|{data}))?
    - '{limitsLabel} none'
    - '{accessLabel}( to {data})?( is)? (open( to (all|everyone|the public))?|public|unrestricted|free and open|not (restricted|limited)|no {limits})'
    - (there (are|is) )?no (known )?{limits} (on|to|for|of|appl(y|ies) to) {accessAndUse}( (to|of) ({data}|spatial data sets and services))?( appl(y|ies))?
    - (there (are|is) )?no (known )?(public )?access( (and|or) use)? {limits}( appl(y|ies))?( (on|to|for) {data})?
    - ({data} {is} )?(publicly|openly|freely|freely and openly) (available|accessible)( to (all|everyone|anyone|the public)| for download)?( without (any )?{limits})?
    - '{data} {is} (open( access| to (all|everyone|the public))?|(available|accessible) without (any )?{limits})'
    - nolimitations|none open access|approved for public release|({data} {is} )?(open|available) to (all|everyone|the public)|(anyone|everyone) (may|can) (access|download) {data}
    - (pas de|aucune|sans) (restrictions?|limitations?|contraintes?) (d|a l) acces( (au )?public)?( selon inspire| a l application)?|acces (libre|ouvert|public)|libre acces
    - aucun des articles de la loi ne peut etre invoque pour justifier d une restriction d acces public
    - (es gelten )?keine (zugriffs|zugangs)(be|ein)schrankung(en)?|keine (be|ein)schrankung(en)? des offentlichen zugangs|(freier|offener) zugang|(offentlich|frei) zuganglich|offentlicher zugang nicht beschrankt
    - geen beperkingen (voor|op|aan) (de )?(publieke|openbare) toegang|vrij toegankelijk
    - (sin|no (hay|existen)) (limitaciones|restricciones) (al|de|para el) acceso( publico)?|acceso (abierto|libre|publico)
    - nessun[ao]? (limitazione|restrizione|vincolo) (al|all|di) (pubblico )?accesso( pubblico)?|accesso (aperto|libero)
    - sem (restricoes|limitacoes) (ao|de) acesso( publico)?|acesso (aberto|livre)
    - (ingen|inga) (begrensninger|begransningar|begrænsninger) (pa|i|for) (offentlig |allmanhetens )?(tilgang|tillgang|adgang)|ei rajoituksia julkiselle saatavuudelle
    - brak ograniczen w publicznym dostepie|otwarty dostep

  # No limit, without saying on what. In an access block it is open; elsewhere the record is still silent on access.
  noLimit:
    - (there (are|is) )?no (known |other |special )?{limits}( appl(y|ies))?( (on|to) {data})?
    - unrestricted|not restricted|open|public|open data|without {limits}
    - (pas d[e]?|aucune|sans)( autre)? (restrictions?|limitations?|contraintes?)|donnees ouvertes
    - (es gelten )?keine( anderen?)? (be|ein)schrankung(en)?|uneingeschrankt|ohne (be|ein)schrankung(en)?
    - geen beperking(en)?|senza (restrizioni|limitazioni)|nessuna (restrizione|limitazione)|dato pubblico
    - sin (restricciones|limitaciones)|sem (restricoes|limitacoes)|ei rajoituksia|brak ograniczen|bez omezeni
    - (ingen|inga) (begrensninger|begransningar|begrænsninger|restriksjoner|restriktioner)|apne data

  # The same, in a word that is no statement of rights and is not published as one.
  none:
    - none|nil|none known|aucune?|neant|keine|geen|ningun[ao]|nessun[ao]|nenhuma?|ingen|inga|brak

  # It only fills the field.
  filler:
    - n a|na|not applicable|inapplicable|null|other ?restrictions|sans objet|entfallt|nicht zutreffend|n v t|no aplica

  # It fills the field, and admits that there may be terms.
  notKnown:
    - unknown|not (known|specified|provided|available|stated|defined|set)|unspecified|undefined|missing|tb[acd]|to be (confirmed|determined|decided)
    - inconnue?|unbekannt|onbekend|desconocid[ao]|sconosciut[ao]

  # It sets no limit and does not speak of access.
  harmless:
    - '{label} (none|no {limits})'
    - (there (are|is) )?no (known |special )?(conditions|{limits}) (apply|applying|on|to|for|of)( to)? (the )?((re ?)?use|usage)( of {data})?
    - no conditions( apply)?|aucune condition ne s applique|(es gelten )?keine bedingungen
    - ({data} (may|can) be (freely )?(re ?)?used|(free (to|for) )?(re ?)?use) without (any )?{limits}|unrestricted (re ?)?use
    - no conditions (apply |applying )?(to|on|for) {accessAndUse}
    - (there (are|is) )?no (use|usage) {limits}( apply)?
    - public data no limitations to reuse|free (to|for) (re ?)?use|free( of charge)?|no (charge|fees?|cost)|kostenlos|kostenfrei|gratuite?|gratis|freely distributed|distribution is unlimited|licenceunrestricted
    - ({data} {is} )?(in the )?public domain
    - '{data} {is} (offered |provided |available )?free of charge'
    - (there is )?no embargo( on {data})?|embargo none|(not|non) confidential
    - not subject to copyright( protection)?( within the united states)?
    - (security classification( code)? |metadata usage security classification code )?unclassified
    - australian government security classification ?system
    - (this )?metadata( record)? is publicly available|releasability unrestricted
    - aucune (contrainte|restriction|condition|limitation) d utilisation( ne s applique)?|utilisation libre|usage libre|open use|freie nutzung|libero utilizzo
    - er zijn geen condities voor toegang en gebruik|geen (gebruiks)?voorwaarden( van toepassing)?|keine nutzungs(einschrankungen|beschrankungen|bedingungen)
    - no se aplican condiciones|nessuna condizione applicabile|inga tillampliga villkor|ingen bruksvilkar
    # Disclaimers.
    - ({data}|data products and services( from {name})?) {is} (provided|supplied) as is( (and )?(without|with no)( any)? {warranty})?
    - (provided |supplied )?as is (without|with no)( any)? {warranty}|no {warranty}( is (given|made))?
    - ((distribution|use) liability )?{name} (makes?|gives?|provides?) no {warranty}( nor does the fact of distribution constitute such a warranty)?
    - ((distribution|use) liability )?{name} cannot provide any {warranty}
    - '{name} (cannot assume|assumes? no|accepts? no) (liability|responsibility) for (any )?(damages caused by any )?errors or omissions( in {data})?'
    - users assume responsibility to determine the usability of {data}|you accept all risk and responsibility for its use|use at your own risk
    - the user is responsible for the results of any application of {data} for other than its intended purpose

  # It gives the resource itself a public licence.
  licence:
    - ((licen[cs]e|lizenz|licentie|licencia|licenza|licenca|lisens|licens|{label}) )?{aLicence}( appl(y|ies)| please see link)?
    - ({data}( (described )?in this record)? ({is} )?)?{granted} {under} {aLicence}( please see link| (see|available at) {licence})?
    - (you (may|can|are free to) {allowed} {data}|{data} (may|can) be (freely )?(re ?)?used)( free of charge)? {under} {aLicence}
    - '{data} {is} {granted} by {name} {under} {aLicence}'
    - (use of )?{data} ({is} (subject to|governed by|covered by|under)( the terms of)?|conforms to) {aLicence}
    - ((to view|for) (a copy of |details of |the terms of )?(this|the) licen[cs]e )?(please )?(visit|see) {licence}
    - legal code for {aLicence}
    - (this|the) licen[cs]e (lets you|allows you to|permits you to) {allowed} {data}( {provided} you {credit} ({source}|{name}))?
    - you must give appropriate credit provide a link to the licen[cs]e and indicate if changes were made
    - you may do so in any reasonable manner but not in any way that suggests the licensor endorses you or your use
    - ((ces|les) donnees sont |cette ressource est )?((mises? a disposition|diffusee?s?|publiee?s?) )?(sous|selon les termes de)( la)?( licence)? {aLicence}
    - (dieser datensatz|diese daten|die daten|dieses werk) (steht|stehen|ist lizenziert|sind lizenziert) unter( der lizenz)? {aLicence}
    - (dieser datensatz|diese daten|der datensatz) (kann|konnen) gema(ss|ß)( der lizenz)? {aLicence} genutzt werden|lizenziert unter {aLicence}|es gilt( die lizenz)? {aLicence}
    - (bajo|sotto|con|onder)( la| de)? (licencia|licenza|licentie) {aLicence}

  # It asks for credit, and nothing else.
  citation:
    - '{please}{credit} ({source}|[a-z]+( et al| (and|&) [a-z]+)? \d{4}){duly}'
    - '{please}{credit} ({source} (and|to) )?{name}{duly}'
    - ({source}|{name}) (must|should) be {credited}{duly}
    - (an? )?(citation|attribution|acknowledge?ment|credit)( (of|to|for) ({source}|{name}))? (is |would be )?(required|requested|appreciated|expected)
    - (you may use {data} freely|({data} {is} )?free to (re ?)?use|{data} (may|can) be (freely )?(re ?)?used( freely)?) (with (attribution|acknowledge?ment)|{provided} (you {credit} ({source}|{name}){duly}|{source} is {credited}))
    - must provide the source|data free of use by acknowledging its source
    - if relevant also credit other organisations involved in collection of this particular datastream as listed in credit in the metadata record
    - (utilisation|usage) libre sous reserve de (citer|mentionner) (la source|les sources)( a minima le nom du producteur et la date de sa derniere mise a jour)?
    - obligation d indiquer la source|quellenangabe ist pflicht|indicazione della fonte obbligatoria|naamsvermelding verplicht

  # It says whose the rights are. Beside a public licence that sets no limit; alone it leaves the terms open to doubt.
  notice:
    - (©|copyright( ©| c)?|crown copyright|© crown copyright)( and database rights?)?( {year})?( author s| the authors?)?( {year})?
    - (©|copyright( ©| c)?)( {year})? {name}

  # It limits use, and plainly not access. So it is no reason to doubt a record that says it is open.
  useLimit:
    - ({data} ({is} )?)?(not|(must|should) not be) (to be used|used|suitable|intended|for use)? ?(for|in) (navigation(al purposes)?|legal (use|purposes)|commercial (use|purposes))
    - (for )?non ?commercial (use|purposes)( only)?|no commercial use
    - ({data} {is} )?(not )?(suitable|intended) for use at scales? (of|(larger|smaller|greater|finer) than) [\d ]+
    - (the )?conditions( applying to access and use are)? unknown

  # Access is limited. One such sentence decides, whatever stands beside it.
  restricted:
    - closed access( .*)?|closed|restricted( access( .*)?| data)?|limited access|no public access|private|secret|classified
    - ({data} {is} )?(strictly |commercially |company )?confidential|(commercial )?in confidence|official sensitive
    - '{accessLabel}( to {data})?( is)? (closed|restricted|limited|non public|private)( (to|by|until) .*)?'
    - '{data} {is} (restricted( to {people})?|not (publicly|openly) (available|accessible)( to .*)?)'
    - ((available |restricted )?(to|for) )?(\S+ )?(staff|members|internal( use)?|official use|(registered|authori[sz]ed) users|project (partners|members)) only
    - (access is granted|({data} {is} )?available) (only to .*|to .* only)
    - not (for (public release|publication)|publicly (available|accessible))
    - (public access to spatial data sets and services )?would adversely affect .*
    - acces (restreint|reserve|limite)( .*)?|confidentiel(le)?|usage interne( uniquement)?
    - vertraulich|nur fur den dienstgebrauch|(offentlicher )?(zugriff|zugang) (beschrankt|eingeschrankt)( .*)?|nicht offentlich
    - vertrouwelijk|niet openbaar|acceso restringido( .*)?|accesso (limitato|riservato)( .*)?|acesso restrito( .*)?|confidencial

  # Access is limited for a time. If the sentence gives a date that has passed, it is only a doubt.
  embargo:
    - ({data} {is} )?(currently )?(embargoed|under (an )?embargo|subject to an embargo|embargo)( {until} .*)?

# What a link on a statement means. Any other link may lead to terms that isowalk has not read.
links:
  open:
    - /LimitationsOnPublicAccess/noLimitations/?$
    - /authority/access-right/PUBLIC$
    - eu-repo/semantics/openAccess$
    - purl\.org/coar/access_right/c_abf2$
  restricted:
    - INSPIRE_Directive_Article13
    - /authority/access-right/(RESTRICTED|NON_PUBLIC|SENSITIVE|CONFIDENTIAL)$
    - eu-repo/semantics/(restricted|closed|embargoed)Access$
    - purl\.org/coar/access_right/c_(16ec|14cb|f1cf)$
  useLimit:
    - /ConditionsApplyingToAccessAndUse/conditionsUnknown/?$
  harmless:
    - /ConditionsApplyingToAccessAndUse/noConditionsApply/?$
  filler:
    - ^#?$
    - '#MD_RestrictionCode$'
    - /LimitationsOnPublicAccess/?$

# What ISO's restriction codes mean, under accessConstraints and under useConstraints. Any other code is a doubt.
codes:
  access:
    open: [unrestricted, licenceUnrestricted]
    # Producers also put classifications here.
    restricted:
      [
        restricted,
        private,
        confidential,
        statutory,
        sensitiveButUnclassified,
        SBU,
        in-confidence,
        internal,
        closed,
        secret,
        topSecret,
        protected,
        forOfficialUseOnly,
        limitedDistribution,
      ]
    filler: [otherRestrictions]
    none: [None, none]
  use:
    harmless: [unrestricted, licenceUnrestricted, None, none]
    filler: [otherRestrictions]
    notice: [license, licence, copyright]
    useLimit:
      [
        restricted,
        intellectualPropertyRights,
        trademark,
        patent,
        patentPending,
        licenceEndUser,
        licenceDistributor,
        statutory,
      ]
