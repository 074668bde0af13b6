<!-- With no configuration Logback prints debug logs on standard output. The option -v sets its own. -->
<configuration>
  <root level="OFF"/>
</configuration>
