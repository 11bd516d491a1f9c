<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.retroflux.ui.results.result" name="Result" category="org.retroflux.ui.views" allowMultiple="true"
        icon="platform:/plugin/org.retroflux.ui/icons/plot.svg" class="org.retroflux.ui.results.views.ResultView"/>
    <view id="org.retroflux.ui.results.live" name="Live" category="org.retroflux.ui.views"
        icon="platform:/plugin/org.retroflux.ui/icons/plot.svg" class="org.retroflux.ui.results.live.LiveView"/>
    <view id="org.retroflux.ui.results.runs" name="Runs" category="org.retroflux.ui.views"
        icon="platform:/plugin/org.retroflux.ui/icons/runs.svg" class="org.retroflux.ui.results.views.RunsView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.retroflux.ui.perspective">
      <view id="org.retroflux.ui.results.result" relationship="top" ratio="0.74"
          relative="org.eclipse.ui.views.ProblemView"/>
      <view id="org.retroflux.ui.results.result:*" relationship="stack" visible="false"
          relative="org.retroflux.ui.results.result"/>
      <view id="org.retroflux.ui.results.live" relationship="stack" visible="false"
          relative="org.retroflux.ui.results.result"/>
      <view id="org.retroflux.ui.results.runs" relationship="stack" relative="org.eclipse.ui.views.ProblemView"/>
      <viewShortcut id="org.retroflux.ui.results.result"/>
      <viewShortcut id="org.retroflux.ui.results.runs"/>
    </perspectiveExtension>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.retroflux.ui.results.watch" name="Watch a Test" description="Follow a logger's file as it grows"
        categoryId="org.retroflux.ui.commands" defaultHandler="org.retroflux.ui.results.running.WatchHandler"/>
    <command id="org.retroflux.ui.results.solveOnEdit" name="Solve on Edit"
        description="Solve the case again after each edit" categoryId="org.retroflux.ui.commands"
        defaultHandler="org.retroflux.ui.results.running.SolveOnEditHandler"/>
    <command id="org.retroflux.ui.results.compare" name="Compare Methods"
        description="Solve with every method that suits the case" categoryId="org.retroflux.ui.commands"
        defaultHandler="org.retroflux.ui.results.running.CompareHandler"/>
    <command id="org.retroflux.ui.results.design" name="Design the Test"
        description="Forecast what a planned test will give" categoryId="org.retroflux.ui.commands"
        defaultHandler="org.retroflux.ui.results.running.DesignHandler"/>
    <command id="org.retroflux.ui.results.batch" name="Batch"
        description="Run the case on many records or over a sweep" categoryId="org.retroflux.ui.commands"
        defaultHandler="org.retroflux.ui.results.running.BatchHandler"/>
    <command id="org.retroflux.ui.results.cancel" name="Cancel Runs" description="Stop the runs that compute or wait"
        categoryId="org.retroflux.ui.commands" defaultHandler="org.retroflux.ui.results.running.CancelHandler"/>
    <command id="org.retroflux.ui.results.export" name="Export Result" description="Save what the Result view shows"
        categoryId="org.retroflux.ui.commands" defaultHandler="org.retroflux.ui.results.export.ExportHandler">
      <commandParameter id="kind" name="Kind" optional="false"/>
      <commandParameter id="file" name="File" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.retroflux.ui.solve" class="org.retroflux.ui.results.running.SolveHandler"/>
    <handler commandId="org.retroflux.ui.simulate" class="org.retroflux.ui.results.running.SimulateHandler"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+F9" commandId="org.retroflux.ui.results.compare" contextId="org.retroflux.ui.actions"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.retroflux.ui.study" label="Study" mnemonic="S">
        <visibleWhen><reference definitionId="org.retroflux.ui.inUse"/></visibleWhen>
        <command commandId="org.retroflux.ui.solve" mnemonic="S"/>
        <command commandId="org.retroflux.ui.results.solveOnEdit" mnemonic="E" style="toggle"/>
        <command commandId="org.retroflux.ui.results.watch" mnemonic="W"/>
        <command commandId="org.retroflux.ui.simulate" label="Simulate…" mnemonic="m"/>
        <command commandId="org.retroflux.ui.results.compare" label="Compare Methods…" mnemonic="o"/>
        <command commandId="org.retroflux.ui.results.design" mnemonic="D"/>
        <command commandId="org.retroflux.ui.results.batch" label="Batch…" mnemonic="B"/>
        <command commandId="org.retroflux.ui.results.cancel" mnemonic="C"
            icon="platform:/plugin/org.retroflux.ui/icons/cancel.svg"/>
        <separator name="results" visible="true"/>
        <menu label="Export" mnemonic="E" icon="platform:/plugin/org.retroflux.ui/icons/export.svg">
          <dynamic id="org.retroflux.ui.results.exports" class="org.retroflux.ui.results.export.ExportMenu"/>
        </menu>
      </menu>
    </menuContribution>
  </extension>
</plugin>
