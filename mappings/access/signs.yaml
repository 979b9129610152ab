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
    - embargo|moratori|confidential|in confidence|password|closed access|restricted access|limited access|non ?disclosure
    - access( \S+){0,6} (restricted|limited to|denied|prohibited)|restricted to( \S+){0,3} (users|staff|members|partners|researchers|personnel)
    - (data|data ?sets?|files?) (is|are|remains?) restricted\b(?! to)
    - (staff|members?|partners?|affiliates|internal use|official use|(registered|authori[sz]ed) users) only
    - (available|accessible|open) to( \S+){0,6} (members?|partners|subscribers|staff|affiliates)\b|(licen[cs]e|access|annual) fees?\b
    - only (available|accessible|released) (to|for|on|upon|by)|(available|accessible|released) only (to|for|on|upon|by)
    - not (yet |currently |be )?(made )?(publicly|openly) (available|accessible|released)|not (yet )?(been )?released|not for (public|release)
    - vertraulich|sperrfrist|passwort|dienstgebrauch|nicht offentlich|zug(ang|riff)s?( \S+){0,3} (beschrankt|eingeschrankt)
    - confidentiel|mot de passe|acces( \S+){0,4} (restreint|reserve)|vertrouwelijk|niet openbaar|confidencial|acceso restringido|accesso riservato

  # It may be a limit. In the abstract or the notes, it keeps the setting `access` out.
  hint:
    - restrict|restrein|restring|restri[zc]|(up)?on request|by request|by arrangement|subject to (request|approval|agreement)
    - permission|authori[sz](ed|ation)|log ?in\b|regist(ered users|ration (is )?required)|(must|need to) register|subscri(ption|bers)
    - not (\S+ ){0,2}(available (to|for|until|online)|public\b|released|distribut|shared|downloadable)|withheld|proprietary|commercially sensitive|sensitive (data|information|species|locations?|sites?)
    - (request|apply for|obtain|gain) access|to (request|order|obtain|purchase) (the |these |this |a )?(data|cop)|(will|to) be (made )?(publicly )?(available|released|public)
    - internal use|for (a fee|sale|purchase)|access (constraints?|conditions?) appl|contact( \S+){1,8} (for|to) access
    - sur demande|autorisation|auf anfrage|genehmigung|kostenpflichtig|zug(ang|riff)sbeschrank|gesperrt|nur fur|op aanvraag|op verzoek|bajo peticion|previa solicitud|su richiesta|riservat

  # A link to order or ask for the data, by its address, name, description or function.
  request:
    - request (\S+ ){0,2}(access|data|form|cop(y|ies))|(data|access) requests?\b|requestaccess|datarequest|(up)?on request|by request|apply for|application form|^mailto|emailservice
    - order (\S+ ){0,2}(data|form|online|cop(y|ies)|here|now)|order(ing)?$|ordering|to order|requests?$|purchase|shop\b|checkout|log ?in\b|sign ?in\b|registration|register (to|for)|downloadregistration
    - bestell|antrag|anfrage|commander|demande|aanvra|solicit(ud|ar)|richiesta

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
    - (nicht|keine?|ausser|pas|non(?! ?commercial)|ne|sauf|niet|geen|ikke|inte|ej|ei|nie|nao|sin|senza)\b

  # A licence in the same sentence, or after it, may be that of something else.
  thirdParty:
    - third part|inputs?\b|source data|underlying|derived from|based on|contains|includes|incorporates|belongs? to|base ?map|background|original(ly)?\b|their\b|metadata|logo|parts? of|portions?\b|some\b
    - enthalt|grundlage|dritte|contient|tiers\b|fond de|bevat

  # A sentence that starts by giving a licence may go on with these, and still give it.
  afterLicence:
    - ^(and|which|that|so|provided|available|see|please|to (all|anyone|everyone)|for (all|any|anyone|everyone))\b

  licenceWord:
    - licen[cszt]|lizenz|lisens|litsents|άδεια|αδεια|лиценз

  useWord:
    - (re ?)?(use|usage)\b|utilisation|nutzung|gebruik

  # A link after these is further reading, and no licence.
  pointer:
    - contact|kontakt|information|details|more\b|further|cite|citation|doi\b|source|quelle|download|homepage|website

  # Where a block's codes do not say which side a statement is on, the first of these that it has decides.
  aboutUse:
    - licen[cs]|cit(e|ed|ing|ation)\b|acknowledg|credit|attribut|copyright|warrant|liab|(date|year) of access|access (date|url)|accessed
  aboutAccess:
    - access\b|acces\b|zugang|zugriff|toegang|acceso|accesso

# The address of a profile under which a record is a draft until it has been published.
draftUntilPublished:
  - /profiles/magic-discovery[/-]
  - MAGIC\)? Discovery
