# tag::endpoint
management:
  endpoints:
    web:
      exposure:
        include: health, metrics, recourse
# end::endpoint

recourse:
  bridges:
    logback:
      loggers: [com.acme]
  policies:
    logged:
      - when: warning
        then: [log]
  methods:
    "[dev.recourse.spring.operations.Orders#limit]":
      defer-errors:
        max: 7
    "[dev.recourse.spring.operations.Orders#login]":
      policy: logged
