<configuration>
  <!-- Tests that care about the log attach their own appender. -->
  <root level="INFO"/>
</configuration>
