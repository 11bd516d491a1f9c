<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.retroflux.ui.editor.case" name="Retroflux Case Editor" icon="icons/case.svg" extensions="rfx"
        default="true" class="org.retroflux.ui.editor.CaseEditor"
        contributorClass="org.retroflux.ui.editor.EditActions"/>
    <editor id="org.retroflux.ui.editor.welcome" name="Retroflux Welcome Page"
        icon="platform:/plugin/org.retroflux.ui/icons/retroflux.svg" class="org.retroflux.ui.editor.start.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.actionSetPartAssociations">
    <actionSetPartAssociation targetID="org.retroflux.ui.actions">
      <part id="org.retroflux.ui.editor.case"/>
    </actionSetPartAssociation>
  </extension>

  <extension id="problem" name="Retroflux Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.retroflux.ui.editor.wizards" name="Retroflux"/>
    <wizard id="org.retroflux.ui.editor.newCase" name="Retroflux Case" icon="icons/case.svg"
        category="org.retroflux.ui.editor.wizards" class="org.retroflux.ui.editor.wizard.NewCaseWizard">
      <description>Make a case from a logger file.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.retroflux.ui.perspective">
      <newWizardShortcut id="org.retroflux.ui.editor.newCase"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.retroflux.ui.newCase" name="New Case" description="Make a case from a logger file"
        categoryId="org.retroflux.ui.commands" defaultHandler="org.retroflux.ui.editor.start.NewCaseHandler"/>
    <command id="org.retroflux.ui.openCase" name="Open Case" description="Open a case from anywhere on disk"
        categoryId="org.retroflux.ui.commands" defaultHandler="org.retroflux.ui.editor.start.OpenCaseHandler">
      <commandParameter id="case" name="A path, or example:NAME" optional="true"/>
    </command>
    <command id="org.retroflux.ui.welcome" name="Retroflux Examples" description="Show the welcome page"
        categoryId="org.retroflux.ui.commands" defaultHandler="org.retroflux.ui.editor.start.WelcomeHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.retroflux.ui.newCase" icon="icons/new.svg"/>
    <image commandId="org.retroflux.ui.openCase" icon="icons/open.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+O" commandId="org.retroflux.ui.openCase" contextId="org.retroflux.ui.actions"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new.ext">
      <command commandId="org.retroflux.ui.openCase" label="Open Case…" mnemonic="O">
        <visibleWhen><reference definitionId="org.retroflux.ui.inUse"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.workbench.file?after=new.ext">
      <command commandId="org.retroflux.ui.newCase">
        <visibleWhen><reference definitionId="org.retroflux.ui.inUse"/></visibleWhen>
      </command>
      <command commandId="org.retroflux.ui.openCase">
        <visibleWhen><reference definitionId="org.retroflux.ui.inUse"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=group.tutorials">
      <command commandId="org.retroflux.ui.welcome"/>
    </menuContribution>
  </extension>
</plugin>
