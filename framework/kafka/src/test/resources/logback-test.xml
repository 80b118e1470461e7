<configuration>
  <appender name="out" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%p %logger{0} %m%n%ex{3}</pattern>
    </encoder>
  </appender>
  <logger name="kafka" level="off"/>
  <logger name="state.change" level="off"/>
  <logger name="org.apache.kafka" level="off"/>
  <root level="warn">
    <appender-ref ref="out"/>
  </root>
</configuration>
