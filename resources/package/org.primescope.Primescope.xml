<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-primescope">
    <comment>Primescope workspace</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.primescope.Primescope"/>
    <glob pattern="*.primescope"/>
    <magic>
      <match type="string" offset="0:32" value="&quot;primescope-workspace&quot;"/>
    </magic>
  </mime-type>
</mime-info>
