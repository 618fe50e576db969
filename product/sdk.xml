<?xml version="1.0" encoding="UTF-8"?>
<!-- What authors of plug-ins need, and the check that keeps their plug-ins working. See docs/api-policy.md. -->
<project name="sdk">
  <!-- The bundles that have an API, and the packages in them that are no part of it. -->
  <property name="api" value="core|markov|stochastic|data|runtime|report|testkit"/>
  <property name="not-api" value="*.internal;org.sojourn.report.graphics;org.sojourn.runtime.plugins"/>

  <target name="sdk" depends="install">
    <copy file="../bundles/org.sojourn.testkit/target/org.sojourn.testkit-${project.version}.jar"
          tofile="${install}/sdk/org.sojourn.testkit_${project.version}.jar"/>
    <delete dir="target/api"/>
    <copy todir="target/api/sources">
      <fileset dir="../bundles" includes="*/src/**/*.java"/>
      <regexpmapper from="^org\.sojourn\.(?:${api})/src/(.*)" to="\1" handledirsep="true"/>
    </copy>
    <jar destfile="${install}/sdk/sojourn-api-${project.version}-sources.jar" basedir="target/api/sources"/>
  </target>

  <target name="javadoc" depends="sdk" unless="quick">
    <javadoc destdir="target/api/javadoc" windowtitle="Sojourn ${project.version} API" failonerror="true"
             encoding="UTF-8" docencoding="UTF-8" useexternalfile="true">
      <arg line="-quiet -notimestamp -Xdoclint:none -J-XX:TieredStopAtLevel=1"/>
      <packageset dir="target/api/sources" excludes="**/internal/**,org/sojourn/report/graphics,org/sojourn/runtime/plugins"/>
      <classpath><fileset dir="${bundles}"/></classpath>
    </javadoc>
    <jar destfile="${install}/sdk/sojourn-api-${project.version}-javadoc.jar" basedir="target/api/javadoc"
         excludes="resource-files/fonts/**"/>
  </target>

  <macrodef name="api-jars">
    <attribute name="property"/>
    <attribute name="in"/>
    <sequential>
      <pathconvert property="@{property}" pathsep=";" setonempty="false">
        <fileset dir="@{in}" includes="plugins/*.jar,sdk/*.jar">
          <filename regex="org\.sojourn\.(${api})_"/>
        </fileset>
      </pathconvert>
      <fail unless="@{property}" message="@{in} is not an unpacked archive of Sojourn."/>
    </sequential>
  </macrodef>

  <!-- Fails if code that compiled or ran with the installation in api.baseline would not with the one just built. -->
  <target name="compare-api">
    <property name="baseline" location="${api.baseline}" basedir=".."/>
    <api-jars property="old" in="${baseline}"/>
    <api-jars property="new" in="${install}"/>
    <java classname="japicmp.JApiCmp" classpath="${japicmp}" fork="true" resultproperty="verdict">
      <arg value="--old"/><arg value="${old}"/>
      <arg value="--new"/><arg value="${new}"/>
      <arg value="--exclude"/><arg value="${not-api}"/>
      <arg line="--only-modified --ignore-missing-classes"/>
      <arg line="--error-on-binary-incompatibility --error-on-source-incompatibility"/>
    </java>
    <fail message="The API is not compatible with that in ${baseline}. See the lines above, and docs/api-policy.md.">
      <condition><not><equals arg1="${verdict}" arg2="0"/></not></condition>
    </fail>
  </target>
</project>
