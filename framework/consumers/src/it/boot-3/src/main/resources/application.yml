recourse:
  policies:
    lenient:
      - when: java.lang.NumberFormatException
        then: [log, skip]
  methods:
    "[com.example.Importer#load]":
      policy: lenient
