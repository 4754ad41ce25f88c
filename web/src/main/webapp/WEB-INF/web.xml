<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_0.xsd"
         version="6.0">
  <display-name>Greenline</display-name>
  <request-character-encoding>UTF-8</request-character-encoding>

  <context-param>
    <param-name>jakarta.faces.PROJECT_STAGE</param-name>
    <param-value>Production</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_LIBRARIES</param-name>
    <param-value>/WEB-INF/greenline.taglib.xml</param-value>
  </context-param>
  <context-param>
    <param-name>jakarta.faces.FACELETS_SKIP_COMMENTS</param-name>
    <param-value>true</param-value>
  </context-param>
  <!-- Holds a whole page, so that a failure halfway through can still become an error page. -->
  <context-param>
    <param-name>jakarta.faces.FACELETS_BUFFER_SIZE</param-name>
    <param-value>262144</param-value>
  </context-param>
  <!-- Our styles and scripts carry no version, so browsers ask again after a minute and see an upgrade. -->
  <context-param>
    <param-name>com.sun.faces.defaultResourceMaxAge</param-name>
    <param-value>60000</param-value>
  </context-param>
  <!-- Otherwise generated ids are counted out in the order of first use, and differ between starts and nodes. -->
  <context-param>
    <param-name>com.sun.faces.useFaceletsID</param-name>
    <param-value>true</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.THEME</param-name>
    <param-value>none</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.PRIME_ICONS</param-name>
    <param-value>false</param-value>
  </context-param>
  <context-param>
    <param-name>primefaces.CSP</param-name>
    <param-value>true</param-value>
  </context-param>

  <!-- The filters run in this order. -->
  <filter>
    <filter-name>latency</filter-name>
    <filter-class>org.greenline.web.metrics.Latency</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>latency</filter-name>
    <url-pattern>/api/v1/*</url-pattern>
    <url-pattern>*.xhtml</url-pattern>
  </filter-mapping>
  <filter>
    <filter-name>headers</filter-name>
    <filter-class>org.greenline.web.security.SecurityHeaders</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>headers</filter-name>
    <url-pattern>/*</url-pattern>
    <dispatcher>REQUEST</dispatcher>
    <dispatcher>ERROR</dispatcher>
  </filter-mapping>
  <filter>
    <filter-name>gate</filter-name>
    <filter-class>org.greenline.web.security.AccessFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>gate</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>
  <filter>
    <filter-name>forgery</filter-name>
    <filter-class>org.greenline.web.security.ForgeryCheck</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>forgery</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>
  <filter>
    <filter-name>body-limit</filter-name>
    <filter-class>org.greenline.web.api.BodyLimit</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>body-limit</filter-name>
    <url-pattern>/api/v1/*</url-pattern>
  </filter-mapping>
  <filter>
    <filter-name>idempotency</filter-name>
    <filter-class>org.greenline.web.api.Idempotency</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>idempotency</filter-name>
    <url-pattern>/api/v1/*</url-pattern>
  </filter-mapping>

  <servlet>
    <servlet-name>faces</servlet-name>
    <servlet-class>jakarta.faces.webapp.FacesServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
  </servlet>
  <servlet-mapping>
    <servlet-name>faces</servlet-name>
    <url-pattern>*.xhtml</url-pattern>
  </servlet-mapping>
  <welcome-file-list>
    <welcome-file>index.xhtml</welcome-file>
  </welcome-file-list>

  <servlet>
    <servlet-name>error</servlet-name>
    <servlet-class>org.greenline.web.security.ErrorPage</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>error</servlet-name>
    <url-pattern>/error</url-pattern>
  </servlet-mapping>
  <error-page>
    <location>/error</location>
  </error-page>

  <!-- Faces opens a session, but nothing depends on it: sign-ins and open screens are kept in the database. -->
  <session-config>
    <session-timeout>30</session-timeout>
    <cookie-config>
      <name>greenline_views</name>
      <http-only>true</http-only>
    </cookie-config>
    <tracking-mode>COOKIE</tracking-mode>
  </session-config>

  <security-role><role-name>admin</role-name></security-role>
  <security-role><role-name>approver</role-name></security-role>
  <security-role><role-name>supervisor</role-name></security-role>
  <security-role><role-name>dispatcher</role-name></security-role>
  <security-role><role-name>liaison</role-name></security-role>
  <!-- No account is given these. They follow from the roles above, as Roles.withDerived says. -->
  <security-role><role-name>staff</role-name></security-role>
  <security-role><role-name>any-role</role-name></security-role>
</web-app>
