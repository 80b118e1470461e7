spring:
  main:
    banner-mode: off
contract:
  greeting: hello
recourse:
  policies:
    lenient:
      - when: java.lang.NumberFormatException
        then: [skip]
      - when: warning
        then: [muffle]
    faults:
      - when: message
        then: [to-warning]
      - when: error
        then: [defer]
  methods:
    "[dev.recourse.contract.ConfigurationTest.Tuned]":
      retry:
        attempts: 4
    "[dev.recourse.contract.ConfigurationTest.Tuned#run]":
      retry:
        attempts: 5
    "[dev.recourse.contract.ConfigurationTest.Tuned#accept]":
      policy: lenient
    "[dev.recourse.contract.ConfigurationTest.Tuned#apply]":
      split:
        chunk-size: 2
