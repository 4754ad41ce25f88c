<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
             xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence https://jakarta.ee/xml/ns/persistence/persistence_3_0.xsd"
             version="3.0">
  <persistence-unit name="greenline" transaction-type="JTA">
    <provider>org.hibernate.jpa.HibernatePersistenceProvider</provider>
    <jta-data-source>java:app/jdbc/greenline</jta-data-source>
    <exclude-unlisted-classes>false</exclude-unlisted-classes>
    <!-- The database is the only authority, so that several nodes can run. -->
    <shared-cache-mode>NONE</shared-cache-mode>
    <properties>
      <property name="hibernate.hbm2ddl.auto" value="validate"/>
      <property name="hibernate.physical_naming_strategy"
                value="org.hibernate.boot.model.naming.CamelCaseToUnderscoresNamingStrategy"/>
      <property name="hibernate.jdbc.time_zone" value="UTC"/>
      <property name="hibernate.jdbc.batch_size" value="50"/>
      <property name="hibernate.order_updates" value="true"/>
      <!-- Otherwise every statement goes back to the pool for its connection. -->
      <property name="hibernate.connection.handling_mode" value="DELAYED_ACQUISITION_AND_RELEASE_BEFORE_TRANSACTION_COMPLETION"/>
      <property name="hibernate.default_batch_fetch_size" value="64"/>
      <property name="hibernate.transaction.jta.platform"
                value="org.hibernate.engine.transaction.jta.platform.internal.${hibernate.jta}"/>
      <!-- Enhancing entities as they load ends in a ClassCircularityError on Payara. -->
      <property name="hibernate.enhancer.enableDirtyTracking" value="false"/>
      <property name="hibernate.enhancer.enableLazyInitialization" value="false"/>
    </properties>
  </persistence-unit>
</persistence>
