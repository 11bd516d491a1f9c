package org.retroflux.io.export;

import java.text.Normalizer;

/** Spells text for a terminal or a solver that knows only ASCII. */
public final class Ascii {
    /** Each entry is a character, "=" and what stands for it. */
    private static final String SPELLINGS =
            "°=deg ²=^2 ³=^3 ⁴=^4 ·=* ×=x −=- –=- —=-- ±=+/- …=... µ=u ≤=<= ≥=>= ≈=~ ∞=inf "
                    + "½=1/2 ‖=|| →=-> ’=' ‘=' “=\" ”=\" Σ=sum √=sqrt α=alpha β=beta ε=epsilon λ=lambda ν=nu ρ=rho σ=sigma Δ=delta ß=ss";

    private Ascii() {}

    /** The text with symbols spelt out and accents dropped; what has no spelling becomes "?". */
    public static String spell(String text) {
        String spelt = text;
        for (String entry : SPELLINGS.split(" ")) {
            spelt = spelt.replace(entry.substring(0, 1), entry.substring(2));
        }
        return Normalizer.normalize(spelt, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\P{ASCII}", "?");
    }
}
