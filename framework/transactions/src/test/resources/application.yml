logging.level:
  root: warn
  org.hibernate: "off"
  org.mariadb: "off"
recourse:
  policies:
    skipping:
      - when: error
        then: [skip]
