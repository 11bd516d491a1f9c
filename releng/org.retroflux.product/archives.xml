<?xml version="1.0" encoding="UTF-8"?>
<!-- Packs the products that Tycho has laid out, with their start scripts, into target/archives. -->
<project name="archives" default="all">
  <property name="products" location="target/products/retroflux"/>
  <property name="archives" location="target/archives"/>

  <target name="all" depends="folder,linux,windows,macos"/>

  <target name="folder">
    <mkdir dir="${archives}"/>
    <condition property="on.linux">
      <os name="Linux" arch="amd64"/>
    </condition>
  </target>

  <!-- jlink copies from the JDK that runs the build, so this archive can be made on Linux only. -->
  <target name="linux" if="on.linux">
    <delete dir="target/runtime"/>
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg line="--add-modules java.se,jdk.charsets,jdk.management,jdk.unsupported,jdk.xml.dom,jdk.zipfs"/>
      <arg line="--no-header-files --no-man-pages --generate-cds-archive --output target/runtime"/>
    </exec>
    <tar destfile="${archives}/retroflux-linux-x86_64.tar.gz" compression="gzip" longfile="posix">
      <tarfileset prefix="retroflux" dir="${products}/linux/gtk/x86_64"/>
      <tarfileset prefix="retroflux" file="start/retroflux" filemode="755"/>
      <tarfileset prefix="retroflux/runtime" dir="target/runtime" includes="bin/*,lib/jspawnhelper" filemode="755"/>
      <tarfileset prefix="retroflux/runtime" dir="target/runtime" excludes="bin/*,lib/jspawnhelper,**/classes_*.jsa"/>
    </tar>
  </target>

  <target name="windows">
    <zip destfile="${archives}/retroflux-windows-x86_64.zip">
      <zipfileset prefix="retroflux" dir="${products}/win32/win32/x86_64"/>
      <zipfileset prefix="retroflux" file="start/retroflux.cmd"/>
    </zip>
  </target>

  <macrodef name="application">
    <attribute name="arch"/>
    <sequential>
      <tar destfile="${archives}/retroflux-macos-@{arch}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset prefix="Retroflux.app/Contents/Eclipse"
            dir="${products}/macosx/cocoa/@{arch}/Eclipse.app/Contents/Eclipse"/>
        <tarfileset prefix="Retroflux.app/Contents/Eclipse" file="start/retroflux" filemode="755"/>
        <tarfileset prefix="Retroflux.app/Contents" dir="macos" includes="MacOS/*" filemode="755"/>
        <tarfileset prefix="Retroflux.app/Contents" dir="macos" excludes="MacOS/*"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="macos">
    <application arch="aarch64"/>
    <application arch="x86_64"/>
  </target>
</project>
