package org.retroflux.model.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.retroflux.model.Case;

/** Cases as text. */
public final class CaseTexts {
    /** A valid case with most kinds of element, laid out as saving lays it out. */
    public static final String WALL = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- Rig 4 -->
            <case xmlns="urn:retroflux:case:1" title="Wall &amp; coat">
              <slab>
                <layer name="coat" material="steel" thickness="1e-3" contactResistance="0.0001"/>
                <layer thickness="0.0090" material="steel"/>
                <!-- measured with a calliper -->
              </slab>
              <material name="steel" conductivity="14.6+0.0127*T" density="7900" specificHeat="table(T: 20 480; 800 620)"/>
              <initial temperature="20"/>
              <!-- the heated side -->
              <boundary name="front" flux="unknown">
                <unknown min="0" max="1e6"/>
              </boundary>
              <boundary name="back" htc="10" fluidTemperature="column(Room)"/>
              <source name="heater" layer="coat" power="1e5"/>
              <sensor name="TC1" depth="0.002" offset="0"/>
              <record file="run.csv" dateOrder="dmy"/>
              <study method="tikhonov" endTime="60">
                <option name="order" value="1"/>
              </study>
            </case>
            """;

    private CaseTexts() {}

    /** The case of a text. */
    public static Case read(String text) throws IOException {
        return CaseResource.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }
}
