recourse:
  bridges:
    logback:
      loggers: [com.acme.geo, org.hibernate]
    validation:
      enabled: true
    jdbc:
      enabled: true
