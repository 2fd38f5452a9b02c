<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.flockwright.feature"><category name="flockwright"/></feature>
  <category-def name="flockwright" label="Flockwright"/>
</site>
