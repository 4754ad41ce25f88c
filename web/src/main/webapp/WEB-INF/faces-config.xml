<?xml version="1.0" encoding="UTF-8"?>
<faces-config xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
              xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-facesconfig_4_0.xsd"
              version="4.0">
  <application>
    <view-handler>org.greenline.web.security.FormTokens</view-handler>
    <locale-config>
      <default-locale>en</default-locale>
    </locale-config>
  </application>
  <factory>
    <exception-handler-factory>org.greenline.web.security.PageFailures</exception-handler-factory>
    <render-kit-factory>org.greenline.web.viewstate.StoredStateRenderKits</render-kit-factory>
  </factory>
  <lifecycle>
    <phase-listener>org.greenline.web.viewstate.RedirectListener</phase-listener>
  </lifecycle>
  <component>
    <component-type>jakarta.faces.ViewRoot</component-type>
    <component-class>org.greenline.web.viewstate.StoredViewRoot</component-class>
  </component>
</faces-config>
