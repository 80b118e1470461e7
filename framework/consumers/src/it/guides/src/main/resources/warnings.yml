recourse:
  bridges:
    logback:
      loggers: [com.acme.geo]
