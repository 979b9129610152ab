format: 1
examples:
  - name: a known licence has its SPDX identifier
    variant: datacite-4.2
    record:
      licences: { url: 'https://creativecommons.org/licenses/by/4.0/', statement: CC BY 4.0 }
      use:
        {
          statements:
            { text: Cite us., link: 'https://example.org/cite', translations: { text: Citez-nous., language: fre } },
        }
    holds:
      //rights: [CC BY 4.0, Cite us., Citez-nous.]
      //@rightsURI: ['https://creativecommons.org/licenses/by/4.0/', 'https://example.org/cite']
      //@rightsIdentifier: CC-BY-4.0

  - name: open access is stated
    record: { access: { level: open } }
    holds: { //@rightsURI: 'info:eu-repo/semantics/openAccess' }

  - name: restricted access is stated
    record: { access: { level: restricted } }
    holds: { //@rightsURI: 'info:eu-repo/semantics/restrictedAccess' }

  - name: an embargo is stated
    record: { access: { level: restricted, embargoedUntil: 2099-01-01 } }
    holds: { //@rightsURI: 'info:eu-repo/semantics/embargoedAccess' }

  - name: unknown access is not guessed
    record: { access: { statements: Ask first. } }
    holds: { //rights: Ask first., //@rightsURI: [] }
