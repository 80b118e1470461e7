recourse:
  policies:
    lenient:
      - when: org.springframework.dao.DataIntegrityViolationException
        then: [collect, skip=100]
spring:
  sql.init.mode: always
  jpa.properties.hibernate.jdbc.batch_size: 100
# Hibernate logs each statement that fails.
logging.level.org.hibernate: "off"
