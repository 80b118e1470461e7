spring.config.import: imports.yml
# tag::quiet
logging.level.org.hibernate: "off"
# end::quiet
