<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- For the product's own editors only: a "tools" element whose "class" is a PlanExtension. -->
  <extension-point id="planExtensions" name="Plan Extensions"/>
  <extension point="org.eclipse.ui.views">
    <view id="org.flockwright.ui.outline" name="Outline" icon="icons/outline.svg"
        class="org.flockwright.ui.internal.outline.OutlineView"/>
    <view id="org.flockwright.ui.properties" name="Properties" icon="icons/properties.svg"
        class="org.flockwright.ui.internal.properties.PropertiesView"/>
    <view id="org.flockwright.ui.problems" name="Problems" icon="icons/problems.svg"
        class="org.flockwright.ui.internal.problems.ProblemsView"/>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.flockwright.elements" name="Editing elements" parentId="org.eclipse.ui.contexts.window"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.flockwright.edit.undo" name="Undo"
        defaultHandler="org.flockwright.ui.internal.edit.EditCommands"/>
    <command id="org.flockwright.edit.redo" name="Redo"
        defaultHandler="org.flockwright.ui.internal.edit.EditCommands"/>
    <command id="org.flockwright.edit.cut" name="Cut"
        defaultHandler="org.flockwright.ui.internal.edit.EditCommands"/>
    <command id="org.flockwright.edit.copy" name="Copy"
        defaultHandler="org.flockwright.ui.internal.edit.EditCommands"/>
    <command id="org.flockwright.edit.paste" name="Paste"
        defaultHandler="org.flockwright.ui.internal.edit.EditCommands"/>
    <command id="org.flockwright.edit.duplicate" name="Duplicate"
        defaultHandler="org.flockwright.ui.internal.edit.EditCommands"/>
    <command id="org.flockwright.edit.delete" name="Delete"
        defaultHandler="org.flockwright.ui.internal.edit.EditCommands"/>
    <command id="org.flockwright.edit.rename" name="Rename"
        defaultHandler="org.flockwright.ui.internal.edit.EditCommands"/>
    <command id="org.flockwright.edit.hide" name="Hide"
        defaultHandler="org.flockwright.ui.internal.edit.EditCommands"/>
    <command id="org.flockwright.edit.lock" name="Lock"
        defaultHandler="org.flockwright.ui.internal.edit.EditCommands"/>
    <command id="org.flockwright.edit.reverse" name="Reverse"
        defaultHandler="org.flockwright.ui.internal.edit.EditCommands"/>
    <command id="org.flockwright.edit.reveal" name="Reveal"
        defaultHandler="org.flockwright.ui.internal.edit.EditCommands"/>
    <command id="org.flockwright.edit.select_all" name="Select All"
        defaultHandler="org.flockwright.ui.internal.edit.EditCommands"/>
    <command id="org.flockwright.edit.new_machine" name="New State Machine"
        defaultHandler="org.flockwright.ui.internal.edit.EditCommands"/>
    <command id="org.flockwright.edit.new_field" name="New Field"
        defaultHandler="org.flockwright.ui.internal.edit.EditCommands"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.flockwright.edit.undo" sequence="M1+Z" schemeId="org.flockwright.keys"/>
    <key commandId="org.flockwright.edit.redo" sequence="M1+M2+Z" schemeId="org.flockwright.keys"/>
    <key commandId="org.flockwright.edit.cut" sequence="M1+X" schemeId="org.flockwright.keys" contextId="org.flockwright.elements"/>
    <key commandId="org.flockwright.edit.copy" sequence="M1+C" schemeId="org.flockwright.keys" contextId="org.flockwright.elements"/>
    <key commandId="org.flockwright.edit.paste" sequence="M1+V" schemeId="org.flockwright.keys" contextId="org.flockwright.elements"/>
    <key commandId="org.flockwright.edit.duplicate" sequence="M1+D" schemeId="org.flockwright.keys"/>
    <key commandId="org.flockwright.edit.delete" sequence="DEL" schemeId="org.flockwright.keys" contextId="org.flockwright.elements"/>
    <key commandId="org.flockwright.edit.rename" sequence="F2" schemeId="org.flockwright.keys"/>
    <key commandId="org.flockwright.edit.hide" sequence="M1+M2+H" schemeId="org.flockwright.keys"/>
    <key commandId="org.flockwright.edit.lock" sequence="M1+L" schemeId="org.flockwright.keys"/>
    <key commandId="org.flockwright.edit.reverse" sequence="M1+R" schemeId="org.flockwright.keys"/>
    <key commandId="org.flockwright.edit.reveal" sequence="M1+G" schemeId="org.flockwright.keys"/>
    <key commandId="org.flockwright.edit.select_all" sequence="M1+A" schemeId="org.flockwright.keys" contextId="org.flockwright.elements"/>
    <key commandId="org.flockwright.edit.redo" sequence="M1+Y" schemeId="org.flockwright.keys"/>
  </extension>

  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.flockwright.sceneIsOpen">
      <with variable="activeEditor"><instanceof value="org.flockwright.ui.document.DocumentEditor"/></with>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.flockwright.new" name="New Scene"/>
    <command id="org.flockwright.open" name="Open Scene"/>
    <command id="org.flockwright.close" name="Close"/>
    <command id="org.flockwright.import" name="Import Level"/>
    <command id="org.flockwright.reimport" name="Re-import Level"/>
    <command id="org.flockwright.export" name="Export"/>
    <command id="org.flockwright.exportAgain" name="Export Again"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.flockwright.new" class="org.flockwright.ui.internal.files.FileCommands"/>
    <handler commandId="org.flockwright.open" class="org.flockwright.ui.internal.files.FileCommands"/>
    <handler commandId="org.flockwright.close" class="org.flockwright.ui.internal.files.FileCommands"/>
    <handler commandId="org.flockwright.import" class="org.flockwright.ui.internal.files.FileCommands"/>
    <handler commandId="org.flockwright.reimport" class="org.flockwright.ui.internal.files.FileCommands">
      <enabledWhen><reference definitionId="org.flockwright.sceneIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.flockwright.export" class="org.flockwright.ui.internal.files.FileCommands">
      <enabledWhen><reference definitionId="org.flockwright.sceneIsOpen"/></enabledWhen>
    </handler>
    <handler commandId="org.flockwright.exportAgain" class="org.flockwright.ui.internal.files.FileCommands">
      <enabledWhen><reference definitionId="org.flockwright.sceneIsOpen"/></enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.flockwright.keys" name="Flockwright"/>
    <key commandId="org.flockwright.new" sequence="M1+N" schemeId="org.flockwright.keys"/>
    <key commandId="org.flockwright.open" sequence="M1+O" schemeId="org.flockwright.keys"/>
    <key commandId="org.flockwright.import" sequence="M1+I" schemeId="org.flockwright.keys"/>
    <key commandId="org.flockwright.reimport" sequence="M1+M2+I" schemeId="org.flockwright.keys"/>
    <key commandId="org.flockwright.export" sequence="M1+E" schemeId="org.flockwright.keys"/>
    <key commandId="org.flockwright.exportAgain" sequence="M1+M2+E" schemeId="org.flockwright.keys"/>
    <key commandId="org.eclipse.ui.file.save" sequence="M1+S" schemeId="org.flockwright.keys"/>
    <key commandId="org.eclipse.ui.file.saveAs" sequence="M1+M2+S" schemeId="org.flockwright.keys"/>
    <key commandId="org.flockwright.close" sequence="M1+W" schemeId="org.flockwright.keys"/>
    <key commandId="org.eclipse.ui.file.exit" sequence="M1+Q" schemeId="org.flockwright.keys"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.flockwright.new" label="New" mnemonic="N" icon="icons/new.svg"/>
        <command commandId="org.flockwright.open" label="Open..." mnemonic="O" icon="icons/open.svg"/>
        <menu id="recent" label="Open Recent" mnemonic="R">
          <dynamic id="recentFiles" class="org.flockwright.ui.internal.files.RecentMenu"/>
        </menu>
        <menu id="examples" label="Examples" mnemonic="x">
          <dynamic id="exampleScenes" class="org.flockwright.ui.internal.files.ExamplesMenu"/>
        </menu>
        <separator name="transfer" visible="true"/>
        <command commandId="org.flockwright.import" label="Import Level..." mnemonic="I" icon="icons/import.svg"/>
        <command commandId="org.flockwright.reimport" label="Re-import Level..." mnemonic="m"/>
        <command commandId="org.flockwright.export" label="Export..." mnemonic="E" icon="icons/export.svg"/>
        <command commandId="org.flockwright.exportAgain" label="Export Again" mnemonic="g"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As..." mnemonic="A" icon="icons/save.svg"/>
        <command commandId="org.flockwright.close" label="Close" mnemonic="C"/>
        <separator name="quit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <dynamic id="edits" class="org.flockwright.ui.internal.edit.EditMenu"/>
      </menu>
      <menu id="view" label="View" mnemonic="V">
        <dynamic id="options" class="org.flockwright.ui.internal.edit.OptionsMenu"/>
        <separator name="camera" visible="true"/>
        <separator name="window" visible="true"/>
      </menu>
      <menu id="simulation" label="Simulation" mnemonic="S">
        <separator name="play" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.flockwright.files">
        <command commandId="org.flockwright.new" icon="icons/new.svg" tooltip="New scene"/>
        <command commandId="org.flockwright.open" icon="icons/open.svg" tooltip="Open a scene"/>
        <command commandId="org.eclipse.ui.file.save" icon="icons/save.svg" tooltip="Save"/>
        <separator name="transfer" visible="true"/>
        <command commandId="org.flockwright.import" label="Import Level" icon="icons/import.svg" tooltip="Make a scene from a map" mode="FORCE_TEXT"/>
        <command commandId="org.flockwright.export" label="Export" icon="icons/export.svg" tooltip="Export for a game" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
