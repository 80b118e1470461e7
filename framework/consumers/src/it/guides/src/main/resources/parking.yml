spring:
  datasource:
    url: jdbc:postgresql://localhost/guides
    username: postgres
  sql.init.mode: always

recourse:
  parking.initialize-schema: always
  policies:
    keep:
      - when: org.springframework.dao.DataIntegrityViolationException
        then: [park]
