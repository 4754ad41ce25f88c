package org.greenline.resources;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.greenline.guidelines.Manual;
import org.greenline.kernel.BadInput;
import org.greenline.resources.rules.UnitKind;

/** The kinds of unit that a manual knows. */
public final class UnitKinds {
    private final Map<String, UnitKind> byCode = new LinkedHashMap<>();

    private UnitKinds(Manual manual) {
        manual.rules(UnitKind.KIND)
                .forEach(kind -> byCode.putIfAbsent(kind.rule().code(), kind.rule()));
    }

    public static UnitKinds of(Manual manual) {
        return manual.compiled(UnitKinds.class, UnitKinds::new);
    }

    public List<UnitKind> all() {
        return List.copyOf(byCode.values());
    }

    public boolean has(String kindCode) {
        return byCode.containsKey(kindCode);
    }

    /** The code of the kind that a file gives by its code or by its name. */
    public String codeOf(String typed) {
        return byCode.values().stream()
                .filter(kind -> kind.code().equalsIgnoreCase(typed.replace(' ', '_'))
                        || kind.name().equalsIgnoreCase(typed))
                .map(UnitKind::code)
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        "kind",
                        "The kind is “%s”, but must be one of %s."
                                .formatted(typed, String.join(", ", byCode.keySet()))));
    }

    /** The kind as it reads inside a sentence: "water tender". A kind that the manual lacks shows as its code. */
    public String nameOf(String kindCode) {
        UnitKind kind = byCode.get(kindCode);
        return kind == null ? kindCode : kind.name();
    }
}
