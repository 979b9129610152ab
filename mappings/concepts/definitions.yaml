# What each concept of concepts.yaml means, for the reports.
# `esip` restates, in our words, the definition on the ESIP wiki's page "Data Discovery (DataCite 4.0)" of November 2016.
# That page defines only the mandatory and optional concepts. The definitions under `ours` are isowalk's own.
format: 1

esip:
  Resource Identifier: The code that picks out the resource itself, such as its DOI.
  Resource Identifier Type: The scheme that the resource's identifier belongs to, such as DOI.
  Author / Originator: Who chiefly made the resource. Some standards say creator.
  Resource Title: A name that tells someone who is scanning a list roughly what the resource holds.
  Publisher: Who issued the resource, as a citation would name them.
  Publication Date: When the resource was issued.
  Resource Type: A code for what kind of thing is described, such as a dataset, a collection or software.
  Resource Language: Which language the resource is written in.
  Transfer Size: How large the resource is in digital form.
  Resource Format: The physical or digital form that the resource takes.
  Resource Version: Which version of the resource this is.
  Rights: Who holds what rights in the resource, such as its licence.

ours:
  Keyword: A word or phrase for what the resource is about.
  Keyword Vocabulary: The list of terms that a keyword was chosen from.
  Contributor Name: A person or body with a part in the resource, other than its authors, publisher and funders.
  Contributor Role: The part that a contributor played.
  Responsible Party Identifier: A code for a person or body, such as an ORCID or a ROR identifier.
  Responsible Party Identifier Type: The scheme that a person's or body's identifier belongs to.
  Related Resource Identifier: The code or address of another resource, and how the two are related.
  Originating Organization: The body that made the resource, or that its authors belong to.
  Resource Creation/Revision Date: When the resource was made or changed.
  Abstract: A short account of what the resource holds.
  Spatial Extent: The area that the resource covers, as a box, a shape or a named place.
  Access: Who may obtain the resource, and from when.
  Other Dates: The dates of the resource apart from those of its creation, revision and publication.
  Temporal Extent: The period that the resource covers.
  Vertical Extent: The heights or depths that the resource covers.
  Reference System: The system that the resource's coordinates are in.
  Resolution and Representation: How fine the data are, and how they are laid out and encoded.
  Topic Category: The broad subject, from ISO's short list.
  Distribution: Where to get the resource, and other links and pictures that go with it.
  Lineage: Where the data came from and how they were made.
  Conformity and Quality: The specifications that the resource meets, and reports on its quality.
  Funding: Who paid for the work, and under which award.
  Other Roles: The exact role of an author or publisher, such as originator, and that of a party with no name.
  Contact Details: How to reach the people and bodies that the record names.
  Status and Maintenance: Whether the resource is finished, and how it is kept up to date.
  Additional Information: The purpose, credits and other notes that go beyond the abstract.
  Related Resource Details: The titles, dates and other particulars of related resources.
  Identifier Details: Who issued an identifier, and its version and description.
  Vocabulary Details: The dates, edition and publisher of a vocabulary, and the type of its keywords.
  Service: What a service offers, and the data that it works on.
  Metadata Record: Facts about the record and not the resource, such as its contact, date and standard.
  Variables and Instruments: What was measured, and the instruments and platforms that measured it.
  Other Content: Everything else in the record, such as a further identification block or a catalogue of symbols.
