spring:
  datasource:
    url: jdbc:postgresql://localhost/postgres
    username: postgres
  sql.init.mode: always
  main.banner-mode: off
logging:
  level.root: warn
  pattern.console: "%p %m%n"
