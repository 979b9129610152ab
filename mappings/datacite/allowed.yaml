# The terms of DataCite's controlled lists, by the kernel that adds them. A table that replaces ours is held to them too.
allowed:
  contributorTypes:
    '4.0':
      [
        ContactPerson,
        DataCollector,
        DataCurator,
        DataManager,
        Distributor,
        Editor,
        HostingInstitution,
        Other,
        Producer,
        ProjectLeader,
        ProjectManager,
        ProjectMember,
        RegistrationAgency,
        RegistrationAuthority,
        RelatedPerson,
        ResearchGroup,
        Researcher,
        RightsHolder,
        Sponsor,
        Supervisor,
        WorkPackageLeader,
      ]
    '4.6': [Translator]
  dateTypes:
    '4.0': [Accepted, Available, Collected, Copyrighted, Created, Issued, Submitted, Updated, Valid]
    '4.1': [Other]
    '4.2': [Withdrawn]
    '4.6': [Coverage]
  resourceTypes:
    '4.0':
      [
        Audiovisual,
        Collection,
        Dataset,
        Event,
        Image,
        InteractiveResource,
        Model,
        Other,
        PhysicalObject,
        Service,
        Software,
        Sound,
        Text,
        Workflow,
      ]
    '4.1': [DataPaper]
    '4.4':
      [
        Book,
        BookChapter,
        ComputationalNotebook,
        ConferencePaper,
        ConferenceProceeding,
        Dissertation,
        Journal,
        JournalArticle,
        OutputManagementPlan,
        PeerReview,
        Preprint,
        Report,
        Standard,
      ]
    '4.5': [Instrument, StudyRegistration]
    '4.6': [Award, Project]
    '4.7': [Poster, Presentation]
  relationTypes: &relations
    '4.0':
      [
        Cites,
        Compiles,
        Continues,
        Documents,
        HasMetadata,
        HasPart,
        IsCitedBy,
        IsCompiledBy,
        IsContinuedBy,
        IsDerivedFrom,
        IsDocumentedBy,
        IsIdenticalTo,
        IsMetadataFor,
        IsNewVersionOf,
        IsOriginalFormOf,
        IsPartOf,
        IsPreviousVersionOf,
        IsReferencedBy,
        IsReviewedBy,
        IsSourceOf,
        IsSupplementTo,
        IsSupplementedBy,
        IsVariantFormOf,
        References,
        Reviews,
      ]
    '4.1': [Describes, HasVersion, IsDescribedBy, IsRequiredBy, IsVersionOf, Requires]
    '4.2': [IsObsoletedBy, Obsoletes]
    '4.4': [IsPublishedIn]
    '4.5': [Collects, IsCollectedBy]
    '4.6': [HasTranslation, IsTranslationOf]
    '4.7': [Other]
  crossReferenceTypes: *relations
