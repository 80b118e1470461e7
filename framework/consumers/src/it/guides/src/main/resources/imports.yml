spring:
  datasource:
    url: jdbc:postgresql://localhost/guides
    username: postgres
  sql.init.mode: always

# tag::policy
recourse:
  policies:
    lenient:
      - when: org.springframework.dao.DataIntegrityViolationException
        then: [skip=100]
# end::policy
