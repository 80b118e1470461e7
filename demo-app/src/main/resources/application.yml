# tag::policies
recourse:
  policies:
    lenient:
      - when: dev.recourse.demo.airports.BadRow
        then: [skip]
    collect:
      - when: dev.recourse.demo.airports.BadRow
        then: [defer]
    strict:
      - when: dev.recourse.demo.airports.BadRow
        then: [raise]
    ask: # what this one passes on is put to a person
      - when: dev.recourse.demo.airports.BadRow
        then: [raise]
    park: # gathers the errors of a row, and then parks it
      - when: dev.recourse.demo.airports.BadRow
        then: [defer]
      - when: dev.recourse.DeferredErrorsException
        then: [park]
# end::policies
  web:
    problem:
      max-errors: 10000
    warnings:
      enabled: true

demo:
  largest-upload: 100MB
  most-waiting: 3
  answer-timeout: 120s

spring:
  application:
    name: recourse-demo
  main:
    banner-mode: "off"
  flyway:
    # By default Flyway accepts a database from a later version, whose tables this one does not know.
    ignore-migration-patterns: "*:pending"
  datasource:
    hikari:
      maximum-pool-size: 2
  mvc:
    problemdetails:
      enabled: true
    formcontent:
      filter:
        enabled: false
  servlet:
    multipart:
      enabled: false

server:
  shutdown: immediate
  tomcat:
    # A browser shows why an upload was refused only if it could send all of it.
    max-swallow-size: 1GB
