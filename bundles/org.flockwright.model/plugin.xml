<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.0"?>

<!--
-->

<plugin>

   <extension point="org.eclipse.emf.ecore.generated_package">
      <!-- @generated flockwright -->
      <package
            uri="urn:flockwright:scene"
            class="org.flockwright.model.ModelPackage"
            genModel="model/flockwright.genmodel"/>
   </extension>

</plugin>
