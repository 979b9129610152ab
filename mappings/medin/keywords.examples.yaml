format: 1
examples:
  - name: a term of a known thesaurus gains its link, over http
    record:
      keywords:
        - terms: [Land cover, { text: soil, link: 'https://inspire.ec.europa.eu/theme/so' }]
          type: theme
          vocabulary: { title: GEMET - INSPIRE themes, dates: { date: '2008', type: publication } }
    holds:
      //keyword: [Land cover, Soil, Marine Environmental Data and Information Network]
      //keyword//@href:
        - http://vocab.nerc.ac.uk/collection/P22/current/11/
        - http://inspire.ec.europa.eu/theme/so
        - http://vocab.nerc.ac.uk/collection/N01/current/NDGO0001/

  - name: known terms without a thesaurus are put under their own, and a theme follows from P02
    record:
      keywords:
        terms:
          - { text: Temperature, link: 'http://vocab.nerc.ac.uk/collection/P02/current/TEMP/' }
          - { text: water column, link: 'http://vocab.nerc.ac.uk/collection/L13/current/WC/' }
    holds:
      //thesaurusName/*/title:
        - GEMET - INSPIRE themes, version 1.0
        - SeaDataNet Parameter Discovery Vocabulary
        - SeaVoX Vertical Co-ordinate Coverages
        - MEDIN metadata record availability

  - name: other terms are kept, under a title with no date or as free text
    record: { keywords: [{ terms: Snow, type: theme, vocabulary: { title: Cold words } }, { terms: Stake }] }
    holds:
      //keyword: [Marine Environmental Data and Information Network, Snow, Stake]
      //thesaurusName/*/title: [MEDIN metadata record availability, Cold words, Free text]

  - name: a service's category is recognised
    record: { kind: service, keywords: { terms: infoMapAccessService } }
    holds:
      //keyword//@href:
        - http://inspire.ec.europa.eu/metadata-codelist/SpatialDataServiceCategory/infoMapAccessService
        - http://vocab.nerc.ac.uk/collection/N01/current/NDGO0001/

  - name: the setting dataGovUk adds its keyword
    options: { dataGovUk: 'true' }
    record: {}
    holds:
      //keyword//@href:
        - http://vocab.nerc.ac.uk/collection/N01/current/NDGO0001/
        - http://vocab.nerc.ac.uk/collection/N01/current/NDGO0005/

  - name: the name of a variable is free text, without a link into MEDIN's own vocabularies
    record:
      contentTerms:
        - { text: Stake, link: 'https://example.org/terms/stake' }
        - { text: Heat, link: 'http://vocab.nerc.ac.uk/collection/P02/current/TEMP/' }
    holds:
      { //keyword/CharacterString: Heat, //keyword/Anchor: [Marine Environmental Data and Information Network, Stake] }
