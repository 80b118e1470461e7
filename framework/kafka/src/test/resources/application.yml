spring:
  main.banner-mode: off
  datasource.hikari.connection-timeout: 250
  kafka:
    consumer:
      group-id: test
      auto-offset-reset: earliest
      value-deserializer: org.apache.kafka.common.serialization.IntegerDeserializer
    producer:
      value-serializer: org.apache.kafka.common.serialization.IntegerSerializer
    listener.poll-timeout: 200ms
recourse:
  policies:
    orders:
      - when: error
        then: [dead-letter]
    parking:
      - when: error
        then: [park]
  parking.initialize-schema: always
