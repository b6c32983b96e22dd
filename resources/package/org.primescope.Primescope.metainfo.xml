<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.primescope.Primescope</id>
  <name>Primescope</name>
  <summary>See whether a number is prime, and why</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      Primescope is an explorer for primality tests. Type a number, see whether it is prime and why,
      and watch the test work, step by step.
    </p>
    <p>
      It proves primes and writes certificates, tests lists and sieve files, reruns published
      experiments, and exports charts and reports. The same engine runs from the command line.
    </p>
  </description>
  <launchable type="desktop-id">org.primescope.Primescope.desktop</launchable>
  <provides>
    <binary>primescope</binary>
    <mediatype>application/x-primescope</mediatype>
  </provides>
  <requires>
    <display_length compare="ge">720</display_length>
  </requires>
  <content_rating type="oars-1.1"/>
</component>
