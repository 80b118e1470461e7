recourse:
  policies:
    lenient:
      - when: java.lang.NumberFormatException
        then: [log, skip]
    collect:
      - when: java.lang.NumberFormatException
        then: [defer, skip]
      - when: warning
        then: [muffle]
---
spring.config.activate.on-profile: lenient
recourse.methods:
  "[com.example.Importer#load]":
    policy: lenient
---
spring.config.activate.on-profile: collect
recourse.methods:
  "[com.example.Importer#load]":
    policy: collect
