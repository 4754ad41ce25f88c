package org.greenline.incidents.commands;

import java.util.ArrayList;
import java.util.List;

/** Tells apart the units in a typed list, which may be "E7580 E7581" as well as "engine 75 80, medic 301". */
public final class UnitList {

    private UnitList() {}

    public static List<String> split(String typed) {
        List<String> units = new ArrayList<>();
        for (String part : typed.split("[,;]|(?i)\\band\\b", -1)) {
            String unit = "";
            for (String word : part.strip().split("\\s+", -1)) {
                if (startsAnother(unit, word)) {
                    units.add(unit);
                    unit = "";
                }
                unit = (unit + " " + word).strip();
            }
            if (!unit.isEmpty()) {
                units.add(unit);
            }
        }
        return units;
    }

    /** A number ends a designator, unless a digit or two follow, as when one is spoken in pairs. */
    private static boolean startsAnother(String unit, String word) {
        return unit.matches(".*\\d(\\d[A-Za-z]{1,2})?") && !word.matches("\\d{1,2}");
    }
}
