<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.retroflux.rcp.Application"/>
    </application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Retroflux" application="org.retroflux.rcp.application">
      <property name="appName" value="Retroflux"/>
      <property name="aboutText"
          value="Retroflux 1.0&#10;&#10;Estimates what cannot be measured, such as the heat flux at a surface, from what can.&#10;&#10;Built on the Eclipse Platform, EMF, SWTChart, EJML and Hipparchus."/>
      <property name="aboutImage" value="icons/retroflux-128.png"/>
      <property name="windowImages"
          value="icons/retroflux-16.png,icons/retroflux-32.png,icons/retroflux-48.png,icons/retroflux-128.png,icons/retroflux-256.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <!-- The Problems view and the text editors bring a programmer's tools along. Nothing enables this activity. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.retroflux.rcp.programming" name="Programming tools"/>
    <activityPatternBinding activityId="org.retroflux.rcp.programming"
        pattern="org\.eclipse\.(compare|team|ltk)[^/]*/.*"/>
    <activityPatternBinding activityId="org.retroflux.rcp.programming"
        pattern="org\.eclipse\.ui\.ide/.*\.(wizards\.new|importer)\..*"/>
    <activityPatternBinding activityId="org.retroflux.rcp.programming"
        pattern="org\.eclipse\.ui\.ide/.*(BookmarkView|TaskList|AllMarkersView|\.appearance)"/>
    <activityPatternBinding activityId="org.retroflux.rcp.programming"
        pattern="org\.eclipse\.ui\.ide/.*\.preferencePages\.(?!(Workbench|Views|Editors|AutoSave|Keys|ColorsAndFonts)$).*"/>
    <activityPatternBinding activityId="org.retroflux.rcp.programming"
        pattern="org\.eclipse\.ui\.editors/.*\.(wizards|editors\.preferencePages)\..*"/>
    <activityPatternBinding activityId="org.retroflux.rcp.programming"
        pattern="org\.eclipse\.ui\.workbench\.texteditor/.*(BlockSelectionMode|toMultiSelection|MinimapView)"/>
  </extension>
</plugin>
