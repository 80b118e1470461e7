spring:
  batch.jdbc.initialize-schema: always
logging.level.root: warn
recourse:
  parking.initialize-schema: always
  policies:
    park:
      - when: org.springframework.dao.DataIntegrityViolationException
        then: [park]
    filter:
      - when: java.lang.IllegalArgumentException
        then: [skip]
