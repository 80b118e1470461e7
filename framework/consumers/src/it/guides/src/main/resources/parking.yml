recourse:
  parking.initialize-schema: always
  policies:
    keep:
      - when: org.springframework.dao.DataIntegrityViolationException
        then: [park]
