<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <!-- Standard output belongs to the report. -->
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{HH:mm:ss} %level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>

  <!-- A failed start reaches the command line as an exception, and is told there in one line. -->
  <logger name="org.springframework.boot" level="OFF"/>
  <logger name="org.springframework.context" level="ERROR"/>
  <logger name="org.flywaydb" level="OFF"/>
  <logger name="com.zaxxer.hikari" level="OFF"/>
  <!-- A refused request is answered with its reason. -->
  <logger name="org.springframework.web" level="ERROR"/>
  <!-- The report lists every row that was skipped. -->
  <logger name="dev.recourse.dropped" level="OFF"/>

  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
