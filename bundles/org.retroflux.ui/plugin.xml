<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.retroflux.ui.perspective" name="Retroflux" icon="icons/retroflux.svg"
        class="org.retroflux.ui.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.retroflux.ui.views" name="Retroflux"/>
    <view id="org.retroflux.ui.helpView" name="Guide" icon="icons/help.svg" category="org.retroflux.ui.views"
        class="org.retroflux.ui.help.HelpView"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.retroflux.ui.preferences" name="Retroflux" class="org.retroflux.ui.units.UnitsPage"/>
  </extension>

  <!-- An action set is also a context. Keys and menus hang on this one, so other perspectives are left alone. -->
  <extension point="org.eclipse.ui.actionSets">
    <actionSet id="org.retroflux.ui.actions" label="Retroflux"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.retroflux.ui.inUse">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false">
          <equals value="org.retroflux.ui.actions"/>
        </iterate>
      </with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.retroflux.ui.commands" name="Retroflux"/>
    <command id="org.retroflux.ui.solve" name="Solve" description="Estimate the unknowns of the case"
        categoryId="org.retroflux.ui.commands"/>
    <command id="org.retroflux.ui.simulate" name="Simulate" description="Compute what the sensors would read"
        categoryId="org.retroflux.ui.commands"/>
    <command id="org.retroflux.ui.help" name="Retroflux Guide" description="Explain the part that has the focus"
        categoryId="org.retroflux.ui.commands" defaultHandler="org.retroflux.ui.help.HelpHandler">
      <commandParameter id="topic" name="Topic" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.retroflux.ui.solve" icon="icons/solve.svg"/>
    <image commandId="org.retroflux.ui.simulate" icon="icons/simulate.svg"/>
    <image commandId="org.retroflux.ui.help" icon="icons/help.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F9" commandId="org.retroflux.ui.solve" contextId="org.retroflux.ui.actions"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+F9" commandId="org.retroflux.ui.simulate" contextId="org.retroflux.ui.actions"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F1" commandId="org.retroflux.ui.help" contextId="org.retroflux.ui.actions"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.retroflux.ui.toolbar" label="Retroflux">
        <command commandId="org.retroflux.ui.solve" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.retroflux.ui.inUse"/></visibleWhen>
        </command>
        <command commandId="org.retroflux.ui.simulate" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.retroflux.ui.inUse"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=group.tutorials">
      <command commandId="org.retroflux.ui.help" label="Retroflux First Steps">
        <parameter name="topic" value="first-steps"/>
      </command>
      <command commandId="org.retroflux.ui.help"/>
    </menuContribution>
  </extension>
</plugin>
