spring:
  datasource:
    url: jdbc:postgresql://localhost/guides
    username: postgres
  sql.init.mode: always
  kafka:
    bootstrap-servers: localhost:9092
    consumer:
      group-id: orders
      auto-offset-reset: earliest
logging.level.org.apache.kafka: error

recourse:
  policies:
    orders:
      - when: error
        then: [dead-letter]
