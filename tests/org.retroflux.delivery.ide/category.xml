<?xml version="1.0" encoding="UTF-8"?>
<!-- Offers the probe beside the IDE, which itself holds nothing of ours. -->
<site>
  <bundle id="org.retroflux.delivery.probe"/>
</site>
