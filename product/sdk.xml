<?xml version="1.0" encoding="UTF-8"?>
<!-- What authors of plug-ins need: the test kit, and the sources and Javadoc of the API. See docs/api-policy.md. -->
<project name="sdk">
  <target name="sdk" depends="install">
    <copy file="../bundles/org.sojourn.testkit/target/org.sojourn.testkit-${project.version}.jar"
          tofile="${install}/sdk/org.sojourn.testkit_${release}.jar"/>
    <delete dir="target/api"/>
    <!-- The API is each package that a manifest exports to all. -->
    <loadresource property="api">
      <concat fixlastline="true"><fileset dir="../bundles" includes="*/META-INF/MANIFEST.MF"/></concat>
      <filterchain>
        <tokenfilter>
          <filetokenizer/>
          <replaceregex pattern="\r?\n " replace="" flags="g"/>
          <replaceregex pattern='(?m)^(?!Export-Package: ).*|^Export-Package: |[\w.]+;version="[^"]*";x-friends:="[^"]*"' replace="" flags="g"/>
          <replaceregex pattern=';version="[^"]*"' replace="/*.java," flags="g"/>
          <replaceregex pattern="\.(?!java,)" replace="/" flags="g"/>
          <replacestring from="org/sojourn/" to="*/src/org/sojourn/"/>
        </tokenfilter>
        <striplinebreaks/>
      </filterchain>
    </loadresource>
    <copy todir="target/api/sources">
      <fileset dir="../bundles" includes="${api}"/>
      <cutdirsmapper dirs="2"/>
    </copy>
    <jar destfile="${install}/sdk/sojourn-api-${release}-sources.jar" basedir="target/api/sources"/>
  </target>

  <target name="javadoc" depends="sdk" unless="quick">
    <javadoc destdir="${install}/sdk/javadoc" windowtitle="Sojourn ${release} API" failonerror="true"
             encoding="UTF-8" docencoding="UTF-8" useexternalfile="true">
      <arg line="-quiet -notimestamp -Xdoclint:none -J-XX:TieredStopAtLevel=1"/>
      <packageset dir="target/api/sources"/>
      <classpath><fileset dir="${bundles}"/></classpath>
    </javadoc>
    <delete dir="${install}/sdk/javadoc/resource-files/fonts" quiet="true"/>
    <jar destfile="${install}/sdk/sojourn-api-${release}-javadoc.jar" basedir="${install}/sdk/javadoc"/>
  </target>
</project>
