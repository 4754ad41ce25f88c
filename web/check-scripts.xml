<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs "npm run check" for Maven. As with Chromium, a missing npm fails the build only when CI=true. -->
<project default="check" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property environment="env"/>
  <condition property="npm" value="npm.cmd" else="npm">
    <os family="windows"/>
  </condition>
  <available property="npm.found" file="${npm}" filepath="${env.PATH}${path.separator}${env.Path}"/>
  <uptodate property="tools.installed" srcfile="package-lock.json" targetfile="node_modules/.package-lock.json"/>
  <property name="missing" value="The script checks need npm. Install it with `sudo apt-get install nodejs npm`."/>

  <target name="without-npm" unless="npm.found">
    <fail message="${missing}" if:true="${env.CI}"/>
    <echo level="warning" message="Skipped. ${missing}"/>
  </target>

  <target name="check" depends="without-npm" if="npm.found">
    <exec executable="${npm}" failonerror="true" timeout="600000" unless:set="tools.installed">
      <arg line="ci --include=dev --ignore-scripts --no-audit --no-fund"/>
    </exec>
    <exec executable="${npm}" failonerror="true" timeout="300000">
      <arg line="run check"/>
    </exec>
  </target>
</project>
