# tag::policies
recourse:
  policies:
    lenient:
      - when: java.lang.NumberFormatException
        then: [log, skip]
      - when: warning
        then: [collect, muffle]
# end::policies
---
# tag::methods
recourse:
  methods:
    "[dev.recourse.spring.ManualTest.Importer#load]":
      policy: lenient
    "[dev.recourse.spring.ManualTest.Feed]":
      retry:
        attempts: ${feed.attempts:5}
        delay: 1ms
        on: [java.io.IOException]
# end::methods
