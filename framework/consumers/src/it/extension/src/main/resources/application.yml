recourse:
  policies:
    careful:
      - when: error
        then: [quarantine=imports]
