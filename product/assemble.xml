<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays the bundles of the p2 repository out as an installation, target/sojourn, and packs the archives from it. -->
<project name="assemble" default="archives">
  <property name="bundles" location="target/repository/plugins"/>
  <property name="install" location="target/sojourn"/>
  <property name="archives" location="target/products"/>
  <loadresource property="release">
    <string value="${project.version}"/>
    <filterchain><replacestring from="-SNAPSHOT" to=""/></filterchain>
  </loadresource>
  <property name="name" value="sojourn-${release}"/>
  <import file="sdk.xml"/>

  <!-- Our jars lose their qualifier, since the builds of plug-ins name them. -->
  <firstmatchmapper id="unqualified">
    <regexpmapper from="^(org\.sojourn\.[^_]+)_.*" to="\1_${release}.jar"/>
    <identitymapper/>
  </firstmatchmapper>

  <macrodef name="licences">
    <attribute name="of"/>
    <attribute name="files"/>
    <attribute name="to"/>
    <sequential>
      <unzip dest="${install}/licenses/@{to}">
        <fileset dir="${bundles}" includes="@{of}"/>
        <patternset includes="@{files}"/>
        <flattenmapper/>
      </unzip>
    </sequential>
  </macrodef>

  <target name="install">
    <delete dir="${install}"/>
    <copy todir="${install}">
      <fileset dir="root"/>
      <fileset dir=".." includes="LICENSE,README.md,docs/**,examples/**" excludes="**/target/**,**/bin/**"/>
    </copy>
    <chmod file="${install}/sojourn" perm="755"/>

    <loadfile property="headless" srcFile="../features/org.sojourn.headless/feature.xml">
      <filterchain>
        <tokenfilter><containsregex pattern='.*plugin id="([^"]+)".*' replace="\1_*.jar,"/></tokenfilter>
        <striplinebreaks/>
      </filterchain>
    </loadfile>
    <copy todir="${install}/plugins">
      <fileset dir="${bundles}" includes="${headless}" excludes="org.sojourn.launcher_*,org.eclipse.osgi_*"/>
      <mapper refid="unqualified"/>
    </copy>
    <copy todir="${install}/plugins/desktop">
      <fileset dir="${bundles}" excludes="${headless},org.sojourn.testkit_*,*.source_*,*.equinox.launcher_*,*.simpleconfigurator_*"/>
      <mapper refid="unqualified"/>
    </copy>
    <copy tofile="${install}/lib/launcher.jar">
      <fileset dir="${bundles}" includes="org.sojourn.launcher_*"/>
    </copy>

    <concat destfile="${install}/licenses/NOTICE.txt" fixlastline="true" encoding="ISO-8859-1">
      <restrict>
        <archives><zips><fileset dir="${bundles}" includes="*.jar"/></zips></archives>
        <name regex="^(META-INF|about_files)/NOTICE"/>
      </restrict>
    </concat>
    <licences of="org.eclipse.swt.*" files="about_files/*" to="about_files"/>
    <licences of="com.github.weisj.jsvg_*" files="META-INF/LICENSE" to="jsvg"/>
    <licences of="stax2-api_*" files="META-INF/LICENSE" to="stax2-api"/>
    <licences of="org.w3c.css.sac_*" files="license/*" to="xml-apis-ext"/>

    <copy tofile="${install}/lib/org.eclipse.osgi.jar">
      <fileset dir="${bundles}" includes="org.eclipse.osgi_*"/>
    </copy>
    <java sourcefile="Unsign.java" fork="true" failonerror="true">
      <arg file="${install}/lib"/>
      <arg file="${install}/plugins"/>
    </java>
  </target>

  <macrodef name="pack">
    <attribute name="edition"/>
    <attribute name="without"/>
    <sequential>
      <tar destfile="${archives}/${name}-@{edition}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${install}" prefix="${name}" excludes="sojourn,@{without}"/>
        <tarfileset dir="${install}" prefix="${name}" includes="sojourn" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="archives" depends="install,javadoc" unless="quick">
    <mkdir dir="${archives}"/>
    <pack edition="headless" without="plugins/desktop/**"/>
    <pack edition="linux" without="sojourn.bat,**/*.win32.*.jar,**/*.macosx.*.jar"/>
    <pack edition="macos" without="sojourn.bat,**/*.win32.*.jar,**/*.linux.*.jar"/>
    <zip destfile="${archives}/${name}-windows.zip">
      <zipfileset dir="${install}" prefix="${name}" excludes="sojourn,lib/*.sh,**/*.linux.*.jar,**/*.macosx.*.jar"/>
    </zip>
    <zip destfile="${archives}/${name}-p2-repository.zip" basedir="target/repository"/>
  </target>
</project>
