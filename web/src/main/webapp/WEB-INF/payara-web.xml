<?xml version="1.0" encoding="UTF-8"?>
<payara-web-app>
  <context-root>/</context-root>
  <!-- Otherwise the server's own, older H2 silently takes the place of ours. -->
  <class-loader delegate="false"/>
  <parameter-encoding default-charset="UTF-8"/>
  <!-- Searching the other libraries for components would only slow the start. -->
  <scanning-exclude>*</scanning-exclude>
  <scanning-include>greenline-*</scanning-include>
  <scanning-include>primefaces-*</scanning-include>
</payara-web-app>
