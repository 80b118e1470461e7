spring.main.banner-mode: off
logging.level.root: warn
recourse:
  parking.initialize-schema: always
  policies:
    lenient:
      - when: error
        then: [skip]
    keep:
      - when: error
        then: [park]
  methods:
    "[com.example.SuspendTest.Work#configured(String)]":
      retry.attempts: 2
    "[com.example.PlainFunctionsTest.Catalog#hidden]":
      retry.attempts: 2
