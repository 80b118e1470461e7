recourse:
  web:
    problem:
      status: 400
      max-errors: 5
      shown-types:
        - java.lang.IllegalArgumentException
        - dev.recourse.Warning
    warnings:
      enabled: true
