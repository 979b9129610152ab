# Words that are looked for anywhere in a text. They can only add doubt: nothing is ever opened for lack of them.
# Patterns are written as in wordings.yaml, and match from the start of a word. Model-labelled, December 2026.
format: 1

signs:
  # These are taken out of a text before the others are looked for.
  reassurance:
    - (no|without|free of|free from)( (any|known|other|access|use|further|or|and)){0,4} (restrictions?|embargo(es)?|registration)\b
    - not (restricted|confidential|embargoed|under embargo)\b
    - (pas de|sans|aucune) restrictions?\b|sin restricciones|senza restrizioni

  # A limit on access. In the terms of use, the abstract or the notes, it counts against a record that says it is open.
  limit:
    # The data is marked.
    - embargo|moratori|confidential|in confidence|password|non ?disclosure|official sensitive|restricted$|controlled unclassified
    - (closed|restricted|limited|controlled) access|access( \S+){0,6} (restricted|limited to|denied|prohibited)|access (is |are )?(controlled|private|closed)
    - (data|data ?sets?|files?) (is|are|remains?) (restricted\b(?! to)|(closed|private|secret)\b)
    # It is for some people.
    - restricted to( \S+){0,3} (users|staff|members|partners|researchers|personnel)|internal use\b(?! (and|or)\b)
    - (staff|members?|partners?|affiliates|official use|(registered|authori[sz]ed|academic) users( \S+){0,3}) only
    - (available|accessible|open) to( \S+){0,6} (members?|partners|subscribers|staff|affiliates)\b
    - only (be )?(available|accessible|accessed|released|downloaded) (to|for|on|upon|by)|(available|accessible|released) only (to|for|on|upon|by)|only be used by
    - (distribution|access|release) (is )?(authori[sz]ed|limited) to( \S+){1,8} only|(proprietary|exclusive (use|access)) period
    # Something must happen first.
    - (licen[cs]e|access|annual) fees?\b|(charges?|fees?) (appl(y|ies)|(is|are) payable)|(signed|sign an?)( \S+){0,3} agreement
    - (?<!optional )(log ?in|registration|subscription) (is )?(required|needed)|(must|need to) (register|log ?in|apply)\b
    - (access|download(ing)?)( \S+){0,4} (requires?|needs?|subject to)( \S+){0,2} (approval|permission|authori[sz]ation|registration|agreement)
    - (approval|permission|authori[sz]ation)( \S+){0,6} (before|to|for) (access|download)
    # It is not given out.
    - not (yet |currently |be )?(made )?(publicly|openly) (available|accessible|released)|not (yet )?(been |to be )?released|not for (public|release|(\S+ )?disclosure)
    - (is|are) not (yet )?public\b(?! domain)|(data|data ?sets?|files?) (is|are) not yet available|not available to the public|public (cannot|may not) (access|download)
    - (data|data ?sets?|files?) (cannot be (shared|released)|will be (released|made public) (in|on|after|once|when)\b)|do not (publish|harvest)|(must|should) not be (published|harvested)
    - (not|never) (to )?(be )?(show|shown|shared?|circulated?|disclosed?|seen|visible) (outside|externally|beyond)
    # In other languages.
    - vertraulich|sperrfrist|passwort|dienstgebrauch|nicht (offentlich|veroffentlich|frei (verfugbar|zuganglich))|zug(ang|riff)s?( \S+){0,3} (beschrankt|eingeschrankt)|internen? gebrauch
    - confidentiel|mot de passe|acces( \S+){0,4} (restreint|reserve)|diffusion (restreinte|limitee|interne)|non (diffusable|communicable)|usage interne|reservee?s? aux (partenaires|membres|agents|abonnes|ayants)|ne pas (publier|diffuser)
    - vertrouwelijk|niet openbaar|intern gebruik|confidencial|acceso restringido|acesso restrito|accesso (riservato|limitato)|uso interno|no disponibles? al publico|non pubblic[aehio]+\b
    - ikke offentlig|unntatt offentlighet|sekretess|ei julkinen|kaytto rajoitettu|dostep ograniczony|доступ ограничен|\S*非公開

  # It may be a limit. In the abstract or the notes, it keeps the setting `access` out.
  hint:
    - restrict|restrein|restring|restri[zc]|(up)?on (\S+ )?request|by request|by (arrangement|application|appointment)|held back|no public (access|download)|subject to (request|approval|agreement)
    - permission|(requires?|needs?|subject to|without)( \S+){0,3} (consent|approval)|authori[sz](ed|ation)|log ?in\b|registered users|subscri(ption|bers)|under licen[cs]e from|(sharing|user|licen[cs]e|transfer) agreement
    - not (\S+ ){0,2}(available (to|for|until|online)|public\b|released|distribut|shared|downloadable)|withheld|proprietary|commercially sensitive|sensitive (data|information|species|locations?|sites?)|personal data|privacy
    - (request|apply for|obtain|gain) access|(to|may|can) (request|order|obtain|purchase) (the |these |this |a )?(data|cop|product)|can be (ordered|requested|purchased)|(will|to) be (made )?(publicly )?(available|released|public)
    - for (a fee|sale|purchase)|access (constraints?|conditions?) appl|contact( \S+){1,8} (for|to) access
    # BAS's sealed administration data, which holds the permissions and cannot be read.
    - admin(istrative)? metadata eyj
    - sur demande|autorisation|auf anfrage|genehmigung|kostenpflichtig|gebuhrenpflichtig|zug(ang|riff)sbeschrank|gesperrt|nur fur|op aanvraag|op verzoek|bajo peticion|previa solicitud|su richiesta|riservat

  # A link to order or ask for the data, by its address, name, description or function.
  request:
    - request (\S+ ){0,2}(access|data|form|cop(y|ies))|(data|access) requests?\b|requestaccess|datarequest|(up)?on request|by request|apply for|application form|^mailto|emailservice
    - (ask|contact|email|write)( \S+){0,4} for (the |a )?(access|data|cop(y|ies))|restricted\b(?! (area|zone))
    - order (\S+ ){0,2}(data|form|online|cop(y|ies)|here|now)|order(ing)?$|ordering|to order|requests?$|purchase|shop\b|checkout|log ?in\b|sign ?in\b|registration|register (to|for)|downloadregistration
    - bestell|antrag|anfrage|commander|demande|aanvra|solicit(ud|ar)|richiesta

  # A sentence that starts like a restriction is none if it goes on like this.
  reversal:
    - (no|false|none|n a)$|not appl|no longer|lifted|removed|ended|expired|to (all|everyone)\b(?! \S+ (staff|members))|limited to \d

  # No name or reference has these, unless the record's title does.
  condition:
    - (only|not|never|unless|except|until|must|prior|before|internal|private|secret|closed|staff|classified|sensitive|draft|contact|ask|consent|approval|required|fee|forbidden|prohibited|reserved|nur|nicht|intern|geheim|seulement|uniquement|interdit|alleen|solo)\b
    - (access|download|available) (from |after |in |on )?\d{4}

  # Capitals alone do not make a name. One that the record does not know must be an acronym, or be shaped like this.
  organisation:
    - (survey|trust|laboratory|laboratories|university|institute|institution|cent(re|er)|council|agency|office|service|department|ministry|government|society|museum|foundation|programme|program|project|observatory|archive|authority|association|commission|administration|network|system|ltd|limited|inc|gmbh)( \d+)*($| (of|for) )

  # A licence in the same sentence may be refused, past, still to come or for a part only.
  denial:
    - (not|no|never|neither|nor|cannot|t|except|excluding|only|apart from|unless|until|unlike|instead|rather|formerly|previously|was|were|will|would|once|after|if|pending|planned|incompatible|withdrawn|superseded)\b
    - proposed|provisional|(intend|expect)(s|ed)? to (be|release|publish|licen[cs]e)\b|to be (confirmed|agreed|decided)|tb[cd]\b|subject to (approval|agreement|confirmation)|from \d{4}|all rights reserved
    - similar|compatible|(old|former|previous)\b|(?<!(this|these|and) )(documentation|article|paper|photo(graph)?|layer)s?\b
    - (nicht|keine?|ausser|pas|non(?! ?commercial)|ne|sauf|niet|geen|ikke|inte|ej|ei|nie|nao|sin|senza)\b

  # Any sentence with these may take back the licence that another gives.
  retraction:
    - (this|it|that) (does not|no longer) (appl|cover|extend)|gilt (jedoch )?nicht|ne s applique pas

  # A licence in the same sentence, or after it, may be that of something else.
  thirdParty:
    - third part|inputs?\b|source data|underlying|derived from|based on|contains|includes|incorporates|belongs? to|base ?map|background|original(ly)?\b|their\b|metadata|logo|parts? of|portions?\b|some\b
    - ^uses\b
    - enthalt|grundlage|hintergrund|dritte|contient|tiers\b|fond de|bevat

  # A sentence that starts by giving a licence may go on with these, and still give it.
  afterLicence:
    - ^(and|which|that|so|provided|available|see|please|to (all|anyone|everyone)|for (all|any|anyone|everyone))\b

  # A term of use that has these or `aboutAccess`, and says nothing of use, is about who gets the data.
  aboutSupply:
    - download|(available|supplied|provided|open) to\b|release|disclos|weitergabe|abgabe|telecharg

  licenceWord:
    - licen[cszt]|lizenz|lisens|litsents|άδεια|αδεια|лиценз|ліценз|lisans|trwydded|leyfi|ceadunas|ライセンス|许可|授權

  useWord:
    - (re ?)?(use|usage)\b|utilisation|nutzung|gebruik

  # A link after a label with these is further reading or somebody else's, and not the licence.
  pointer:
    - contact|kontakt|information|details|more\b|further|cite|citation|doi\b|source|quelle|download|homepage|website|from\b|courtesy

  # Where a block's codes do not say which side a statement is on, the first of these that it has decides.
  aboutUse:
    - licen[cs]|cit(e|ed|ing|ation)\b|acknowledg|credit|attribut|copyright|warrant|liab|(date|year) of access|access (date|url)|accessed
  aboutAccess:
    - access\b|acces\b|zugang|zugriff|toegang|acceso|accesso

# The address of a profile under which a record is a draft until it has been published.
draftUntilPublished:
  - /profiles/magic-discovery[/-]
  - MAGIC\)? Discovery
