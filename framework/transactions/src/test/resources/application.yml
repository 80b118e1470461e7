logging.level:
  root: warn
  org.hibernate: "off"
  org.mariadb: "off"
recourse:
  policies:
    skipping:
      - when: error
        then: [skip]
    parking:
      - when: error
        then: [park]
  parking:
    initialize-schema: always
