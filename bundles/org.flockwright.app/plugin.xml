<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.flockwright.app.Application"/></application>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Flockwright" application="org.flockwright.app.application">
      <property name="appName" value="Flockwright"/>
      <property name="windowImages" value="icons/flockwright.svg"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.flockwright.theme.light"/>
    </product>
  </extension>

  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <!-- Eclipse turns the native widgets dark for a theme whose id has "dark" in it. -->
    <theme id="org.flockwright.theme.light" label="Light" basestylesheeturi="css/light.css"/>
    <theme id="org.flockwright.theme.dark" label="Dark" basestylesheeturi="css/dark.css"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.flockwright.app.perspective" name="Flockwright" class="org.flockwright.app.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="org.flockwright.app.welcome" name="Welcome" icon="icons/welcome.svg" class="org.flockwright.app.WelcomePage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.flockwright.welcome" name="Welcome" defaultHandler="org.flockwright.app.WelcomeCommand"/>
    <command id="org.flockwright.theme" name="Theme" defaultHandler="org.flockwright.app.ThemeCommand">
      <commandParameter id="theme" name="Theme"/>
    </command>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:view?after=window">
      <menu id="theme" label="Theme" mnemonic="T">
        <command commandId="org.flockwright.theme" label="Light" mnemonic="L">
          <parameter name="theme" value="org.flockwright.theme.light"/>
        </command>
        <command commandId="org.flockwright.theme" label="Dark" mnemonic="D">
          <parameter name="theme" value="org.flockwright.theme.dark"/>
        </command>
      </menu>
      <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout..." mnemonic="R"/>
      <command commandId="org.flockwright.welcome" label="Welcome Page" mnemonic="W"/>
    </menuContribution>
  </extension>
</plugin>
