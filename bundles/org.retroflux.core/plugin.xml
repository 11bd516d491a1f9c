<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="forwardModels" name="Forward Models" schema="schema/forwardModels.exsd"/>
  <extension-point id="inverseMethods" name="Inverse Methods" schema="schema/inverseMethods.exsd"/>
  <extension-point id="recordReaders" name="Record Readers" schema="schema/recordReaders.exsd"/>
</plugin>
